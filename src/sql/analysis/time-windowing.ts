// `window(time, duration, slide, start)` becomes a column below the node that uses it, with a row for each window that
// holds the time.
import { AnalysisException } from "../analysis-exception";
import { evaluate } from "../expressions/compile";
import { castIfNeeded, filtered, stringLiteral, structField } from "../plans/builders";
import { type Expression, type UnresolvedFunction, attribute, literal } from "../plans/expression";
import type { Aggregate, Project } from "../plans/logical-plan";
import { outputOf, typeOf } from "../plans/output";
import { expressionsOf, findAll, mapExpressions, replace } from "../plans/traversal";
import { LongType, StructField, StructType, TimestampType } from "../types/data-type";
import { MICROS_PER_DAY } from "../types/datetime";
import { parseCalendarInterval } from "../types/interval";
import type { Analysis } from "./analysis";
import { typeMismatch } from "./errors";
import { builtIn } from "./resolve-function";
import { EMPTY_SCOPE, scopeOver } from "./scope";

function isTimeWindow(expression: Expression): expression is UnresolvedFunction {
  return (
    expression.kind === "unresolvedFunction" &&
    expression.name.toLowerCase() === "window" &&
    expression.args.length >= 2
  );
}

function microsOf(written: Expression, analysis: Analysis): number {
  const value = evaluate(analysis.expression(written, EMPTY_SCOPE), analysis.context);
  if (typeof value !== "string") return Number(value);
  const [months, days, micros] = parseCalendarInterval(value);
  if (months !== 0) throw new AnalysisException(`Intervals greater than a month is not supported (${value}).`);
  return days * MICROS_PER_DAY + Number(micros);
}

export function withTimeWindow<P extends Project | Aggregate>(plan: P, analysis: Analysis): P {
  const [written] = expressionsOf(plan).flatMap((item) => findAll(item, isTimeWindow));
  if (!written) return plan;
  const [duration, slide = duration, offset = 0] = written.args.slice(1).map((arg) => microsOf(arg, analysis));
  if (!(slide > 0 && slide <= duration)) {
    const reason = `The \`slide_duration\`(${slide}L) must be <= the \`window_duration\`(${duration}L).`;
    throw typeMismatch("PARAMETER_CONSTRAINT_VIOLATION", written, reason, written.origin);
  }

  const call = (name: string, ...args: Expression[]): Expression => builtIn(analysis.context, name, ...args);
  const long = (value: number): Expression => literal(value, LongType);
  const time = castIfNeeded(analysis.expression(written.args[0], scopeOver(plan.child)), TimestampType);
  const micros = call("unix_micros", time);
  const lastStart = call("-", micros, call("pmod", call("-", micros, long(offset)), long(slide)));
  const input = outputOf(plan.child);
  const projections = Array.from({ length: Math.ceil(duration / slide) }, (_, index) => {
    const [start, end] = [0, duration].map((shift) =>
      call("timestamp_micros", call("+", lastStart, long(shift - index * slide))),
    );
    return [call("named_struct", stringLiteral("start"), start, stringLiteral("end"), end), ...input];
  });
  const type = new StructType(["start", "end"].map((name) => new StructField(name, typeOf(time))));
  const window = attribute("window", type, duration !== slide);
  const holdsTime = call("<", time, structField(window, 1));
  const child = filtered({ kind: "expand", projections, output: [window, ...input], child: plan.child }, [holdsTime]);

  const withColumn = (item: Expression): Expression =>
    item.kind === "star" && !item.target && !item.pattern
      ? { ...item, columns: input }
      : replace(item, (node) => (isTimeWindow(node) ? window : undefined));
  return { ...mapExpressions(plan, withColumn), child };
}
