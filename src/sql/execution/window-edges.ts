// Where each row's frame starts and ends.
import { builtIn } from "../analysis/resolve-function";
import { type RowCompiler, evaluate } from "../expressions/compile";
import { castIfNeeded } from "../plans/builders";
import type { Row } from "../plans/data-source";
import type { Attribute, FrameBound, SortOrder, WindowExpression, WindowFrame } from "../plans/expression";
import { typeOf } from "../plans/output";
import { isNumeric } from "../types/data-type";
import { keyComparator } from "./ordering";

/** One partition of the window. Ranges of rows are half-open. */
export interface Run {
  readonly rows: readonly Row[];
  readonly peersStart: readonly number[];
  readonly peersEnd: readonly number[];
}

/** For each row of a run, where its frame starts or ends. */
type Edges = (run: Run) => readonly number[];

/** The first row whose key has passed this row's key plus the offset. */
function valueEdges(
  bound: Exclude<FrameBound, string>,
  isEnd: boolean,
  order: SortOrder,
  input: readonly Attribute[],
  compiler: RowCompiler,
): Edges {
  const type = typeOf(order);
  const offset = isNumeric(type) ? castIfNeeded(bound.offset, type) : bound.offset;
  const shifted = builtIn(compiler.context, bound.preceding === order.ascending ? "-" : "+", order.child, offset);
  const keyOf = compiler.projection([order], input);
  const limitOf = compiler.projection([castIfNeeded(shifted, type)], input);
  const compare = keyComparator([order], compiler);
  return ({ rows }) => {
    const keys = rows.map(keyOf);
    let edge = 0;
    return rows.map((row) => {
      const limit = limitOf(row);
      const isBefore = (key: Row): boolean => (isEnd ? compare(key, limit) <= 0 : compare(key, limit) < 0);
      while (edge < rows.length && isBefore(keys[edge])) edge++;
      return edge;
    });
  };
}

export function edgesOf(
  window: WindowExpression,
  side: "lower" | "upper",
  input: readonly Attribute[],
  compiler: RowCompiler,
): Edges {
  const { unit, [side]: bound } = window.frame as WindowFrame;
  const isEnd = side === "upper";
  if (bound === "unboundedPreceding") return ({ rows }) => rows.map(() => 0);
  if (bound === "unboundedFollowing") return ({ rows }) => rows.map(() => rows.length);
  if (unit === "range") {
    return bound === "currentRow"
      ? (run) => (isEnd ? run.peersEnd : run.peersStart)
      : valueEdges(bound, isEnd, window.orderBy[0], input, compiler);
  }
  const offset =
    bound === "currentRow" ? 0 : Number(evaluate(bound.offset, compiler.context)) * (bound.preceding ? -1 : 1);
  return ({ rows }) => rows.map((_, index) => Math.max(0, Math.min(rows.length, index + offset + Number(isEnd))));
}
