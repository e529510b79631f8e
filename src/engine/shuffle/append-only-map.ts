// Spark's hash table, whose slot order is the order of every aggregation: open addressing over the Murmur3 of Java's
// hash code, with steps of 1, 2, 3 and so on. Entries are numbered as they arrive, and a slot holds a hash code beside
// an entry's number, so that a probe and a resize never touch a key that cannot match.
import { javaEquals } from "../../runtime/equality";
import { finalizeHash, mix } from "../../runtime/murmur-hash3";
import { keyHash } from "../partitioner";

const INITIAL_CAPACITY = 64;
const LOAD_FACTOR = 0.7;
const EMPTY = 0;

export type KeyEquality = (a: unknown, b: unknown) => boolean;

function firstSlot(hash: number, mask: number): number {
  return finalizeHash(mix(0, hash), 4) & mask;
}

export class AppendOnlyMap<V> {
  readonly keys: unknown[] = [];
  /** The caller appends the value of a new entry. */
  readonly values: V[] = [];
  /** For each slot: the hash code, then the entry's number plus one. */
  private slots = new Int32Array(2 * INITIAL_CAPACITY);
  private growAbove = Math.floor(LOAD_FACTOR * INITIAL_CAPACITY);
  private nullEntry = -1;
  private prefetched: Int32Array | undefined = undefined;
  /** Means nothing, but keeps V8 from dropping the reads of `prefetch`. */
  private touched = 0;

  /** `alsoEqual` may equate keys that Java's `equals` does not. The caller must then give hash codes that agree with it. */
  constructor(private readonly alsoEqual?: KeyEquality) {}

  /** The number of the key's entry. It equals `values.length` if the key is new. */
  entryOf(key: unknown, hash: number = keyHash(key)): number {
    if (key === null) return this.entryOfNull();
    const at = this.probe(key, hash);
    const { slots } = this;
    if (slots[at + 1] !== EMPTY) return slots[at + 1] - 1;
    slots[at] = hash;
    slots[at + 1] = this.keys.length + 1;
    return this.append(key);
  }

  /** The number of the key's entry, or -1. */
  find(key: unknown): number {
    return key === null ? this.nullEntry : this.slots[this.probe(key, keyHash(key)) + 1] - 1;
  }

  /**
   * Touches the slots, keys and values that looking up these hash codes will need. No read of a loop depends on another,
   * so their cache misses overlap.
   */
  prefetch(hashes: Int32Array): void {
    const { slots, keys, values } = this;
    const mask = (slots.length >> 1) - 1;
    const entries = (this.prefetched ??= new Int32Array(hashes.length));
    for (let i = 0; i < hashes.length; i++) entries[i] = Math.max(0, slots[2 * firstSlot(hashes[i], mask) + 1] - 1);
    for (let i = 0; i < hashes.length; i++) {
      this.touched += Number(typeof keys[entries[i]] === "string") + Number(typeof values[entries[i]] === "string");
    }
    this.touched &= 1;
  }

  /** The entries' numbers in the order in which Spark gives them. */
  entriesInSlotOrder(): Int32Array {
    const entries = new Int32Array(this.keys.length);
    let count = 0;
    if (this.nullEntry >= 0) entries[count++] = this.nullEntry;
    for (let at = 1; at < this.slots.length; at += 2) {
      if (this.slots[at] !== EMPTY) entries[count++] = this.slots[at] - 1;
    }
    return entries;
  }

  /** The position of the key's slot, or of the empty one where it would go. */
  private probe(key: unknown, hash: number): number {
    const { slots, keys } = this;
    const mask = (slots.length >> 1) - 1;
    for (let slot = firstSlot(hash, mask), step = 1; ; slot = (slot + step++) & mask) {
      const entry = slots[2 * slot + 1];
      if (entry === EMPTY || (slots[2 * slot] === hash && this.areEqual(key, keys[entry - 1]))) return 2 * slot;
    }
  }

  private areEqual(a: unknown, b: unknown): boolean {
    return javaEquals(a, b) || (this.alsoEqual?.(a, b) ?? false);
  }

  private entryOfNull(): number {
    if (this.nullEntry < 0) this.nullEntry = this.append(null);
    return this.nullEntry;
  }

  private append(key: unknown): number {
    const size = this.keys.push(key);
    if (size > this.growAbove) this.grow();
    return size - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = old.length - 1;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === EMPTY) continue;
      let slot = firstSlot(old[at], mask);
      for (let step = 1; slots[2 * slot + 1] !== EMPTY; step++) slot = (slot + step) & mask;
      slots[2 * slot] = old[at];
      slots[2 * slot + 1] = old[at + 1];
    }
    this.slots = slots;
    this.growAbove = Math.floor(LOAD_FACTOR * old.length);
  }
}
