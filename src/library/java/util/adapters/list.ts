import { ArrayBuffer } from "../../../../runtime/collection/array-buffer";
import { Buffer } from "../../../../runtime/collection/buffer";
import { ArrayBackedSeq, type Seq, sameElements } from "../../../../runtime/collection/seq";
import { vectorOf } from "../../../../runtime/collection/vector";
import { hashCodeOrZero, javaEquals } from "../../../../runtime/equality";
import { IndexOutOfBoundsException } from "../../../../runtime/exceptions";
import { type AnyComparator, orderingOf } from "../comparators";
import { JavaCollection, JavaIterator, unsupported } from "./collection";

/** The contents of a Java list, as `asScala` shows them. */
export class ListContents extends ArrayBuffer {
  static override readonly className = "scala.collection.convert.Wrappers$JListWrapper";

  override stringPrefix(): string {
    return "Buffer";
  }

  protected override outOfBounds(index: number): never {
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.length()}`);
  }
}

export function listHashCode(elements: readonly unknown[]): number {
  return elements.reduce((hash: number, element) => (Math.imul(hash, 31) + hashCodeOrZero(element)) | 0, 1);
}

export class JavaList<C extends Seq = Seq> extends JavaCollection<C> {
  static override readonly className: string = "java.util.List";

  get(index: number): unknown {
    return this.contents.apply(index);
  }

  set(index: number, element: unknown): unknown {
    const previous = this.get(index);
    this.elements()[index] = element;
    return previous;
  }

  insert(index: number, element: unknown): void {
    if (index < 0 || index > this.size()) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
    this.buffer().insertAll(index, [element]);
  }

  removeAt(index: number): unknown {
    const element = this.get(index);
    this.buffer().array.splice(index, 1);
    return element;
  }

  indexOf(element: unknown): number {
    return this.contents.asArray().findIndex((other) => javaEquals(element, other));
  }

  lastIndexOf(element: unknown): number {
    return this.contents.asArray().findLastIndex((other) => javaEquals(element, other));
  }

  /** A copy that cannot be changed, where Java's is a view through which the list can be. */
  subList(from: number, until: number): JavaList {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (until > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${until}`);
    return new JavaList(vectorOf(this.contents.asArray().slice(from, until)));
  }

  sort(comparator?: AnyComparator | null): void {
    const ordering = orderingOf(comparator);
    this.elements().sort((x, y) => ordering.compare(x, y));
  }

  override iterator(): JavaIterator {
    if (!(this.contents instanceof Buffer)) return super.iterator();
    let index = 0;
    const cursor = { hasNext: (): boolean => index < this.size(), next: (): unknown => this.get(index++) };
    return new JavaIterator(cursor, this.iteratorName, () => this.removeAt(--index));
  }

  /** The array, for changes that keep the length. */
  elements(): unknown[] {
    return this.contents instanceof ArrayBackedSeq ? this.contents.array : unsupported();
  }

  override equals(that: unknown): boolean {
    return that instanceof JavaList && sameElements(this.contents.iterator(), that.contents.iterator(), javaEquals);
  }

  override hashCode(): number {
    return listHashCode(this.contents.asArray());
  }

  private buffer(): Buffer {
    return this.contents instanceof Buffer ? this.contents : unsupported();
  }
}

/** A `java.util.List` of the elements. It keeps the array. */
export function javaListOf(elements: unknown[]): JavaList {
  return new JavaList(new ListContents(elements));
}
