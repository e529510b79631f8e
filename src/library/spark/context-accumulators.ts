import { AccumulatorV2, registerAccumulator } from "../../engine/accumulator";
import type { SparkContext as Context } from "../../engine/spark-context";
import { UnsupportedOperationException } from "../../runtime/exceptions";
import { type Numeric, doubleNumeric, floatNumeric, intNumeric, longNumeric } from "../../runtime/numeric";
import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";
import { registerStatics } from "../../runtime/statics";
import { CollectionAccumulator, DoubleAccumulator, LongAccumulator } from "./accumulators";

interface AccumulatorParam<T> {
  zero(initial: T): T;
  addInPlace(a: T, b: T): T;
}

class NumericParam<T> extends ScalaObject implements AccumulatorParam<T> {
  constructor(private readonly numeric: Numeric<T>) {
    super();
  }

  zero(): T {
    return this.numeric.zero();
  }

  addInPlace(a: T, b: T): T {
    return this.numeric.plus(a, b);
  }
}

export const AccumulatorParam$ = {
  IntAccumulatorParam: new NumericParam(intNumeric),
  LongAccumulatorParam: new NumericParam(longNumeric),
  DoubleAccumulatorParam: new NumericParam(doubleNumeric),
  FloatAccumulatorParam: new NumericParam(floatNumeric),
};

export class Accumulator<T> extends AccumulatorV2<T, T> {
  static override readonly className = "org.apache.spark.Accumulator";
  private isEmpty = false;

  constructor(
    private current: T,
    private readonly param: AccumulatorParam<T>,
  ) {
    super();
  }

  isZero(): boolean {
    return this.isEmpty;
  }

  copy(): Accumulator<T> {
    return new Accumulator(this.current, this.param);
  }

  reset(): void {
    this.current = this.param.zero(this.current);
    this.isEmpty = true;
  }

  add(term: T): void {
    this.current = this.param.addInPlace(this.current, term);
    this.isEmpty = false;
  }

  "+="(term: T): void {
    this.add(term);
  }

  merge(other: Accumulator<T>): void {
    this.add(other.current);
  }

  localValue(): T {
    return this.current;
  }

  value(): T {
    if (!this.$metadata?.atDriver) throw new UnsupportedOperationException("Can't read accumulator value in task");
    return this.current;
  }

  setValue(value: T): void {
    if (!this.$metadata?.atDriver) throw new UnsupportedOperationException("Can't assign accumulator value in task");
    this.current = value;
  }

  override toString(): string {
    return stringOf(this.current);
  }
}

export const SparkContext = {
  register: (_self: Context, accumulator: AccumulatorV2, name?: string): unknown =>
    registerAccumulator(accumulator, name),
  longAccumulator: (_self: Context, name?: string): unknown => registerAccumulator(new LongAccumulator(), name),
  doubleAccumulator: (_self: Context, name?: string): unknown => registerAccumulator(new DoubleAccumulator(), name),
  collectionAccumulator: (_self: Context, name?: string): unknown =>
    registerAccumulator(new CollectionAccumulator(), name),
  accumulator: <T>(_self: Context, initial: T, param: AccumulatorParam<T>): unknown =>
    registerAccumulator(new Accumulator(initial, param)),
  namedAccumulator: <T>(_self: Context, initial: T, name: string, param: AccumulatorParam<T>): unknown =>
    registerAccumulator(new Accumulator(initial, param), name),
};

registerStatics("spark", { Accumulator, NumericParam });
