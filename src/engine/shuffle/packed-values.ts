// The values that a sort or a grouping holds. Nothing looks at them until they come out, so they wait as bytes: a
// fraction of the size of objects, and no work for the garbage collector.
import type { Iterator } from "../../runtime/collection/iterator";
import { BlockIterator } from "../blocks";
import { ReferenceTable } from "../serialization/references";
import { ValueWriter } from "../serialization/value-writer";

const CHUNK_SIZE = 64 * 1024;
const VALUES_PER_CHUNK = 2048;

/** Ints, appended to a typed array that doubles. */
export class IntList {
  length = 0;
  private ints = new Int32Array(16);

  push(value: number): void {
    if (this.length === this.ints.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.ints);
      this.ints = larger;
    }
    this.ints[this.length++] = value;
  }

  view(): Int32Array {
    return this.ints.subarray(0, this.length);
  }
}

/** Each loop but the last is free of branches and of reads that wait for each other, so its cache misses overlap. */
function gatherBytes(bytes: Uint8Array, ends: Int32Array, order: Int32Array, spans: Int32Array): Uint8Array {
  let size = 0;
  for (let i = 0; i < order.length; i++) {
    spans[2 * i] = ends[order[i]];
    spans[2 * i + 1] = ends[order[i] + 1];
    size += spans[2 * i + 1] - spans[2 * i];
  }
  const chunk = new Uint8Array(size);
  for (let i = 0, to = 0; i < order.length; i++) {
    chunk[to] = bytes[spans[2 * i]];
    to += spans[2 * i + 1] - spans[2 * i];
  }
  for (let i = 0, to = 0; i < order.length; i++) {
    for (let from = spans[2 * i], end = spans[2 * i + 1]; from < end;) chunk[to++] = bytes[from++];
  }
  return chunk;
}

function* rearranged(bytes: Uint8Array, ends: Int32Array, order: Int32Array): Generator<Uint8Array> {
  const spans = new Int32Array(2 * VALUES_PER_CHUNK);
  for (let first = 0; first < order.length; first += VALUES_PER_CHUNK) {
    yield gatherBytes(bytes, ends, order.subarray(first, first + VALUES_PER_CHUNK), spans);
  }
}

function scatter(
  bytes: Uint8Array,
  ends: Int32Array,
  owners: Int32Array,
  places: Int32Array,
  target: Uint8Array,
): void {
  for (let i = 0, from = 0; i < owners.length; i++) {
    let to = places[owners[i]];
    for (const end = ends[i + 1]; from < end;) target[to++] = bytes[from++];
    places[owners[i]] = to;
  }
}

export class PackedValues {
  private readonly references = new ReferenceTable();
  private readonly writer = new ValueWriter(this.references, "exact");
  /** Zero, then where each value ends. */
  private readonly ends = new IntList();

  constructor() {
    this.ends.push(0);
  }

  /** In bytes. */
  get size(): number {
    return this.writer.length + Int32Array.BYTES_PER_ELEMENT * this.ends.length;
  }

  push(value: unknown): void {
    this.writer.write(value);
    this.ends.push(this.writer.length);
  }

  /**
   * The values of each of `groups` in turn, where `owners` gives each value's group. No more may be pushed. The bytes are
   * read in order and scattered, for a write that misses the cache holds nothing up.
   */
  drainByGroup(owners: Int32Array, groups: Int32Array): Iterator {
    const [bytes, ends] = [this.writer.drain(), this.ends.view()];
    const places = new Int32Array(groups.length);
    for (let i = 0; i < owners.length; i++) places[owners[i]] += ends[i + 1] - ends[i];

    const gathered = new Uint8Array(bytes.length);
    const chunks: Uint8Array[] = [];
    let [chunkStart, total] = [0, 0];
    for (const group of groups) {
      [places[group], total] = [total, total + places[group]];
      if (total === chunkStart || (total - chunkStart < CHUNK_SIZE && total < bytes.length)) continue;
      chunks.push(gathered.subarray(chunkStart, total));
      chunkStart = total;
    }
    scatter(bytes, ends, owners, places, gathered);
    return new BlockIterator([{ chunks, references: this.references.entries }]);
  }

  /** The values at the given positions. No more may be pushed. */
  drain(order: Int32Array): Iterator {
    const chunks = rearranged(this.writer.drain(), this.ends.view(), order);
    return new BlockIterator([{ chunks, references: this.references.entries }]);
  }
}
