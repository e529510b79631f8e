import type { RDD } from "../../engine/rdd";
import type { StructType } from "../types/data-type";
import type { Value } from "../types/value";

/** Unboxed values, typed by the plan. */
export type Row = readonly Value[];

/** A condition on a top-level column, whose value is of that column's type. */
export type SourceFilter =
  | { readonly column: number; readonly operator: "=" | "<" | "<=" | ">" | ">="; readonly value: Value }
  | { readonly column: number; readonly operator: "in"; readonly values: readonly Value[] }
  | { readonly column: number; readonly operator: "isNull" | "isNotNull" };

/** A leaf of a plan: files of some format, a table, an RDD. */
export interface DataSource {
  /** As `explain` shows it: `csv`, `parquet`, `ExistingRDD`. */
  readonly name: string;
  readonly schema: StructType;
  /** Decides which side of a join is broadcast. Infinity where unknown. */
  sizeInBytes(): number;
  /**
   * Rows of just `columns`, which are ascending positions in the schema, and may be none. The filters are applied
   * again afterwards, so a source uses those that save it work and ignores the rest.
   */
  scan(columns: readonly number[], filters: readonly SourceFilter[]): RDD<Row>;
}
