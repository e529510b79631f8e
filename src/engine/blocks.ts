// A block is a run of serialized records: one map task's output for one reducer, a spill, or a cached partition. It is
// cut into chunks that can be read alone. A small block stays in memory; any other goes to a scratch file as it grows.
import { Iterator, nextOnEmpty } from "../runtime/collection/iterator";
import { Tuple2 } from "../runtime/tuples";
import { type Extent, readExtent, writeExtent } from "../storage/scratch-file";
import type { Sink } from "./records";
import { ReferenceTable } from "./serialization/references";
import { ValueReader } from "./serialization/value-reader";
import { ValueWriter, type WriteMode } from "./serialization/value-writer";

export interface Block {
  readonly chunks: readonly (Uint8Array | Extent)[];
  readonly references: readonly unknown[];
  readonly records: number;
  readonly size: number;
}

export interface ScratchSpace {
  /** Gives the descriptor of an empty file, which lasts as long as a block that is kept lies in it. */
  newScratchFile(): number;
}

const CHUNK_SIZE = 64 * 1024;
const MIN_CHUNK_SIZE = 2 * 1024;
const MAX_BUFFERED = 16 * 1024 * 1024;
const MAX_KEPT_IN_MEMORY = 256 * 1024;

/** Writes several blocks at once. */
export class BlockWriter {
  private readonly references = new ReferenceTable();
  private readonly writers: ValueWriter[];
  private readonly chunks: (Uint8Array | Extent)[][];
  private readonly counts: Float64Array;
  private readonly chunkSize: number;
  private descriptor: number | undefined = undefined;
  private fileLength = 0;

  constructor(
    blockCount: number,
    mode: WriteMode,
    private readonly scratch: ScratchSpace,
  ) {
    this.writers = Array.from({ length: blockCount }, () => new ValueWriter(this.references, mode));
    this.chunks = this.writers.map(() => []);
    this.counts = new Float64Array(blockCount);
    this.chunkSize = Math.max(MIN_CHUNK_SIZE, Math.min(CHUNK_SIZE, Math.floor(MAX_BUFFERED / blockCount)));
  }

  write(block: number, record: unknown): void {
    const writer = this.writers[block];
    writer.write(record);
    this.counts[block]++;
    if (writer.length >= this.chunkSize) this.flush(block);
  }

  writePair(block: number, key: unknown, value: unknown): void {
    this.writers[block].write(key);
    this.write(block, value);
  }

  finish(): Block[] {
    const size = this.writers.reduce((sum, writer) => sum + writer.length, this.fileLength);
    return this.writers.map((writer, block) => {
      const chunks = this.chunks[block];
      if (writer.length > 0 && size > MAX_KEPT_IN_MEMORY) this.flush(block);
      if (writer.length > 0) chunks.push(writer.drain().slice());
      const blockSize = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
      return { chunks, references: this.references.entries, records: this.counts[block], size: blockSize };
    });
  }

  private flush(block: number): void {
    this.descriptor ??= this.scratch.newScratchFile();
    const extent = writeExtent(this.descriptor, this.fileLength, this.writers[block].drain());
    this.fileLength += extent.length;
    this.chunks[block].push(extent);
  }
}

export function scratchFilesOf(blocks: readonly Block[]): Set<number> {
  const chunks = blocks.flatMap((block) => block.chunks);
  return new Set(chunks.flatMap((chunk) => (chunk instanceof Uint8Array ? [] : [chunk.descriptor])));
}

interface Readable extends Pick<Block, "references"> {
  readonly chunks: Iterable<Uint8Array | Extent>;
}

function* readersOf(blocks: readonly Readable[]): Generator<ValueReader> {
  for (const { chunks, references } of blocks) {
    for (const chunk of chunks) {
      yield new ValueReader(chunk instanceof Uint8Array ? chunk : readExtent(chunk), references);
    }
  }
}

/** The records of blocks that were written with `write`. */
export class BlockIterator<T> extends Iterator<T> {
  protected reader = new ValueReader(new Uint8Array(), []);
  private readonly readers: Generator<ValueReader>;

  constructor(blocks: readonly Readable[]) {
    super();
    this.readers = readersOf(blocks);
  }

  hasNext(): boolean {
    if (this.reader.hasMore()) return true;
    const next = this.readers.next();
    if (!next.done) this.reader = next.value;
    return !next.done;
  }

  next(): T {
    return this.hasNext() ? (this.reader.read() as T) : nextOnEmpty();
  }

  override foreach(sink: Sink<T>): void {
    while (this.hasNext()) {
      const { reader } = this;
      while (reader.hasMore()) sink(reader.read() as T);
    }
  }
}

/** The records of blocks that were written with `writePair`. */
export class PairBlockIterator extends BlockIterator<Tuple2> {
  override next(): Tuple2 {
    return this.hasNext() ? new Tuple2(this.reader.read(), this.reader.read()) : nextOnEmpty();
  }

  override foreach(sink: Sink<Tuple2>): void {
    this.foreachPair((key, value) => sink(new Tuple2(key, value)));
  }

  foreachPair(sink: (key: unknown, value: unknown) => unknown): void {
    while (this.hasNext()) {
      const { reader } = this;
      while (reader.hasMore()) sink(reader.read(), reader.read());
    }
  }
}

export function foreachPair(records: Iterator<Tuple2>, sink: (key: unknown, value: unknown) => unknown): void {
  if (records instanceof PairBlockIterator) records.foreachPair(sink);
  else records.foreach((record) => sink(record._1, record._2));
}
