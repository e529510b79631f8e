// Sort orders and window specifications.
import type { Origin } from "../analysis-exception";
import { type FrameBound, type SortOrder, type WindowFrame, type WindowSpec, sortOrder } from "../plans/expression";
import { contains } from "../plans/traversal";
import type { Parser } from "./cursor";

export function sortItem(p: Parser): SortOrder {
  const first = p.peek();
  const child = p.expression();
  const ascending = p.acceptOneOf("ASC", "DESC") !== "DESC";
  const nullsFirst = p.accept("NULLS") ? p.expectOneOf("FIRST", "LAST") === "FIRST" : ascending;
  return { ...sortOrder(child, ascending, nullsFirst), origin: p.originFrom(first) };
}

function frameBound(p: Parser): FrameBound {
  if (p.accept("UNBOUNDED", "PRECEDING")) return "unboundedPreceding";
  if (p.accept("UNBOUNDED", "FOLLOWING")) return "unboundedFollowing";
  if (p.accept("CURRENT", "ROW")) return "currentRow";
  const first = p.peek();
  const offset = p.expression();
  const preceding = p.expectOneOf("PRECEDING", "FOLLOWING") === "PRECEDING";
  if (contains(offset, ({ kind }) => kind === "unresolvedAttribute" || kind === "subquery")) {
    p.reject("Frame bound value must be a literal..", first);
  }
  return { offset, preceding };
}

function frame(p: Parser, origin: Origin): WindowFrame | undefined {
  const keyword = p.acceptOneOf("ROWS", "RANGE");
  if (!keyword) return undefined;
  const unit = keyword === "ROWS" ? "rows" : "range";
  if (!p.accept("BETWEEN")) return { unit, lower: frameBound(p), upper: "currentRow", origin };
  const lower = frameBound(p);
  p.expect("AND");
  return { unit, lower, upper: frameBound(p), origin };
}

function byList<T>(p: Parser, keywords: readonly string[], item: () => T): T[] {
  if (!p.acceptOneOf(...keywords)) return [];
  p.expect("BY");
  return p.list(item);
}

/** A specification in parentheses, or the name of one. */
export function windowSpec(p: Parser): WindowSpec | string {
  if (!p.at("(")) return p.name();
  if (p.atName(1) && p.peek(2).key === ")") return p.parenthesized(() => p.name());
  const opening = p.next();
  const partitionBy = byList(p, ["PARTITION", "DISTRIBUTE", "CLUSTER"], () => p.expression());
  const orderBy = byList(p, ["ORDER", "SORT"], () => sortItem(p));
  const spec = { partitionBy, orderBy, frame: frame(p, opening) };
  if (spec.frame) p.expect(")");
  else p.expectOneOf(")");
  return spec;
}
