// The type of JSON records. What is seen widens a mutable `Shape`, so that a record like those before it costs no
// allocation; types are made only at the end.
import { SparkException } from "../../../engine/exceptions";
import { Unsupported } from "../../../runtime/exceptions";
import {
  ArrayType,
  BooleanType,
  type DataType,
  DoubleType,
  LongType,
  MAX_PRECISION,
  NullType,
  StringType,
  StructField,
  StructType,
  TimestampType,
  isNumeric,
} from "../../types/data-type";
import { decimalTypeOf, parseDecimal, precisionOf } from "../../types/decimal";
import { commonNumericType } from "../inferred-types";
import { type Options, corruptColumnOf, flag, parseModeOf } from "../options";
import { datetimeTest, integerReader } from "../scalars";
import { syntaxOf } from "./parser";
import { type JsonNumber, JsonObject, type JsonSyntax, type JsonValue, tryParseJson } from "./syntax";

/** All that was found in one place. More than one of the three makes a string. */
export interface Shape {
  scalar?: DataType;
  element?: Shape;
  fields?: Map<string, Shape>;
  /** Whether numbers were found beside other scalars. */
  mixed?: boolean;
  /** Of a field: the number of the latest object that had it. */
  lastOwner?: number;
}

export interface Findings {
  readonly shape: Shape;
  /** The first text that is not a record. */
  corrupt?: string;
  /** The first records that follow another in the same text, where Spark never looks. */
  unread?: string;
}

function widen(shape: Shape, type: DataType): void {
  const { scalar = type } = shape;
  if (isNumeric(scalar) !== isNumeric(type)) shape.mixed = true;
  if (isNumeric(scalar) && isNumeric(type) && scalar !== type) shape.scalar = commonNumericType(scalar, type);
  else shape.scalar = scalar.kind === type.kind ? scalar : StringType;
}

function fieldOf(shape: Shape, name: string): Shape {
  const fields = (shape.fields ??= new Map<string, Shape>());
  let field = fields.get(name);
  if (!field) fields.set(name, (field = {}));
  return field;
}

function mergeShapes(into: Shape, { scalar, element, fields, mixed }: Shape): Shape {
  into.mixed ||= mixed;
  if (scalar) widen(into, scalar);
  if (element) mergeShapes((into.element ??= {}), element);
  if (fields) into.fields ??= new Map();
  for (const [name, field] of fields ?? []) mergeShapes(fieldOf(into, name), field);
  return into;
}

export function mergeFindings(first: Findings, later: Findings): Findings {
  return { ...later, ...first, shape: mergeShapes(first.shape, later.shape) };
}

/** Undefined for what is dropped: a struct without fields, and on request whatever was always null. */
export function typeOfShape({ scalar, element, fields }: Shape, dropNulls: boolean): DataType | undefined {
  if ([scalar, element, fields].filter(Boolean).length > 1) return StringType;
  if (element) {
    const elementType = typeOfShape(element, dropNulls);
    return elementType && new ArrayType(elementType);
  }
  if (!fields) return scalar ?? (dropNulls ? undefined : StringType);
  const kept = [...fields.keys()].sort().flatMap((name) => {
    const type = name === "" ? undefined : typeOfShape(fields.get(name) as Shape, dropNulls);
    return type ? [new StructField(name, type)] : [];
  });
  return kept.length > 0 ? new StructType(kept) : undefined;
}

export class JsonInference {
  readonly findings: Findings = { shape: {} };
  private objectCount = 0;
  private readonly syntax: JsonSyntax;
  private readonly allStrings: boolean;
  private readonly prefersDecimal: boolean;
  private readonly isTimestamp: ((text: string) => boolean) | undefined;
  private readonly readLong = integerReader(LongType);

  constructor(private readonly options: Options) {
    this.syntax = syntaxOf(options);
    this.allStrings = flag(options, "primitivesAsString");
    this.prefersDecimal = flag(options, "prefersDecimal");
    this.isTimestamp = flag(options, "inferTimestamp") ? datetimeTest("timestamp", options) : undefined;
  }

  /** Takes in a record that should be an object, or an array of them. */
  observeRecord(record: string): void {
    const json = tryParseJson(record, this.syntax, this.observeRest);
    for (const item of Array.isArray(json) ? json : [json]) {
      if (item instanceof JsonObject) this.observe(item, this.findings.shape);
      else if (item !== undefined && item !== null) this.observeCorrupt(record);
    }
  }

  observe(json: JsonValue, shape: Shape): void {
    if (json instanceof JsonObject) {
      this.observeObject(json, shape);
    } else if (Array.isArray(json)) {
      const element = (shape.element ??= {});
      for (const item of json) this.observe(item, element);
    } else {
      const type = this.scalarType(json);
      if (type !== NullType && type !== shape.scalar) widen(shape, type);
    }
  }

  /** For a repeated key Spark makes two columns of one name, which a `Shape` cannot hold. */
  private observeObject({ keys, values }: JsonObject, shape: Shape): void {
    const owner = this.objectCount++;
    shape.fields ??= new Map();
    keys.forEach((key, index) => {
      const field = fieldOf(shape, key);
      if (field.lastOwner === owner) {
        throw new Unsupported(`inferring the schema of JSON that repeats the key "${key}"`);
      }
      field.lastOwner = owner;
      this.observe(values[index], field);
    });
  }

  private readonly observeRest = (rest: string): void => {
    if (/^,?\s*[[{]/.test(rest)) this.findings.unread ??= rest;
  };

  private observeCorrupt(record: string): void {
    const mode = parseModeOf(this.options);
    if (mode === "FAILFAST") {
      throw new SparkException("Malformed records are detected in schema inference. Parse Mode: FAILFAST.");
    }
    if (mode === "DROPMALFORMED") return;
    this.findings.corrupt ??= record;
    widen(fieldOf(this.findings.shape, corruptColumnOf(this.options)), StringType);
  }

  private scalarType(json: null | boolean | string | JsonNumber): DataType {
    if (json === null || json === "") return NullType;
    if (typeof json === "string") return this.isTimestamp?.(json) ? TimestampType : StringType;
    if (this.allStrings) return StringType;
    if (typeof json === "boolean") return BooleanType;
    if (this.readLong(json.text) !== undefined) return LongType;
    const scaled = this.prefersDecimal || json.isWhole ? parseDecimal(json.text) : undefined;
    return scaled && precisionOf(scaled) <= MAX_PRECISION ? decimalTypeOf(scaled) : DoubleType;
  }
}
