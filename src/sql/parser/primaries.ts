// The operands of operators: constants, columns, calls, CASE, and whatever stands in parentheses.
import { type Expression, alias, literal, unresolvedFunction } from "../plans/expression";
import { StringType } from "../types/data-type";
import { call } from "./calls";
import type { Parser } from "./cursor";
import { constant } from "./literals";
import { atClause, atExpression, atNameList, atQuery } from "./lookahead";

/** An expression with the alias, or aliases, that may follow it. */
export function namedExpression(p: Parser): Expression {
  const first = p.peek();
  const child = p.expression();
  const explicit = p.at("AS") && !p.atEnd(1) && !(p.peek(1).key === "FROM" && !atClause(p, 2) && p.atName(2));
  if (explicit) p.next();
  if (p.at("(") && (explicit || p.atName(1))) {
    return {
      kind: "multiAlias",
      child,
      names: p.attempt(() => p.nameList(), 2) ?? p.fail(),
      origin: p.originFrom(first),
    };
  }
  const endsPivot = p.at("FOR") && atExpression(p, 1) && !atClause(p, 1);
  if (!explicit && (!p.atName() || atClause(p) || endsPivot)) return child;
  return { ...alias(child, p.name()), origin: p.originFrom(first) };
}

function caseExpression(p: Parser): Expression {
  p.expect("CASE");
  const subject = p.at("WHEN") ? undefined : p.expression();
  const args: Expression[] = [];
  do {
    p.expectOneOf("WHEN");
    const test = p.expression();
    p.expect("THEN");
    args.push(subject ? { ...unresolvedFunction("=", subject, test), origin: subject.origin } : test, p.expression());
  } while (p.at("WHEN"));
  if (p.accept("ELSE")) args.push(p.expression());
  p.expect("END");
  return unresolvedFunction("when", ...args);
}

function parenthesizedOrRow(p: Parser): Expression {
  if (atQuery(p, 1)) return { kind: "subquery", form: "scalar", plan: p.parenthesized(() => p.query()), values: [] };
  return p.undecided(() => {
    p.expect("(");
    const items = p.list(() => namedExpression(p));
    if (items.length === 1 && items[0].kind === "alias") p.fail();
    p.expect(")");
    return items.length === 1 ? items[0] : unresolvedFunction("()", ...items);
  });
}

function lambda(p: Parser): Expression | undefined {
  const single = p.atName() && p.peek(1).key === "->";
  if (!single && !(atNameList(p) && p.peek(p.closing(0) + 1).key === "->")) return undefined;
  const parameters = single ? [p.identifier()] : p.nameList();
  p.expect("->");
  return { kind: "unresolvedLambda", parameters, body: p.expression() };
}

/** How many tokens of a call could also be a column with aliases, as in `f (a, b)`. */
function reachOfAliases(p: Parser): number {
  let ahead = 1;
  while (p.atName(ahead) && p.peek(ahead + 1).key === ",") ahead += 2;
  return p.atName(ahead) ? ahead + 2 : ahead + 1;
}

function columnOrCall(p: Parser): Expression {
  const nameParts = [p.identifier()];
  while (p.at(".") && p.atName(1)) nameParts.push(p.next() && p.identifier());
  if (p.accept(".", "*")) return { kind: "star", target: nameParts };
  const called = p.at("(") && p.attempt(() => call(p, nameParts, () => namedExpression(p)), reachOfAliases(p));
  return called || { kind: "unresolvedAttribute", nameParts };
}

function operand(p: Parser): Expression {
  const first = p.peek();
  if (p.accept("*")) return { kind: "star" };
  if (p.accept("?")) return p.parameter(undefined, first);
  if (p.at(":") && p.atName(1)) return p.parameter(p.next() && p.identifier(), first);
  if (p.at("CASE", "WHEN")) {
    return p.attempt(() => caseExpression(p)) ?? { kind: "unresolvedAttribute", nameParts: [p.identifier()] };
  }
  if (p.at("CASE") && atExpression(p, 1) && !atClause(p, 1)) return caseExpression(p);
  return constant(p) ?? lambda(p) ?? (p.at("(") ? parenthesizedOrRow(p) : columnOrCall(p));
}

export function primary(p: Parser): Expression {
  const first = p.peek();
  const bare = operand(p);
  // A position marks a literal that was written out, and only such a one is an ordinal in GROUP BY.
  const keepsOrigin = first.key === "?" || first.key === ":" || (first.key === "(" && bare.origin);
  let child = keepsOrigin ? bare : { ...bare, origin: p.originFrom(first) };
  while (p.at("[") || (p.at(".") && p.atName(1))) {
    const indexed = p.next().key === "[";
    const extraction = indexed ? p.valueExpression() : literal(p.identifier(), StringType);
    if (indexed) p.expect("]");
    child = { kind: "unresolvedExtract", child, extraction, origin: p.originFrom(first) };
  }
  return child;
}
