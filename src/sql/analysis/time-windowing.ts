// `window(time, duration, slide, start)` becomes a column below the node that uses it, with a row for each window that
// holds the time.
import { IllegalArgumentException } from "../../runtime/exceptions";
import { LONG_MAX } from "../../runtime/long";
import { AnalysisException } from "../analysis-exception";
import { evaluate } from "../expressions/compile";
import { outOfRange } from "../functions/mismatches";
import { castIfNeeded, filtered, stringLiteral, structField } from "../plans/builders";
import { type Expression, type UnresolvedFunction, attribute, literal } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Aggregate, Project } from "../plans/logical-plan";
import { outputOf, typeOf } from "../plans/output";
import { expressionsOf, findAll, mapExpressions, replace } from "../plans/traversal";
import { LongType, StructField, StructType, TimestampType } from "../types/data-type";
import { MICROS_PER_DAY } from "../types/datetime";
import { parseCalendarInterval } from "../types/interval";
import type { CalendarInterval } from "../types/value";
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

function intervalOf(text: string): CalendarInterval {
  try {
    return parseCalendarInterval(text);
  } catch (thrown) {
    if (!(thrown instanceof IllegalArgumentException)) throw thrown;
    throw new AnalysisException(
      `[CANNOT_PARSE_INTERVAL] Unable to parse '${text}'. Please ensure that the value provided is in a valid format ` +
        "for defining an interval. You can reference the documentation for the correct format. If the issue " +
        "persists, please double check that the input value is not null or empty and try again.",
    );
  }
}

function microsOf(written: Expression, { origin }: UnresolvedFunction, analysis: Analysis): number {
  const value = evaluate(analysis.expression(written, EMPTY_SCOPE), analysis.context);
  if (typeof value !== "string") return Number(value);
  const [months, days, micros] = intervalOf(value);
  if (months === 0) return days * MICROS_PER_DAY + Number(micros);
  if (!origin) throw new IllegalArgumentException(`Intervals greater than a month is not supported (${value}).`);
  throw new AnalysisException(
    "[FAILED_FUNCTION_CALL] Failed preparing of the function `window` for call. Please, double check function's arguments.",
    origin,
  );
}

/** The duration, the slide and the offset, in microseconds. */
function spansOf(window: UnresolvedFunction, analysis: Analysis): [number, number, number] {
  const [time, ...written] = window.args;
  const [duration, slide = duration, offset = 0] = written.map((arg) => microsOf(arg, window, analysis));
  const subject = `window(${expressionText(time)}, ${duration}, ${slide}, ${offset})`;
  for (const [name, span] of Object.entries({ window_duration: duration, slide_duration: slide })) {
    if (span > 0) continue;
    const { subClass, message } = outOfRange(`\`${name}\``, `(0, ${LONG_MAX}]`, `${span}L`);
    throw typeMismatch(subClass, subject, message, window.origin);
  }
  if (slide <= duration) return [duration, slide, offset];
  const reason = `The \`slide_duration\`(${slide}L) must be <= the \`window_duration\`(${duration}L).`;
  throw typeMismatch("PARAMETER_CONSTRAINT_VIOLATION", subject, reason, window.origin);
}

export function withTimeWindow<P extends Project | Aggregate>(plan: P, analysis: Analysis): P {
  const [written] = expressionsOf(plan).flatMap((item) => findAll(item, isTimeWindow));
  if (!written) return plan;
  const [duration, slide, offset] = spansOf(written, analysis);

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
