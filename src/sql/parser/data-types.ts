// Types and fields as DDL writes them, in a statement or in a schema string.
import {
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  CalendarIntervalType,
  CharType,
  type DataType,
  DateType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  MapType,
  NullType,
  ShortType,
  StringType,
  StructField,
  StructType,
  TimestampNTZType,
  TimestampType,
  VarcharType,
} from "../types/data-type";
import { intervalType } from "../types/interval";
import { Metadata } from "../types/metadata";
import type { Cursor } from "./cursor";
import type { Token } from "./lexer";

const PLAIN_TYPES = new Map<string, DataType>(
  Object.entries({
    BOOLEAN: BooleanType,
    TINYINT: ByteType,
    BYTE: ByteType,
    SMALLINT: ShortType,
    SHORT: ShortType,
    INT: IntegerType,
    INTEGER: IntegerType,
    BIGINT: LongType,
    LONG: LongType,
    FLOAT: FloatType,
    REAL: FloatType,
    DOUBLE: DoubleType,
    DATE: DateType,
    TIMESTAMP: TimestampType,
    TIMESTAMP_LTZ: TimestampType,
    TIMESTAMP_NTZ: TimestampNTZType,
    STRING: StringType,
    BINARY: BinaryType,
    VOID: NullType,
    INTERVAL: CalendarIntervalType,
  }),
);

const INCOMPLETE_TYPES = new Map([
  ["ARRAY", 'an element type. For example: "ARRAY<INT>"'],
  ["MAP", 'a key type and a value type. For example: "MAP<TIMESTAMP, INT>"'],
  ["STRUCT", 'at least one field type. For example: "STRUCT<name STRING, phone DECIMAL(10, 0)>"'],
]);

function primitiveType(p: Cursor, first: Token): DataType {
  const name = p.identifier().toUpperCase();
  const sizes = p.at("(") ? p.parenthesized(() => p.list(() => p.integer())) : [];
  const plain = PLAIN_TYPES.get(name);
  if (plain && sizes.length === 0) return plain;
  if (["DECIMAL", "DEC", "NUMERIC"].includes(name) && sizes.length <= 2) {
    return sizes.length === 0 ? DecimalType.USER_DEFAULT : new DecimalType(sizes[0], sizes.at(1) ?? 0);
  }
  if (["CHAR", "CHARACTER", "VARCHAR"].includes(name) && sizes.length <= 1) {
    if (sizes.length === 1) return name === "VARCHAR" ? new VarcharType(sizes[0]) : new CharType(sizes[0]);
    p.reject(
      `[DATATYPE_MISSING_SIZE] DataType "${name}" requires a length parameter, for example "${name}"(10). ` +
        "Please specify the length.",
      first,
    );
  }
  if (INCOMPLETE_TYPES.has(name) && sizes.length === 0) {
    p.reject(
      `[INCOMPLETE_TYPE_DEFINITION.${name}] Incomplete complex type: The definition of "${name}" type is incomplete. ` +
        `You must provide ${INCOMPLETE_TYPES.get(name)}.`,
      first,
    );
  }
  const written = sizes.length > 0 ? `${name}(${sizes.join(",")})` : name;
  p.rejectLater(`[UNSUPPORTED_DATATYPE] Unsupported data type "${written}".`, first);
  return NullType;
}

function typeArguments(p: Cursor, constructor: string): DataType {
  if (constructor === "ARRAY") return new ArrayType(dataType(p));
  if (constructor === "STRUCT") return new StructType(p.at(">") ? [] : p.list(() => field(p, true)));
  const keyType = dataType(p);
  p.expect(",");
  return new MapType(keyType, dataType(p));
}

export function dataType(p: Cursor): DataType {
  const first = p.peek();
  if (p.accept("STRUCT", "!=")) return new StructType();
  if (INCOMPLETE_TYPES.has(first.key) && p.accept(first.key, "<")) {
    const type = p.nested(() => typeArguments(p, first.key));
    p.expect(">");
    return type;
  }
  const from = p.peek(1).key.toLowerCase();
  if (first.key !== "INTERVAL" || !intervalType(from, from)) return primitiveType(p, first);
  p.expect("INTERVAL", from.toUpperCase());
  const to = p.accept("TO") ? p.identifier().toLowerCase() : from;
  return intervalType(from, to) ?? p.reject(`Intervals FROM ${from} TO ${to} are not supported.`, first);
}

/** `name type [NOT NULL] [COMMENT 'text']`. In a struct, a colon may follow the name. */
export function field(p: Cursor, inStruct = false): StructField {
  const name = p.name();
  if (inStruct) p.accept(":");
  const type = dataType(p);
  const nullable = !p.accept("NOT", "NULL");
  p.leaveOut("DEFAULT", "GENERATED ALWAYS");
  const metadata = p.accept("COMMENT") ? Metadata.empty.with("comment", p.string()) : Metadata.empty;
  return new StructField(name, type, nullable, metadata);
}
