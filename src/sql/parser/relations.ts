// The FROM clause: tables, subqueries, inline tables, joins, and what may follow them.
import { type Expression, alias, rowValues, unresolvedAttribute, unresolvedFunction } from "../plans/expression";
import type { JoinType, LogicalPlan, Unpivot } from "../plans/logical-plan";
import { argumentOf } from "./calls";
import type { Parser } from "./cursor";
import { atClause, atExpression, atQuery, atReservedWord } from "./lookahead";
import { namedExpression } from "./primaries";

const JOIN_WORDS = new Set(["JOIN", "NATURAL", "INNER", "CROSS", "LEFT", "RIGHT", "FULL", "SEMI", "ANTI"]);

/** Wraps the plan in the alias and column names that may follow it. */
function aliased(p: Parser, plan: LogicalPlan, fallback?: string): LogicalPlan {
  const first = p.peek();
  const explicit = !p.atEnd(1) && p.accept("AS");
  if (explicit && atReservedWord(p)) p.fail();
  if (!explicit && (!p.atName() || atReservedWord(p) || atClause(p))) {
    return fallback === undefined ? plan : { kind: "subqueryAlias", qualifier: [fallback], child: plan };
  }
  const qualifier = [p.identifier()];
  const names = p.at("(") ? p.nameList() : undefined;
  const origin = plan.origin ?? p.originFrom(first);
  const child: LogicalPlan = names ? { kind: "columnAliases", names, child: plan, origin } : plan;
  return { kind: "subqueryAlias", qualifier, child, origin };
}

export function inlineTable(p: Parser): LogicalPlan {
  const first = p.next();
  const row = (): readonly Expression[] => rowValues(p.expression());
  const rows = [row()];
  while (p.at(",") && atExpression(p, 1) && p.next()) rows.push(row());
  const plan = aliased(p, { kind: "inlineTable", rows, origin: p.originFrom(first) });
  if (plan.kind !== "subqueryAlias" || plan.child.kind !== "columnAliases") return plan;
  return { ...plan, child: { kind: "inlineTable", rows, names: plan.child.names, origin: plan.origin } };
}

function sampled(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.peek();
  if (!p.accept("TABLESAMPLE", "(")) return child;
  const amount = p.peek();
  let fraction: number;
  if (p.accept("BUCKET")) {
    const numerator = p.integer();
    p.expect("OUT", "OF");
    fraction = numerator / p.integer();
  } else if (amount.kind === "number" && p.peek(1).key === "PERCENT") {
    fraction = parseFloat(p.next().text) / 100;
    p.next();
  } else {
    const count = p.expression();
    if (!p.accept("ROWS")) {
      const expected = "expected syntax: DIGIT+ ('B' | 'K' | 'M' | 'G')";
      p.reject(`${p.textFrom(amount)} is not a valid byte length literal, ${expected}.`, amount);
    }
    p.expect(")");
    return { kind: "limit", count, child };
  }
  p.expect(")");
  if (!(fraction <= 1)) p.reject(`Sampling fraction (${fraction}) must be on interval [0, 1].`, first);
  const seed = p.accept("REPEATABLE") ? p.parenthesized(() => p.integer()) : Math.floor(Math.random() * 1000);
  return { kind: "sample", lowerBound: 0, upperBound: fraction, withReplacement: false, seed: BigInt(seed), child };
}

export function tableName(p: Parser): LogicalPlan {
  const first = p.peek();
  const nameParts = p.nameParts();
  p.leaveOut("VERSION AS OF", "TIMESTAMP AS OF");
  return { kind: "unresolvedRelation", nameParts, origin: p.originFrom(first) };
}

function callArguments(p: Parser): Expression[] {
  return p.parenthesized(() => (p.at(")") ? [] : p.list(() => argumentOf(p))));
}

function relationPrimary(p: Parser): LogicalPlan {
  p.leaveOut("IDENTIFIER (");
  const first = p.peek();
  if (p.at("VALUES") && atExpression(p, 1) && !p.atName(1)) return inlineTable(p);
  if (p.at("(")) {
    if (atQuery(p, 1)) {
      const subquery = p.parenthesized(() => p.query());
      return aliased(p, sampled(p, subquery), "__auto_generated_subquery_name");
    }
    const inner = p.parenthesized(() => p.nested(() => withExtensions(p, relationPrimary(p))));
    return aliased(p, sampled(p, inner));
  }
  if (p.atName() && p.peek(1).key === "(") {
    const [name, args] = [p.identifier(), callArguments(p)];
    return aliased(p, { kind: "tableFunction", name, args, origin: p.originFrom(first) });
  }
  return aliased(p, sampled(p, tableName(p)));
}

function joinType(p: Parser): JoinType {
  if (p.accept("CROSS")) return "cross";
  if (p.accept("SEMI") || p.accept("LEFT", "SEMI")) return "leftSemi";
  if (p.accept("ANTI") || p.accept("LEFT", "ANTI")) return "leftAnti";
  const side = p.acceptOneOf("LEFT", "RIGHT", "FULL", "INNER") ?? "INNER";
  if (side !== "INNER") p.accept("OUTER");
  return ({ LEFT: "leftOuter", RIGHT: "rightOuter", FULL: "fullOuter", INNER: "inner" } as const)[side];
}

function join(p: Parser, left: LogicalPlan): LogicalPlan {
  const first = p.peek();
  const natural = p.accept("NATURAL");
  const type = joinType(p);
  p.expect("JOIN");
  const lateral = p.accept("LATERAL");
  const right = relationPrimary(p);
  if (natural && (type === "cross" || lateral)) {
    const types = lateral ? "LATERAL and NATURAL" : "NATURAL and CROSS";
    p.reject(`[INCOMPATIBLE_JOIN_TYPES] The join types ${types} are incompatible.`, first);
  }
  const condition = !natural && p.accept("ON") ? p.expression() : undefined;
  const using = !natural && !condition && p.accept("USING") ? p.nameList() : undefined;
  return { kind: "join", left, right, joinType: type, condition, using, natural, lateral, origin: p.originFrom(first) };
}

function pivot(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.peek();
  p.expect("PIVOT", "(");
  const aggregates = p.list(() => namedExpression(p));
  p.expect("FOR");
  const columns = (p.at("(") ? p.nameList() : [p.identifier()]).map((name) => unresolvedAttribute(name));
  p.expect("IN");
  const values = p.parenthesized(() => p.list(() => pivotValue(p)));
  p.expect(")");
  const column = columns.length === 1 ? columns[0] : unresolvedFunction("struct", ...columns);
  return { kind: "pivot", column, values, aggregates, child, origin: p.originFrom(first) };
}

function pivotValue(p: Parser): Expression {
  const value = p.expression();
  return p.accept("AS") || p.atName() ? alias(value, p.identifier()) : value;
}

function unpivotValue(p: Parser): NonNullable<Unpivot["values"]>[number] {
  const column = (): Expression => unresolvedAttribute(...p.nameParts());
  const columns = p.at("(") ? p.parenthesized(() => p.list(column)) : [column()];
  return { columns, label: p.accept("AS") || p.atName() ? p.identifier() : undefined };
}

function unpivot(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.next();
  const excludeNulls = !p.accept("INCLUDE", "NULLS");
  p.accept("EXCLUDE", "NULLS");
  p.expect("(");
  const valueNames = p.at("(") ? p.nameList() : [p.identifier()];
  p.expect("FOR");
  const variableName = p.identifier();
  p.expect("IN");
  const values = p.parenthesized(() => p.list(() => unpivotValue(p)));
  p.expect(")");
  const origin = p.originFrom(first);
  return aliased(p, { kind: "unpivot", values, variableName, valueNames, excludeNulls, child, origin });
}

function withExtensions(p: Parser, relation: LogicalPlan): LogicalPlan {
  for (let plan = relation; ;) {
    if (JOIN_WORDS.has(p.peek().key)) plan = join(p, plan);
    else if (p.at("PIVOT") && atClause(p)) plan = pivot(p, plan);
    else if (p.at("UNPIVOT") && atClause(p)) plan = unpivot(p, plan);
    else return plan;
  }
}

function lateralView(p: Parser, child: LogicalPlan): LogicalPlan {
  const first = p.peek();
  p.expect("LATERAL", "VIEW");
  const outer = p.accept("OUTER");
  const call = unresolvedFunction(p.identifier(), ...callArguments(p));
  const generator = { ...call, origin: p.originFrom(first) };
  // With no name for the table, AS is taken for one.
  const qualifier = p.identifier();
  const named = p.accept("AS") || (p.atName() && !atClause(p) && !atReservedWord(p));
  const names = named ? p.list(() => p.identifier()) : [];
  return { kind: "lateralView", generator, outer, qualifier, names, child, origin: p.originFrom(first) };
}

export function withLateralViews(p: Parser, relation: LogicalPlan): LogicalPlan {
  let plan = relation;
  while (p.at("LATERAL")) plan = lateralView(p, plan);
  return plan;
}

export function fromClause(p: Parser): LogicalPlan {
  const first = p.peek();
  p.expect("FROM");
  p.accept("LATERAL");
  let plan = withExtensions(p, relationPrimary(p));
  while (p.accept(",")) {
    const lateral = p.accept("LATERAL");
    const right = relationPrimary(p);
    const origin = p.originFrom(first);
    plan = withExtensions(p, { kind: "join", left: plan, right, joinType: "inner", lateral, origin });
  }
  return withLateralViews(p, plan);
}
