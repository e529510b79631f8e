// Spark's data types. The same objects type a plan and are what Scala code holds as `IntegerType` or `df.schema`, so they
// carry Spark's method names. Tell them apart by `kind`, which narrows the `DataType` union.
import type { Iterable } from "../../runtime/collection/iterable";
import { listOf } from "../../runtime/collection/list";
import { ArrayBackedSeq } from "../../runtime/collection/seq";
import { CaseClass, noSuchElement } from "../../runtime/product";
import { AnalysisException } from "../analysis-exception";
import { SparkArithmeticException } from "./exceptions";
import { quoteIfNeeded } from "./identifiers";
import { Metadata } from "./metadata";

const PACKAGE = "org.apache.spark.sql.types";
/** `spark.sql.debug.maxToStringFields`. */
const MAX_SIMPLE_FIELDS = 25;

export type DataType =
  SimpleType | DecimalType | CharType | YearMonthIntervalType | DayTimeIntervalType | ArrayType | MapType | StructType;

/** An immutable case class, given by its fields. */
abstract class Record extends CaseClass {
  static readonly shared = true;

  protected abstract elements(): readonly unknown[];

  productArity(): number {
    return this.elements().length;
  }

  productElement(index: number): unknown {
    return index >= 0 && index < this.productArity() ? this.elements()[index] : noSuchElement(index);
  }

  productPrefix(): string {
    const { className } = this.constructor as typeof Record;
    return className.slice(PACKAGE.length + 1).replace("$", "");
  }
}

export abstract class AbstractDataType extends Record {
  static override readonly className: string = `${PACKAGE}.DataType`;

  /** As `printSchema` and JSON name it: `integer`. */
  abstract typeName(): string;
  abstract defaultSize(): number;

  /** As a DataFrame's summary names it: `int`. */
  simpleString(): string {
    return this.typeName();
  }

  /** `simpleString`, never cut short. */
  catalogString(): string {
    return this.simpleString();
  }

  /** As SQL and error messages name it: `INT`. */
  sql(): string {
    return this.simpleString().toUpperCase();
  }
}

export type SimpleKind =
  | "null"
  | "boolean"
  | "byte"
  | "short"
  | "int"
  | "long"
  | "float"
  | "double"
  | "string"
  | "binary"
  | "date"
  | "timestamp"
  | "timestampNtz"
  | "calendarInterval";

/** A type without parameters. */
export interface SimpleType extends AbstractDataType {
  readonly kind: SimpleKind;
}

function simpleType(name: string, kind: SimpleKind, size: number, typeName: string, short = typeName): SimpleType {
  return new (class extends AbstractDataType {
    static override readonly className = `${PACKAGE}.${name}$`;
    readonly kind = kind;

    protected elements(): readonly unknown[] {
      return [];
    }

    typeName(): string {
      return typeName;
    }

    override simpleString(): string {
      return short;
    }

    defaultSize(): number {
      return size;
    }

    override toString(): string {
      return name;
    }
  })();
}

export const NullType = simpleType("NullType", "null", 1, "void");
export const BooleanType = simpleType("BooleanType", "boolean", 1, "boolean");
export const ByteType = simpleType("ByteType", "byte", 1, "byte", "tinyint");
export const ShortType = simpleType("ShortType", "short", 2, "short", "smallint");
export const IntegerType = simpleType("IntegerType", "int", 4, "integer", "int");
export const LongType = simpleType("LongType", "long", 8, "long", "bigint");
export const FloatType = simpleType("FloatType", "float", 4, "float");
export const DoubleType = simpleType("DoubleType", "double", 8, "double");
export const StringType = simpleType("StringType", "string", 20, "string");
export const BinaryType = simpleType("BinaryType", "binary", 100, "binary");
export const DateType = simpleType("DateType", "date", 4, "date");
export const TimestampType = simpleType("TimestampType", "timestamp", 8, "timestamp");
export const TimestampNTZType = simpleType("TimestampNTZType", "timestampNtz", 8, "timestamp_ntz");
export const CalendarIntervalType = simpleType("CalendarIntervalType", "calendarInterval", 16, "interval");

export const SIMPLE_TYPES: readonly SimpleType[] = [
  NullType,
  BooleanType,
  ByteType,
  ShortType,
  IntegerType,
  LongType,
  FloatType,
  DoubleType,
  StringType,
  BinaryType,
  DateType,
  TimestampType,
  TimestampNTZType,
  CalendarIntervalType,
];

export const MAX_PRECISION = 38;

export class DecimalType extends AbstractDataType {
  static override readonly className = `${PACKAGE}.DecimalType`;
  /** What `scala.math.BigDecimal` is encoded as. */
  static readonly SYSTEM_DEFAULT = new DecimalType(MAX_PRECISION, 18);
  /** What a bare `DECIMAL` means. */
  static readonly USER_DEFAULT = new DecimalType(10, 0);
  readonly kind = "decimal";

  constructor(
    readonly precision: number = 10,
    readonly scale: number = 0,
  ) {
    super();
    if (scale < 0) {
      throw new AnalysisException(
        `Negative scale is not allowed: ${scale}. You can use spark.sql.legacy.allowNegativeScaleOfDecimal=true to enable legacy mode to allow it.`,
      );
    }
    if (scale > precision) {
      throw new AnalysisException(`Decimal scale (${scale}) cannot be greater than precision (${precision}).`);
    }
    if (precision > MAX_PRECISION) {
      throw new SparkArithmeticException(
        `[DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION] Decimal precision ${precision} exceeds max precision ${MAX_PRECISION}.`,
      );
    }
  }

  protected elements(): readonly unknown[] {
    return [this.precision, this.scale];
  }

  typeName(): string {
    return `decimal(${this.precision},${this.scale})`;
  }

  defaultSize(): number {
    return this.precision <= 18 ? 8 : 16;
  }
}

/** `CHAR(n)`. It and `VARCHAR(n)` appear only in declared schemas: a plan sees them as strings. */
export class CharType extends AbstractDataType {
  static override readonly className: string = `${PACKAGE}.CharType`;
  readonly kind: "char" | "varchar" = "char";

  constructor(readonly length: number) {
    super();
  }

  protected elements(): readonly unknown[] {
    return [this.length];
  }

  typeName(): string {
    return `${this.kind}(${this.length})`;
  }

  defaultSize(): number {
    return this.length;
  }
}

export class VarcharType extends CharType {
  static override readonly className = `${PACKAGE}.VarcharType`;
  override readonly kind = "varchar";
}

/** An ANSI interval, which spans the units from `startField` to `endField`. */
abstract class AnsiIntervalType extends AbstractDataType {
  constructor(
    readonly startField: number,
    readonly endField: number,
  ) {
    super();
  }

  protected abstract units(): readonly string[];

  protected elements(): readonly unknown[] {
    return [this.startField, this.endField];
  }

  typeName(): string {
    const [start, end] = [this.units()[this.startField], this.units()[this.endField]];
    return start === end ? `interval ${start}` : `interval ${start} to ${end}`;
  }
}

export const YEAR_MONTH_UNITS: readonly string[] = ["year", "month"];
export const DAY_TIME_UNITS: readonly string[] = ["day", "hour", "minute", "second"];

export class YearMonthIntervalType extends AnsiIntervalType {
  static override readonly className = `${PACKAGE}.YearMonthIntervalType`;
  static readonly DEFAULT = new YearMonthIntervalType(0, 1);
  readonly kind = "yearMonthInterval";

  constructor(startField?: number, endField: number = startField ?? 1) {
    super(startField ?? 0, endField);
  }

  protected units(): readonly string[] {
    return YEAR_MONTH_UNITS;
  }

  defaultSize(): number {
    return 4;
  }
}

export class DayTimeIntervalType extends AnsiIntervalType {
  static override readonly className = `${PACKAGE}.DayTimeIntervalType`;
  static readonly DEFAULT = new DayTimeIntervalType(0, 3);
  readonly kind = "dayTimeInterval";

  constructor(startField?: number, endField: number = startField ?? 3) {
    super(startField ?? 0, endField);
  }

  protected units(): readonly string[] {
    return DAY_TIME_UNITS;
  }

  defaultSize(): number {
    return 8;
  }
}

export class ArrayType extends AbstractDataType {
  static override readonly className = `${PACKAGE}.ArrayType`;
  readonly kind = "array";

  constructor(
    readonly elementType: DataType,
    readonly containsNull: boolean = true,
  ) {
    super();
  }

  protected elements(): readonly unknown[] {
    return [this.elementType, this.containsNull];
  }

  typeName(): string {
    return "array";
  }

  override simpleString(): string {
    return `array<${this.elementType.simpleString()}>`;
  }

  override catalogString(): string {
    return `array<${this.elementType.catalogString()}>`;
  }

  override sql(): string {
    return `ARRAY<${this.elementType.sql()}>`;
  }

  defaultSize(): number {
    return this.elementType.defaultSize();
  }
}

export class MapType extends AbstractDataType {
  static override readonly className = `${PACKAGE}.MapType`;
  readonly kind = "map";

  constructor(
    readonly keyType: DataType,
    readonly valueType: DataType,
    readonly valueContainsNull: boolean = true,
  ) {
    super();
  }

  protected elements(): readonly unknown[] {
    return [this.keyType, this.valueType, this.valueContainsNull];
  }

  typeName(): string {
    return "map";
  }

  override simpleString(): string {
    return `map<${this.keyType.simpleString()},${this.valueType.simpleString()}>`;
  }

  override catalogString(): string {
    return `map<${this.keyType.catalogString()},${this.valueType.catalogString()}>`;
  }

  override sql(): string {
    return `MAP<${this.keyType.sql()}, ${this.valueType.sql()}>`;
  }

  defaultSize(): number {
    return this.keyType.defaultSize() + this.valueType.defaultSize();
  }
}

export class StructField extends Record {
  static override readonly className = `${PACKAGE}.StructField`;

  constructor(
    readonly name: string,
    readonly dataType: DataType,
    readonly nullable: boolean = true,
    readonly metadata: Metadata = Metadata.empty,
  ) {
    super();
  }

  protected elements(): readonly unknown[] {
    return [this.name, this.dataType, this.nullable, this.metadata];
  }

  withType(dataType: DataType, nullable: boolean = this.nullable): StructField {
    return new StructField(this.name, dataType, nullable, this.metadata);
  }

  override toString(): string {
    return `StructField(${this.name},${this.dataType.toString()},${this.nullable})`;
  }
}

/** In Scala a struct type is also the sequence of its fields. */
export class StructType extends ArrayBackedSeq<StructField> {
  static override readonly className = `${PACKAGE}.StructType`;
  static readonly shared = true;
  readonly kind = "struct";

  constructor(readonly fields: readonly StructField[] = []) {
    super(fields as StructField[]);
  }

  buildGeneric<B>(elements: B[]): Iterable<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return "StructType";
  }

  override printsItself(): boolean {
    return true;
  }

  override toString(): string {
    return `StructType(${this.fields.join(",")})`;
  }

  override equals(that: unknown): boolean {
    return that instanceof StructType && super.equals(that);
  }

  fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  typeName(): string {
    return "struct";
  }

  simpleString(): string {
    const fields = this.fields.map(({ name, dataType }) => `${name}:${dataType.simpleString()}`);
    if (fields.length > MAX_SIMPLE_FIELDS) {
      const shown = MAX_SIMPLE_FIELDS - 1;
      fields.splice(shown, Infinity, `... ${fields.length - shown} more fields`);
    }
    return `struct<${fields.join(",")}>`;
  }

  catalogString(): string {
    return `struct<${this.fields.map(({ name, dataType }) => `${name}:${dataType.catalogString()}`).join(",")}>`;
  }

  sql(): string {
    return `STRUCT<${this.fields.map(({ name, dataType }) => `${quoteIfNeeded(name)}: ${dataType.sql()}`).join(", ")}>`;
  }

  defaultSize(): number {
    return this.fields.reduce((size, field) => size + field.dataType.defaultSize(), 0);
  }
}

export function isIntegral({ kind }: DataType): boolean {
  return kind === "int" || kind === "long" || kind === "short" || kind === "byte";
}

export function isFloatingPoint({ kind }: DataType): boolean {
  return kind === "double" || kind === "float";
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloatingPoint(type) || type.kind === "decimal";
}

export function isTimestamp({ kind }: DataType): boolean {
  return kind === "timestamp" || kind === "timestampNtz";
}

export function isDatetime(type: DataType): boolean {
  return type.kind === "date" || isTimestamp(type);
}

export function isAnsiInterval(type: DataType): type is YearMonthIntervalType | DayTimeIntervalType {
  return type.kind === "yearMonthInterval" || type.kind === "dayTimeInterval";
}

export function isNested(type: DataType): type is ArrayType | MapType | StructType {
  return type.kind === "array" || type.kind === "map" || type.kind === "struct";
}

export function isAtomic(type: DataType): boolean {
  return !isNested(type) && type.kind !== "null" && type.kind !== "calendarInterval";
}
