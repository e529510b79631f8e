import { type Cursor, wrapIterator } from "../../../runtime/collection/iterator";
import { ScalaObject } from "../../../runtime/scala-object";

export function elementsOfIterable<T>(iterable: Iterable<T>): T[] {
  return wrapIterator(iterable.iterator()).asArray();
}

export abstract class Iterable<T = unknown> extends ScalaObject {
  static override readonly className: string = "java.lang.Iterable";

  abstract iterator(): Cursor<T>;

  forEach(action: { accept(x: T): void }): void {
    wrapIterator(this.iterator()).foreach((element) => action.accept(element));
  }
}
