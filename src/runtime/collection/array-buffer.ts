import { ArrayBackedSeq } from "./seq";

export class ArrayBuffer<A = unknown> extends ArrayBackedSeq<A> {
  static override readonly className = "scala.collection.mutable.ArrayBuffer";

  buildGeneric<B>(elements: B[]): ArrayBuffer<B> {
    return new ArrayBuffer(elements);
  }

  stringPrefix(): string {
    return "ArrayBuffer";
  }
}
