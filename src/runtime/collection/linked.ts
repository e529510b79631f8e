// The maps and sets that keep their order of insertion.
import { equals } from "../equality";
import { Tuple2 } from "../tuples";
import { ImmutableMap } from "./immutable-map";
import { ImmutableSet } from "./immutable-set";
import { type Iterator, iteratorOf } from "./iterator";
import { mapped } from "./iterators";
import { LinkedTable, distinctElements } from "./linked-table";
import { ABSENT, type Found, MutableMap } from "./map";
import { MutableSet } from "./set";

export class LinkedHashMap<K = unknown, V = unknown> extends MutableMap<K, V> {
  static override readonly className = "scala.collection.mutable.LinkedHashMap";
  private readonly table = new LinkedTable<K, V>();

  lookup(key: K): Found<V> {
    const entry = this.table.find(key);
    return entry ? entry.value : ABSENT;
  }

  update(key: K, value: V): void {
    this.table.set(key, value);
  }

  subtract(key: K): void {
    this.table.delete(key);
  }

  clear(): void {
    this.table.clear();
  }

  override size(): number {
    return this.table.size;
  }

  override isEmpty(): boolean {
    return this.table.size === 0;
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return mapped(this.table.iterator(), (entry) => new Tuple2(entry.key, entry.value));
  }

  rebuild(entries: Tuple2<K, V>[]): LinkedHashMap<K, V> {
    return new LinkedHashMap<K, V>().addAll(entries);
  }
}

export class LinkedHashSet<A = unknown> extends MutableSet<A> {
  static override readonly className = "scala.collection.mutable.LinkedHashSet";
  private readonly table = new LinkedTable<A, null>();

  contains(element: A): boolean {
    return this.table.find(element) !== undefined;
  }

  add(element: A): boolean {
    if (this.contains(element)) return false;
    this.table.insert(element, null);
    return true;
  }

  subtract(element: A): boolean {
    return this.table.delete(element);
  }

  clear(): void {
    this.table.clear();
  }

  override size(): number {
    return this.table.size;
  }

  override isEmpty(): boolean {
    return this.table.size === 0;
  }

  iterator(): Iterator<A> {
    return mapped(this.table.iterator(), (entry) => entry.key);
  }

  buildGeneric<B>(elements: B[]): LinkedHashSet<B> {
    return new LinkedHashSet<B>().addAll(elements);
  }
}

/** Unlike a LinkedHashMap, it moves a key to the end when its value is replaced. */
export class ListMap<K = unknown, V = unknown> extends ImmutableMap<K, V> {
  static override readonly className = "scala.collection.immutable.ListMap$Node";
  private readonly contents = new LinkedHashMap<K, V>();

  constructor(entries: readonly Tuple2<K, V>[] = []) {
    super();
    for (const entry of entries) {
      this.contents.subtract(entry._1);
      this.contents.add(entry);
    }
  }

  lookup(key: K): Found<V> {
    return this.contents.lookup(key);
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return this.contents.iterator();
  }

  override rebuild(entries: Tuple2<K, V>[]): ListMap<K, V> {
    return new ListMap(entries);
  }

  override stringPrefix(): string {
    return "ListMap";
  }
}

export class ListSet<A = unknown> extends ImmutableSet<A> {
  static override readonly className = "scala.collection.immutable.ListSet$Node";
  private readonly elements: readonly A[];

  constructor(elements: readonly A[] = []) {
    super();
    this.elements = distinctElements(elements);
  }

  contains(element: A): boolean {
    return this.elements.some((other) => equals(element, other));
  }

  iterator(): Iterator<A> {
    return iteratorOf(this.elements);
  }

  override buildGeneric<B>(elements: B[]): ListSet<B> {
    return new ListSet(elements);
  }

  override stringPrefix(): string {
    return "ListSet";
  }
}
