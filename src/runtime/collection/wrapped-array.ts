import { type ScalaArray, arrayGet } from "../arrays";
import { ArrayBuffer } from "./array-buffer";
import { Nil } from "./list";
import { ArrayBackedSeq, type Seq } from "./seq";

/** Gives `elements` the element class of `model`. */
export function taggedLike<A>(model: ScalaArray, elements: ScalaArray<A>): ScalaArray<A> {
  if (model.elementClass) elements.elementClass = model.elementClass;
  return elements;
}

abstract class AnyWrappedArray<A> extends ArrayBackedSeq<A> {
  static override readonly className: string = "scala.collection.mutable.WrappedArray";
}

export class WrappedArray<A = unknown> extends AnyWrappedArray<A> {
  static override readonly className: string = "scala.collection.mutable.WrappedArray$ofRef";

  buildGeneric<B>(elements: B[]): ArrayBuffer<B> {
    return new ArrayBuffer(elements);
  }

  override rebuild(elements: A[]): unknown {
    return new WrappedArray(taggedLike(this.array, elements));
  }

  stringPrefix(): string {
    return "WrappedArray";
  }

  protected override outOfBounds(index: number): never {
    return arrayGet(this.array, index) as never;
  }
}

export function wrappedArray<A>(array: A[]): WrappedArray<A> {
  return new WrappedArray(array);
}

/** Repeated arguments as the method's body sees them. */
export function repeatedArguments<A>(array: A[]): Seq<A> {
  return array.length === 0 ? Nil : new WrappedArray(array);
}

/** Lends an array the methods of a sequence, which give arrays again. */
export class ArrayOps<A = unknown> extends WrappedArray<A> {
  static override readonly className = "scala.collection.mutable.ArrayOps";

  override rebuild(elements: A[]): A[] {
    return taggedLike(this.array, elements);
  }

  override toCollection(): WrappedArray<A> {
    return new WrappedArray(this.array);
  }
}
