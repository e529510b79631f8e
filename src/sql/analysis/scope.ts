import { AnalysisException, type Origin, quoted } from "../analysis-exception";
import type { Alias, Attribute, Expression, LambdaVariable } from "../plans/expression";
import type { LogicalPlan } from "../plans/logical-plan";
import { distinctColumns, idsOf, madeNullable, outputOf } from "../plans/output";
import { childrenOf, referencesOf } from "../plans/traversal";
import type { SqlConf } from "../sql-conf";

/** The names that an expression can use. */
export interface Scope {
  /** What `*` means, and what an error suggests. */
  readonly columns: readonly Attribute[];
  /** Searched in turn. */
  readonly layers: readonly (readonly Attribute[])[];
  /** The keys that a USING join merged, which `t.*` still includes. */
  readonly hidden: readonly Attribute[];
  /** Found when no column is. */
  readonly aliases?: readonly Alias[];
  readonly variables?: readonly LambdaVariable[];
  /** The scope of an aggregate function's arguments, where it differs. */
  readonly aggregated?: Scope;
}

export const EMPTY_SCOPE: Scope = { columns: [], layers: [], hidden: [] };

export function hiddenOf(plan: LogicalPlan): readonly Attribute[] {
  switch (plan.kind) {
    case "project":
      return plan.hidden ?? hiddenOf(plan.child);
    case "join": {
      if (plan.joinType === "leftSemi" || plan.joinType === "leftAnti") return hiddenOf(plan.left);
      const hidden = childrenOf(plan).flatMap(hiddenOf);
      return plan.joinType === "inner" ? hidden : madeNullable(hidden);
    }
    case "filter":
    case "sort":
    case "limit":
    case "hint":
    case "generate":
    case "window":
    case "repartition":
      return hiddenOf(plan.child);
    default:
      return [];
  }
}

export function scopeOver(...children: LogicalPlan[]): Scope {
  const columns = children.flatMap(outputOf);
  const visible = idsOf(columns);
  const hidden = children.flatMap(hiddenOf).filter((column) => !visible.has(column.id));
  return { columns, layers: [columns, hidden], hidden };
}

export function hasQualifier({ qualifier }: Attribute, parts: readonly string[], conf: SqlConf): boolean {
  const skipped = qualifier.length - parts.length;
  return skipped >= 0 && parts.every((part, index) => conf.sameName(part, qualifier[skipped + index]));
}

/** The column that the first parts of a name mean, spelled as written, and the parts that are left to name fields. */
export function findColumn(
  columns: readonly Attribute[],
  nameParts: readonly string[],
  conf: SqlConf,
  origin?: Origin,
): { readonly column: Attribute; readonly fields: readonly string[] } | undefined {
  for (let at = nameParts.length - 1; at >= 0; at--) {
    const [qualifier, name] = [nameParts.slice(0, at), nameParts[at]];
    const found = distinctColumns(
      columns.filter((column) => conf.sameName(column.name, name) && hasQualifier(column, qualifier, conf)),
    );
    if (found.length === 1) return { column: { ...found[0], name }, fields: nameParts.slice(at + 1) };
    if (found.length > 1) {
      const candidates = found.map((column) => quoted(...column.qualifier, name)).sort();
      throw new AnalysisException(
        `[AMBIGUOUS_REFERENCE] Reference ${quoted(...nameParts)} is ambiguous, could be: [${candidates.join(", ")}].`,
        origin,
      );
    }
  }
  return undefined;
}

export function columnsBesides(plan: LogicalPlan, used: readonly Expression[]): Attribute[] {
  const ids = idsOf(used.flatMap(referencesOf));
  return outputOf(plan).filter(({ id }) => !ids.has(id));
}
