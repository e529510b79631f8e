import type { SessionContext } from "../functions/entry";
import type { LogicalPlan } from "../plans/logical-plan";
import { convertToLocalRelation } from "./convert-to-local-relation";
import { eliminateRedundancy } from "./eliminate-redundancy";
import { evaluateConstants } from "./evaluate-constants";
import { pruneColumns } from "./prune-columns";
import { pushDownPredicates } from "./push-down-predicates";
import { pushDownToSources } from "./push-down-to-sources";
import { replaceOperators } from "./replace-operators";

type Rule = (plan: LogicalPlan, context: SessionContext) => LogicalPlan;

/** Each rule runs once, and reaches its own fixed point. */
const RULES: readonly Rule[] = [
  replaceOperators,
  convertToLocalRelation,
  pushDownPredicates,
  eliminateRedundancy,
  pruneColumns,
  convertToLocalRelation,
  evaluateConstants,
  pushDownToSources,
];

/** The plan has no subqueries. */
export function optimize(plan: LogicalPlan, context: SessionContext): LogicalPlan {
  return RULES.reduce((current, rule) => rule(current, context), plan);
}
