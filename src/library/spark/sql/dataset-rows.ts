// The methods that choose, change, order and place a Dataset's rows.
import { bound } from "../../../engine/bound";
import { requireThat } from "../../../engine/exceptions";
import type { Step } from "../../../engine/rdds/map-partitions-rdd";
import type { BoxedDouble } from "../../../runtime/boxes";
import { setOf } from "../../../runtime/collection/immutable-set";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { arbitrarySeed } from "../../../runtime/java-random";
import type { Long } from "../../../runtime/long";
import { doubleToString } from "../../../runtime/number-text";
import { intLiteral } from "../../../sql/plans/builders";
import type { Row } from "../../../sql/plans/data-source";
import { type Attribute, type Expression, sortOrder } from "../../../sql/plans/expression";
import { expressionText } from "../../../sql/plans/expression-text";
import type { LogicalPlan } from "../../../sql/plans/logical-plan";
import { attributesOf } from "../../../sql/plans/output";
import { isOrderable } from "../../../sql/types/ordering";
import {
  type Column,
  columnNamed,
  columnsOf,
  expressionsOf,
  literalColumn,
  parsedColumn,
  sortOrdersOf,
} from "./column";
import { Dataset as Value, notAmongColumns } from "./dataset";
import type { ExpressionEncoder } from "./encoder";
import { type Code, filterElements, flatMapElements, mapElements, mapPartitionElements } from "./typed-steps";

const ROUNDING_EPSILON = 1e-6;

function transformed(self: Value, name: string, step: Step<Row, Row>, output: readonly Attribute[]): LogicalPlan {
  return { kind: "mapPartitions", transform: { name, step }, input: self.output, output, child: self.plan };
}

function typedMap(name: string, step: typeof mapElements): (self: Value, f: Code, encoder: ExpressionEncoder) => Value {
  return (self, f, encoder) => {
    const plan = transformed(self, name, bound(step, self.decoding, f, encoder), attributesOf(encoder.schema()));
    return new Value(self.sparkSession, plan, encoder);
  };
}

function filter(self: Value, test: Column | string | Code): Value {
  if (typeof test === "function") {
    return self.withPlan(transformed(self, "TypedFilter", bound(filterElements, self.decoding, test), self.output));
  }
  const { expr: condition } = typeof test === "string" ? parsedColumn(test) : test;
  return self.withPlan({ kind: "filter", condition, child: self.plan });
}

function sorter(global: boolean): (self: Value, first: string | readonly Column[], names?: readonly string[]) => Value {
  return (self, first, names) =>
    self.withPlan({ kind: "sort", order: sortOrdersOf(columnsOf(first, names)), global, child: self.plan });
}

function dropDuplicates(
  self: Value,
  first: string | Elements<string> = self.schema.fieldNames(),
  rest: readonly string[] = [],
): Value {
  const keys = [...new Set(typeof first === "string" ? [first, ...rest] : elementsOf(first))].flatMap((name) => {
    const columns = self.output.filter((column) => self.conf.sameName(column.name, name));
    if (columns.length > 0) return columns;
    throw notAmongColumns(name, self);
  });
  return self.withPlan({ kind: "distinct", keys: inSetOrder(keys), child: self.plan });
}

/** Spark puts the names through a Set, whose order, from five on, is that of their hash codes. */
function inSetOrder(keys: readonly Attribute[]): Attribute[] {
  return setOf(keys.map(({ name }) => name))
    .asArray()
    .flatMap((name) => keys.filter((key) => key.name === name));
}

function sample(self: Value, withReplacement: boolean, fraction: number, seed: Long = arbitrarySeed()): Value {
  const rule = withReplacement ? "be nonnegative with" : "be on interval [0, 1] without";
  const isValid = fraction >= -ROUNDING_EPSILON && (withReplacement || fraction <= 1 + ROUNDING_EPSILON);
  requireThat(isValid, `Sampling fraction (${doubleToString(fraction)}) must ${rule} replacement`);
  return self.withPlan({
    kind: "sample",
    lowerBound: 0,
    upperBound: fraction,
    withReplacement,
    seed: BigInt(seed),
    child: self.plan,
  });
}

/** Each piece draws the same numbers for the same rows, which sorting each partition ensures. */
function randomSplit(self: Value, boxed: readonly BoxedDouble[], seed: Long = arbitrarySeed()): Value[] {
  const weights = boxed.map(({ value }) => value);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const noneNegative = weights.every((weight) => weight >= 0);
  requireThat(noneNegative, `Weights must be nonnegative, but got [${boxed.join()}]`);
  requireThat(total > 0, `Sum of weights must be positive, but got [${boxed.join()}]`);
  const order = self.output.filter(({ type }) => isOrderable(type)).map((column) => sortOrder(column));
  const child: LogicalPlan = order.length > 0 ? { kind: "sort", order, global: false, child: self.plan } : self.plan;
  let upperBound = 0;
  return weights.map((weight) => {
    const lowerBound = upperBound;
    upperBound += weight / total;
    return self.withPlan({ kind: "sample", lowerBound, upperBound, withReplacement: false, seed: BigInt(seed), child });
  });
}

function repartitioned(
  self: Value,
  partitions: number | undefined,
  by: readonly Expression[],
  shuffle: boolean = true,
): Value {
  requireThat(partitions === undefined || partitions > 0, `Number of partitions (${partitions}) must be positive.`);
  return self.withPlan({ kind: "repartition", partitions, by, shuffle, child: self.plan });
}

function repartition(self: Value, first: number | readonly Column[], columns: readonly Column[] = []): Value {
  const by = expressionsOf(typeof first === "number" ? columns : first);
  const orders = by.filter((key) => key.kind === "sortOrder");
  if (orders.length > 0) {
    const shown = orders.map((order) => expressionText(order, "plan")).join(", ");
    throw new IllegalArgumentException(
      `Invalid partitionExprs specified: ArrayBuffer(${shown})\nFor range partitioning use repartitionByRange(...) instead.\n         `,
    );
  }
  return repartitioned(self, typeof first === "number" ? first : undefined, by);
}

function repartitionByRange(self: Value, first: number | readonly Column[], columns: readonly Column[] = []): Value {
  const by = sortOrdersOf(typeof first === "number" ? columns : first);
  requireThat(by.length > 0, "At least one partition-by expression must be specified.");
  return repartitioned(self, typeof first === "number" ? first : undefined, by);
}

export const Dataset = {
  filter,
  filter$java: (self: Value, test: { call(element: unknown): boolean }): Value =>
    filter(self, (element) => test.call(element)),
  map: typedMap("MapElements", mapElements),
  flatMap: typedMap("MapPartitions", flatMapElements),
  mapPartitions: typedMap("MapPartitions", mapPartitionElements),
  sort: sorter(true),
  sortWithinPartitions: sorter(false),
  limit: (self: Value, count: number): Value =>
    self.withPlan({ kind: "limit", count: intLiteral(count), child: self.plan }),
  offset: (self: Value, count: number): Value =>
    self.withPlan({ kind: "offset", count: intLiteral(count), child: self.plan }),
  dropDuplicates,
  sample,
  sample$fraction: (self: Value, fraction: number, seed?: Long): Value => sample(self, false, fraction, seed),
  randomSplit,
  repartition,
  repartitionByRange,
  coalesce: (self: Value, partitions: number): Value => repartitioned(self, partitions, [], false),
  /** A watermark means something only to a stream. */
  withWatermark: (self: Value): Value => self,
  hint(self: Value, name: string, values: readonly unknown[]): Value {
    const parameters = values.map(
      (value) => (typeof value === "string" ? columnNamed(value) : literalColumn(value)).expr,
    );
    return self.withPlan({ kind: "hint", name, parameters, child: self.plan });
  },
};
