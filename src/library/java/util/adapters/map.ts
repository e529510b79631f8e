import { HashSet } from "../../../../runtime/collection/hash-set";
import { ImmutableSet } from "../../../../runtime/collection/immutable-set";
import type { Iterator } from "../../../../runtime/collection/iterator";
import { mapped } from "../../../../runtime/collection/iterators";
import { ABSENT, MutableMap, type ScalaMap } from "../../../../runtime/collection/map";
import { Values } from "../../../../runtime/collection/map-views";
import { hashCodeOrZero, javaEquals } from "../../../../runtime/equality";
import { stringOf } from "../../../../runtime/reflection";
import { ScalaObject, staticsOf } from "../../../../runtime/scala-object";
import { JavaCollection, JavaSet, unsupported } from "./collection";
import { KeysOf } from "./hashed";

interface BiFunction {
  apply(a: unknown, b: unknown): unknown;
}

export class JavaEntry extends ScalaObject {
  static override readonly className = "java.util.Map$Entry";

  constructor(
    private readonly key: unknown,
    private value: unknown,
    private readonly owner?: JavaMap,
  ) {
    super();
  }

  getKey(): unknown {
    return this.key;
  }

  getValue(): unknown {
    return this.value;
  }

  setValue(value: unknown): unknown {
    const previous = this.value;
    this.owner?.put(this.key, value);
    this.value = value;
    return previous;
  }

  override equals(that: unknown): boolean {
    return that instanceof JavaEntry && javaEquals(this.key, that.key) && javaEquals(this.value, that.value);
  }

  override hashCode(): number {
    return hashCodeOrZero(this.key) ^ hashCodeOrZero(this.value);
  }

  override toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.value)}`;
  }
}

export class EntriesOf extends ImmutableSet<JavaEntry> {
  constructor(private readonly owner: JavaMap) {
    super();
  }

  contains(entry: JavaEntry): boolean {
    return javaEquals(entry.getValue(), this.owner.contents.lookup(entry.getKey()));
  }

  iterator(): Iterator<JavaEntry> {
    return mapped(this.owner.contents.iterator(), (entry) => new JavaEntry(entry._1, entry._2, this.owner));
  }

  subtract(entry: JavaEntry): void {
    this.owner.remove(entry.getKey());
  }

  override buildGeneric<B>(elements: B[]): HashSet<B> {
    return new HashSet<B>().addAll(elements);
  }
}

export class JavaMap<C extends ScalaMap = ScalaMap> extends ScalaObject {
  static override readonly className: string = "java.util.Map";

  constructor(readonly contents: C) {
    super();
  }

  size(): number {
    return this.contents.size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return this.contents.contains(key);
  }

  containsValue(value: unknown): boolean {
    return this.values().contains(value);
  }

  get(key: unknown): unknown {
    return this.getOrDefault(key, null);
  }

  getOrDefault(key: unknown, fallback: unknown): unknown {
    const found = this.contents.lookup(key);
    return found === ABSENT ? fallback : found;
  }

  put(key: unknown, value: unknown): unknown {
    const previous = this.get(key);
    this.changeable().update(key, value);
    return previous;
  }

  putAll(that: JavaMap): void {
    this.changeable().addAll(that.contents.asArray());
  }

  putIfAbsent(key: unknown, value: unknown): unknown {
    return this.get(key) ?? this.put(key, value);
  }

  replace(key: unknown, value: unknown): unknown {
    return this.containsKey(key) ? this.put(key, value) : null;
  }

  remove(key: unknown): unknown {
    const previous = this.get(key);
    this.changeable().subtract(key);
    return previous;
  }

  clear(): void {
    this.changeable().clear();
  }

  /** A result of null removes the key. */
  compute(key: unknown, f: BiFunction): unknown {
    const value = f.apply(key, this.get(key));
    if (value === null) this.remove(key);
    else this.changeable().update(key, value);
    return value;
  }

  computeIfAbsent(key: unknown, f: { apply(key: unknown): unknown }): unknown {
    return this.get(key) ?? this.compute(key, { apply: () => f.apply(key) });
  }

  computeIfPresent(key: unknown, f: BiFunction): unknown {
    return this.get(key) === null ? null : this.compute(key, f);
  }

  merge(key: unknown, value: unknown, f: BiFunction): unknown {
    return this.compute(key, { apply: (_, old) => (old === null ? value : f.apply(old, value)) });
  }

  forEach(action: { accept(key: unknown, value: unknown): void }): void {
    this.contents.foreach((entry) => action.accept(entry._1, entry._2));
  }

  keySet(): JavaSet {
    return new JavaSet(new KeysOf(this.contents), this.iteratorName("Key"));
  }

  values(): JavaCollection {
    return new JavaCollection(new ValuesOf(this.contents), this.iteratorName("Value"));
  }

  entrySet(): JavaSet {
    return new JavaSet(new EntriesOf(this), this.iteratorName("Entry"));
  }

  override equals(that: unknown): boolean {
    return that instanceof JavaMap && this.entrySet().equals(that.entrySet());
  }

  override hashCode(): number {
    return this.entrySet().hashCode();
  }

  override toString(): string {
    return `{${this.entrySet().contents.joinedBy(", ")}}`;
  }

  protected iteratorName(part: string): string {
    return `${staticsOf(this).className}$${part}Iterator`;
  }

  private changeable(): MutableMap {
    return this.contents instanceof MutableMap ? this.contents : unsupported();
  }
}

export class ValuesOf extends Values<unknown> {
  override stringPrefix(): string {
    return "Wrappers.JCollectionWrapper";
  }
}
