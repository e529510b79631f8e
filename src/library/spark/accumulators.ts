import { AccumulatorV2 } from "../../engine/accumulator";
import { BoxedDouble, BoxedLong } from "../../runtime/boxes";
import { vectorOf } from "../../runtime/collection/vector";
import { type Long, longAdd } from "../../runtime/long";
import { registerStatics } from "../../runtime/statics";
import type { JavaList } from "../java/util/adapters/list";

export { AccumulatorV2 };

abstract class NumberAccumulator<N extends Long, Boxed extends { value: N }> extends AccumulatorV2<Boxed, Boxed> {
  private total = 0 as N;
  private added = 0;

  protected abstract plus(a: N, b: N): N;

  isZero(): boolean {
    return this.total === 0 && this.added === 0;
  }

  copy(): this {
    const copy = new (this.constructor as new () => this)();
    copy.merge(this);
    return copy;
  }

  reset(): void {
    this.total = 0 as N;
    this.added = 0;
  }

  add({ value }: Boxed): void {
    this.total = this.plus(this.total, value);
    this.added++;
  }

  merge(other: this): void {
    this.total = this.plus(this.total, other.total);
    this.added += other.added;
  }

  count(): number {
    return this.added;
  }

  sum(): N {
    return this.total;
  }

  avg(): number {
    return Number(this.total) / this.added;
  }
}

export class LongAccumulator extends NumberAccumulator<Long, BoxedLong> {
  static override readonly className = "org.apache.spark.util.LongAccumulator";

  protected plus(a: Long, b: Long): Long {
    return longAdd(a, b);
  }

  value(): BoxedLong {
    return new BoxedLong(this.sum());
  }
}

export class DoubleAccumulator extends NumberAccumulator<number, BoxedDouble> {
  static override readonly className = "org.apache.spark.util.DoubleAccumulator";

  protected plus(a: number, b: number): number {
    return a + b;
  }

  value(): BoxedDouble {
    return new BoxedDouble(this.sum());
  }
}

export class CollectionAccumulator<T> extends AccumulatorV2<T, JavaList> {
  static override readonly className = "org.apache.spark.util.CollectionAccumulator";
  private elements: T[] = [];

  isZero(): boolean {
    return this.elements.length === 0;
  }

  copy(): CollectionAccumulator<T> {
    const copy = new CollectionAccumulator<T>();
    copy.merge(this);
    return copy;
  }

  reset(): void {
    this.elements = [];
  }

  add(element: T): void {
    this.elements.push(element);
  }

  merge(other: CollectionAccumulator<T>): void {
    this.elements = this.elements.concat(other.elements);
  }

  value(): JavaList {
    const { JavaList } = require("../java/util/adapters/list") as typeof import("../java/util/adapters/list");
    return new JavaList(vectorOf(this.elements.slice()));
  }
}

registerStatics("spark", { LongAccumulator, DoubleAccumulator, CollectionAccumulator });
