// Tells a source the simple conditions of the filter above it.
import { constantOf } from "../expressions/compile";
import type { SessionContext } from "../functions/entry";
import { conjunctsOf, isCallOf } from "../plans/builders";
import type { SourceFilter } from "../plans/data-source";
import type { Expression } from "../plans/expression";
import type { LogicalPlan, Relation } from "../plans/logical-plan";
import { transformPlanUp } from "../plans/traversal";
import type { Value } from "../types/value";

const MIRRORED = { "=": "=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;

function sourceFilters(condition: Expression, { output, columns }: Relation, context: SessionContext): SourceFilter[] {
  if (!isCallOf(condition, ...Object.keys(MIRRORED), "in", "isnull", "isnotnull")) return [];
  const { name, args } = condition;
  const at = args.findIndex((arg) => arg.kind === "attribute");
  const subject = args[at];
  const values = args.filter((arg) => arg !== subject).map((arg) => constantOf(arg, context));
  if (subject?.kind !== "attribute" || values.some((value) => value === undefined || value === null)) return [];
  const column = columns[output.findIndex(({ id }) => id === subject.id)];
  if (name === "isnull" || name === "isnotnull") {
    return [{ column, operator: name === "isnull" ? "isNull" : "isNotNull" }];
  }
  if (name === "in") return at === 0 ? [{ column, operator: "in", values: values as Value[] }] : [];
  const operator = name as keyof typeof MIRRORED;
  return values.length === 1
    ? [{ column, operator: at === 0 ? operator : MIRRORED[operator], value: values[0] as Value }]
    : [];
}

export function pushDownToSources(root: LogicalPlan, context: SessionContext): LogicalPlan {
  return transformPlanUp(root, (plan) => {
    if (plan.kind !== "filter" || plan.child.kind !== "relation") return plan;
    const relation = plan.child;
    const filters = conjunctsOf(plan.condition).flatMap((condition) => sourceFilters(condition, relation, context));
    return { ...plan, child: { ...relation, filters } };
  });
}
