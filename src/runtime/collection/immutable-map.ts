// An immutable Map keeps up to four entries in order of arrival. With a fifth it becomes a HashMap, and stays one.
import { equals } from "../equality";
import { Tuple2 } from "../tuples";
import { type Trie, TrieBuilder, trieForeach, trieLeaves, trieLookup, trieRemoved } from "./hash-trie";
import { type Iterator, generatedIterator, iteratorOf } from "./iterator";
import { mapped } from "./iterators";
import { ABSENT, type Found, ScalaMap } from "./map";

export abstract class ImmutableMap<K = unknown, V = unknown> extends ScalaMap<K, V> {
  static override readonly className: string = "scala.collection.immutable.Map";

  rebuild(entries: Tuple2<K, V>[]): ScalaMap<K, V> {
    return mapOf(entries);
  }

  removed(key: K): ScalaMap<K, V> {
    return this.contains(key) ? this.rebuild(this.asArray().filter((entry) => !equals(entry._1, key))) : this;
  }
}

export class SmallMap<K, V> extends ImmutableMap<K, V> {
  constructor(private readonly entries: readonly Tuple2<K, V>[]) {
    super();
  }

  lookup(key: K): Found<V> {
    for (const entry of this.entries) {
      if (equals(key, entry._1)) return entry._2;
    }
    return ABSENT;
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return iteratorOf(this.entries);
  }

  override asArray(): readonly Tuple2<K, V>[] {
    return this.entries;
  }

  override size(): number {
    return this.entries.length;
  }
}

/** The JVM has a class for each size, which `getClass` and a MatchError show. */
export const SMALL_MAP_CLASSES = ["EmptyMap$", "Map1", "Map2", "Map3", "Map4"].map(
  (name) =>
    class<K, V> extends SmallMap<K, V> {
      static override readonly className: string = `scala.collection.immutable.Map$${name}`;
    },
);

export class ImmutableHashMap<K = unknown, V = unknown> extends ImmutableMap<K, V> {
  static override readonly className = "scala.collection.immutable.HashMap$HashTrieMap";

  constructor(
    private readonly trie: Trie<K, V> = null,
    private readonly count = 0,
  ) {
    super();
  }

  lookup(key: K): Found<V> {
    return trieLookup(this.trie, key);
  }

  override updated(key: K, value: V): ImmutableHashMap<K, V> {
    const { trie, size } = new TrieBuilder(this.trie, this.count).put(key, value);
    return new ImmutableHashMap(trie, size);
  }

  override removed(key: K): ImmutableHashMap<K, V> {
    return this.contains(key) ? new ImmutableHashMap(trieRemoved(this.trie, key), this.count - 1) : this;
  }

  iterator(): Iterator<Tuple2<K, V>> {
    return mapped(generatedIterator(trieLeaves(this.trie)), (leaf) => new Tuple2(leaf.key, leaf.value));
  }

  override foreach(f: (entry: Tuple2<K, V>) => unknown): void {
    trieForeach(this.trie, (key, value) => f(new Tuple2(key, value)));
  }

  override size(): number {
    return this.count;
  }

  override rebuild(entries: Tuple2<K, V>[]): ImmutableHashMap<K, V> {
    return hashMapOf(entries);
  }

  override valuesPrefix(): string {
    return "HashMap.HashMapValues";
  }
}

export function hashMapOf<K, V>(entries: readonly Tuple2<K, V>[]): ImmutableHashMap<K, V> {
  const builder = new TrieBuilder<K, V>();
  for (const entry of entries) builder.put(entry._1, entry._2);
  return new ImmutableHashMap(builder.trie, builder.size);
}

/** `Map(entries: _*)`: the last value of a key wins. */
export function mapOf<K, V>(entries: readonly Tuple2<K, V>[]): ImmutableMap<K, V> {
  const distinct: Tuple2<K, V>[] = [];
  for (const entry of entries) {
    const index = distinct.findIndex((other) => equals(entry._1, other._1));
    if (index >= 0) distinct[index] = new Tuple2(distinct[index]._1, entry._2);
    else if (distinct.push(entry) === SMALL_MAP_CLASSES.length) return hashMapOf(entries);
  }
  return new SMALL_MAP_CLASSES[distinct.length](distinct);
}
