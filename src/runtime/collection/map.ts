import { equals } from "../equality";
import { NoSuchElementException } from "../exceptions";
import { None, type Option, Some } from "../option";
import { stringOf } from "../reflection";
import { Tuple2 } from "../tuples";
import { ArrayBuffer } from "./array-buffer";
import { MAP_SEED, unorderedHash } from "./hashing";
import { Iterable } from "./iterable";
import { listOf } from "./list";

/** What `lookup` gives for a missing key: a value may be null or Unit. */
export const ABSENT: unique symbol = Symbol("absent");
export type Found<V> = V | typeof ABSENT;

function optionOfFound<V>(found: Found<V>): Option<V> {
  return found === ABSENT ? None : new Some(found);
}

/** `scala.collection.Map`. */
export abstract class ScalaMap<K = unknown, V = unknown> extends Iterable<Tuple2<K, V>> {
  static override readonly className: string = "scala.collection.Map";

  abstract lookup(key: K): Found<V>;
  abstract override rebuild(entries: Tuple2<K, V>[]): ScalaMap<K, V>;

  /** Scala's `-`: this map does not change. */
  abstract removed(key: K): ScalaMap<K, V>;

  /** Scala's `+`: this map does not change. */
  updated(key: K, value: V): ScalaMap<K, V> {
    return this.rebuild([...this.asArray(), new Tuple2(key, value)]);
  }

  get(key: K): Option<V> {
    return optionOfFound(this.lookup(key));
  }

  apply(key: K): V {
    const found = this.lookup(key);
    return found === ABSENT ? this.default(key) : found;
  }

  default(key: K): V {
    throw new NoSuchElementException(`key not found: ${stringOf(key)}`);
  }

  contains(key: K): boolean {
    return this.lookup(key) !== ABSENT;
  }

  isDefinedAt(key: K): boolean {
    return this.contains(key);
  }

  buildGeneric<B>(elements: B[]): Iterable<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return "Map";
  }

  /** What `values` prints before its bracket. */
  valuesPrefix(): string {
    return "MapLike.DefaultValuesIterable";
  }

  override joinedBy(separator: string): string {
    return this.asArray()
      .map((entry) => `${stringOf(entry._1)} -> ${stringOf(entry._2)}`)
      .join(separator);
  }

  override equals(that: unknown): boolean {
    if (!(that instanceof ScalaMap) || that.size() !== this.size()) return false;
    return this.asArray().every((entry) => equals(entry._2, that.lookup(entry._1)));
  }

  override hashCode(): number {
    return unorderedHash(this.asArray(), MAP_SEED);
  }
}

export abstract class MutableMap<K = unknown, V = unknown> extends ScalaMap<K, V> {
  static override readonly className: string = "scala.collection.mutable.Map";

  abstract update(key: K, value: V): void;
  abstract subtract(key: K): void;
  abstract clear(): void;
  abstract override rebuild(entries: Tuple2<K, V>[]): MutableMap<K, V>;

  add(entry: Tuple2<K, V>): void {
    this.update(entry._1, entry._2);
  }

  addAll(entries: readonly Tuple2<K, V>[]): this {
    for (const entry of entries) this.add(entry);
    return this;
  }

  clone(): MutableMap<K, V> {
    return this.rebuild(this.asArray().slice());
  }

  removed(key: K): ScalaMap<K, V> {
    const copy = this.clone();
    copy.subtract(key);
    return copy;
  }

  override buildGeneric<B>(elements: B[]): Iterable<B> {
    return new ArrayBuffer(elements);
  }
}
