// Operators and predicates, by precedence. Each becomes a call of the registry's function of that name.
import { type Expression, literal, rowValues, unresolvedFunction } from "../plans/expression";
import { BooleanType, StringType } from "../types/data-type";
import type { Parser } from "./cursor";
import type { Token } from "./lexer";
import { atNumber } from "./literals";
import { atClause, atExpression, atQuery } from "./lookahead";
import { primary } from "./primaries";

/** From the loosest to the tightest. */
const LEVELS = [
  ["=", "<=>", "!=", "<", "<=", ">", ">="],
  ["|"],
  ["^"],
  ["&"],
  ["+", "-", "||"],
  ["*", "/", "%", "DIV"],
];
const PRECEDENCE = new Map(LEVELS.flatMap((keys, level) => keys.map((key) => [key, level] as const)));

function apply(p: Parser, first: Token, name: string, ...args: Expression[]): Expression {
  return { ...unresolvedFunction(name, ...args), origin: p.originFrom(first) };
}

function unary(p: Parser): Expression {
  const first = p.peek();
  if (atNumber(p) || !p.acceptOneOf("-", "+", "~")) return primary(p);
  const operand = p.nested(() => unary(p));
  return apply(p, first, first.key === "+" ? "positive" : first.key, operand);
}

export function valueExpression(p: Parser, loosest = 0): Expression {
  const first = p.peek();
  let left = unary(p);
  for (;;) {
    const { key } = p.peek();
    const level = PRECEDENCE.get(key);
    if (level === undefined || level < loosest || (key === "DIV" && !atOperand(p))) return left;
    p.next();
    const right = valueExpression(p, level + 1);
    if (key === "!=") left = apply(p, first, "not", apply(p, first, "=", left, right));
    else left = apply(p, first, key === "||" ? "concat" : key.toLowerCase(), left, right);
  }
}

/** Whether an operand follows the word that comes next, which otherwise is an alias. */
function atOperand(p: Parser): boolean {
  return atExpression(p, 1) && p.peek(2).key !== "BY" && !(p.peek(1).key === "FROM" && atClause(p, 1));
}

function inPredicate(p: Parser, first: Token, value: Expression): Expression {
  if (!p.at("(")) p.fail();
  if (!atQuery(p, 1)) return apply(p, first, "in", value, ...p.parenthesized(() => p.list(() => p.expression())));
  const plan = p.parenthesized(() => p.query());
  return { kind: "subquery", form: "in", plan, values: rowValues(value), origin: p.originFrom(first) };
}

/** `LIKE ANY (...)` and `LIKE ALL (...)`. NOT applies to each pattern. */
function quantifiedLike(p: Parser, first: Token, name: string, text: Expression, negated: boolean): Expression {
  const all = p.next().key === "ALL";
  const patterns = p.parenthesized(() => p.list(() => p.expression()));
  if (patterns.every((pattern) => pattern.kind === "literal" && pattern.type.kind === "string")) {
    const fold = (value: Expression): Expression => (name === "ilike" ? apply(p, first, "lower", value) : value);
    return apply(p, first, `${negated ? "not" : ""}like${all ? "all" : "any"}`, ...[text, ...patterns].map(fold));
  }
  return patterns
    .map((pattern) => apply(p, first, name, text, pattern))
    .map((test) => (negated ? apply(p, first, "not", test) : test))
    .reduce((left, right) => apply(p, first, all ? "and" : "or", left, right));
}

function like(p: Parser, first: Token, name: string, text: Expression): Expression {
  const pattern = valueExpression(p);
  if (name === "rlike" || !p.atString(1) || !p.accept("ESCAPE")) return apply(p, first, name, text, pattern);
  const written = p.peek().text;
  const escape = p.string();
  if (escape.length !== 1) {
    p.reject(
      `[INVALID_ESC] Found an invalid escape string: ${written}. The escape string must contain only one character.`,
      first,
    );
  }
  return apply(p, first, name, text, pattern, literal(escape, StringType));
}

function isPredicate(p: Parser, first: Token, value: Expression): Expression {
  const negated = p.accept("NOT");
  const word = p.acceptOneOf("NULL", "UNKNOWN", "TRUE", "FALSE", "DISTINCT") ?? p.fail();
  if (word === "NULL" || word === "UNKNOWN") return apply(p, first, negated ? "isnotnull" : "isnull", value);
  if (word === "DISTINCT") p.expect("FROM");
  const other = word === "DISTINCT" ? valueExpression(p) : literal(word === "TRUE", BooleanType);
  const same = apply(p, first, "<=>", value, other);
  return negated === (word === "DISTINCT") ? same : apply(p, first, "not", same);
}

function predicate(p: Parser, value: Expression): Expression {
  const first = p.peek();
  if (p.accept("IS")) return isPredicate(p, first, value);
  const negated = p.accept("NOT");
  const name = (p.acceptOneOf("BETWEEN", "IN", "LIKE", "ILIKE", "RLIKE") ?? p.fail()).toLowerCase();
  let test: Expression;
  if (name === "in") {
    test = inPredicate(p, first, value);
  } else if (name === "between") {
    const lower = apply(p, first, ">=", value, valueExpression(p));
    p.expect("AND");
    test = apply(p, first, "and", lower, apply(p, first, "<=", value, valueExpression(p)));
  } else if (name !== "rlike" && ["ANY", "SOME", "ALL"].some((quantifier) => p.at(quantifier, "("))) {
    return quantifiedLike(p, first, name, value, negated);
  } else {
    test = like(p, first, name, value);
  }
  return negated ? apply(p, first, "not", test) : test;
}

const PREDICATE_WORDS = new Set(["IS", "NOT", "BETWEEN", "IN", "LIKE", "ILIKE", "RLIKE"]);

function negation(p: Parser): Expression {
  const first = p.peek();
  if (p.at("NOT") && atExpression(p, 1)) {
    p.next();
    const operand = p.nested(() => negation(p));
    return apply(p, first, "not", operand);
  }
  if (p.at("EXISTS", "(") && (atQuery(p, 2) || p.at("EXISTS", "(", "(", "SELECT"))) {
    const plan = p.next() && p.parenthesized(() => p.query());
    return { kind: "subquery", form: "exists", plan, values: [], origin: p.originFrom(first) };
  }
  const value = valueExpression(p);
  if (!PREDICATE_WORDS.has(p.peek().key) || !atOperand(p)) return value;
  return p.attempt(() => predicate(p, value), p.at("IN") ? Infinity : 2) ?? value;
}

/** A long chain becomes a balanced tree, as in Spark, where its shape shows in a column's name. */
function balanced(p: Parser, first: Token, name: string, operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  const halves = [operands.slice(0, middle), operands.slice(middle)];
  return apply(p, first, name, ...halves.map((half) => balanced(p, first, name, half)));
}

function chain(p: Parser, key: string, operand: (p: Parser) => Expression): Expression {
  const first = p.peek();
  const operands = [operand(p)];
  while (p.at(key) && atOperand(p) && p.next()) operands.push(operand(p));
  return balanced(p, first, key.toLowerCase(), operands);
}

export function booleanExpression(p: Parser): Expression {
  return chain(p, "OR", () => chain(p, "AND", negation));
}
