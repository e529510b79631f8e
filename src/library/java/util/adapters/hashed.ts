// The contents of Java's hash maps and sets.
import { HashSet } from "../../../../runtime/collection/hash-set";
import { type Iterator, iteratorOf } from "../../../../runtime/collection/iterator";
import { mapped } from "../../../../runtime/collection/iterators";
import { LinkedTable, type TableEntry } from "../../../../runtime/collection/linked-table";
import { ABSENT, type Found, MutableMap, type ScalaMap } from "../../../../runtime/collection/map";
import { MutableSet } from "../../../../runtime/collection/set";
import { hashCodeOrZero, javaEquals } from "../../../../runtime/equality";
import { Tuple2 } from "../../../../runtime/tuples";
import { unsupported } from "./collection";

const DEFAULT_CAPACITY = 16;
const LOAD_FACTOR = 0.75;

/** Keys are equal by Java's rule, under which 1 and 1L differ. */
export class JavaTable extends LinkedTable<unknown, unknown> {
  protected override primitiveOf(key: unknown): unknown {
    return key;
  }

  protected override hashOf(key: unknown): number {
    return hashCodeOrZero(key);
  }

  protected override areEqual(a: unknown, b: unknown): boolean {
    return javaEquals(a, b);
  }
}

/** In order of insertion. */
export class LinkedContents extends MutableMap {
  static override readonly className: string = "scala.collection.convert.Wrappers$JMapWrapper";
  protected readonly table = new JavaTable();

  lookup(key: unknown): Found<unknown> {
    const entry = this.table.find(key);
    return entry ? entry.value : ABSENT;
  }

  update(key: unknown, value: unknown): void {
    this.table.set(key, value);
  }

  subtract(key: unknown): void {
    this.table.delete(key);
  }

  clear(): void {
    this.table.clear();
  }

  override size(): number {
    return this.table.size;
  }

  iterator(): Iterator<Tuple2> {
    return iteratorOf(this.orderedEntries().map((entry) => new Tuple2(entry.key, entry.value)));
  }

  rebuild(entries: Tuple2[]): MutableMap {
    return new HashedContents().addAll(entries);
  }

  protected orderedEntries(): TableEntry<unknown, unknown>[] {
    return this.table.entries();
  }
}

/** Java's order is by bucket, and by insertion within one. So it is enough to track how many buckets there would be. */
export class HashedContents extends LinkedContents {
  private buckets: number;

  constructor(capacity = DEFAULT_CAPACITY) {
    super();
    this.buckets = 2 ** Math.ceil(Math.log2(Math.max(capacity, 1)));
  }

  /** The capacity with which Java copies a collection of this size. */
  static capacityFor(size: number): number {
    return Math.floor(size / LOAD_FACTOR) + 1;
  }

  override update(key: unknown, value: unknown): void {
    super.update(key, value);
    if (this.table.size > this.buckets * LOAD_FACTOR) this.buckets *= 2;
  }

  protected override orderedEntries(): TableEntry<unknown, unknown>[] {
    const placed = this.table.entries().map((entry) => {
      const code = hashCodeOrZero(entry.key);
      return { entry, bucket: (code ^ (code >>> 16)) & (this.buckets - 1) };
    });
    return placed.sort((a, b) => a.bucket - b.bucket).map(({ entry }) => entry);
  }
}

/** A set that is the keys of a map, as each of Java's is. */
export class KeysOf extends MutableSet {
  static override readonly className = "scala.collection.convert.Wrappers$JSetWrapper";

  constructor(
    private readonly map: ScalaMap,
    private readonly allowsAdding = false,
  ) {
    super();
  }

  contains(key: unknown): boolean {
    return this.map.contains(key);
  }

  add(key: unknown): boolean {
    if (!this.allowsAdding) unsupported();
    const isNew = !this.contains(key);
    this.changeable().update(key, null);
    return isNew;
  }

  subtract(key: unknown): boolean {
    const wasThere = this.contains(key);
    this.changeable().subtract(key);
    return wasThere;
  }

  clear(): void {
    this.changeable().clear();
  }

  override size(): number {
    return this.map.size();
  }

  iterator(): Iterator {
    return mapped(this.map.iterator(), (entry) => entry._1);
  }

  buildGeneric<B>(elements: B[]): HashSet<B> {
    return new HashSet<B>().addAll(elements);
  }

  override rebuild(elements: unknown[]): KeysOf {
    return new KeysOf(new HashedContents(), true).addAll(elements);
  }

  private changeable(): MutableMap {
    return this.map instanceof MutableMap ? this.map : unsupported();
  }
}
