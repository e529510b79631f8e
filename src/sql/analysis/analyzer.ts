// The analyser makes one pass from the leaves up. Each kind of node has a rule, which finds its inputs resolved and
// returns a resolved plan. Resolved nodes are remembered, so each step of a DataFrame chain costs only that step.
import { ExtendedAnalysisException } from "../analysis-exception";
import type { Expression } from "../plans/expression";
import type { Aggregate, Having, LogicalPlan, Project } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { planText } from "../plans/plan-text";
import { idsIn, renewIds } from "../plans/renew-ids";
import { childrenOf, mapChildren, mapExpressions, referencesOf } from "../plans/traversal";
import { type Session, sessionContext } from "../session";
import type { Analysis } from "./analysis";
import { checkNode } from "./check-analysis";
import { detectAmbiguousSelfJoin } from "./detect-ambiguous-self-join";
import { aggregate, hasAggregate, resolveAggregate } from "./resolve-aggregate";
import { resolveCount } from "./resolve-count";
import { resolveExpression } from "./resolve-expression";
import { resolveHint } from "./resolve-hints";
import { resolveJoin } from "./resolve-join";
import { resolveFilter, resolveRepartition, resolveSort, withHiddenColumns } from "./resolve-missing";
import { resolvePivot } from "./resolve-pivot";
import {
  resolveColumnAliases,
  resolveInlineTable,
  resolveLateralView,
  resolveRelation,
  resolveTableFunction,
  resolveWith,
} from "./resolve-relations";
import { resolveList, select } from "./resolve-select";
import { checkComparable, resolveSetOperation } from "./resolve-set-operation";
import { resolveUnpivot } from "./resolve-unpivot";
import { scopeOver } from "./scope";
import { withTimeWindow } from "./time-windowing";

const analysed = new WeakSet<LogicalPlan>();

function resolveProject(written: Project, analysis: Analysis): LogicalPlan {
  const { list, child, origin } = withTimeWindow(written, analysis);
  const resolved = resolveList(list, scopeOver(child), analysis);
  if (resolved.some(hasAggregate)) return aggregate({ kind: "aggregate", groupBy: [], list: resolved, child, origin });
  return select(resolved, child);
}

function resolveHaving({ condition, child, origin }: Having, analysis: Analysis): LogicalPlan {
  const filter = (groups: LogicalPlan): LogicalPlan =>
    resolveFilter({ kind: "filter", condition, child: groups, origin }, analysis, "having");
  if (child.kind !== "aggregate") return filter(analysis.plan(child));
  const groups: Aggregate = { ...child, child: analysis.plan(child.child) };
  return resolveAggregate(withTimeWindow(groups, analysis), analysis, filter);
}

/** The rules that analyse their own inputs, because they change what those can see. */
function resolveScoping(plan: LogicalPlan, analysis: Analysis): LogicalPlan | undefined {
  switch (plan.kind) {
    case "with":
      return resolveWith(plan, analysis);
    case "withWindows":
      return analysis.within({ windows: plan.windows }).plan(plan.child);
    case "having":
      return resolveHaving(plan, analysis);
    case "join":
      return resolveJoin(plan, analysis);
    default:
      return undefined;
  }
}

function resolveNode(plan: LogicalPlan, analysis: Analysis): LogicalPlan {
  switch (plan.kind) {
    case "unresolvedRelation":
      return resolveRelation(plan, analysis);
    case "inlineTable":
      return resolveInlineTable(plan, analysis);
    case "tableFunction":
      return resolveTableFunction(plan, analysis);
    case "columnAliases":
      return resolveColumnAliases(plan);
    case "lateralView":
      return resolveLateralView(plan, analysis);
    case "project":
      return resolveProject(plan, analysis);
    case "aggregate":
      return resolveAggregate(withTimeWindow(plan, analysis), analysis);
    case "pivot":
      return resolvePivot(plan, analysis);
    case "unpivot":
      return resolveUnpivot(plan, analysis);
    case "filter":
      return resolveFilter(plan, analysis);
    case "sort":
      return resolveSort(plan, analysis);
    case "repartition":
      return resolveRepartition(plan, analysis);
    case "limit":
    case "offset":
      return resolveCount(plan, analysis);
    case "setOperation":
      return resolveSetOperation(plan);
    case "hint":
      return resolveHint(plan, analysis);
    case "distinct":
      checkComparable(plan.keys?.flatMap(referencesOf) ?? outputOf(plan.child), plan);
  }
  return mapExpressions(plan, (expression) => analysis.expression(expression, scopeOver(...childrenOf(plan))));
}

/** Checks the nodes that a rule made. */
function finish(plan: LogicalPlan, written: LogicalPlan): LogicalPlan {
  if (analysed.has(plan)) return plan;
  const completed = withHiddenColumns(mapChildren(plan, (child) => finish(child, written)));
  checkNode(completed, written.origin);
  markAnalysed(completed);
  return completed;
}

function markAnalysed(plan: LogicalPlan): void {
  if (analysed.has(plan)) return;
  analysed.add(plan);
  childrenOf(plan).forEach(markAnalysed);
}

function analysisOf(session: Session): Analysis {
  return {
    session,
    context: sessionContext(session),
    definitions: [],
    windows: new Map(),
    plan(plan) {
      if (analysed.has(plan)) return plan;
      const overResolvedInputs = (): LogicalPlan => mapChildren(plan, (child) => this.plan(child));
      const resolved = resolveScoping(plan, this) ?? resolveNode(overResolvedInputs(), this);
      if (session.conf.flag("spark.sql.analyzer.failAmbiguousSelfJoin")) detectAmbiguousSelfJoin(plan, resolved);
      return finish(resolved, plan);
    },
    expression(expression, scope) {
      return resolveExpression(expression, scope, this);
    },
    within(changes) {
      return { ...this, ...changes };
    },
  };
}

export function analyze(plan: LogicalPlan, session: Session): LogicalPlan {
  try {
    return analysed.has(plan) ? plan : analysisOf(session).plan(plan);
  } catch (thrown) {
    if (thrown instanceof ExtendedAnalysisException) thrown.planText ??= `'${planText(plan)}`;
    throw thrown;
  }
}

/** Resolves an expression against the columns of an analysed plan. */
export function analyzeExpression(expression: Expression, input: LogicalPlan, session: Session): Expression {
  return analysisOf(session).expression(expression, scopeOver(input));
}

/** An analysed plan as the right side of a join with `left` will be: without its column ids. */
export function apartFrom(left: LogicalPlan, plan: LogicalPlan): LogicalPlan {
  const renewed = renewIds(plan, idsIn(left));
  markAnalysed(renewed);
  return renewed;
}
