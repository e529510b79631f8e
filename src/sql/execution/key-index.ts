// Numbers the distinct keys of an aggregate or a join from 0, in the order in which they first appear. Each column
// numbers its own values, and pairs of numbers are numbered in turn, so no text or object is built for a key.
import type { Row } from "../plans/data-source";
import type { DataType } from "../types/data-type";
import { type Key, isPrimitive, keyOf } from "../types/ordering";
import type { Value } from "../types/value";

export const ABSENT = -1;

/** An open-addressing table whose slots hold both halves of a pair, and its number plus one. */
class PairIndex {
  private slots = new Int32Array(3 * 64);
  private size = 0;

  numberOf(first: number, second: number, adds: boolean): number {
    const at = this.slotOf(first, second);
    if (this.slots[at + 2] !== 0 || !adds) return this.slots[at + 2] - 1;
    this.fill(at, first, second, ++this.size);
    if (6 * this.size > this.slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mask = slots.length / 3 - 1;
    const hash = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * slot;
      if (slots[at + 2] === 0 || (slots[at] === first && slots[at + 1] === second)) return at;
    }
  }

  private fill(at: number, first: number, second: number, entry: number): void {
    this.slots[at] = first;
    this.slots[at + 1] = second;
    this.slots[at + 2] = entry;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 3) {
      if (old[at + 2] !== 0) this.fill(this.slotOf(old[at], old[at + 1]), old[at], old[at + 1], old[at + 2]);
    }
  }
}

export class KeyIndex {
  private readonly encoders: (((value: Value) => Key) | undefined)[];
  private readonly values: Map<Key, number>[];
  private readonly prefixes: PairIndex[];

  constructor(types: readonly DataType[]) {
    this.encoders = types.map((type) => (isPrimitive(type) ? undefined : keyOf(type)));
    this.values = types.map(() => new Map());
    this.prefixes = types.slice(1).map(() => new PairIndex());
  }

  /** Reads the first values of `key`. A new key gets the next number if `adds`, and is otherwise `ABSENT`. */
  numberOf(key: Row, adds: boolean): number {
    let number = 0;
    for (let column = 0; column < this.values.length && number !== ABSENT; column++) {
      const encode = this.encoders[column];
      const values = this.values[column];
      const value = encode ? encode(key[column]) : (key[column] as Key);
      let own = values.get(value);
      if (own === undefined) {
        if (!adds) return ABSENT;
        values.set(value, (own = values.size));
      }
      number = column === 0 ? own : this.prefixes[column - 1].numberOf(number, own, adds);
    }
    return number;
  }
}
