// Tells the sides of a join apart, and turns USING, NATURAL and LATERAL into conditions.
import { AnalysisException, ExtendedAnalysisException, quoted } from "../analysis-exception";
import { lookUpFunction } from "../functions/registry";
import { allOf, conjunctsOf, narrowed } from "../plans/builders";
import { decorrelate, sameKeys } from "../plans/decorrelate";
import { type Attribute, type Expression, alias } from "../plans/expression";
import { inQuotes, typeInQuotes } from "../plans/expression-text";
import type { Join, LateralView, LogicalPlan } from "../plans/logical-plan";
import { idsOf, outputOf, typeOf } from "../plans/output";
import { idsIn, renewIds } from "../plans/renew-ids";
import type { Analysis } from "./analysis";
import { builtIn } from "./resolve-function";
import { withHiddenColumns } from "./resolve-missing";
import { hiddenOf, scopeOver } from "./scope";

function usingColumn(side: "left" | "right", plan: LogicalPlan, name: string, { session }: Analysis): Attribute {
  const column = outputOf(plan).find((candidate) => session.conf.sameName(candidate.name, name));
  if (column) return column;
  const names = outputOf(plan).map((candidate) => candidate.name);
  const listed = names.sort().map((each) => quoted(each));
  throw new AnalysisException(
    `[UNRESOLVED_USING_COLUMN_FOR_JOIN] USING column ${quoted(name)} cannot be resolved on the ${side} side of the join. ` +
      `The ${side}-side columns: [${listed.join(", ")}].`,
  );
}

/** Each key appears once, before the other columns. */
function mergeKeys(plan: Join, names: readonly string[], analysis: Analysis): LogicalPlan {
  const { context } = analysis;
  const leftKeys = names.map((name) => usingColumn("left", plan.left, name, analysis));
  const rightKeys = names.map((name) => usingColumn("right", plan.right, name, analysis));
  const equalities = leftKeys.map((key, index) => builtIn(context, "=", key, rightKeys[index]));
  const join = {
    ...plan,
    using: undefined,
    natural: undefined,
    condition: allOf([...equalities, ...conjunctsOf(plan.condition)]),
  };

  const output = outputOf(join);
  const joined = (key: Attribute): Attribute => output.find(({ id }) => id === key.id) ?? key;
  const keys = leftKeys.map((key, index): Expression => {
    if (plan.joinType !== "fullOuter") return joined(plan.joinType === "rightOuter" ? rightKeys[index] : key);
    return alias(builtIn(context, "coalesce", joined(key), joined(rightKeys[index])), key.name);
  });
  const merged = idsOf([...leftKeys, ...rightKeys]);
  const hidden = output.filter((column) => merged.has(column.id) && !keys.includes(column));
  const list = [...keys, ...output.filter(({ id }) => !merged.has(id))];
  return { kind: "project", list, hidden: [...hidden, ...hiddenOf(join)], child: join };
}

function resolveCondition(plan: Join, analysis: Analysis): Join {
  if (!plan.condition) return plan;
  const condition = analysis.expression(plan.condition, scopeOver(plan.left, plan.right));
  if (typeOf(condition).kind === "boolean") return { ...plan, condition };
  throw new ExtendedAnalysisException(
    `[JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE] The join condition ${inQuotes(condition)} has the invalid type ${typeInQuotes(condition)}, expected "BOOLEAN".`,
    plan.origin,
  );
}

/** `LATERAL explode(xs) t(x)` is a lateral view. */
function asLateralView({ right, condition, joinType }: Join, child: LogicalPlan): LateralView | undefined {
  const unnamed = right.kind === "subqueryAlias" ? right.child : right;
  const call = unnamed.kind === "columnAliases" ? unnamed.child : unnamed;
  if (condition || call.kind !== "tableFunction" || lookUpFunction(call.name)?.kind !== "generator") return undefined;
  return {
    kind: "lateralView",
    generator: { ...call, kind: "unresolvedFunction" },
    outer: joinType === "leftOuter",
    qualifier: right.kind === "subqueryAlias" ? right.qualifier.at(-1) : undefined,
    names: unnamed.kind === "columnAliases" ? unnamed.names : [],
    child,
  };
}

function resolveLateral(plan: Join, left: LogicalPlan, analysis: Analysis): LogicalPlan {
  const view = asLateralView(plan, left);
  if (view) return analysis.plan(view);
  const read: Attribute[] = [];
  const subquery = renewIds(analysis.within({ enclosing: { scope: scopeOver(left), read } }).plan(plan.right));
  const joinType = plan.joinType === "cross" ? "inner" : plan.joinType;
  const written = resolveCondition({ ...plan, joinType, left, right: subquery, lateral: false }, analysis);
  const { plan: right, keys } = decorrelate(subquery, read, left);
  const condition = allOf([...sameKeys(read, keys), ...conjunctsOf(written.condition)]);
  return narrowed({ ...written, right, condition }, outputOf(written));
}

export function resolveJoin(plan: Join, analysis: Analysis): LogicalPlan {
  const left = analysis.plan(plan.left);
  if (plan.lateral) return resolveLateral(plan, left, analysis);
  const right = renewIds(analysis.plan(plan.right), idsIn(left));
  const join = resolveCondition({ ...plan, left, right }, analysis);
  if (!plan.natural) return plan.using ? mergeKeys(join, plan.using, analysis) : withHiddenColumns(join);
  const rightNames = outputOf(right).map(({ name }) => name);
  const common = outputOf(left)
    .map(({ name }) => name)
    .filter((name) => rightNames.includes(name));
  return mergeKeys(join, common, analysis);
}
