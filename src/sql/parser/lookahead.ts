// Almost every keyword is also a name. These tests decide, from the tokens that follow, which one a word is.
import type { Cursor } from "./cursor";

/** The only words that cannot be a table's alias. */
const RESERVED = new Set(
  "ANTI CROSS EXCEPT FULL INNER INTERSECT JOIN LATERAL LEFT MINUS NATURAL ON RIGHT SEMI UNION USING".split(" "),
);
const CLAUSES = new Set(
  "FROM WHERE HAVING WINDOW LIMIT OFFSET LATERAL UNION EXCEPT MINUS INTERSECT SELECT INSERT".split(" "),
);
const CLAUSES_WITH_BY = new Set(["GROUP", "ORDER", "SORT", "CLUSTER", "DISTRIBUTE"]);
const CLAUSES_WITH_PARENTHESIS = new Set(["PIVOT", "UNPIVOT", "TABLESAMPLE"]);
const QUERY_SEQUELS = new Set(["UNION", "EXCEPT", "MINUS", "INTERSECT", "ORDER", "SORT", "LIMIT"]);
const EXPRESSION_SYMBOLS = new Set(["(", "*", "-", "+", "~", "NOT", "?", ":"]);

export function atReservedWord(p: Cursor): boolean {
  return RESERVED.has(p.peek().key);
}

export function atExpression(p: Cursor, ahead = 0): boolean {
  const { kind, key } = p.peek(ahead);
  return kind === "symbol" ? EXPRESSION_SYMBOLS.has(key) : kind !== "end";
}

/** Whether the word begins a clause, and so is not an alias. */
export function atClause(p: Cursor, ahead = 0): boolean {
  const [{ key }, { key: following }] = [p.peek(ahead), p.peek(ahead + 1)];
  if (CLAUSES_WITH_BY.has(key)) return following === "BY";
  if (CLAUSES_WITH_PARENTHESIS.has(key)) return ["(", "INCLUDE", "EXCLUDE"].includes(following);
  return CLAUSES.has(key) && !p.atEnd(ahead + 1) && following !== "," && following !== ")";
}

/** Whether what begins there is a query, and not an expression or a join that merely begins with one. */
export function atQuery(p: Cursor, ahead = 0): boolean {
  for (let at = ahead; ; at++) {
    const { key } = p.peek(at);
    if (key === "SELECT") return true;
    if (key === "WITH" || key === "FROM" || key === "TABLE") return p.atName(at + 1) || p.peek(at + 1).key === "(";
    if (key === "VALUES") return atExpression(p, at + 1);
    if (key !== "(" || !QUERY_SEQUELS.has(p.peek(p.closing(at) + 1).key)) return false;
    while (p.peek(at + 1).key === "(") at++;
  }
}

/** Whether the parentheses that open there hold only names and commas. */
export function atNameList(p: Cursor, ahead = 0): boolean {
  let at = ahead + 1;
  while (p.atName(at) && p.peek(at + 1).key === ",") at += 2;
  return p.peek(ahead).key === "(" && p.atName(at) && p.peek(at + 1).key === ")";
}
