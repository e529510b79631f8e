import { floatToString } from "../../../runtime/number-text";
import { latin1Text } from "../../types/bytes";
import { type DataType, isDatetime, isNumeric } from "../../types/data-type";
import { stringifierOf } from "../../types/text";
import type { MapValue, Value } from "../../types/value";
import { type Options, flag, zoneOf } from "../options";
import { datetimeWriter } from "../scalars";
import { jsonDouble, jsonString } from "./syntax";

/** A key prints as Spark holds it: a date as its number, and a struct or an array in square brackets. */
function keyWriter(type: DataType, zone: string): (key: Value) => string {
  if (isDatetime(type)) return String;
  if (type.kind !== "struct" && type.kind !== "array") return stringifierOf(type, zone);
  const partAt = (index: number): DataType => (type.kind === "array" ? type.elementType : type.fields[index].dataType);
  return (key) => `[${(key as Value[]).map((part, index) => keyWriter(partAt(index), zone)(part)).join(",")}]`;
}

type Writer = (value: Value) => string;

/** How `pretty` lays values out: an object takes a line for each field, and an array none. */
interface Layout {
  object(fields: readonly string[]): string;
  array(items: readonly string[]): string;
  readonly colon: string;
}

const COMPACT: Layout = {
  object: (fields) => `{${fields.join(",")}}`,
  array: (items) => `[${items.join(",")}]`,
  colon: ":",
};

const PRETTY: Layout = {
  object: (fields) => (fields.length === 0 ? "{ }" : `{\n${fields.join(",\n").replace(/^/gm, "  ")}\n}`),
  array: (items) => (items.length === 0 ? "[ ]" : `[ ${items.join(", ")} ]`),
  colon: " : ",
};

function presentWriterOf(type: DataType, options: Options): Writer {
  const layout = flag(options, "pretty") ? PRETTY : COMPACT;
  switch (type.kind) {
    case "struct": {
      const keepsNulls = !flag(options, "ignoreNullFields", true);
      const names = type.fields.map(({ name }) => jsonString(name) + layout.colon);
      const writers = type.fields.map(({ dataType }) => jsonValueWriter(dataType, options));
      return (value) => {
        const fields: string[] = [];
        (value as Value[]).forEach((field, index) => {
          if (field !== null || keepsNulls) fields.push(names[index] + writers[index](field));
        });
        return layout.object(fields);
      };
    }
    case "array": {
      const write = jsonValueWriter(type.elementType, options);
      return (value) => layout.array((value as Value[]).map(write));
    }
    case "map": {
      const [name, write] = [keyWriter(type.keyType, zoneOf(options)), jsonValueWriter(type.valueType, options)];
      return (value) => {
        const [keys, values] = value as MapValue;
        return layout.object(keys.map((key, index) => jsonString(name(key)) + layout.colon + write(values[index])));
      };
    }
    case "double":
      return (value) => jsonDouble(value as number);
    case "float":
      return (value) => jsonDouble(value as number, floatToString(value as number));
    case "binary":
      return (value) => `"${btoa(latin1Text(value as Uint8Array))}"`;
    case "date":
    case "timestamp":
    case "timestampNtz": {
      const write = datetimeWriter(type.kind, options);
      return (value) => jsonString(write(value));
    }
    default: {
      const write = stringifierOf(type, zoneOf(options));
      return isNumeric(type) || type.kind === "boolean" ? write : (value) => jsonString(write(value));
    }
  }
}

export function jsonValueWriter(type: DataType, options: Options): Writer {
  const write = presentWriterOf(type, options);
  return (value) => (value === null ? "null" : write(value));
}
