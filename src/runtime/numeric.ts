// `scala.math.Numeric` for the primitive types. Arguments and results are boxed, except the results of `toInt` and its kin.
import { doubleCompare, doubleToInt, intDivide, intRemainder } from "./arithmetic";
import { type Box, BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "./boxes";
import * as long from "./long";
import { Ordering, compareValues } from "./ordering";

export abstract class Numeric<T = unknown> extends Ordering<T> {
  static override readonly className: string = "scala.math.Numeric";
  static readonly shared: boolean = true;

  abstract plus(x: T, y: T): T;
  abstract minus(x: T, y: T): T;
  abstract times(x: T, y: T): T;
  abstract negate(x: T): T;
  abstract fromInt(x: number): T;
  abstract toDouble(x: T): number;

  toInt(x: T): number {
    return doubleToInt(this.toDouble(x));
  }

  toLong(x: T): long.Long {
    return long.doubleToLong(this.toDouble(x));
  }

  toFloat(x: T): number {
    return Math.fround(this.toDouble(x));
  }

  zero(): T {
    return this.fromInt(0);
  }

  one(): T {
    return this.fromInt(1);
  }

  abs(x: T): T {
    return this.lt(x, this.zero()) ? this.negate(x) : x;
  }

  signum(x: T): number {
    return Math.sign(this.compare(x, this.zero()));
  }

  /** Overridden where a loop can do without a box for each step. */
  sumOf(elements: readonly T[]): T {
    return elements.reduce((total, element) => this.plus(total, element), this.zero());
  }
}

export interface Integral<T = unknown> extends Numeric<T> {
  quot(x: T, y: T): T;
  rem(x: T, y: T): T;
}

export interface Fractional<T = unknown> extends Numeric<T> {
  div(x: T, y: T): T;
}

export class IntNumeric extends Numeric<number> implements Integral<number> {
  static override readonly className = "scala.math.Numeric$IntIsIntegral$";

  compare(x: number, y: number): number {
    return compareValues(x, y);
  }

  plus(x: number, y: number): number {
    return (x + y) | 0;
  }

  minus(x: number, y: number): number {
    return (x - y) | 0;
  }

  times(x: number, y: number): number {
    return Math.imul(x, y);
  }

  quot(x: number, y: number): number {
    return intDivide(x, y);
  }

  rem(x: number, y: number): number {
    return intRemainder(x, y);
  }

  negate(x: number): number {
    return -x | 0;
  }

  fromInt(x: number): number {
    return x;
  }

  toDouble(x: number): number {
    return x;
  }

  override sumOf(elements: readonly number[]): number {
    let total = 0;
    for (let i = 0; i < elements.length; i++) total = (total + elements[i]) | 0;
    return total;
  }
}

export class LongNumeric extends Numeric<BoxedLong> implements Integral<BoxedLong> {
  static override readonly className = "scala.math.Numeric$LongIsIntegral$";

  compare(x: BoxedLong, y: BoxedLong): number {
    return compareValues(x.value, y.value);
  }

  plus(x: BoxedLong, y: BoxedLong): BoxedLong {
    return new BoxedLong(long.longAdd(x.value, y.value));
  }

  minus(x: BoxedLong, y: BoxedLong): BoxedLong {
    return new BoxedLong(long.longSubtract(x.value, y.value));
  }

  times(x: BoxedLong, y: BoxedLong): BoxedLong {
    return new BoxedLong(long.longMultiply(x.value, y.value));
  }

  quot(x: BoxedLong, y: BoxedLong): BoxedLong {
    return new BoxedLong(long.longDivide(x.value, y.value));
  }

  rem(x: BoxedLong, y: BoxedLong): BoxedLong {
    return new BoxedLong(long.longRemainder(x.value, y.value));
  }

  negate(x: BoxedLong): BoxedLong {
    return new BoxedLong(long.longNegate(x.value));
  }

  fromInt(x: number): BoxedLong {
    return new BoxedLong(x);
  }

  toDouble(x: BoxedLong): number {
    return Number(x.value);
  }

  override toInt(x: BoxedLong): number {
    return long.longToInt(x.value);
  }

  override toLong(x: BoxedLong): long.Long {
    return x.value;
  }

  override sumOf(elements: readonly BoxedLong[]): BoxedLong {
    let total: long.Long = 0;
    for (let i = 0; i < elements.length; i++) total = long.longAdd(total, elements[i].value);
    return new BoxedLong(total);
  }
}

/** A type whose arithmetic is JavaScript's, followed by `fromInt` to round or wrap the result. */
abstract class BoxedNumeric extends Numeric<Box<number>> {
  compare(x: Box<number>, y: Box<number>): number {
    return doubleCompare(x.value, y.value);
  }

  plus(x: Box<number>, y: Box<number>): Box<number> {
    return this.fromInt(x.value + y.value);
  }

  minus(x: Box<number>, y: Box<number>): Box<number> {
    return this.fromInt(x.value - y.value);
  }

  times(x: Box<number>, y: Box<number>): Box<number> {
    return this.fromInt(x.value * y.value);
  }

  negate(x: Box<number>): Box<number> {
    return this.fromInt(-x.value);
  }

  toDouble(x: Box<number>): number {
    return x.value;
  }
}

abstract class FloatingNumeric extends BoxedNumeric {
  div(x: Box<number>, y: Box<number>): Box<number> {
    return this.fromInt(x.value / y.value);
  }
}

export class DoubleNumeric extends FloatingNumeric {
  static override readonly className = "scala.math.Numeric$DoubleIsFractional$";

  fromInt(x: number): BoxedDouble {
    return new BoxedDouble(x);
  }

  override sumOf(elements: readonly BoxedDouble[]): BoxedDouble {
    let total = 0;
    for (let i = 0; i < elements.length; i++) total += elements[i].value;
    return new BoxedDouble(total);
  }
}

export class FloatNumeric extends FloatingNumeric {
  static override readonly className = "scala.math.Numeric$FloatIsFractional$";

  fromInt(x: number): BoxedFloat {
    return new BoxedFloat(Math.fround(x));
  }
}

abstract class NarrowNumeric extends BoxedNumeric implements Integral<Box<number>> {
  quot(x: Box<number>, y: Box<number>): Box<number> {
    return this.fromInt(intDivide(x.value, y.value));
  }

  rem(x: Box<number>, y: Box<number>): Box<number> {
    return this.fromInt(intRemainder(x.value, y.value));
  }
}

export class ShortNumeric extends NarrowNumeric {
  static override readonly className = "scala.math.Numeric$ShortIsIntegral$";

  fromInt(x: number): BoxedShort {
    return new BoxedShort((x << 16) >> 16);
  }
}

export class ByteNumeric extends NarrowNumeric {
  static override readonly className = "scala.math.Numeric$ByteIsIntegral$";

  fromInt(x: number): BoxedByte {
    return new BoxedByte((x << 24) >> 24);
  }
}

export class CharNumeric extends NarrowNumeric {
  static override readonly className = "scala.math.Numeric$CharIsIntegral$";

  fromInt(x: number): BoxedChar {
    return new BoxedChar(x & 0xffff);
  }
}

export const intNumeric = new IntNumeric();
export const longNumeric = new LongNumeric();
export const doubleNumeric = new DoubleNumeric();
export const floatNumeric = new FloatNumeric();
export const shortNumeric = new ShortNumeric();
export const byteNumeric = new ByteNumeric();
export const charNumeric = new CharNumeric();
