import { equals } from "../equality";
import { ArrayBackedSeq } from "./seq";

/** A sequence that grows and shrinks. Its array is only ever changed in place, so a Java list can share it. */
export abstract class Buffer<A = unknown> extends ArrayBackedSeq<A> {
  static override readonly className: string = "scala.collection.mutable.Buffer";

  add(element: A): void {
    this.array.push(element);
  }

  addAll(elements: readonly A[]): this {
    for (let i = 0, end = elements.length; i < end; i++) this.array.push(elements[i]);
    return this;
  }

  insertAll(index: number, elements: readonly A[]): this {
    if (index < 0 || index > this.array.length) this.outOfBounds(index);
    const inserted = elements.slice();
    const rest = this.array.splice(index);
    return this.addAll(inserted).addAll(rest);
  }

  subtract(element: A): void {
    const index = this.array.findIndex((other) => equals(other, element));
    if (index >= 0) this.array.splice(index, 1);
  }

  clear(): void {
    this.array.length = 0;
  }
}
