// An immutable Set keeps up to four elements in order of arrival. With a fifth it becomes a HashSet, and stays one.
import { equals } from "../equality";
import { type Trie, TrieBuilder, trieForeach, trieLeaves, trieLookup, trieRemoved } from "./hash-trie";
import { type Iterator, generatedIterator, iteratorOf } from "./iterator";
import { mapped } from "./iterators";
import { ABSENT } from "./map";
import { ScalaSet } from "./set";

export abstract class ImmutableSet<A = unknown> extends ScalaSet<A> {
  static override readonly className: string = "scala.collection.immutable.Set";

  buildGeneric<B>(elements: B[]): ScalaSet<B> {
    return setOf(elements);
  }

  excluding(element: A): ScalaSet<A> {
    return this.rebuild(this.asArray().filter((other) => !equals(element, other)));
  }
}

export class SmallSet<A> extends ImmutableSet<A> {
  constructor(private readonly elements: readonly A[]) {
    super();
  }

  contains(element: A): boolean {
    return this.elements.some((other) => equals(element, other));
  }

  iterator(): Iterator<A> {
    return iteratorOf(this.elements);
  }

  override asArray(): readonly A[] {
    return this.elements;
  }

  override size(): number {
    return this.elements.length;
  }
}

/** The JVM has a class for each size, which `getClass` and a MatchError show. */
export const SMALL_SET_CLASSES = ["EmptySet$", "Set1", "Set2", "Set3", "Set4"].map(
  (name) =>
    class<A> extends SmallSet<A> {
      static override readonly className: string = `scala.collection.immutable.Set$${name}`;
    },
);

export class ImmutableHashSet<A = unknown> extends ImmutableSet<A> {
  static override readonly className = "scala.collection.immutable.HashSet$HashTrieSet";

  constructor(
    private readonly trie: Trie<A, null> = null,
    private readonly count = 0,
  ) {
    super();
  }

  contains(element: A): boolean {
    return trieLookup(this.trie, element) !== ABSENT;
  }

  override including(element: A): ImmutableHashSet<A> {
    const { trie, size } = new TrieBuilder(this.trie, this.count).put(element, null);
    return new ImmutableHashSet(trie, size);
  }

  override excluding(element: A): ImmutableHashSet<A> {
    return this.contains(element) ? new ImmutableHashSet(trieRemoved(this.trie, element), this.count - 1) : this;
  }

  iterator(): Iterator<A> {
    return mapped(generatedIterator(trieLeaves(this.trie)), (leaf) => leaf.key);
  }

  override foreach(f: (x: A) => unknown): void {
    trieForeach(this.trie, (element) => f(element));
  }

  override size(): number {
    return this.count;
  }

  override buildGeneric<B>(elements: B[]): ImmutableHashSet<B> {
    return hashSetOf(elements);
  }
}

export function hashSetOf<A>(elements: readonly A[]): ImmutableHashSet<A> {
  const builder = new TrieBuilder<A, null>();
  for (const element of elements) builder.put(element, null);
  return new ImmutableHashSet(builder.trie, builder.size);
}

/** `Set(elements: _*)`. */
export function setOf<A>(elements: readonly A[]): ImmutableSet<A> {
  const distinct: A[] = [];
  for (const element of elements) {
    if (distinct.some((other) => equals(element, other))) continue;
    if (distinct.push(element) === SMALL_SET_CLASSES.length) return hashSetOf(elements);
  }
  return new SMALL_SET_CLASSES[distinct.length](distinct);
}
