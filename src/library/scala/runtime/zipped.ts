import type { Elements, Iterable } from "../../../runtime/collection/iterable";
import { type Iterator, wrapIterator } from "../../../runtime/collection/iterator";
import { filtered, flatMapped, indexWhere, mapped } from "../../../runtime/collection/iterators";
import { type List, listOf } from "../../../runtime/collection/list";
import { productElements } from "../../../runtime/product";
import { ScalaObject } from "../../../runtime/scala-object";
import { type Tuple, tupleOf } from "../../../runtime/tuples";
import type { CanBuildFrom } from "../collection/generic/can-build-from";

type RowFunction<B = unknown> = (...row: unknown[]) => B;

/** Two or three collections walked in step. */
export class Zipped extends ScalaObject {
  static override readonly className = "scala.runtime.Tuple2Zipped";

  constructor(private readonly columns: readonly Iterable[]) {
    super();
  }

  rows(): Iterator<unknown[]> {
    const iterators = this.columns.map((column) => column.iterator());
    return wrapIterator({
      hasNext: () => iterators.every((iterator) => iterator.hasNext()),
      next: () => iterators.map((iterator) => iterator.next()),
    });
  }

  map(f: RowFunction, bf: CanBuildFrom): unknown {
    const results = mapped(this.rows(), (row) => f(...row));
    return bf.buildFrom(this.columns[0], results.asArray());
  }

  flatMap(f: RowFunction<Elements>, bf: CanBuildFrom): unknown {
    const results = flatMapped(this.rows(), (row) => f(...row));
    return bf.buildFrom(this.columns[0], results.asArray());
  }

  filter(p: RowFunction<boolean>, ...builders: CanBuildFrom[]): Tuple {
    const kept = filtered(this.rows(), (row) => p(...row)).asArray();
    const columnAt = (position: number): unknown[] => kept.map((row) => row[position]);
    return tupleOf(builders.map((bf, position) => bf.buildFrom(this.columns[position], columnAt(position))));
  }

  exists(p: RowFunction<boolean>): boolean {
    return indexWhere(this.rows(), (row) => p(...row)) >= 0;
  }

  forall(p: RowFunction<boolean>): boolean {
    return !this.exists((...row) => !p(...row));
  }

  foreach(f: RowFunction): void {
    this.rows().foreach((row) => f(...row));
  }

  override toString(): string {
    return `(${this.columns.join(", ")}).zipped`;
  }
}

export const Tuple2Zipped$ = {
  toTraversable: (zipped: Zipped): List<Tuple> => listOf(zipped.rows().asArray().map(tupleOf)),
};

export const Tuple2Zipped$Ops = {
  zipped: (self: Tuple, ...views: ((x: unknown) => Iterable)[]): Zipped =>
    new Zipped(productElements(self).map((element, position) => views[position](element))),
};

export { Tuple2Zipped$ as Tuple3Zipped$, Tuple2Zipped$Ops as Tuple3Zipped$Ops };
