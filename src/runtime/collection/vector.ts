// A vector is a window, from `start` to `end`, on a persistent trie with 32 children to a node. Five bits of a position
// pick the child at each level. A slice only moves the window, and a change copies one path.
import { UnsupportedOperationException } from "../exceptions";
import type { EndOperation } from "./iterable";
import { type Iterator, wrapIterator } from "./iterator";
import { IndexedSeq, indexOutOfBounds } from "./seq";

const BITS = 5;
const WIDTH = 1 << BITS;
const MASK = WIDTH - 1;

/** Holds elements where `shift` is 0, and nodes above that. */
type Node = unknown[];

function withElement(node: Node | undefined, shift: number, position: number, element: unknown): Node {
  const copy = node ? node.slice() : new Array<unknown>(WIDTH).fill(undefined);
  const slot = (position >>> shift) & MASK;
  copy[slot] = shift === 0 ? element : withElement(copy[slot] as Node | undefined, shift - BITS, position, element);
  return copy;
}

export class Vector<A = unknown> extends IndexedSeq<A> {
  static override readonly className = "scala.collection.immutable.Vector";

  constructor(
    private readonly root: Node,
    private readonly shift: number,
    private readonly start: number,
    private readonly end: number,
  ) {
    super();
  }

  length(): number {
    return this.end - this.start;
  }

  apply(index: number): A {
    if (!this.isDefinedAt(index)) indexOutOfBounds(index);
    const position = this.start + index;
    return this.leafAt(position)[position & MASK];
  }

  override iterator(): Iterator<A> {
    let position = this.start;
    let leaf: A[] | undefined;
    return wrapIterator({
      hasNext: () => position < this.end,
      next: () => {
        if (!leaf || (position & MASK) === 0) leaf = this.leafAt(position);
        return leaf[position++ & MASK];
      },
    });
  }

  override foreach(f: (x: A) => unknown): void {
    for (let position = this.start; position < this.end;) {
      const leaf = this.leafAt(position);
      for (const stop = Math.min(this.end, (position | MASK) + 1); position < stop; position++) {
        f(leaf[position & MASK]);
      }
    }
  }

  updated(index: number, element: A): Vector<A> {
    return this.written(this.start + index, element, this.start, this.end);
  }

  appended(element: A): Vector<A> {
    if (this.end === WIDTH << this.shift) return this.deepened().appended(element);
    return this.written(this.end, element, this.start, this.end + 1);
  }

  prepended(element: A): Vector<A> {
    if (this.start === 0) return this.deepened().prepended(element);
    return this.written(this.start - 1, element, this.start - 1, this.end);
  }

  appendedAll(elements: readonly A[]): Vector<A> {
    if (elements.length * WIDTH > this.length()) return vectorOf(this.asArray().concat(elements));
    return elements.reduce((vector: Vector<A>, element) => vector.appended(element), this);
  }

  buildGeneric<B>(elements: B[]): Vector<B> {
    return vectorOf(elements);
  }

  stringPrefix(): string {
    return "Vector";
  }

  override failOnEmpty(operation: EndOperation): never {
    throw new UnsupportedOperationException(`empty.${operation}`);
  }

  protected override sliceWithin(from: number, until: number): Vector<A> {
    return new Vector(this.root, this.shift, this.start + from, this.start + until);
  }

  private leafAt(position: number): A[] {
    let node = this.root;
    for (let shift = this.shift; shift > 0; shift -= BITS) node = node[(position >>> shift) & MASK] as Node;
    return node as A[];
  }

  private written(position: number, element: A, start: number, end: number): Vector<A> {
    return new Vector(withElement(this.root, this.shift, position, element), this.shift, start, end);
  }

  /** The same elements in the middle of a new root, with room on either side. */
  private deepened(): Vector<A> {
    const shift = this.shift + BITS;
    const offset = (WIDTH / 2) << shift;
    return new Vector(withElement(undefined, 0, WIDTH / 2, this.root), shift, this.start + offset, this.end + offset);
  }
}

/** May keep the array. */
export function vectorOf<A>(elements: A[]): Vector<A> {
  let level: Node = elements;
  let shift = 0;
  for (; level.length > WIDTH; shift += BITS) {
    const parents: Node = [];
    for (let i = 0; i < level.length; i += WIDTH) parents.push(level.slice(i, i + WIDTH));
    level = parents;
  }
  return new Vector(level, shift, 0, elements.length);
}
