import { Buffer } from "./buffer";

export class ArrayBuffer<A = unknown> extends Buffer<A> {
  static override readonly className: string = "scala.collection.mutable.ArrayBuffer";

  buildGeneric<B>(elements: B[]): ArrayBuffer<B> {
    return new ArrayBuffer(elements);
  }

  result(): this {
    return this;
  }

  stringPrefix(): string {
    return "ArrayBuffer";
  }
}
