import { AnalysisException, quoted } from "../analysis-exception";
import { structField } from "../plans/builders";
import { type Expression, type Star, alias } from "../plans/expression";
import { typeOf } from "../plans/output";
import type { Analysis } from "./analysis";
import { type Scope, findColumn, hasQualifier } from "./scope";

/** The columns of a table, or the fields of a struct. */
export function expandStar(star: Star, scope: Scope, analysis: Analysis): readonly Expression[] {
  const { target, pattern, origin } = star;
  const { conf } = analysis.session;
  if (star.columns) return star.columns.map((column) => analysis.expression(column, scope));
  if (pattern !== undefined) {
    const matcher = new RegExp(`^(?:${pattern})$`, conf.caseSensitive ? "" : "i");
    return scope.columns.filter((column) => matcher.test(column.name) && hasQualifier(column, target ?? [], conf));
  }
  if (!target) return scope.columns;
  const ofTable = [...scope.hidden, ...scope.columns].filter((column) => hasQualifier(column, target, conf));
  if (ofTable.length > 0) return ofTable;

  if (!findColumn(scope.columns, target, conf, origin)) {
    const columns = scope.columns.map((column) => quoted(column.name)).join(", ");
    throw new AnalysisException(
      `[CANNOT_RESOLVE_STAR_EXPAND] Cannot resolve ${quoted(...target)}.* given input columns ${columns}. ` +
        "Please check that the specified table or struct exists and is accessible in the input columns.",
      origin,
    );
  }
  const struct = analysis.expression({ kind: "unresolvedAttribute", nameParts: target, origin }, scope);
  const type = typeOf(struct);
  if (type.kind !== "struct") {
    throw new AnalysisException(
      `Can only star expand struct data types. Attribute: \`ArrayBuffer(${target.join(", ")})\`.`,
      origin,
    );
  }
  return type.fields.map((field, ordinal) => alias(structField(struct, ordinal), field.name));
}
