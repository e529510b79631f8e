// `mutable.HashMap`, bucket for bucket, because its order shows: from the highest bucket down, newest entry first.
import { equals, hash } from "../equality";
import { WRITE_REPLACE } from "../serializable";
import { Tuple2 } from "../tuples";
import { slotOf } from "./hashing";
import { END, type Iterator, pullIterator } from "./iterator";
import { mapped } from "./iterators";
import { ABSENT, type Found, MutableMap } from "./map";

const INITIAL_BUCKETS = 16;
const ROTATION = 4;
const LOAD_FACTOR = 0.75;

interface Entry<K, V> {
  readonly hash: number;
  readonly key: K;
  value: V;
  next: Entry<K, V> | null;
}

export class HashMap<K = unknown, V = unknown> extends MutableMap<K, V> {
  static override readonly className: string = "scala.collection.mutable.HashMap";
  private buckets = new Array<Entry<K, V> | null>(INITIAL_BUCKETS).fill(null);
  private count = 0;

  lookup(key: K): Found<V> {
    const entry = this.findEntry(key, hash(key));
    return entry ? entry.value : ABSENT;
  }

  update(key: K, value: V): void {
    const code = hash(key);
    const entry = this.findEntry(key, code);
    if (entry) {
      entry.value = value;
      return;
    }
    this.addEntry({ hash: code, key, value, next: null });
  }

  subtract(key: K): void {
    const code = hash(key);
    const entry = this.findEntry(key, code);
    if (!entry) return;
    const slot = slotOf(code, ROTATION, this.buckets.length);
    let before = this.buckets[slot];
    while (before && before.next !== entry) before = before.next;
    if (before) before.next = entry.next;
    else this.buckets[slot] = entry.next;
    this.count--;
  }

  clear(): void {
    this.buckets.fill(null);
    this.count = 0;
  }

  override size(): number {
    return this.count;
  }

  override isEmpty(): boolean {
    return this.count === 0;
  }

  override asArray(): Tuple2<K, V>[] {
    return this.iterator().asArray();
  }

  /** Walks a copy, so that `f` may change the map. */
  override foreach(f: (entry: Tuple2<K, V>) => unknown): void {
    for (const entry of this.asArray()) f(entry);
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return mapped(this.entries(), (entry) => new Tuple2(entry.key, entry.value));
  }

  rebuild(entries: Tuple2<K, V>[]): HashMap<K, V> {
    return new HashMap<K, V>().addAll(entries);
  }

  override valuesPrefix(): string {
    return "HashMap";
  }

  /** Java's serialization adds the entries again, to the smallest table that holds them, which changes their order. */
  [WRITE_REPLACE](): this {
    const copy = Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
    const wanted = Math.max(2, Math.floor(this.count / LOAD_FACTOR));
    copy.buckets = new Array<Entry<K, V> | null>(2 ** Math.ceil(Math.log2(wanted))).fill(null);
    copy.count = 0;
    this.entries().foreach((entry) => copy.addEntry({ ...entry }));
    return copy;
  }

  private addEntry(entry: Entry<K, V>): void {
    this.link(entry);
    if (++this.count > this.buckets.length * LOAD_FACTOR) this.grow();
  }

  private findEntry(key: K, code: number): Entry<K, V> | null {
    let entry = this.buckets[slotOf(code, ROTATION, this.buckets.length)];
    while (entry && !(entry.hash === code && equals(entry.key, key))) entry = entry.next;
    return entry;
  }

  private entries(): Iterator<Entry<K, V>> {
    const { buckets } = this;
    let slot = buckets.length;
    let entry: Entry<K, V> | null = null;
    return pullIterator(() => {
      entry = entry?.next ?? null;
      while (!entry && slot > 0) entry = buckets[--slot];
      return entry ?? END;
    });
  }

  private link(entry: Entry<K, V>): void {
    const slot = slotOf(entry.hash, ROTATION, this.buckets.length);
    entry.next = this.buckets[slot];
    this.buckets[slot] = entry;
  }

  private grow(): void {
    const entries = this.entries().asArray();
    this.buckets = new Array<Entry<K, V> | null>(this.buckets.length * 2).fill(null);
    for (const entry of entries) this.link(entry);
  }
}
