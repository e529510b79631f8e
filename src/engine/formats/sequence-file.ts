// Hadoop's SequenceFile: a header, then records or compressed blocks of them, with a sync marker now and then. A split
// takes what follows each marker that begins inside it.
import type { Iterator } from "../../runtime/collection/iterator";
import { IOException, Unsupported } from "../../runtime/exceptions";
import { Tuple2 } from "../../runtime/tuples";
import { type Codec, compressing } from "../../storage/compression/codecs";
import { type OutputStream, readRange } from "../../storage/file-system";
import { locate } from "../../storage/locate";
import type { FileSplit } from "../../storage/splits";
import { ByteCursor, int32Bytes, vIntBytes, withVIntLength } from "./bytes";
import { type Writable, type WritableClass, writableNamed } from "./writables";

const MAGIC = Buffer.from("SEQ\x06", "latin1");
const SYNC_ESCAPE = -1;
const SYNC_SIZE = 16;
const SYNC_INTERVAL = 100 * 1024;
const BLOCK_SIZE = 1_000_000;

const CODECS = new Map<string, Codec>([
  ["DefaultCodec", "deflate"],
  ["DeflateCodec", "deflate"],
  ["GzipCodec", "gzip"],
  ["BZip2Codec", "bzip2"],
  ["SnappyCodec", "snappy"],
  ["Lz4Codec", "lz4"],
  ["ZStandardCodec", "zstd"],
]);

export function codecNamed(className: string): Codec {
  const codec = CODECS.get(className.replace("org.apache.hadoop.io.compress.", ""));
  if (!codec) throw new Unsupported(`the codec ${className}`);
  return codec;
}

export type WritablePair = Tuple2<Writable, Writable>;

export interface SequenceLayout {
  readonly keyClass: string;
  readonly valueClass: string;
  readonly codecClass?: string;
}

function compress(parts: readonly Uint8Array[], codecClass: string): Buffer {
  const packed: Uint8Array[] = [];
  const output = compressing({ write: (bytes) => packed.push(bytes), flush() {}, close() {} }, codecNamed(codecClass));
  output.write(Buffer.concat(parts));
  output.close();
  return Buffer.concat(packed);
}

function decompress(bytes: Uint8Array, codecClass: string): ByteCursor {
  const codec = codecNamed(codecClass);
  if (codec !== "gzip" && codec !== "deflate") throw new Unsupported(`sequence files compressed with ${codec}`);
  const { inflate } = require("../../storage/compression/zlib") as typeof import("../../storage/compression/zlib");
  return new ByteCursor(inflate([bytes], codec));
}

function bytesOf(writable: Writable, className: string, role: string): Uint8Array {
  const actual = (writable.constructor as WritableClass).className;
  if (actual !== className) throw new IOException(`wrong ${role} class: ${actual} is not class ${className}`);
  return writable.toBytes();
}

/** Each record is its length, its key's length, its key and its value. */
function plainRecords(keys: readonly Uint8Array[], values: readonly Uint8Array[]): Buffer {
  const parts = keys.flatMap((key, i) => [
    int32Bytes(key.length + values[i].length),
    int32Bytes(key.length),
    key,
    values[i],
  ]);
  return Buffer.concat(parts);
}

/** The count, then four columns that are each compressed: the keys' lengths, the keys, and the same for the values. */
function compressedBlock(keys: readonly Uint8Array[], values: readonly Uint8Array[], codecClass: string): Buffer {
  const columns = [keys, values].flatMap((column) => [column.map(({ length }) => vIntBytes(length)), column]);
  const compressed = columns.map((column) => withVIntLength(compress(column, codecClass)));
  return Buffer.concat([vIntBytes(keys.length), ...compressed]);
}

export function writeSequenceFile(layout: SequenceLayout, records: Iterator<WritablePair>, output: OutputStream): void {
  const { keyClass, valueClass, codecClass } = layout;
  const text = (name: string): Uint8Array => withVIntLength(Buffer.from(name));
  const sync = crypto.getRandomValues(new Uint8Array(SYNC_SIZE));
  const compression = codecClass ? [Uint8Array.of(1, 1), text(codecClass)] : [Uint8Array.of(0, 0)];
  output.write(Buffer.concat([MAGIC, text(keyClass), text(valueClass), ...compression, int32Bytes(0), sync]));

  let keys: Uint8Array[] = [];
  let values: Uint8Array[] = [];
  let size = 0;
  let isFirst = true;
  function flush(): void {
    if (codecClass || !isFirst) output.write(Buffer.concat([int32Bytes(SYNC_ESCAPE), sync]));
    output.write(codecClass ? compressedBlock(keys, values, codecClass) : plainRecords(keys, values));
    [keys, values, size, isFirst] = [[], [], 0, false];
  }

  records.foreach((record) => {
    const [key, value] = [bytesOf(record._1, keyClass, "key"), bytesOf(record._2, valueClass, "value")];
    keys.push(key);
    values.push(value);
    size += key.length + value.length + (codecClass ? 0 : 8);
    if (size >= (codecClass ? BLOCK_SIZE : SYNC_INTERVAL)) flush();
  });
  if (keys.length > 0) flush();
  output.close();
}

interface Header extends SequenceLayout {
  readonly inBlocks: boolean;
  readonly sync: Uint8Array;
}

function readHeader(input: ByteCursor, path: string): Header {
  if (!input.has(MAGIC.length) || !input.take(MAGIC.length).equals(MAGIC)) {
    throw new IOException(`${path} not a SequenceFile`);
  }
  const [keyClass, valueClass] = [input.text(), input.text()];
  const [compressed, inBlocks] = input.take(2);
  const codecClass = compressed ? input.text() : undefined;
  for (let entries = 2 * input.int32(); entries > 0; entries--) input.text();
  return { keyClass, valueClass, codecClass, inBlocks: inBlocks !== 0, sync: input.take(SYNC_SIZE) };
}

function readWritable(className: string, input: ByteCursor): Writable {
  const type = writableNamed(className);
  if (!type) throw new Unsupported(`sequence files of ${className}`);
  const writable = new type();
  writable.readFrom(input);
  return writable;
}

function readBlock(input: ByteCursor, { keyClass, valueClass, codecClass = "" }: Header): WritablePair[] {
  const count = input.vInt();
  const [, keys, , values] = [0, 1, 2, 3].map(() => decompress(input.take(input.vInt()), codecClass));
  const records: WritablePair[] = [];
  while (records.length < count) {
    records.push(new Tuple2(readWritable(keyClass, keys), readWritable(valueClass, values)));
  }
  return records;
}

function readRecord(input: ByteCursor, length: number, { keyClass, valueClass, codecClass }: Header): WritablePair {
  const keyLength = input.int32();
  const key = readWritable(keyClass, new ByteCursor([input.take(keyLength)]));
  const stored = input.take(length - keyLength);
  const value = readWritable(valueClass, codecClass ? decompress(stored, codecClass) : new ByteCursor([stored]));
  return new Tuple2(key, value);
}

export function* sequenceBatches({ path, start, length, fileLength }: FileSplit): Generator<WritablePair[]> {
  const from = (position: number): ByteCursor =>
    new ByteCursor(readRange(locate(path), position, fileLength), position);
  let input = from(0);
  const header = readHeader(input, path);
  // What comes before the first marker belongs to the split in which the header ends.
  if (start + length <= input.position) return;
  if (start > input.position) {
    input = from(start);
    input.seek(Buffer.concat([int32Bytes(SYNC_ESCAPE), header.sync]));
  }
  while (input.has(1)) {
    const position = input.position;
    const recordLength = input.int32();
    if (recordLength !== SYNC_ESCAPE) yield [readRecord(input, recordLength, header)];
    else if (position >= start + length) return;
    else if (!input.take(SYNC_SIZE).equals(header.sync)) throw new IOException("File is corrupt!");
    else if (header.inBlocks) yield readBlock(input, header);
  }
}
