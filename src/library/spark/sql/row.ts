import { SparkException, SparkUnsupportedOperationException } from "../../../engine/exceptions";
import { arrayGet } from "../../../runtime/arrays";
import { Box } from "../../../runtime/boxes";
import { type ImmutableMap, mapOf } from "../../../runtime/collection/immutable-map";
import { type Elements, elementsOf, toArray } from "../../../runtime/collection/iterable";
import type { Seq } from "../../../runtime/collection/seq";
import { wrappedArray } from "../../../runtime/collection/wrapped-array";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { Some } from "../../../runtime/option";
import { type Product, productElements } from "../../../runtime/product";
import { cast, stringOf } from "../../../runtime/reflection";
import { Tuple2 } from "../../../runtime/tuples";
import type { StructType } from "../../../sql/types/data-type";
import { JavaList } from "../../java/util/adapters/list";
import { GenericRow } from "./generic-row";
import { ROW_CLASS } from "./shape";

function get({ values }: GenericRow, index: number): unknown {
  return arrayGet(values, index);
}

function fieldIndex({ schema }: GenericRow, name: string): number {
  if (!schema) throw new SparkUnsupportedOperationException("fieldIndex on a Row without schema is undefined.");
  const index = schema.fields.findLastIndex((field) => field.name === name);
  if (index < 0) {
    throw new IllegalArgumentException(`${name} does not exist. Available: ${schema.fieldNames().join(", ")}`);
  }
  return index;
}

function getAs(row: GenericRow, at: number | string): unknown {
  return get(row, typeof at === "string" ? fieldIndex(row, at) : at);
}

function objectGetter(className: string): (row: GenericRow, index: number) => unknown {
  return (row, index) => cast(get(row, index), className);
}

function primitiveGetter(className: string): (row: GenericRow, index: number) => unknown {
  return (row, index) => {
    const value = cast(get(row, index), className);
    if (value === null) throw new SparkException(`Value at index ${index} is null.`);
    return value instanceof Box ? value.value : value;
  };
}

function toSeq({ values }: GenericRow): Seq {
  return wrappedArray([...values]);
}

const getSeq = objectGetter("scala.collection.Seq");

export const Row = {
  length: (row: GenericRow): number => row.values.length,
  schema: (row: GenericRow): StructType | null => row.schema ?? null,
  get,
  isNullAt: (row: GenericRow, index: number): boolean => get(row, index) === null,
  getBoolean: primitiveGetter("java.lang.Boolean"),
  getByte: primitiveGetter("java.lang.Byte"),
  getShort: primitiveGetter("java.lang.Short"),
  getInt: primitiveGetter("java.lang.Integer"),
  getLong: primitiveGetter("java.lang.Long"),
  getFloat: primitiveGetter("java.lang.Float"),
  getDouble: primitiveGetter("java.lang.Double"),
  getString: objectGetter("java.lang.String"),
  getDecimal: objectGetter("java.math.BigDecimal"),
  getDate: objectGetter("java.sql.Date"),
  getTimestamp: objectGetter("java.sql.Timestamp"),
  getSeq,
  getList: (row: GenericRow, index: number): unknown => new JavaList(getSeq(row, index) as Seq),
  getMap: objectGetter("scala.collection.Map"),
  getStruct: objectGetter(ROW_CLASS),
  getAs,
  fieldIndex,
  getValuesMap: (row: GenericRow, names: Elements<string>): ImmutableMap =>
    mapOf(elementsOf(names).map((name) => new Tuple2(name, getAs(row, name)))),
  copy: (row: GenericRow): GenericRow => row,
  anyNull: (row: GenericRow): boolean => row.values.includes(null),
  toSeq,
  mkString(row: GenericRow, ...marks: string[]): string {
    const [start, separator, end] = marks.length === 3 ? marks : ["", marks[0] ?? "", ""];
    return start + row.values.map(stringOf).join(separator) + end;
  },
};

export const Row$ = {
  apply: (values: Elements): GenericRow => new GenericRow(toArray(values)),
  unapplySeq: (row: GenericRow): Some<Seq> => new Some(toSeq(row)),
  fromTuple: (tuple: Product): GenericRow => new GenericRow(productElements(tuple)),
  merge: (rows: readonly GenericRow[]): GenericRow => new GenericRow(rows.flatMap((row) => row.values)),
  empty: new GenericRow([]),
};
