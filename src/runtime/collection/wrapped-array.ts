import { type ScalaArray, arrayGet } from "../arrays";
import { ArrayBuffer } from "./array-buffer";
import { Nil } from "./list";
import { ArrayBackedSeq, type Seq } from "./seq";

/** Gives `elements` the element class of `model`. */
export function taggedLike<A>(model: ScalaArray, elements: ScalaArray<A>): ScalaArray<A> {
  if (model.elementClass) elements.elementClass = model.elementClass;
  return elements;
}

/** An array seen as a Seq. */
export class WrappedArray<A = unknown> extends ArrayBackedSeq<A> {
  static override readonly className: string = "scala.collection.mutable.WrappedArray$ofRef";

  buildGeneric<B>(elements: B[]): ArrayBuffer<B> {
    return new ArrayBuffer(elements);
  }

  override rebuild(elements: A[]): unknown {
    return wrappedArray(taggedLike(this.array, elements));
  }

  stringPrefix(): string {
    return "WrappedArray";
  }

  protected override outOfBounds(index: number): never {
    return arrayGet(this.array, index) as never;
  }
}

/** The JVM has a class for each primitive element type, which `getClass` and a MatchError show. */
export const PRIMITIVE_WRAPPERS = Object.fromEntries(
  ["Int", "Long", "Double", "Float", "Char", "Byte", "Short", "Boolean"].map((name) => [
    name.toLowerCase(),
    class<A> extends WrappedArray<A> {
      static override readonly className: string = `scala.collection.mutable.WrappedArray$of${name}`;
    },
  ]),
);

export function wrappedArray<A>(array: ScalaArray<A>): WrappedArray<A> {
  const { elementClass } = array;
  const type = elementClass?.isPrimitive() ? PRIMITIVE_WRAPPERS[elementClass.name] : undefined;
  return type ? new type(array) : new WrappedArray(array);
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
    return wrappedArray(this.array);
  }
}
