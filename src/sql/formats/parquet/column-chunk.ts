// One leaf column of a row group: its levels, and its values as SQL's. hyparquet decodes the pages.
import type { ColumnMetaData, SchemaElement, SchemaTree } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { readPlain } from "hyparquet/src/plain.js";
import { getMaxDefinitionLevel } from "hyparquet/src/schema.js";
import { Unsupported } from "../../../runtime/exceptions";
import { longOf } from "../../../runtime/long";
import { utf8Text } from "../../types/bytes";
import type { DataType } from "../../types/data-type";
import { MICROS_PER_DAY } from "../../types/datetime";
import { rescale } from "../../types/decimal";
import type { Value } from "../../types/value";
import { DECOMPRESSORS } from "./codecs";

type Stored = boolean | number | bigint | Uint8Array;
type PageSource = Parameters<typeof readDataPage>[2];
type Decoder = (stored: Stored) => Value;

const JULIAN_DAY_OF_EPOCH = 2440588n;

function bigIntOf(stored: Stored): bigint {
  if (!(stored instanceof Uint8Array)) return BigInt(stored);
  const unsigned = stored.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(8 * stored.length, unsigned);
}

/** A Julian day above the nanoseconds of that day. */
function microsOfInt96(stored: bigint): bigint {
  return ((stored >> 64n) - JULIAN_DAY_OF_EPOCH) * BigInt(MICROS_PER_DAY) + BigInt.asUintN(64, stored) / 1000n;
}

/** Undefined where Spark cannot read the stored type as the wanted one. */
export function decoderOf(element: SchemaElement, wanted: DataType): Decoder | undefined {
  const { type, converted_type: annotation, logical_type: logical } = element;
  const when = (condition: boolean, decoder: Decoder = (stored) => stored): Decoder | undefined =>
    condition ? decoder : undefined;
  switch (wanted.kind) {
    case "boolean":
    case "float":
    case "double":
      return when(type === wanted.kind.toUpperCase());
    case "byte":
    case "short":
    case "int":
    case "date":
    case "yearMonthInterval":
      return when(type === "INT32");
    case "long":
    case "dayTimeInterval":
      if (annotation === "UINT_32") return (stored) => (stored as number) >>> 0;
      return when(type === "INT64", (stored) => longOf(stored as bigint));
    case "timestamp":
    case "timestampNtz": {
      if (type === "INT96") return (stored) => longOf(microsOfInt96(stored as bigint));
      const inMillis =
        annotation === "TIMESTAMP_MILLIS" || (logical?.type === "TIMESTAMP" && logical.unit === "MILLIS");
      return when(type === "INT64", (stored) => longOf((stored as bigint) * (inMillis ? 1000n : 1n)));
    }
    case "decimal":
      if (annotation === "UINT_64") return (stored) => BigInt.asUintN(64, stored as bigint);
      return when(annotation === "DECIMAL", (stored) => rescale(bigIntOf(stored), element.scale ?? 0, wanted.scale));
    case "string":
      return when(type === "BYTE_ARRAY", (stored) => utf8Text(stored as Uint8Array));
    case "binary":
      return when(type?.endsWith("BYTE_ARRAY") === true, (stored) => Uint8Array.from(stored as Uint8Array));
    default:
      return undefined;
  }
}

/** A place in a leaf's entries. An entry has two levels, and a value only if it is fully defined. */
export class ColumnChunk {
  private readonly definitions: number[] = [];
  private readonly repetitions: number[] = [];
  private readonly values: Value[] = [];
  private entry = 0;
  private value = 0;

  /** `schemaPath` leads from the root to the leaf. */
  constructor(bytes: Uint8Array, metadata: ColumnMetaData, schemaPath: SchemaTree[], decode: Decoder) {
    const { type, codec } = metadata;
    if (!["UNCOMPRESSED", "SNAPPY"].includes(codec) && !DECOMPRESSORS[codec]) {
      throw new Unsupported(`reading Parquet that is compressed with ${codec}`);
    }
    const { element } = schemaPath[schemaPath.length - 1];
    const column = { type, element, schemaPath, codec, compressors: DECOMPRESSORS } as PageSource;
    const fullyDefined = getMaxDefinitionLevel(schemaPath);
    let dictionary: Value[] = [];
    for (const reader = readerOf(bytes); this.definitions.length < metadata.num_values;) {
      const header = parquetHeader(reader);
      const stored = bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
      const unpacked = (): Uint8Array => decompressPage(stored, header.uncompressed_page_size, codec, DECOMPRESSORS);
      const { dictionary_page_header: words, data_page_header: first, data_page_header_v2: second } = header;
      if (words) {
        const plain = readPlain(readerOf(unpacked()), type, words.num_values, element.type_length);
        dictionary = Array.from(plain as ArrayLike<Stored>, decode);
      }
      const described = first ?? second;
      if (!described) continue;
      const page = first ? readDataPage(unpacked(), first, column) : readDataPageV2(stored, header, column);
      const indexed = described.encoding.endsWith("_DICTIONARY");
      for (let entry = 0, present = 0; entry < described.num_values; entry++) {
        const definition = page.definitionLevels?.[entry] ?? fullyDefined;
        this.definitions.push(definition);
        this.repetitions.push(page.repetitionLevels[entry] ?? 0);
        if (definition < fullyDefined) continue;
        const value = page.dataPage[present++] as Stored;
        this.values.push(indexed ? dictionary[value as number] : decode(value));
      }
    }
  }

  /** How many of the optional and repeated nodes above the next entry are there. */
  get definition(): number {
    return this.definitions[this.entry];
  }

  /** The depth of the list that the next entry continues, or 0 if it begins a row. */
  get repetition(): number {
    return this.repetitions.at(this.entry) ?? 0;
  }

  skip(): void {
    this.entry++;
  }

  take(): Value {
    this.entry++;
    return this.values[this.value++];
  }
}

function readerOf(bytes: Uint8Array): { view: DataView; offset: number } {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}
