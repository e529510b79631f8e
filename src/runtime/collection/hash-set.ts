// `mutable.HashSet`, slot for slot, because its order shows: an open table, probed linearly and read from the start.
import { equals, hashCodeOrZero } from "../equality";
import { slotOf } from "./hashing";
import { END, type Iterator, pullIterator } from "./iterator";
import { MutableSet } from "./set";

const INITIAL_SLOTS = 32;
const LOAD_FACTOR = 0.45;

/** An element sits in an array of its own, since it may itself be null or Unit. */
type Slot<A> = readonly [element: A, hashCode: number] | null;

export class HashSet<A = unknown> extends MutableSet<A> {
  static override readonly className: string = "scala.collection.mutable.HashSet";
  private slots = new Array<Slot<A>>(INITIAL_SLOTS).fill(null);
  private count = 0;

  contains(element: A): boolean {
    return this.slots[this.probe(element, hashCodeOrZero(element))] !== null;
  }

  add(element: A): boolean {
    const code = hashCodeOrZero(element);
    const index = this.probe(element, code);
    if (this.slots[index]) return false;
    this.slots[index] = [element, code];
    if (++this.count >= Math.floor(this.slots.length * LOAD_FACTOR)) this.grow();
    return true;
  }

  /** Closes the gap by moving back the elements that had probed past it. */
  subtract(element: A): boolean {
    const { slots } = this;
    let gap = this.probe(element, hashCodeOrZero(element));
    if (!slots[gap]) return false;
    for (let index = this.after(gap), slot; (slot = slots[index]); index = this.after(index)) {
      const home = this.home(slot[1]);
      if (home !== index && ((gap - home) & (slots.length - 1)) < slots.length / 2) {
        slots[gap] = slot;
        gap = index;
      }
    }
    slots[gap] = null;
    this.count--;
    return true;
  }

  clear(): void {
    this.slots.fill(null);
    this.count = 0;
  }

  override size(): number {
    return this.count;
  }

  override isEmpty(): boolean {
    return this.count === 0;
  }

  override asArray(): A[] {
    return this.iterator().asArray();
  }

  /** Walks a copy, so that `f` may change the set. */
  override foreach(f: (x: A) => unknown): void {
    for (const element of this.asArray()) f(element);
  }

  iterator(): Iterator<A> {
    const { slots } = this;
    let index = 0;
    return pullIterator(() => {
      while (slots[index] === null) index++;
      const slot = slots[index++];
      return slot ? slot[0] : END;
    });
  }

  buildGeneric<B>(elements: B[]): HashSet<B> {
    return new HashSet<B>().addAll(elements);
  }

  private home(code: number): number {
    const { length } = this.slots;
    return slotOf(code, 31 - Math.clz32(length), length);
  }

  private after(index: number): number {
    return (index + 1) & (this.slots.length - 1);
  }

  /** The slot that holds the element, or the free one where it belongs. */
  private probe(element: A, code: number): number {
    let index = this.home(code);
    for (let slot; (slot = this.slots[index]) && !equals(slot[0], element);) index = this.after(index);
    return index;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Array<Slot<A>>(old.length * 2).fill(null);
    for (const slot of old) {
      if (slot) this.slots[this.probe(slot[0], slot[1])] = slot;
    }
  }
}
