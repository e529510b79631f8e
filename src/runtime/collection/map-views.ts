// The collections that show another map, live: its keys, its values, `mapValues`, `filterKeys` and `withDefault`.
import { Tuple2 } from "../tuples";
import { ImmutableMap } from "./immutable-map";
import { ImmutableSet } from "./immutable-set";
import { Iterable } from "./iterable";
import type { Iterator } from "./iterator";
import { filtered, mapped } from "./iterators";
import { type List, listOf } from "./list";
import { ABSENT, type Found, MutableMap, type ScalaMap } from "./map";

export class KeySet<K> extends ImmutableSet<K> {
  static override readonly className: string = "scala.collection.immutable.MapLike$ImmutableDefaultKeySet";

  constructor(private readonly map: ScalaMap<K>) {
    super();
  }

  contains(key: K): boolean {
    return this.map.contains(key);
  }

  iterator(): Iterator<K> {
    return mapped(this.map.iterator(), (entry) => entry._1);
  }

  override size(): number {
    return this.map.size();
  }
}

export class Values<V> extends Iterable<V> {
  static override readonly className = "scala.collection.MapLike$DefaultValuesIterable";

  constructor(private readonly map: ScalaMap<unknown, V>) {
    super();
  }

  iterator(): Iterator<V> {
    return mapped(this.map.iterator(), (entry) => entry._2);
  }

  override size(): number {
    return this.map.size();
  }

  buildGeneric<B>(elements: B[]): List<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return this.map.valuesPrefix();
  }
}

/** Applies its function at every access, and cannot be sent to a task. */
export class MappedValues<K, V, W> extends ImmutableMap<K, W> {
  static override readonly className: string = "scala.collection.immutable.MapLike$$anon$2";
  static readonly serializable = false;

  constructor(
    private readonly map: ScalaMap<K, V>,
    private readonly f: (value: V) => W,
  ) {
    super();
  }

  lookup(key: K): Found<W> {
    const found = this.map.lookup(key);
    return found === ABSENT ? ABSENT : this.f(found);
  }

  override contains(key: K): boolean {
    return this.map.contains(key);
  }

  iterator(): Iterator<Tuple2<K, W>> {
    return mapped(this.map.iterator(), (entry) => new Tuple2(entry._1, this.f(entry._2)));
  }

  override size(): number {
    return this.map.size();
  }
}

export class FilteredKeys<K, V> extends ImmutableMap<K, V> {
  static override readonly className: string = "scala.collection.immutable.MapLike$$anon$1";
  static readonly serializable = false;

  constructor(
    private readonly map: ScalaMap<K, V>,
    private readonly p: (key: K) => boolean,
  ) {
    super();
  }

  lookup(key: K): Found<V> {
    return this.p(key) ? this.map.lookup(key) : ABSENT;
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return filtered(this.map.iterator(), (entry) => this.p(entry._1));
  }
}

// The same three over a map that may change. `toSet` and `toMap` have to copy these.

export class LiveKeySet<K> extends KeySet<K> {
  static override readonly className = "scala.collection.MapLike$DefaultKeySet";
}

export class LiveMappedValues<K, V, W> extends MappedValues<K, V, W> {
  static override readonly className = "scala.collection.MapLike$MappedValues";
}

export class LiveFilteredKeys<K, V> extends FilteredKeys<K, V> {
  static override readonly className = "scala.collection.MapLike$FilteredKeys";
}

export function neverChanges(map: ScalaMap): boolean {
  return map instanceof ImmutableMap && !(map instanceof LiveMappedValues || map instanceof LiveFilteredKeys);
}

/** A constant is kept as data, so that the map can cross to a worker thread. */
export type Default<K, V> = { readonly value: V } | { readonly compute: (key: K) => V };

function defaultFor<K, V>(fallback: Default<K, V>, key: K): V {
  return "value" in fallback ? fallback.value : fallback.compute(key);
}

export class MapWithDefault<K, V> extends ImmutableMap<K, V> {
  static override readonly className = "scala.collection.immutable.Map$WithDefault";

  constructor(
    private readonly map: ScalaMap<K, V>,
    private readonly fallback: Default<K, V>,
  ) {
    super();
  }

  lookup(key: K): Found<V> {
    return this.map.lookup(key);
  }

  override default(key: K): V {
    return defaultFor(this.fallback, key);
  }

  override updated(key: K, value: V): MapWithDefault<K, V> {
    return new MapWithDefault(this.map.updated(key, value), this.fallback);
  }

  override removed(key: K): MapWithDefault<K, V> {
    return new MapWithDefault(this.map.removed(key), this.fallback);
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return this.map.iterator();
  }

  override size(): number {
    return this.map.size();
  }

  override rebuild(entries: Tuple2<K, V>[]): MapWithDefault<K, V> {
    return new MapWithDefault(this.map.rebuild(entries), this.fallback);
  }
}

export class MutableMapWithDefault<K, V> extends MutableMap<K, V> {
  static override readonly className = "scala.collection.mutable.Map$WithDefault";

  constructor(
    private readonly map: MutableMap<K, V>,
    private readonly fallback: Default<K, V>,
  ) {
    super();
  }

  lookup(key: K): Found<V> {
    return this.map.lookup(key);
  }

  override default(key: K): V {
    return defaultFor(this.fallback, key);
  }

  update(key: K, value: V): void {
    this.map.update(key, value);
  }

  subtract(key: K): void {
    this.map.subtract(key);
  }

  clear(): void {
    this.map.clear();
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return this.map.iterator();
  }

  override size(): number {
    return this.map.size();
  }

  rebuild(entries: Tuple2<K, V>[]): MutableMapWithDefault<K, V> {
    return new MutableMapWithDefault(this.map.rebuild(entries), this.fallback);
  }
}
