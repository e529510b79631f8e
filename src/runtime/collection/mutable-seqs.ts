// The mutable sequences other than ArrayBuffer. All are arrays underneath; they differ in name and in how they fail.
import { IllegalArgumentException, NoSuchElementException, RuntimeException } from "../exceptions";
import { Buffer } from "./buffer";
import { Deque } from "./deque";
import type { EndOperation } from "./iterable";
import { type List, failOnEmptyLinear, listOf } from "./list";
import { ArrayBackedSeq } from "./seq";

export class ListBuffer<A = unknown> extends Buffer<A> {
  static override readonly className = "scala.collection.mutable.ListBuffer";

  buildGeneric<B>(elements: B[]): ListBuffer<B> {
    return new ListBuffer(elements);
  }

  stringPrefix(): string {
    return "ListBuffer";
  }

  result(): List<A> {
    return listOf(this.array);
  }

  override failOnEmpty(operation: EndOperation): never {
    if (operation === "last") throw new NoSuchElementException("last of empty ListBuffer");
    return operation === "head" ? failOnEmptyLinear(operation, "list") : super.failOnEmpty(operation);
  }
}

export class MutableList<A = unknown> extends Deque<A> {
  static override readonly className: string = "scala.collection.mutable.MutableList";

  buildGeneric<B>(elements: B[]): MutableList<B> {
    return new MutableList(elements);
  }

  stringPrefix(): string {
    return "MutableList";
  }

  override failOnEmpty(operation: EndOperation): never {
    if (operation === "tail") throw new IllegalArgumentException("requirement failed: tail of empty list");
    throw new NoSuchElementException(operation === "last" ? "MutableList.empty.last" : null);
  }
}

export class MutableQueue<A = unknown> extends MutableList<A> {
  static override readonly className: string = "scala.collection.mutable.Queue";

  override buildGeneric<B>(elements: B[]): MutableQueue<B> {
    return new MutableQueue(elements);
  }

  override stringPrefix(): string {
    return "Queue";
  }
}

/** The top is the first element. */
export class Stack<A = unknown> extends Deque<A> {
  static override readonly className: string = "scala.collection.mutable.Stack";

  buildGeneric<B>(elements: B[]): Stack<B> {
    return new Stack(elements);
  }

  stringPrefix(): string {
    return "Stack";
  }

  override add(element: A): void {
    this.addFirst(element);
  }

  pop(): A {
    return this.isEmpty() ? failOnEmptyLinear("head", "list") : this.removeFirst();
  }
}

export class ArrayStack<A = unknown> extends Stack<A> {
  static override readonly className = "scala.collection.mutable.ArrayStack";

  override buildGeneric<B>(elements: B[]): ArrayStack<B> {
    return new ArrayStack(elements);
  }

  override stringPrefix(): string {
    return "ArrayStack";
  }

  override pop(): A {
    if (this.isEmpty()) throw new RuntimeException("Stack empty");
    return super.pop();
  }
}

export class ArraySeq<A = unknown> extends ArrayBackedSeq<A> {
  static override readonly className = "scala.collection.mutable.ArraySeq";

  buildGeneric<B>(elements: B[]): ArraySeq<B> {
    return new ArraySeq(elements);
  }

  stringPrefix(): string {
    return "ArraySeq";
  }
}
