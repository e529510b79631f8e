import { LongType, type StructType } from "../types/data-type";
import type { DataSource, Row } from "./data-source";
import { attribute } from "./expression";
import type { LocalRelation, Range, Relation } from "./logical-plan";
import { attributesOf } from "./output";

export function relationOf(source: DataSource): Relation {
  const output = attributesOf(source.schema);
  return { kind: "relation", source, output, columns: output.map((_, index) => index), filters: [] };
}

export function localRelation(schema: StructType, rows: readonly Row[]): LocalRelation {
  return { kind: "localRelation", output: attributesOf(schema), rows };
}

export function rangeOf(start: bigint, end: bigint, step: bigint, partitions?: number): Range {
  return { kind: "range", output: [attribute("id", LongType, false)], start, end, step, partitions };
}

export function rangeSize({ start, end, step }: Range): bigint {
  const size = (end - start + step + (step > 0n ? -1n : 1n)) / step;
  return size > 0n ? size : 0n;
}
