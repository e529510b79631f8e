import * as types from "../../../../sql/types/data-type";
import type { Metadata } from "../../../../sql/types/metadata";
import { typeFromJson, typeToJson } from "../../../../sql/types/schema-json";
import { type Fields, parser, structOf } from "./struct-type";

export {
  NullType as NullType$,
  BooleanType as BooleanType$,
  ByteType as ByteType$,
  ShortType as ShortType$,
  IntegerType as IntegerType$,
  LongType as LongType$,
  FloatType as FloatType$,
  DoubleType as DoubleType$,
  StringType as StringType$,
  BinaryType as BinaryType$,
  DateType as DateType$,
  TimestampType as TimestampType$,
  TimestampNTZType as TimestampNTZType$,
  CalendarIntervalType as CalendarIntervalType$,
  ArrayType,
  CharType,
  DayTimeIntervalType,
  DecimalType,
  MapType,
  VarcharType,
  YearMonthIntervalType,
} from "../../../../sql/types/data-type";

const SPACED = new Map(Object.entries({ "{}": "{ }", "[]": "[ ]", "[": "[ ", "]": " ]", ",": ", ", ":": " : " }));

/** As Jackson indents: each field on its own line, but the elements of an array side by side. */
function indented(json: string): string {
  let depth = 0;
  const open: string[] = [];
  const newLine = (): string => `\n${"  ".repeat(depth)}`;
  return json.replace(/"(?:[^"\\]|\\.)*"|\{\}|\[\]|[{}[\],:]/g, (token) => {
    if (token === "{" || token === "[") open.push(token);
    if (token === "}" || token === "]") open.pop();
    depth = open.filter((bracket) => bracket === "{").length;
    if (token === "{" || (token === "," && open.at(-1) === "{")) return token + newLine();
    return token === "}" ? newLine() + token : (SPACED.get(token) ?? token);
  });
}

export const DataType = {
  typeName: (type: types.DataType): string => type.typeName(),
  simpleString: (type: types.DataType): string => type.simpleString(),
  catalogString: (type: types.DataType): string => type.catalogString(),
  sql: (type: types.DataType): string => type.sql(),
  json: typeToJson,
  prettyJson: (type: types.DataType): string => indented(typeToJson(type)),
  defaultSize: (type: types.DataType): number => type.defaultSize(),
};

export const DataType$ = {
  fromDDL: (ddl: string): types.DataType => parser().parseSchemaOrType(ddl),
  fromJson: typeFromJson,
};

export const DecimalType$ = {
  MAX_PRECISION: types.MAX_PRECISION,
  MAX_SCALE: types.MAX_PRECISION,
  SYSTEM_DEFAULT: types.DecimalType.SYSTEM_DEFAULT,
  USER_DEFAULT: types.DecimalType.USER_DEFAULT,
};

export const YearMonthIntervalType$ = { YEAR: 0, MONTH: 1, DEFAULT: types.YearMonthIntervalType.DEFAULT };
export const DayTimeIntervalType$ = {
  DAY: 0,
  HOUR: 1,
  MINUTE: 2,
  SECOND: 3,
  DEFAULT: types.DayTimeIntervalType.DEFAULT,
};

export const DataTypes$ = {
  ...Object.fromEntries(types.SIMPLE_TYPES.map((type) => [type.toString(), type])),
  createArrayType: (element: types.DataType, containsNull?: boolean): types.ArrayType =>
    new types.ArrayType(element, containsNull),
  createDecimalType: (precision?: number, scale?: number): types.DecimalType => new types.DecimalType(precision, scale),
  createMapType: (key: types.DataType, value: types.DataType, valueContainsNull?: boolean): types.MapType =>
    new types.MapType(key, value, valueContainsNull),
  createStructField: (name: string, type: types.DataType, nullable: boolean, metadata?: Metadata): types.StructField =>
    new types.StructField(name, type, nullable, metadata),
  createStructType: (fields: Fields): types.StructType => structOf(fields),
};
