// Turns an optimised plan into operators.
import { RowCompiler } from "../expressions/compile";
import { countOf } from "../optimizer/statistics";
import type { Expression, SortOrder } from "../plans/expression";
import type { Limit, LogicalPlan, Repartition } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { aggregation } from "./aggregation";
import { hashExchange, rangeExchange, roundRobinExchange, singlePartition, sort } from "./exchange";
import { join } from "./join-selection";
import { limit, offset } from "./limit";
import { coalesce, expand, filter, generate, projection, sample, transform, unionAll } from "./narrow";
import type { Operator, Query } from "./operator";
import { localScan, oneRowScan, rangeScan, sourceScan } from "./scans";
import { takeOrdered } from "./take-ordered";
import { window } from "./window";

function repartition({ partitions, by, shuffle }: Repartition, child: Operator, query: Query): Operator {
  const count = partitions ?? query.session.conf.shufflePartitions;
  if (!shuffle) return coalesce(count, child);
  if (count === 1) return singlePartition(child, query);
  if (by.length === 0) return roundRobinExchange(count, child, query);
  return by[0].kind === "sortOrder"
    ? rangeExchange(by as SortOrder[], child, query, partitions)
    : hashExchange(by, child, query, partitions);
}

/** Undefined unless only projections and limits lie between the limit and a sort. */
function leadingRows(plan: LogicalPlan, count: number, query: Query, isRoot: boolean): Operator | undefined {
  if (plan.kind === "sort" && plan.global) {
    return takeOrdered(count, plan.order, operatorOf(plan.child, query), query, isRoot);
  }
  if (plan.kind === "limit") return leadingRows(plan.child, Math.min(count, countOf(plan)), query, isRoot);
  const child = plan.kind === "project" ? leadingRows(plan.child, count, query, isRoot) : undefined;
  return child && plan.kind === "project" ? projected(plan.list, child, query) : undefined;
}

/** Rows that reach the driver without an RDD are projected there. */
function projected(list: readonly Expression[], child: Operator, query: Query): Operator {
  const { collect } = child;
  const operator = projection(list, child, query);
  return collect
    ? { ...operator, collect: () => collect().map(new RowCompiler(query.context).projection(list, child.output)) }
    : operator;
}

function planLimit(plan: Limit, query: Query, isRoot: boolean): Operator {
  const count = countOf(plan);
  if (count === 0) return localScan(outputOf(plan), [], query);
  return leadingRows(plan.child, count, query, isRoot) ?? limit(count, operatorOf(plan.child, query), query);
}

function branchesOf(plan: LogicalPlan): LogicalPlan[] {
  return plan.kind === "setOperation" ? [...branchesOf(plan.left), ...branchesOf(plan.right)] : [plan];
}

export function operatorOf(plan: LogicalPlan, query: Query, isRoot: boolean = false): Operator {
  const input = (child: LogicalPlan): Operator => operatorOf(child, query);
  switch (plan.kind) {
    case "oneRow":
      return oneRowScan(query);
    case "localRelation":
      return localScan(plan.output, plan.rows, query);
    case "range":
      return rangeScan(plan, query);
    case "relation":
      return sourceScan(plan);
    case "project":
      return projected(plan.list, operatorOf(plan.child, query, isRoot), query);
    case "filter":
      return filter(plan.condition, input(plan.child), query);
    case "aggregate":
      return aggregation(plan, input(plan.child), query);
    case "sort":
      return sort(plan.order, plan.global, input(plan.child), query);
    case "limit":
      return planLimit(plan, query, isRoot);
    case "offset":
      return offset(countOf(plan), input(plan.child), query);
    case "join":
      return join(plan, { left: input(plan.left), right: input(plan.right) }, query);
    case "setOperation":
      return unionAll(branchesOf(plan).map(input), outputOf(plan), query);
    case "generate":
      return generate(plan, input(plan.child), query);
    case "expand":
      return expand(plan, input(plan.child), query);
    case "window":
      return window(plan, input(plan.child), query);
    case "sample":
      return sample(plan, input(plan.child), query);
    case "repartition":
      return repartition(plan, input(plan.child), query);
    case "mapPartitions":
      return transform(plan, input(plan.child), query);
    case "hint":
      return input(plan.child);
    default:
      throw new Error(`a plan of kind ${plan.kind} cannot be run`);
  }
}
