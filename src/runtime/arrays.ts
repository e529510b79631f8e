// A Scala array is a JavaScript array of boxed elements. Its element class shows only in `toString`, `getClass` and type
// tests, so it is an optional tag: an untagged array has the class of its elements, which spares `split` the cost.
import { checkArrayLength } from "./array-length";
import { BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "./boxes";
import { ArrayIndexOutOfBoundsException, NegativeArraySizeException } from "./exceptions";
import { JavaClass } from "./java-class";
import { ScalaObject } from "./scala-object";

export type ScalaArray<T = unknown> = T[] & { elementClass?: JavaClass };

const ZEROS = new Map<string, unknown>([
  ["int", 0],
  ["boolean", false],
  ["void", undefined],
  ["long", new BoxedLong(0)],
  ["double", new BoxedDouble(0)],
  ["float", new BoxedFloat(0)],
  ["char", new BoxedChar(0)],
  ["byte", new BoxedByte(0)],
  ["short", new BoxedShort(0)],
]);

/** `scala.reflect.ClassTag`, which the compiler supplies for any concrete type. */
export class ClassTag extends ScalaObject {
  static override readonly className = "scala.reflect.ClassTag";
  static readonly shared = true;

  constructor(private readonly erasure: JavaClass) {
    super();
  }

  runtimeClass(): JavaClass {
    return this.erasure;
  }

  /** Marks `elements`, in place, as an array of this class. */
  tag<T>(elements: T[]): ScalaArray<T> {
    const array: ScalaArray<T> = elements;
    array.elementClass = this.erasure;
    return array;
  }

  newArray(length: number): ScalaArray {
    if (length < 0) throw new NegativeArraySizeException(String(length));
    checkArrayLength(length);
    const zero = ZEROS.has(this.erasure.name) ? ZEROS.get(this.erasure.name) : null;
    return this.tag(new Array<unknown>(length).fill(zero));
  }

  override equals(that: unknown): boolean {
    return that instanceof ClassTag && that.erasure === this.erasure;
  }

  override hashCode(): number {
    return this.erasure.hashCode();
  }

  override toString(): string {
    const { name } = this.erasure;
    if (name === "void") return "Unit";
    return this.erasure.isPrimitive() ? name[0].toUpperCase() + name.slice(1) : name;
  }
}

function outOfBounds(array: readonly unknown[], index: number): never {
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

export function arrayGet<T>(array: readonly T[], index: number): T {
  if (index < 0 || index >= array.length) outOfBounds(array, index);
  return array[index];
}

export function arraySet<T>(array: T[], index: number, value: T): void {
  if (index < 0 || index >= array.length) outOfBounds(array, index);
  array[index] = value;
}
