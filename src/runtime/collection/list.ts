import { NoSuchElementException, UnsupportedOperationException } from "../exceptions";
import { noSuchElement } from "../product";
import type { EndOperation } from "./iterable";
import { Iterator, nextOnEmpty } from "./iterator";
import { Seq, indexOutOfBounds } from "./seq";

export abstract class List<A = unknown> extends Seq<A> {
  static override readonly className: string = "scala.collection.immutable.List";

  iterator(): Iterator<A> {
    return new ListIterator(this);
  }

  override foreach(f: (x: A) => unknown): void {
    for (let rest = this as List<A>; isCons(rest); rest = rest.tl) f(rest.head);
  }

  override asArray(): A[] {
    const elements: A[] = [];
    for (let rest = this as List<A>; isCons(rest); rest = rest.tl) elements.push(rest.head);
    return elements;
  }

  override length(): number {
    let count = 0;
    for (let rest = this as List<A>; isCons(rest); rest = rest.tl) count++;
    return count;
  }

  override isEmpty(): boolean {
    return !isCons(this);
  }

  override apply(index: number): A {
    const rest = this.drop(index);
    return index >= 0 && isCons(rest) ? rest.head : indexOutOfBounds(index);
  }

  override between(from: number, until: number): unknown {
    return until === Infinity ? this.drop(from) : super.between(from, until);
  }

  override failOnEmpty(operation: EndOperation): never {
    return failOnEmptyLinear(operation, "list");
  }

  drop(count: number): List<A> {
    let rest = this as List<A>;
    for (let i = 0; i < count && isCons(rest); i++) rest = rest.tl;
    return rest;
  }

  buildGeneric<B>(elements: B[]): List<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return "List";
  }

  productArity(): number {
    return isCons(this) ? 2 : 0;
  }

  productElement(index: number): unknown {
    if (!isCons(this) || index < 0 || index > 1) return noSuchElement(index);
    return index === 0 ? this.head : this.tl;
  }

  productPrefix(): string {
    return isCons(this) ? "::" : "Nil";
  }
}

/** Scala's `::`. */
export class Cons<A = unknown> extends List<A> {
  static override readonly className = "scala.collection.immutable.$colon$colon";

  constructor(
    readonly head: A,
    readonly tl: List<A>,
  ) {
    super();
  }
}

class EmptyList extends List<never> {
  static override readonly className = "scala.collection.immutable.Nil$";
  static readonly shared = true;
}

export const Nil: List<never> = new EmptyList();

export function isCons<A>(list: List<A>): list is Cons<A> {
  return list instanceof Cons;
}

/** The elements, followed by `tail`. */
export function listOf<A>(elements: readonly A[], tail: List<A> = Nil): List<A> {
  let list = tail;
  for (let i = elements.length - 1; i >= 0; i--) list = new Cons(elements[i], list);
  return list;
}

export function failOnEmptyLinear(operation: EndOperation, noun: string): never {
  if (operation === "tail") throw new UnsupportedOperationException(`tail of empty ${noun}`);
  throw new NoSuchElementException(operation === "head" ? `head of empty ${noun}` : null);
}

class ListIterator<A> extends Iterator<A> {
  constructor(private rest: List<A>) {
    super();
  }

  hasNext(): boolean {
    return isCons(this.rest);
  }

  next(): A {
    const { rest } = this;
    if (!isCons(rest)) return nextOnEmpty();
    this.rest = rest.tl;
    return rest.head;
  }
}
