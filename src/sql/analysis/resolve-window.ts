// Gives a window function its specification and its frame.
import { AnalysisException, ExtendedAnalysisException } from "../analysis-exception";
import { isCallOf } from "../plans/builders";
import type { Call, FrameBound, SortOrder, WindowExpression } from "../plans/expression";
import { expressionText, inQuotes } from "../plans/expression-text";
import type { Analysis } from "./analysis";
import { resolveFunction } from "./resolve-function";
import { EMPTY_SCOPE, type Scope } from "./scope";
import { checkFrame, imposedFrame } from "./window-frames";

/** As Spark prints it in a plan, where the defaults of `lag` and `lead` are filled in. */
function unorderedText(call: Call): string {
  const given = call.args.map((arg) => expressionText(arg, "plan"));
  const [value, offset = "1", fallback = "null"] = given;
  const args = isCallOf(call, "lag", "lead") ? [value, (call.name === "lag" ? "-" : "") + offset, fallback] : given;
  return `${call.name}(${args.join(", ")})`;
}

function checkFunction(window: WindowExpression): void {
  const { child, orderBy, origin } = window;
  if (child.kind !== "call" || (child.role !== "aggregate" && child.role !== "window")) {
    throw new ExtendedAnalysisException(
      `[UNSUPPORTED_EXPR_FOR_WINDOW] Expression ${inQuotes(child)} not supported within a window function.`,
      origin,
    );
  }
  if (child.role === "window" && orderBy.length === 0) {
    const text = unorderedText(child);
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
  if (child.filter) {
    throw new AnalysisException("Window aggregate function with filter predicate is not supported yet.");
  }
}

export function resolveWindow(written: WindowExpression, scope: Scope, analysis: Analysis): WindowExpression {
  const { windowName, origin } = written;
  const specification = windowName === undefined ? written : analysis.windows.get(windowName);
  if (!specification) {
    throw new ExtendedAnalysisException(`Window specification ${windowName} is not defined in the WINDOW clause.`);
  }
  const child =
    written.child.kind === "unresolvedFunction"
      ? resolveFunction(written.child, scope, analysis, true)
      : analysis.expression(written.child, scope);
  const partitionBy = specification.partitionBy.map((key) => analysis.expression(key, scope));
  const orderBy = specification.orderBy.map((order) => analysis.expression(order, scope) as SortOrder);

  const resolveBound = (bound: FrameBound): FrameBound =>
    typeof bound === "string" ? bound : { ...bound, offset: analysis.expression(bound.offset, EMPTY_SCOPE) };
  const given = specification.frame;
  let frame = given && { ...given, lower: resolveBound(given.lower), upper: resolveBound(given.upper) };
  if (child.kind === "call") frame = imposedFrame(child, frame, analysis);
  frame ??=
    orderBy.length > 0
      ? { unit: "range", lower: "unboundedPreceding", upper: "currentRow" }
      : { unit: "rows", lower: "unboundedPreceding", upper: "unboundedFollowing" };
  const window: WindowExpression = { kind: "window", child, partitionBy, orderBy, frame, origin };

  checkFunction(window);
  checkFrame(window, frame, analysis);
  return window;
}
