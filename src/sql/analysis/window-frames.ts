// Which frames a window function may have.
import { AnalysisException } from "../analysis-exception";
import { evaluate, isFoldable, rebind } from "../expressions/compile";
import type { WindowEntry } from "../functions/entry";
import { intLiteral, isCallOf } from "../plans/builders";
import type { Call, Expression, FrameBound, WindowExpression, WindowFrame } from "../plans/expression";
import { expressionText, frameSql, inQuotes, specificationSql, typeInQuotes } from "../plans/expression-text";
import { typeOf } from "../plans/output";
import { type DataType, isAnsiInterval, isDatetime, isNumeric } from "../types/data-type";
import type { Analysis } from "./analysis";
import { typeMismatch } from "./errors";

const FIXED_POSITIONS = { unboundedPreceding: -Infinity, currentRow: NaN, unboundedFollowing: Infinity };

function boundAt(offset: number, isOffsetFunction: boolean): FrameBound {
  if (!Number.isFinite(offset)) return offset < 0 ? "unboundedPreceding" : "unboundedFollowing";
  return offset === 0 && !isOffsetFunction ? "currentRow" : { offset: intLiteral(offset), preceding: false };
}

function frameText(frame: WindowFrame): string {
  const bound = (at: FrameBound): string =>
    typeof at === "string" ? `${at.toLowerCase()}$()` : `${at.preceding ? "-" : ""}${expressionText(at.offset)}`;
  return `specifiedwindowframe(${frame.unit === "rows" ? "Row" : "Range"}Frame, ${bound(frame.lower)}, ${bound(frame.upper)})`;
}

export function imposedFrame(
  call: Call,
  written: WindowFrame | undefined,
  { context }: Analysis,
): WindowFrame | undefined {
  const offsets = call.role === "window" ? rebind<WindowEntry>(call, context).frame : undefined;
  if (!offsets) return written;
  const isOffsetFunction = offsets.lower === offsets.upper;
  if (written && isOffsetFunction) {
    throw new AnalysisException(`Cannot specify window frame for ${call.name} function.`);
  }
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

/** Where a bound lies among the rows; NaN, which compares with nothing, for the current row. */
function positionOf(bound: FrameBound, { context }: Analysis): number {
  if (typeof bound === "string") return FIXED_POSITIONS[bound];
  return Number(evaluate(bound.offset, context)) * (bound.preceding ? -1 : 1);
}

function offsetsOf({ lower, upper }: WindowFrame): Expression[] {
  return [lower, upper].flatMap((bound) => (typeof bound === "string" ? [] : [bound.offset]));
}

function canStep(key: DataType, step: DataType): boolean {
  if (key.kind === "date") return step.kind === "int" || step.kind === "yearMonthInterval";
  if (isAnsiInterval(step) || step.kind === "calendarInterval") return isDatetime(key) || key.kind === step.kind;
  return isNumeric(key);
}

function checkBounds(frame: WindowFrame, analysis: Analysis): void {
  const { origin } = frame;
  const variable = offsetsOf(frame).find((offset) => !isFoldable(offset));
  if (variable) {
    const reason = `Window frame lower bound ${inQuotes(variable)} is not a literal.`;
    throw typeMismatch("SPECIFIED_WINDOW_FRAME_WITHOUT_FOLDABLE", frameSql(frame), reason, origin);
  }
  if (positionOf(frame.lower, analysis) > positionOf(frame.upper, analysis)) {
    const reason = "The lower bound of a window frame must be less than or equal to the upper bound.";
    throw typeMismatch("SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON", frameSql(frame), reason, origin);
  }
}

/** A frame of values needs an order, and one whose key its offsets can be added to. */
function checkRange(frame: WindowFrame, window: WindowExpression): void {
  const { orderBy } = window;
  const mismatch = (subClass: string, reason: string): AnalysisException =>
    typeMismatch(subClass, specificationSql(window), reason, frame.origin);
  if (orderBy.length === 0) {
    const reason = "A range window frame cannot be used in an unordered window specification.";
    throw mismatch("RANGE_FRAME_WITHOUT_ORDER", reason);
  }
  const [offset] = offsetsOf(frame);
  if (!offset) return;
  if (orderBy.length > 1) {
    const orders = orderBy.map((order) => expressionText(order, "plan")).join(",");
    throw mismatch(
      "RANGE_FRAME_MULTI_ORDER",
      `A range window frame with value boundaries cannot be used in a window specification with multiple order by expressions: ${orders}.`,
    );
  }
  const [order] = orderBy;
  if (canStep(typeOf(order), typeOf(offset))) return;
  if (typeOf(order).kind === "string") {
    const reason =
      'The data type of the lower bound "STRING" does not match the expected data type ("NUMERIC" or "INTERVAL DAY TO SECOND" or "INTERVAL YEAR TO MONTH" or "INTERVAL").';
    throw typeMismatch("SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE", frameSql(frame), reason, frame.origin);
  }
  throw mismatch(
    "RANGE_FRAME_INVALID_TYPE",
    `The data type ${typeInQuotes(order)} used in the order specification does not match the data type ${typeInQuotes(offset)} which is used in the range frame.`,
  );
}

export function checkFrame(window: WindowExpression, frame: WindowFrame, analysis: Analysis): void {
  checkBounds(frame, analysis);
  const isWhole = frame.lower === "unboundedPreceding" && frame.upper === "unboundedFollowing";
  if (frame.unit === "range" && !isWhole) checkRange(frame, window);
}
