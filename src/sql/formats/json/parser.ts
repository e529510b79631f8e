// From JSON to values of a given type. A struct survives a field that does not fit, which becomes null. An array or a
// map does not survive such an element. Either way the record counts as malformed.
import { longMultiply } from "../../../runtime/long";
import type { Row } from "../../plans/data-source";
import { latin1Bytes } from "../../types/bytes";
import { caster } from "../../types/cast";
import { type DataType, LongType, StringType, type StructField, type StructType } from "../../types/data-type";
import { MICROS_PER_SECOND } from "../../types/datetime";
import type { Value } from "../../types/value";
import { MalformedRecords } from "../malformed";
import { type Options, flag, zoneOf } from "../options";
import { type TextReader, datetimeReader, decimalOfText, integerReader, plainNumberText } from "../scalars";
import {
  JsonNumber,
  JsonObject,
  type JsonSyntax,
  type JsonValue,
  MalformedJson,
  jsonText,
  tryParseJson,
} from "./syntax";

/** Undefined for a value that does not fit. */
type Converter = (json: JsonValue) => Value | undefined;

export function syntaxOf(options: Options): JsonSyntax {
  return {
    comments: flag(options, "allowComments"),
    unquotedNames: flag(options, "allowUnquotedFieldNames"),
    singleQuotes: flag(options, "allowSingleQuotes", true),
    leadingZeros: flag(options, "allowNumericLeadingZeros"),
    nonNumericNumbers: flag(options, "allowNonNumericNumbers", true),
    anyEscape: flag(options, "allowBackslashEscapingAnyCharacter"),
    controlCharacters: flag(options, "allowUnquotedControlChars"),
  };
}

const NOTHING: TextReader = () => undefined;

function scalar(ofNumber: TextReader, ofString: TextReader = NOTHING): Converter {
  return (json) => {
    if (json instanceof JsonNumber) return ofNumber(json.text);
    return typeof json === "string" ? ofString(json) : undefined;
  };
}

function floatingPoint(round: (value: number) => number): Converter {
  const ofNumber = (text: string): number => round(new JsonNumber(text).value);
  return scalar(ofNumber, (text) => (/^(?:NaN|[+-]?Infinity|[+-]INF)$/.test(text) ? ofNumber(text) : undefined));
}

function bytesOfBase64(text: string): Uint8Array | undefined {
  const isPadded = /^[A-Za-z\d+/]*={0,2}$/.test(text) && text.length % 4 === 0;
  return isPadded ? latin1Bytes(atob(text)) : undefined;
}

export class JsonParser {
  private readonly syntax: JsonSyntax;
  private readonly convert: Converter;
  private readonly malformed: MalformedRecords;
  private readonly fields: readonly StructField[];
  private sound = true;

  constructor(
    private readonly type: DataType,
    private readonly options: Options,
    source?: string,
  ) {
    this.syntax = syntaxOf(options);
    this.fields = type.kind === "struct" ? type.fields : [];
    this.malformed = new MalformedRecords(this.fields, options, source);
    this.convert = this.converterOf(type);
  }

  /** Adds the rows of a record: one for an object, and one for each object in an array. */
  addRows(record: string, rows: Row[]): void {
    const json = tryParseJson(record, this.syntax);
    if (json === undefined) return;
    const isListOfRecords = Array.isArray(json) && json.every((item) => item instanceof JsonObject);
    for (const item of isListOfRecords ? json : [json]) {
      const row = this.rowOf(item, record);
      if (row) rows.push(row);
    }
  }

  /** What `from_json` gives. */
  valueOf(record: string): Value {
    const json = tryParseJson(record, this.syntax);
    if (json === undefined) return null;
    if (this.type.kind === "struct") return this.rowOf(json, record) ?? null;
    const wraps = this.type.kind === "array" && this.type.elementType.kind === "struct" && json instanceof JsonObject;
    this.sound = true;
    const value = json instanceof MalformedJson ? undefined : this.convert(wraps ? [json] : json);
    if (value === undefined || !this.sound) this.malformed.rowFor([], record);
    return value ?? null;
  }

  /** Spark keeps the fields before the one in which a record is cut short, if it was reading that one. */
  private salvage({ cutShort }: MalformedJson): JsonObject | undefined {
    const key = cutShort?.keys.pop();
    return this.fields.some(({ name }) => name === key) ? cutShort : undefined;
  }

  private rowOf(json: JsonValue | MalformedJson, record: string): Row | undefined {
    const object = json instanceof MalformedJson ? this.salvage(json) : json;
    this.sound = json instanceof JsonObject;
    const row = object instanceof JsonObject ? (this.convert(object) as Value[]) : this.fields.map(() => null);
    return this.sound ? row : this.malformed.rowFor(row, record);
  }

  private converterOf(type: DataType): Converter {
    const convert = this.presentConverterOf(type);
    return (json) => (json === null ? null : convert(json));
  }

  private structConverter({ fields }: StructType): Converter {
    const places = new Map(fields.map(({ name }, place) => [name, place]));
    const converters = fields.map(({ dataType }) => this.converterOf(dataType));
    const emptyRow: Value[] = fields.map(() => null);
    return (json) => {
      if (!(json instanceof JsonObject)) return undefined;
      const row = emptyRow.slice();
      for (let index = 0; index < json.keys.length; index++) {
        const place = places.get(json.keys[index]);
        if (place === undefined) continue;
        const given = json.values[index];
        const value = converters[place](given);
        if (value === undefined) {
          this.sound = false;
          this.malformed.countNulled(typeof given === "string" ? given : jsonText(given), fields[place]);
        }
        row[place] = value ?? null;
      }
      return row;
    };
  }

  private listConverter(elementType: DataType): (items: readonly JsonValue[]) => Value[] | undefined {
    const convert = this.converterOf(elementType);
    return (items) => {
      const values = items.map(convert);
      return values.includes(undefined) ? undefined : (values as Value[]);
    };
  }

  private presentConverterOf(type: DataType): Converter {
    const { options } = this;
    switch (type.kind) {
      case "string":
        return (json) => (typeof json === "string" ? json : jsonText(json));
      case "boolean":
        return (json) => (typeof json === "boolean" ? json : undefined);
      case "byte":
      case "short":
      case "int":
      case "long":
        return scalar(integerReader(type));
      case "float":
        return floatingPoint(Math.fround);
      case "double":
        return floatingPoint((value) => value);
      case "decimal": {
        const plain = plainNumberText(options);
        return scalar(
          (text) => decimalOfText(text, type),
          (text) => decimalOfText(plain(text), type),
        );
      }
      case "timestamp": {
        const readSeconds = integerReader(LongType);
        const ofSeconds: TextReader = (text) => {
          const seconds = readSeconds(text);
          return seconds && longMultiply(seconds, MICROS_PER_SECOND);
        };
        return scalar(ofSeconds, datetimeReader(type.kind, options));
      }
      case "date":
      case "timestampNtz":
        return scalar(NOTHING, datetimeReader(type.kind, options));
      case "binary":
        return scalar(NOTHING, bytesOfBase64);
      case "struct":
        return this.structConverter(type);
      case "array": {
        const convert = this.listConverter(type.elementType);
        return (json) => (Array.isArray(json) ? convert(json) : undefined);
      }
      case "map": {
        const convert = this.listConverter(type.valueType);
        return (json) => {
          if (!(json instanceof JsonObject)) return undefined;
          const values = convert(json.values);
          return values && [json.keys, values];
        };
      }
      case "null":
        return () => null;
      default:
        return scalar(NOTHING, caster(StringType, type, zoneOf(options), "try"));
    }
  }
}
