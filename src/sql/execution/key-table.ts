// The hash table of aggregates and joins. Its time goes on cache misses, so it is two flat arrays: slots that hold a
// hash code and a position, and cells in which each entry has its key and then the values kept for it. Entries lie in
// the order in which their keys first came.
import type { Row } from "../plans/data-source";
import type { DataType } from "../types/data-type";
import { type Key, isPrimitive, keyOf } from "../types/ordering";
import type { Value } from "../types/value";

export const ABSENT = -1;

const INITIAL_SLOTS = 64;
const GOLDEN_RATIO = 0x9e3779b1;

const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

function hashOf(key: Key): number {
  if (typeof key === "string") {
    let hash = 0;
    for (let i = 0; i < key.length; i++) hash = (Math.imul(hash, 257) + key.charCodeAt(i)) | 0;
    return hash;
  }
  const number = typeof key === "number" ? key : Number(key);
  if ((number | 0) === number || Number.isNaN(number)) return number | 0;
  bits[0] = number;
  return halves[0] ^ halves[1] ^ (typeof key === "bigint" ? Number(BigInt.asIntN(32, key)) : 0);
}

export class KeyTable {
  readonly cells: unknown[] = [];
  size = 0;
  private slots = new Int32Array(2 * INITIAL_SLOTS);
  /** For the columns whose values are arrays. */
  private readonly encoders: (((value: Value) => Key) | undefined)[];

  constructor(types: readonly DataType[]) {
    this.encoders = types.map((type) => (isPrimitive(type) ? undefined : keyOf(type)));
  }

  /** The position of the key's first cell, or `ABSENT`. */
  find(key: Row): number {
    return this.slots[this.slotOf(key, this.hash(key)) + 1] - 1;
  }

  /** The same, but a new key gets the position `cells.length`, and the caller then pushes the entry's cells. */
  claim(key: Row): number {
    const hash = this.hash(key);
    const at = this.slotOf(key, hash);
    const { slots, cells } = this;
    if (slots[at + 1] !== 0) return slots[at + 1] - 1;
    slots[at] = hash;
    slots[at + 1] = cells.length + 1;
    if (4 * ++this.size > slots.length) this.grow();
    return cells.length;
  }

  hash(key: Row): number {
    const { encoders } = this;
    let hash = 0;
    for (let column = 0; column < encoders.length; column++) {
      const encode = encoders[column];
      hash = Math.imul(hash ^ hashOf(encode ? encode(key[column]) : (key[column] as Key)), GOLDEN_RATIO);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private slotOf(key: Row, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let at = (hash << 1) & mask;
    while (slots[at + 1] !== 0 && !(slots[at] === hash && this.holds(slots[at + 1] - 1, key))) at = (at + 2) & mask;
    return at;
  }

  private holds(position: number, key: Row): boolean {
    for (let column = 0; column < this.encoders.length; column++) {
      const held = this.cells[position + column] as Value;
      const value = key[column];
      if (held === value || Object.is(held, value)) continue;
      const encode = this.encoders[column];
      if (!encode || encode(held) !== encode(value)) return false;
    }
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from] << 1) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
