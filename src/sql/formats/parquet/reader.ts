// Rows from Parquet. A nested value is stored as one column for each leaf, and is put together again from the leaves'
// definition and repetition levels. hyparquet's own assembly would make strings of a map's keys.
import { concatBytes } from "../../../runtime/concat-bytes";
import type { FileMetaData, RowGroup, SchemaTree } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import { SparkException } from "../../../engine/exceptions";
import { RuntimeException, Unsupported } from "../../../runtime/exceptions";
import { type Location, readRange } from "../../../storage/file-system";
import { locate } from "../../../storage/locate";
import type { FileSplit } from "../../../storage/splits";
import type { Row } from "../../plans/data-source";
import { utf8Text } from "../../types/bytes";
import type { DataType, StructField } from "../../types/data-type";
import type { Value } from "../../types/value";
import type { ScanRequest } from "../file-format";
import { fileUri } from "../input-file";
import { ColumnChunk, decoderOf } from "./column-chunk";
import { isMap, isRepeated, listElement } from "./schema";

const MAGIC = "PAR1";
/** The footer's length, and the magic. */
const TAIL_LENGTH = 8;
const BATCH_SIZE = 4096;

function bytesOf(file: Location, start: number, end: number): Uint8Array {
  return concatBytes([...readRange(file, start, end)]);
}

/** Runs library code over bytes that may be damaged. */
function decoding<T>(path: string, decode: () => T): T {
  try {
    return decode();
  } catch (thrown) {
    if (!(thrown instanceof Error) || thrown instanceof Unsupported) throw thrown;
    throw new SparkException(`Encountered error while reading file ${fileUri(path)}. Details: ${thrown.message}`);
  }
}

export function readFooter({ path, fileLength }: FileSplit): FileMetaData {
  const file = locate(path);
  if (fileLength < MAGIC.length + TAIL_LENGTH) {
    throw new RuntimeException(`${path} is not a Parquet file (length is too low: ${fileLength})`);
  }
  const tail = bytesOf(file, fileLength - TAIL_LENGTH, fileLength);
  const magic = tail.subarray(-MAGIC.length);
  if (utf8Text(magic) !== MAGIC) {
    throw new RuntimeException(
      `${path} is not a Parquet file. Expected magic number at tail, but found [${Int8Array.from(magic).join(", ")}]`,
    );
  }
  const start = Math.max(0, fileLength - TAIL_LENGTH - new DataView(tail.buffer).getUint32(0, true));
  return decoding(path, () => parquetMetadata(bytesOf(file, start, fileLength).buffer as ArrayBuffer));
}

/** Gives the next value of a node, and moves its leaves past it. */
interface Assembler {
  readonly leaves: readonly ColumnChunk[];
  readonly next: () => Value;
}

const ABSENT: Assembler = { leaves: [], next: () => null };

function together(parts: readonly Assembler[]): Assembler {
  const nexts = parts.map(({ next }) => next);
  return { leaves: parts.flatMap(({ leaves }) => leaves), next: () => nexts.map((next) => next()) };
}

/** `present` where the leaves are defined down to the end of `path`, and otherwise `absent`. */
function guarded(path: SchemaTree[], present: Assembler, absent: Value): Assembler {
  const { leaves, next } = present;
  const level = getMaxDefinitionLevel(path);
  if (leaves.length === 0) return ABSENT;
  const [first] = leaves;
  return {
    leaves,
    next() {
      if (first.definition >= level) return next();
      for (const leaf of leaves) leaf.skip();
      return absent;
    },
  };
}

/** The array of the occurrences of the repeated node at the end of `path`. */
function repeated(path: SchemaTree[], { leaves, next }: Assembler): Assembler {
  const level = getMaxRepetitionLevel(path);
  const all = (): Value => {
    const items = [next()];
    while (leaves[0].repetition >= level) items.push(next());
    return items;
  };
  return guarded(path, { leaves, next: all }, []);
}

class RowGroupReader {
  constructor(
    private readonly path: string,
    private readonly group: RowGroup,
  ) {}

  struct(path: SchemaTree[], fields: readonly StructField[]): Assembler {
    const { children } = path[path.length - 1];
    const named = (name: string): SchemaTree | undefined =>
      children.find(({ element }) => element.name === name) ??
      children.find(({ element }) => element.name.toLowerCase() === name.toLowerCase());
    return together(
      fields.map(({ name, dataType }) => {
        const child = named(name);
        return child ? this.field([...path, child], dataType) : ABSENT;
      }),
    );
  }

  private field(path: SchemaTree[], type: DataType): Assembler {
    if (!isRepeated(path[path.length - 1])) return guarded(path, this.occurrence(path, type), null);
    return type.kind === "array" ? repeated(path, this.occurrence(path, type.elementType)) : this.mismatch(path, type);
  }

  private occurrence(path: SchemaTree[], type: DataType): Assembler {
    const node = path[path.length - 1];
    if (node.element.type) return this.leaf(path, type);
    const inner = [...path, node.children[0]];
    const element = listElement(node);
    if (type.kind === "array" && element) {
      const isOld = element === node.children[0];
      const item = isOld ? this.occurrence(inner, type.elementType) : this.field([...inner, element], type.elementType);
      return repeated(inner, item);
    }
    if (type.kind === "map" && isMap(node)) {
      const [key, value] = node.children[0].children;
      const sides = [this.field([...inner, key], type.keyType), this.field([...inner, value], type.valueType)];
      return together(sides.map((side) => repeated(inner, side)));
    }
    return type.kind === "struct" ? this.struct(path, type.fields) : this.mismatch(path, type);
  }

  private leaf(path: SchemaTree[], type: DataType): Assembler {
    const node = path[path.length - 1];
    const decode = decoderOf(node.element, type) ?? this.mismatch(path, type);
    const names = JSON.stringify(node.path);
    const chunks = this.group.columns.map(({ meta_data }) => meta_data);
    const metadata = chunks.find((each) => JSON.stringify(each?.path_in_schema) === names);
    if (!metadata) return ABSENT;
    const start = Number(metadata.dictionary_page_offset || metadata.data_page_offset);
    const bytes = bytesOf(locate(this.path), start, start + Number(metadata.total_compressed_size));
    const chunk = decoding(this.path, () => new ColumnChunk(bytes, metadata, path, decode));
    return { leaves: [chunk], next: () => chunk.take() };
  }

  private mismatch(path: SchemaTree[], type: DataType): never {
    const node = path[path.length - 1];
    const found = node.element.type?.replace(/^BYTE_ARRAY$/, "BINARY") ?? "group";
    throw new SparkException(
      `Parquet column cannot be converted in file ${fileUri(this.path)}. Column: [${node.path.join(", ")}], ` +
        `Expected: ${type.catalogString()}, Found: ${found}.`,
    );
  }
}

/** A row group belongs to the split that holds its middle. */
function middleOf({ columns }: RowGroup): number {
  const chunks = columns.flatMap(({ meta_data }) => meta_data ?? []);
  const start = Number(chunks.at(0)?.dictionary_page_offset || chunks.at(0)?.data_page_offset || 0);
  return start + Math.floor(chunks.reduce((sum, chunk) => sum + Number(chunk.total_compressed_size), 0) / 2);
}

export function* readParquet({ schema, columns }: ScanRequest, split: FileSplit): Generator<Row[]> {
  const footer = readFooter(split);
  const root = parquetSchema(footer);
  const fields = columns.map((column) => schema.fields[column]);
  for (const group of footer.row_groups) {
    if (middleOf(group) < split.start || middleOf(group) >= split.start + split.length) continue;
    const { next } = new RowGroupReader(split.path, group).struct([root], fields);
    for (let left = Number(group.num_rows); left > 0; left -= BATCH_SIZE) {
      yield Array.from({ length: Math.min(left, BATCH_SIZE) }, () => next() as Row);
    }
  }
}
