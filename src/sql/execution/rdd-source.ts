import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { map } from "../../engine/rdds/map-partitions-rdd";
import type { DataSource, Row } from "../plans/data-source";
import type { StructType } from "../types/data-type";

export function pickColumns(columns: readonly number[], row: Row): Row {
  return columns.map((column) => row[column]);
}

/** Rows that an RDD holds, as a leaf of a plan. */
export function rddSource(
  schema: StructType,
  rows: () => RDD<Row>,
  name: string = "ExistingRDD",
  size: () => number = () => Infinity,
): DataSource {
  return {
    name,
    schema,
    sizeInBytes: size,
    scan: (columns) => (columns.length === schema.fields.length ? rows() : map(rows(), bound(pickColumns, columns))),
  };
}
