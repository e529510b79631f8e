// TreeMap and TreeSet, immutable and mutable.
import { NoSuchElementException } from "../exceptions";
import { Tuple2 } from "../tuples";
import { HashSet } from "./hash-set";
import { ImmutableMap } from "./immutable-map";
import { ImmutableSet } from "./immutable-set";
import type { EndOperation } from "./iterable";
import type { Iterator } from "./iterator";
import { mapped } from "./iterators";
import { ABSENT, type Found, MutableMap } from "./map";
import { SearchTree } from "./search-tree";
import { MutableSet } from "./set";

function valueIn<K, V>(tree: SearchTree<K, V>, key: K): Found<V> {
  const node = tree.find(key);
  return node ? node.value : ABSENT;
}

function entriesOf<K, V>(tree: SearchTree<K, V>): Iterator<Tuple2<K, V>> {
  return mapped(tree.nodes(), (node) => new Tuple2(node.key, node.value));
}

export function keysOf<K>(tree: SearchTree<K, unknown>): Iterator<K> {
  return mapped(tree.nodes(), (node) => node.key);
}

export function withEntries<K, V>(tree: SearchTree<K, V>, entries: readonly Tuple2<K, V>[]): SearchTree<K, V> {
  return entries.reduce((grown, entry) => grown.updated(entry._1, entry._2), tree);
}

export function withKeys<K>(tree: SearchTree<K, unknown>, keys: readonly K[]): SearchTree<K, unknown> {
  return keys.reduce((grown, key) => grown.updated(key, null), tree);
}

function failOnEmptyTree(): never {
  throw new NoSuchElementException("empty tree");
}

export class TreeMap<K = unknown, V = unknown> extends ImmutableMap<K, V> {
  static override readonly className = "scala.collection.immutable.TreeMap";

  constructor(readonly tree: SearchTree<K, V>) {
    super();
  }

  lookup(key: K): Found<V> {
    return valueIn(this.tree, key);
  }

  override updated(key: K, value: V): TreeMap<K, V> {
    return new TreeMap(this.tree.updated(key, value));
  }

  override removed(key: K): TreeMap<K, V> {
    return new TreeMap(this.tree.removed(key));
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return entriesOf(this.tree);
  }

  override size(): number {
    return this.tree.size;
  }

  override rebuild(entries: Tuple2<K, V>[]): TreeMap<K, V> {
    return new TreeMap(withEntries(this.tree.cleared(), entries));
  }

  override valuesPrefix(): string {
    return "TreeMap";
  }

  override printsItself(): boolean {
    return true;
  }

  override failOnEmpty(_operation: EndOperation): never {
    return failOnEmptyTree();
  }
}

export class MutableTreeMap<K = unknown, V = unknown> extends MutableMap<K, V> {
  static override readonly className = "scala.collection.mutable.TreeMap";

  constructor(public tree: SearchTree<K, V>) {
    super();
  }

  lookup(key: K): Found<V> {
    return valueIn(this.tree, key);
  }

  update(key: K, value: V): void {
    this.tree = this.tree.updated(key, value);
  }

  subtract(key: K): void {
    this.tree = this.tree.removed(key);
  }

  clear(): void {
    this.tree = this.tree.cleared();
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return entriesOf(this.tree);
  }

  override size(): number {
    return this.tree.size;
  }

  rebuild(entries: Tuple2<K, V>[]): MutableTreeMap<K, V> {
    return new MutableTreeMap(withEntries(this.tree.cleared(), entries));
  }

  override stringPrefix(): string {
    return "TreeMap";
  }

  override printsItself(): boolean {
    return true;
  }
}

export class TreeSet<A = unknown> extends ImmutableSet<A> {
  static override readonly className: string = "scala.collection.immutable.TreeSet";

  constructor(readonly tree: SearchTree<A, unknown>) {
    super();
  }

  contains(element: A): boolean {
    return this.tree.find(element) !== undefined;
  }

  override including(element: A): TreeSet<A> {
    return this.over(this.tree.updated(element, null));
  }

  override excluding(element: A): TreeSet<A> {
    return this.over(this.tree.removed(element));
  }

  iterator(): Iterator<A> {
    return keysOf(this.tree);
  }

  override size(): number {
    return this.tree.size;
  }

  override rebuild(elements: A[]): TreeSet<A> {
    return this.over(withKeys(this.tree.cleared(), elements));
  }

  override stringPrefix(): string {
    return "TreeSet";
  }

  override printsItself(): boolean {
    return true;
  }

  override failOnEmpty(_operation: EndOperation): never {
    return failOnEmptyTree();
  }

  protected over(tree: SearchTree<A, unknown>): TreeSet<A> {
    return new TreeSet(tree);
  }
}

export class MutableTreeSet<A = unknown> extends MutableSet<A> {
  static override readonly className: string = "scala.collection.mutable.TreeSet";

  constructor(public tree: SearchTree<A, unknown>) {
    super();
  }

  contains(element: A): boolean {
    return this.tree.find(element) !== undefined;
  }

  add(element: A): boolean {
    return this.replaceTree(this.tree.updated(element, null));
  }

  subtract(element: A): boolean {
    return this.replaceTree(this.tree.removed(element));
  }

  clear(): void {
    this.tree = this.tree.cleared();
  }

  iterator(): Iterator<A> {
    return keysOf(this.tree);
  }

  override size(): number {
    return this.tree.size;
  }

  buildGeneric<B>(elements: B[]): HashSet<B> {
    return new HashSet<B>().addAll(elements);
  }

  override rebuild(elements: A[]): MutableTreeSet<A> {
    return new MutableTreeSet(withKeys(this.tree.cleared(), elements));
  }

  override stringPrefix(): string {
    return "TreeSet";
  }

  override printsItself(): boolean {
    return true;
  }

  /** Whether the size changed. */
  protected replaceTree(tree: SearchTree<A, unknown>): boolean {
    const changed = tree.size !== this.tree.size;
    this.tree = tree;
    return changed;
  }
}
