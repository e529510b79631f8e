import { EmptyRDD, parallelize } from "../../engine/rdds/parallel-collection-rdd";
import { TabulatedIterator } from "../../engine/records";
import { type Partition, RDD, numberedPartitions } from "../../engine/rdd";
import type { SparkContext } from "../../engine/spark-context";
import { longAdd, longMultiply, longOf } from "../../runtime/long";
import type { Row, SourceFilter } from "../plans/data-source";
import type { Attribute } from "../plans/expression";
import { rangeSize } from "../plans/leaves";
import type { Range, Relation } from "../plans/logical-plan";
import { listText } from "../plans/plan-text";
import { literalText } from "../types/text";
import { type Operator, type Query, type Rows, SINGLE_PARTITION } from "./operator";

export function localScan(
  output: readonly Attribute[],
  rows: readonly Row[],
  { session: { context } }: Query,
): Operator {
  return {
    text: () => `LocalTableScan ${rows.length === 0 ? "<empty>, " : ""}${listText(output)}`,
    children: [],
    output,
    clusterings: [],
    execute: () =>
      rows.length === 0
        ? new EmptyRDD(context)
        : parallelize(context, rows, Math.min(rows.length, context.defaultParallelism)),
    collect: () => rows,
  };
}

export function oneRowScan({ session }: Query): Operator {
  return {
    text: () => "Scan OneRowRelation[]",
    children: [],
    output: [],
    clusterings: [],
    execute: () => parallelize<Row>(session.context, [[]], 1),
  };
}

export class RangeRDD extends RDD<Row> {
  constructor(
    context: SparkContext,
    private readonly range: Range,
    private readonly slices: number,
  ) {
    super(context, []);
  }

  override inputSize(): number {
    return 8 * Number(rangeSize(this.range));
  }

  protected computePartitions(): Partition[] {
    return numberedPartitions(rangeSize(this.range) === 0n ? 0 : this.slices);
  }

  protected compute({ index }: Partition): Rows {
    const { range } = this;
    const [from, until] = [index, index + 1].map((slice) => (BigInt(slice) * rangeSize(range)) / BigInt(this.slices));
    const [first, step] = [longOf(range.start + from * range.step), longOf(range.step)];
    return new TabulatedIterator(Number(until - from), (at) => [longAdd(first, longMultiply(at, step))]);
  }
}

export function rangeScan(range: Range, { session: { context } }: Query): Operator {
  const slices = range.partitions ?? context.defaultParallelism;
  return {
    text: () => `Range (${range.start}, ${range.end}, step=${range.step}, splits=${slices})`,
    children: [],
    output: range.output,
    clusterings: slices === 1 && rangeSize(range) > 0n ? SINGLE_PARTITION : [range.output],
    execute: () => new RangeRDD(context, range, slices),
  };
}

const FILTER_NAMES = {
  "=": "EqualTo",
  "<": "LessThan",
  "<=": "LessThanOrEqual",
  ">": "GreaterThan",
  ">=": "GreaterThanOrEqual",
  in: "In",
  isNull: "IsNull",
  isNotNull: "IsNotNull",
};

export function sourceScan({ source, output, columns, filters }: Relation): Operator {
  const filterText = (filter: SourceFilter): string => {
    const { name, dataType } = source.schema.fields[filter.column];
    const values = "value" in filter ? [filter.value] : "values" in filter ? filter.values : [];
    return `${FILTER_NAMES[filter.operator]}(${[name, ...values.map((value) => literalText(value, dataType, "UTC"))].join()})`;
  };
  return {
    text: () =>
      `Scan ${source.name} ${listText(output)}${filters.length > 0 ? ` PushedFilters: [${filters.map(filterText).join(", ")}]` : ""}`,
    children: [],
    output,
    clusterings: [],
    execute: () => source.scan(columns, filters),
  };
}
