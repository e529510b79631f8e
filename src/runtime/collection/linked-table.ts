// A hash table in order of arrival, on top of JavaScript's Map. That Map compares by identity, so each key is first
// reduced to a token: a primitive stands for itself, and an object is represented by the first equal one that came.
import { Box } from "../boxes";
import { equals, hash, isObject } from "../equality";
import { type Iterator, generatedIterator } from "./iterator";

export interface TableEntry<K, V> {
  readonly key: K;
  value: V;
}

export class LinkedTable<K, V> {
  private readonly byToken = new Map<unknown, TableEntry<K, V>>();
  private readonly objectsByHash = new Map<number, K[]>();

  get size(): number {
    return this.byToken.size;
  }

  entries(): TableEntry<K, V>[] {
    return [...this.byToken.values()];
  }

  /** Sees the changes that are made while it is walked. */
  iterator(): Iterator<TableEntry<K, V>> {
    return generatedIterator(this.byToken.values());
  }

  find(key: K): TableEntry<K, V> | undefined {
    return this.byToken.get(this.tokenOf(key));
  }

  /** The key must be absent. */
  insert(key: K, value: V): TableEntry<K, V> {
    const token = this.primitiveOf(key);
    if (isObject(token)) {
      const code = this.hashOf(key);
      this.objectsByHash.set(code, [...(this.objectsByHash.get(code) ?? []), key]);
    }
    const entry = { key, value };
    this.byToken.set(token, entry);
    return entry;
  }

  set(key: K, value: V): void {
    const entry = this.find(key);
    if (entry) entry.value = value;
    else this.insert(key, value);
  }

  delete(key: K): boolean {
    const token = this.tokenOf(key);
    if (isObject(token)) {
      const code = this.hashOf(key);
      const others = this.objectsByHash.get(code)?.filter((other) => other !== token);
      if (others?.length) this.objectsByHash.set(code, others);
      else this.objectsByHash.delete(code);
    }
    return this.byToken.delete(token);
  }

  clear(): void {
    this.byToken.clear();
    this.objectsByHash.clear();
  }

  /** Numbers that are `==` share a token, whatever their types. */
  protected primitiveOf(key: K): unknown {
    return key instanceof Box && !Number.isNaN(key.value) ? key.value : key;
  }

  protected hashOf(key: K): number {
    return hash(key);
  }

  protected areEqual(a: K, b: K): boolean {
    return equals(a, b);
  }

  private tokenOf(key: K): unknown {
    const token = this.primitiveOf(key);
    if (!isObject(token)) return token;
    return this.objectsByHash.get(this.hashOf(key))?.find((other) => this.areEqual(key, other)) ?? key;
  }
}

/** The groups in order of their first elements. */
export function groupedBy<A, K>(elements: readonly A[], keyOf: (x: A) => K): TableEntry<K, A[]>[] {
  const groups = new LinkedTable<K, A[]>();
  for (const element of elements) {
    const key = keyOf(element);
    (groups.find(key) ?? groups.insert(key, [])).value.push(element);
  }
  return groups.entries();
}

export function distinctElements<A>(elements: readonly A[]): A[] {
  const seen = new LinkedTable<A, null>();
  return elements.filter((element) => !seen.find(element) && seen.insert(element, null));
}
