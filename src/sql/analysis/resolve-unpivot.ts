// UNPIVOT becomes an Expand with a row for each column.
import { AnalysisException, ExtendedAnalysisException, quoted } from "../analysis-exception";
import { castIfNeeded, filtered, stringLiteral, withoutAlias } from "../plans/builders";
import { type Expression, attribute } from "../plans/expression";
import { fieldNameOf } from "../plans/expression-text";
import type { LogicalPlan, Unpivot } from "../plans/logical-plan";
import { commonTypeOf, isNullable, toAttribute, typeOf } from "../plans/output";
import { type DataType, StringType } from "../types/data-type";
import type { Analysis } from "./analysis";
import { builtIn } from "./resolve-function";
import { resolveList } from "./resolve-select";
import { columnsBesides, scopeOver } from "./scope";

function valueType(columns: readonly Expression[]): DataType {
  const type = commonTypeOf(columns);
  if (type) return type;
  const kinds = [...new Set(columns.map((column) => typeOf(column).sql()))].sort().map((sql) => {
    const names = columns
      .filter((column) => typeOf(column).sql() === sql)
      .map((column) => quoted(fieldNameOf(column) ?? ""));
    return `"${sql}" (${[...names.slice(0, 3), ...(names.length > 3 ? ["..."] : [])].join(", ")})`;
  });
  throw new ExtendedAnalysisException(
    `[UNPIVOT_VALUE_DATA_TYPE_MISMATCH] Unpivot value columns must share a least common type, some types do not: [${kinds.join(", ")}].`,
  );
}

export function resolveUnpivot(plan: Unpivot, analysis: Analysis): LogicalPlan {
  const { child, valueNames } = plan;
  const resolve = (list: readonly Expression[]): Expression[] => resolveList(list, scopeOver(child), analysis);
  const written = plan.values?.map(({ columns, label }) => ({ columns: resolve(columns), label }));
  const ids = plan.ids ? resolve(plan.ids) : columnsBesides(child, written?.flatMap(({ columns }) => columns) ?? []);
  const values = written ?? columnsBesides(child, ids).map((column) => ({ columns: [column], label: undefined }));
  if (values.length === 0) {
    throw new ExtendedAnalysisException(
      "[UNPIVOT_REQUIRES_VALUE_COLUMNS] At least one value column needs to be specified for UNPIVOT, all columns specified as ids.",
    );
  }
  if (values.some(({ columns }) => columns.length !== valueNames.length)) {
    throw new AnalysisException(
      `[UNPIVOT_VALUE_SIZE_MISMATCH] All unpivot value columns must have the same size as there are value column names (${valueNames.length}).`,
    );
  }

  const results = valueNames.map((name, index) => {
    const sources = values.map(({ columns }) => columns[index]);
    return attribute(name, valueType(sources), sources.some(isNullable));
  });
  const projections = values.map(({ columns, label }) => [
    ...ids.map(withoutAlias),
    stringLiteral(label ?? columns.map(fieldNameOf).join("_")),
    ...columns.map((column, index) => castIfNeeded(withoutAlias(column), results[index].type)),
  ]);
  const output = [...ids.map(toAttribute), attribute(plan.variableName, StringType, false), ...results];
  const hasValue = builtIn(analysis.context, "isnotnull", builtIn(analysis.context, "coalesce", ...results));
  return filtered({ kind: "expand", projections, output, child }, plan.excludeNulls ? [hasValue] : []);
}
