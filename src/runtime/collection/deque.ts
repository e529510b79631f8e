import { IndexedSeq, indexOutOfBounds } from "./seq";

/** A mutable sequence that is fast at both ends: its array keeps free slots before the first element. */
export abstract class Deque<A = unknown> extends IndexedSeq<A> {
  private first = 0;

  constructor(private slots: (A | undefined)[] = []) {
    super();
  }

  length(): number {
    return this.slots.length - this.first;
  }

  apply(index: number): A {
    return this.isDefinedAt(index) ? (this.slots[this.first + index] as A) : indexOutOfBounds(index);
  }

  update(index: number, element: A): void {
    if (!this.isDefinedAt(index)) indexOutOfBounds(index);
    this.slots[this.first + index] = element;
  }

  override asArray(): A[] {
    return this.slots.slice(this.first) as A[];
  }

  add(element: A): void {
    this.slots.push(element);
  }

  addAll(elements: readonly A[]): this {
    for (const element of elements) this.add(element);
    return this;
  }

  addFirst(element: A): void {
    if (this.first === 0) {
      this.first = this.length() + 1;
      this.slots = new Array<A | undefined>(this.first).fill(undefined).concat(this.slots);
    }
    this.slots[--this.first] = element;
  }

  /** There must be one. */
  removeFirst(): A {
    const element = this.slots[this.first++] as A;
    if (this.first > 4 * this.length()) {
      this.slots = this.asArray();
      this.first = 0;
    }
    return element;
  }

  clear(): void {
    this.slots = [];
    this.first = 0;
  }
}
