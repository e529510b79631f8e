import { IndexOutOfBoundsException } from "../exceptions";
import { type List, listOf } from "./list";
import { ArrayBackedSeq } from "./seq";

/** The values of one key, as `groupByKey` and `cogroup` give them. */
export class CompactBuffer<A = unknown> extends ArrayBackedSeq<A> {
  static override readonly className = "org.apache.spark.util.collection.CompactBuffer";

  buildGeneric<B>(elements: B[]): List<B> {
    return listOf(elements);
  }

  stringPrefix(): string {
    return "CompactBuffer";
  }

  override printsItself(): boolean {
    return true;
  }

  protected override outOfBounds(): never {
    throw new IndexOutOfBoundsException();
  }
}
