import { TypeTag } from "../../../runtime/type-tag";
import { literal } from "../../../sql/plans/expression";
import { type Aggregator, aggregatorUdf } from "./aggregators";
import { Column, columnNamed, columnOf, literalColumn, parsedColumn, toColumn } from "./column";
import type { Dataset } from "./dataset";
import { type ExpressionEncoder, encoderFor, leafEncoder } from "./encoder";
import { shapeOf, sqlTypeOf } from "./shape";
import { toSql } from "./to-sql";
import { type UserDefinedFunction, scalaUdf } from "./user-functions";

function typedLit(value: unknown, tag: TypeTag): Column {
  const shape = value instanceof Column ? undefined : shapeOf(tag);
  return !shape || (shape.kind === "leaf" && value !== null)
    ? literalColumn(value)
    : new Column(literal(toSql(shape)(value), sqlTypeOf(shape)));
}

function callFunction(name: string, columns: readonly Column[]): Column {
  return columnOf(name, ...columns);
}

export const functions$ = {
  col: columnNamed,
  column: columnNamed,
  lit: literalColumn,
  typedLit,
  typedlit: typedLit,
  expr: parsedColumn,
  when: (condition: Column, value: unknown): Column => columnOf("when", condition, literalColumn(value)),
  asc: (name: string): Column => columnNamed(name).asc(),
  asc_nulls_first: (name: string): Column => columnNamed(name).asc_nulls_first(),
  asc_nulls_last: (name: string): Column => columnNamed(name).asc_nulls_last(),
  desc: (name: string): Column => columnNamed(name).desc(),
  desc_nulls_first: (name: string): Column => columnNamed(name).desc_nulls_first(),
  desc_nulls_last: (name: string): Column => columnNamed(name).desc_nulls_last(),
  broadcast: (dataset: Dataset): Dataset =>
    dataset.withPlan({ kind: "hint", name: "broadcast", parameters: [], child: dataset.plan }),
  count(counted: Column | string): Column {
    const column = toColumn(counted);
    const count = columnOf("count", column.expr.kind === "star" ? literalColumn(1) : column);
    return typeof counted === "string" ? count.as(leafEncoder("long")) : count;
  },
  grouping: (key: Column | string): Column => columnOf("grouping", toColumn(key)),
  grouping_id: (keys: readonly Column[]): Column => columnOf("grouping_id", ...keys),
  grouping_id$names: (first: string, rest: readonly string[]): Column =>
    columnOf("grouping_id", ...[first, ...rest].map(columnNamed)),
  window: (time: Column, ...durations: string[]): Column =>
    columnOf("window", time, ...durations.map(literalColumn)).name("window"),
  callUDF: callFunction,
  call_udf: callFunction,
  call_function: callFunction,
  udaf: (aggregator: Aggregator, input: TypeTag | ExpressionEncoder): UserDefinedFunction =>
    aggregatorUdf(aggregator, input instanceof TypeTag ? encoderFor(input) : input),
  udf: scalaUdf,
};
