// Subqueries become joins: a semi or anti join where one is a whole condition of a filter, otherwise a join that adds
// its answer as a column. A scalar subquery that reads no outer column is simply run.
import { SparkException } from "../../engine/exceptions";
import { Unsupported } from "../../runtime/exceptions";
import { liftInto } from "../analysis/resolve-aggregate";
import { allOf, conjunctsOf, filtered, isCallOf, narrowed, predicate, readsOnly } from "../plans/builders";
import type { Row } from "../plans/data-source";
import { decorrelate, sameKeys } from "../plans/decorrelate";
import { type Expression, type Subquery, attribute, literal } from "../plans/expression";
import type { Aggregate, Filter, Join, LogicalPlan } from "../plans/logical-plan";
import { isNullable, outputOf, toAttribute, typeOf, withNullability } from "../plans/output";
import { renewIds } from "../plans/renew-ids";
import {
  childrenOf,
  contains,
  expressionsOf,
  mapChildren,
  mapExpressions,
  replace,
  transformPlanUp,
} from "../plans/traversal";
import { queryContext } from "../query-context";
import { BooleanType } from "../types/data-type";
import { sizeInBytes } from "./statistics";

export type Run = (plan: LogicalPlan, limit: number) => readonly Row[];

function isSubquery(expression: Expression): expression is Subquery {
  return expression.kind === "subquery";
}

function hasSubquery(expression: Expression): boolean {
  return contains(expression, isSubquery);
}

/** NOT IN is true only if every comparison is false, so one that is null counts as a match. */
function matches(value: Expression, column: Expression, negated: boolean): Expression {
  const equal = predicate("=", value, column);
  return negated && isNullable(equal) ? predicate("or", equal, predicate("isnull", equal)) : equal;
}

class SubqueryRewriter {
  constructor(
    private readonly run: Run,
    private readonly prepare: (plan: LogicalPlan) => LogicalPlan,
  ) {}

  rewrite(root: LogicalPlan): LogicalPlan {
    return transformPlanUp(root, (written) => {
      if (!expressionsOf(written).some(hasSubquery)) return written;
      const plan = mapExpressions(written, (item) => replace(item, (node) => this.constant(node)));
      if (!expressionsOf(plan).some(hasSubquery)) return plan;
      if (plan.kind === "filter") return this.filter(plan);
      if (plan.kind === "aggregate") return this.aggregate(plan);
      if (plan.kind !== "join" || (plan.joinType !== "inner" && plan.joinType !== "cross")) return this.joined(plan);
      const child = { ...plan, condition: undefined };
      return this.filter({ kind: "filter", condition: plan.condition as Expression, child });
    });
  }

  private constant(node: Expression): Expression | undefined {
    if (!isSubquery(node) || node.form !== "scalar" || node.outer?.length) return undefined;
    const rows = this.run(node.plan, 2);
    if (rows.length < 2) return literal(rows[0]?.[0] ?? null, typeOf(node));
    throw new SparkException(
      `[SCALAR_SUBQUERY_TOO_MANY_ROWS] More than one row returned by a subquery used as an expression.${queryContext(node.origin)}`,
    );
  }

  private join(left: LogicalPlan, subquery: Subquery, joinType: Join["joinType"], negated: boolean): Join {
    const outer = subquery.outer ?? [];
    const inner = renewIds(this.rewrite(this.prepare(subquery.plan)));
    const { plan, keys } = decorrelate(inner, outer, left);
    const comparisons = subquery.values.map((value, index) => matches(value, outputOf(plan)[index], negated));
    // The domain makes the plan look larger than the subquery that was written.
    const isSmall = outer.length > 0 && Number.isFinite(sizeInBytes(inner));
    const right: LogicalPlan = isSmall ? { kind: "hint", name: "broadcast", parameters: [], child: plan } : plan;
    return { kind: "join", joinType, left, right, condition: allOf([...comparisons, ...sameKeys(outer, keys)]) };
  }

  private filter({ condition, child }: Filter): LogicalPlan {
    const conditions = conjunctsOf(condition);
    const withoutSubqueries = conditions.filter((part) => !hasSubquery(part));
    const plain = filtered(child, withoutSubqueries);
    return conditions.filter(hasSubquery).reduce<LogicalPlan>((input, part) => {
      const negated = isCallOf(part, "not");
      const test = negated ? part.args[0] : part;
      if (negated && isSubquery(test) && test.values.length === 1 && !test.outer?.length) {
        return this.notIn(input, test);
      }
      if (isSubquery(test) && test.form !== "scalar") {
        return this.join(input, test, negated ? "leftAnti" : "leftSemi", negated);
      }
      return this.joined(filtered(input, [part]));
    }, plain);
  }

  /** Asking first whether the list is empty or holds a null leaves a join on equality, which need not try every pair. */
  private notIn(input: LogicalPlan, subquery: Subquery): LogicalPlan {
    const isEmpty = (plan: LogicalPlan): boolean => this.run(plan, 1).length === 0;
    if (isEmpty(subquery.plan)) return input;
    const holdsNull = !isEmpty(filtered(subquery.plan, [predicate("isnull", outputOf(subquery.plan)[0])]));
    const possible = holdsNull ? literal(false, BooleanType) : predicate("isnotnull", subquery.values[0]);
    return this.join(filtered(input, [possible]), subquery, "leftAnti", false);
  }

  private aggregate(plan: Aggregate): LogicalPlan {
    const list: Expression[] = [];
    const outer = plan.list.map((item) => {
      if (hasSubquery(item)) return liftInto(list, plan.groupBy, item);
      list.push(item);
      return toAttribute(item);
    });
    return this.joined({ kind: "project", list: outer, child: this.joined({ ...plan, list }) });
  }

  /** Joins the answer of each subquery to the input that it reads. */
  private joined(plan: LogicalPlan): LogicalPlan {
    const inputs = childrenOf(plan);
    const answers = new Map<LogicalPlan, Expression>();
    const answer = (node: Expression): Expression | undefined => {
      const negated = isCallOf(node, "not") && isSubquery(node.args[0]) && node.args[0].form === "in";
      const subquery = negated ? node.args[0] : node;
      if (!isSubquery(subquery)) return undefined;
      if (answers.has(subquery.plan)) return answers.get(subquery.plan);
      const at = inputs.findIndex((input) => readsOnly(subquery, outputOf(input)));
      if (at < 0) throw new Unsupported("a subquery that reads both sides of an outer join");
      const join = this.join(inputs[at], subquery, subquery.form === "scalar" ? "leftOuter" : "leftSemi", negated);
      const exists = subquery.form === "scalar" ? undefined : attribute("exists", BooleanType, false);
      inputs[at] = { ...join, exists, matchesOnce: true };
      const column = exists ?? withNullability(outputOf(join.right)[0], true);
      answers.set(subquery.plan, negated ? predicate("not", column) : column);
      return answers.get(subquery.plan);
    };
    const rewritten = mapExpressions(plan, (item) => replace(item, answer));
    const overJoins = mapChildren(rewritten, () => inputs.shift() as LogicalPlan);
    return narrowed(overJoins, outputOf(plan));
  }
}

/** `prepare` does to a subquery's plan what has been done to the whole. */
export function rewriteSubqueries(
  plan: LogicalPlan,
  run: Run,
  prepare: (plan: LogicalPlan) => LogicalPlan,
): LogicalPlan {
  return new SubqueryRewriter(run, prepare).rewrite(plan);
}
