// The values that a sort or a grouping holds. Nothing looks at them until they come out, so they wait as bytes: a
// fraction of the size of objects, and no work for the garbage collector.
import type { Iterator } from "../../runtime/collection/iterator";
import { BlockIterator } from "../blocks";
import { ReferenceTable } from "../serialization/references";
import { ValueWriter } from "../serialization/value-writer";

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

  /** The values at the given positions. No more may be pushed. */
  drain(order: Int32Array): Iterator {
    return new BlockIterator([
      { chunks: rearranged(this.writer.drain(), this.ends.view(), order), references: this.references.entries },
    ]);
  }
}
