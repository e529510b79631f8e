// Gives a window function its specification and its frame.
import { AnalysisException, ExtendedAnalysisException } from "../analysis-exception";
import { evaluate, isFoldable, rebind } from "../expressions/compile";
import type { WindowEntry } from "../functions/entry";
import { intLiteral, isCallOf } from "../plans/builders";
import type { Call, FrameBound, SortOrder, WindowExpression, WindowFrame } from "../plans/expression";
import { expressionText, inQuotes, typeInQuotes } from "../plans/expression-text";
import { typeOf } from "../plans/output";
import { isAnsiInterval, isDatetime, isNumeric } from "../types/data-type";
import type { Analysis } from "./analysis";
import { typeMismatch } from "./errors";
import { resolveFunction } from "./resolve-function";
import { EMPTY_SCOPE, type Scope } from "./scope";

function boundAt(offset: number, isOffsetFunction: boolean): FrameBound {
  if (!Number.isFinite(offset)) return offset < 0 ? "unboundedPreceding" : "unboundedFollowing";
  return offset === 0 && !isOffsetFunction ? "currentRow" : { offset: intLiteral(offset), preceding: false };
}

function frameText(frame: WindowFrame): string {
  const bound = (at: FrameBound): string =>
    typeof at === "string" ? `${at.toLowerCase()}$()` : `${at.preceding ? "-" : ""}${expressionText(at.offset)}`;
  return `specifiedwindowframe(${frame.unit === "rows" ? "Row" : "Range"}Frame, ${bound(frame.lower)}, ${bound(frame.upper)})`;
}

function imposedFrame(call: Call, written: WindowFrame | undefined, { context }: Analysis): WindowFrame | undefined {
  const offsets = call.role === "window" ? rebind<WindowEntry>(call, context).frame : undefined;
  if (!offsets) return written;
  const isOffsetFunction = offsets.lower === offsets.upper;
  if (written && isOffsetFunction)
    throw new AnalysisException(`Cannot specify window frame for ${call.name} function.`);
  const unit = isCallOf(call, "cume_dist") ? "range" : "rows";
  const frame = {
    unit,
    lower: boundAt(offsets.lower, isOffsetFunction),
    upper: boundAt(offsets.upper, isOffsetFunction),
  } as const;
  if (written && frameText(written) !== frameText(frame)) {
    throw new AnalysisException(
      `Window Frame ${frameText(written)} must match the required frame ${frameText(frame)}.`,
    );
  }
  return frame;
}

function checkFrame(window: WindowExpression, frame: WindowFrame, analysis: Analysis): void {
  const specification = expressionText(window).slice(`${expressionText(window.child)} OVER `.length);
  const fail = (subClass: string, reason: string, subject = specification): never => {
    throw typeMismatch(subClass, subject, reason, window.origin);
  };
  const offsets = [frame.lower, frame.upper].filter((bound) => typeof bound !== "string");
  const frameSql = specification.slice(specification.lastIndexOf(`${frame.unit.toUpperCase()} BETWEEN`), -1);
  for (const { offset } of offsets) {
    if (!isFoldable(offset))
      fail(
        "SPECIFIED_WINDOW_FRAME_WITHOUT_FOLDABLE",
        `Window frame lower bound ${inQuotes(offset)} is not a literal.`,
        frameSql,
      );
  }
  const position = (bound: FrameBound): number => {
    if (typeof bound === "string")
      return { unboundedPreceding: -Infinity, currentRow: NaN, unboundedFollowing: Infinity }[bound];
    return Number(evaluate(bound.offset, analysis.context)) * (bound.preceding ? -1 : 1);
  };
  if (position(frame.lower) > position(frame.upper)) {
    const reason = "The lower bound of a window frame must be less than or equal to the upper bound.";
    fail("SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON", reason, frameSql);
  }
  if (frame.unit === "rows" || (frame.lower === "unboundedPreceding" && frame.upper === "unboundedFollowing")) return;

  const { orderBy } = window;
  if (orderBy.length === 0)
    fail("RANGE_FRAME_WITHOUT_ORDER", "A range window frame cannot be used in an unordered window specification.");
  if (offsets.length === 0) return;
  if (orderBy.length > 1) {
    const orders = orderBy.map((order) => expressionText(order, "plan")).join(",");
    fail(
      "RANGE_FRAME_MULTI_ORDER",
      `A range window frame with value boundaries cannot be used in a window specification with multiple order by expressions: ${orders}.`,
    );
  }
  const [key, step] = [typeOf(orderBy[0]), typeOf(offsets[0].offset)];
  const isInterval = isAnsiInterval(step) || step.kind === "calendarInterval";
  if (
    isInterval
      ? isDatetime(key) || key.kind === step.kind
      : isNumeric(key) || (key.kind === "date" && step.kind === "int")
  )
    return;
  if (key.kind === "string") {
    const reason =
      'The data type of the lower bound "STRING" does not match the expected data type ("NUMERIC" or "INTERVAL DAY TO SECOND" or "INTERVAL YEAR TO MONTH" or "INTERVAL").';
    fail("SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE", reason, frameSql);
  }
  fail(
    "RANGE_FRAME_INVALID_TYPE",
    `The data type ${typeInQuotes(orderBy[0])} used in the order specification does not match the data type "${step.sql()}" which is used in the range frame.`,
  );
}

export function resolveWindow(written: WindowExpression, scope: Scope, analysis: Analysis): WindowExpression {
  const { windowName, origin } = written;
  const specification = windowName === undefined ? written : analysis.windows.get(windowName);
  if (!specification)
    throw new ExtendedAnalysisException(`Window specification ${windowName} is not defined in the WINDOW clause.`);
  const child =
    written.child.kind === "unresolvedFunction"
      ? resolveFunction(written.child, scope, analysis, true)
      : analysis.expression(written.child, scope);
  const partitionBy = specification.partitionBy.map((key) => analysis.expression(key, scope));
  const orderBy = specification.orderBy.map((order) => analysis.expression(order, scope) as SortOrder);

  const resolveBound = (bound: FrameBound): FrameBound =>
    typeof bound === "string" ? bound : { ...bound, offset: analysis.expression(bound.offset, EMPTY_SCOPE) };
  const given = specification.frame;
  let frame = given && { unit: given.unit, lower: resolveBound(given.lower), upper: resolveBound(given.upper) };
  if (child.kind === "call") frame = imposedFrame(child, frame, analysis);
  frame ??=
    orderBy.length > 0
      ? { unit: "range", lower: "unboundedPreceding", upper: "currentRow" }
      : { unit: "rows", lower: "unboundedPreceding", upper: "unboundedFollowing" };
  const window: WindowExpression = { kind: "window", child, partitionBy, orderBy, frame, origin };

  if (child.kind !== "call" || (child.role !== "aggregate" && child.role !== "window")) {
    throw new ExtendedAnalysisException(
      `[UNSUPPORTED_EXPR_FOR_WINDOW] Expression ${inQuotes(child)} not supported within a window function.`,
      origin,
    );
  }
  if (child.role === "window" && orderBy.length === 0) {
    const given = child.args.map((arg) => expressionText(arg, "plan"));
    const [value, offset = "1", fallback = "null"] = given;
    const args = isCallOf(child, "lag", "lead") ? [value, (child.name === "lag" ? "-" : "") + offset, fallback] : given;
    const text = `${child.name}(${args.join(", ")})`;
    throw new AnalysisException(
      `Window function ${text} requires window to be ordered, please add ORDER BY clause. For example SELECT ${text}(value_expr) ` +
        "OVER (PARTITION BY window_partition ORDER BY window_ordering) from table.",
    );
  }
  if (child.distinct) {
    throw new ExtendedAnalysisException(
      `[DISTINCT_WINDOW_FUNCTION_UNSUPPORTED] Distinct window functions are not supported: ${inQuotes(window)}.`,
      origin,
    );
  }
  if (child.filter)
    throw new AnalysisException("Window aggregate function with filter predicate is not supported yet.");
  checkFrame(window, frame, analysis);
  return window;
}
