// The methods that Scala adds to the primitive types. Each wrapper holds the unboxed value, and lives so briefly that V8
// seldom allocates it.
import { doubleCompare } from "../../../runtime/arithmetic";
import { type Box, BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../../../runtime/boxes";
import { InclusiveRange, Range } from "../../../runtime/collection/range";
import { roundDouble, roundFloat, toDegrees, toRadians } from "../../../runtime/java-math";
import { type Long, longNegate } from "../../../runtime/long";
import * as conversions from "../../../runtime/number-conversions";
import { Ordered } from "../../../runtime/ordered";
import { compareValues } from "../../../runtime/ordering";
import { Character$ } from "../../java/lang/character";

export class RichBoolean extends Ordered<boolean> {
  static override readonly className = "scala.runtime.RichBoolean";

  constructor(readonly self: boolean) {
    super();
  }

  compare(that: boolean): number {
    return compareValues(this.self, that);
  }

  override toString(): string {
    return String(this.self);
  }
}

export abstract class ScalaNumberProxy<P extends Long = number> extends Ordered<number | Box<P>> {
  constructor(readonly self: P) {
    super();
  }

  protected abstract boxed(): number | Box<P>;

  compare(that: number | Box<P>): number {
    return compareValues<Long>(this.self, typeof that === "number" ? that : that.value);
  }

  byteValue(): number {
    return conversions.byteValue(this.boxed());
  }

  shortValue(): number {
    return conversions.shortValue(this.boxed());
  }

  intValue(): number {
    return conversions.intValue(this.boxed());
  }

  longValue(): Long {
    return conversions.longValue(this.boxed());
  }

  floatValue(): number {
    return Math.fround(this.doubleValue());
  }

  doubleValue(): number {
    return Number(this.self);
  }

  isWhole(): boolean {
    return Number.isInteger(this.doubleValue());
  }

  isValidByte(): boolean {
    return this.byteValue() === this.self;
  }

  isValidShort(): boolean {
    return this.shortValue() === this.self;
  }

  isValidChar(): boolean {
    return (this.intValue() & 0xffff) === this.self;
  }

  isValidInt(): boolean {
    return this.intValue() === this.self;
  }

  signum(): number {
    return compareValues<Long>(this.self, 0);
  }

  max(that: P): P {
    return this.self >= that ? this.self : that;
  }

  min(that: P): P {
    return this.self <= that ? this.self : that;
  }

  override toString(): string {
    return this.boxed().toString();
  }
}

/** Bytes, shorts and characters compare by their difference. */
abstract class NarrowProxy extends ScalaNumberProxy {
  override compare(that: Box<number>): number {
    return this.self - that.value;
  }
}

export class RichByte extends NarrowProxy {
  static override readonly className = "scala.runtime.RichByte";

  protected boxed(): BoxedByte {
    return new BoxedByte(this.self);
  }

  abs(): number {
    return conversions.byteValue(Math.abs(this.self));
  }
}

export class RichShort extends NarrowProxy {
  static override readonly className = "scala.runtime.RichShort";

  protected boxed(): BoxedShort {
    return new BoxedShort(this.self);
  }

  abs(): number {
    return conversions.shortValue(Math.abs(this.self));
  }
}

abstract class WholeProxy<P extends Long> extends ScalaNumberProxy<P> {
  protected abstract unsigned(): Long;

  isValidLong(): boolean {
    return true;
  }

  round(): P {
    return this.self;
  }

  toBinaryString(): string {
    return this.unsigned().toString(2);
  }

  toOctalString(): string {
    return this.unsigned().toString(8);
  }

  toHexString(): string {
    return this.unsigned().toString(16);
  }
}

export class RichInt extends WholeProxy<number> {
  static override readonly className = "scala.runtime.RichInt";

  protected boxed(): number {
    return this.self;
  }

  protected unsigned(): Long {
    return this.self >>> 0;
  }

  abs(): number {
    return Math.abs(this.self) | 0;
  }

  until(end: number, step?: number): Range {
    return new Range(this.self, end, step);
  }

  to(end: number, step?: number): Range {
    return new InclusiveRange(this.self, end, step);
  }
}

export class RichLong extends WholeProxy<Long> {
  static override readonly className = "scala.runtime.RichLong";

  protected boxed(): BoxedLong {
    return new BoxedLong(this.self);
  }

  protected unsigned(): Long {
    return BigInt.asUintN(64, BigInt(this.self));
  }

  abs(): Long {
    return this.self < 0 ? longNegate(this.self) : this.self;
  }
}

export class RichDouble extends ScalaNumberProxy {
  static override readonly className: string = "scala.runtime.RichDouble";

  protected boxed(): Box<number> {
    return new BoxedDouble(this.self);
  }

  override compare(that: Box<number>): number {
    return doubleCompare(this.self, that.value);
  }

  override max(that: number): number {
    return Math.max(this.self, that);
  }

  override min(that: number): number {
    return Math.min(this.self, that);
  }

  isNaN(): boolean {
    return Number.isNaN(this.self);
  }

  isInfinity(): boolean {
    return this.abs() === Infinity;
  }

  isPosInfinity(): boolean {
    return this.self === Infinity;
  }

  isNegInfinity(): boolean {
    return this.self === -Infinity;
  }

  abs(): number {
    return Math.abs(this.self);
  }

  round(): Long {
    return roundDouble(this.self);
  }

  ceil(): number {
    return Math.ceil(this.self);
  }

  floor(): number {
    return Math.floor(this.self);
  }

  toRadians(): number {
    return toRadians(this.self);
  }

  toDegrees(): number {
    return toDegrees(this.self);
  }
}

export class RichFloat extends RichDouble {
  static override readonly className = "scala.runtime.RichFloat";

  protected override boxed(): BoxedFloat {
    return new BoxedFloat(this.self);
  }

  override round(): number {
    return roundFloat(this.self);
  }

  override toRadians(): number {
    return Math.fround(super.toRadians());
  }

  override toDegrees(): number {
    return Math.fround(super.toDegrees());
  }
}

export class RichChar extends NarrowProxy {
  static override readonly className = "scala.runtime.RichChar";

  protected boxed(): BoxedChar {
    return new BoxedChar(this.self);
  }

  abs(): number {
    return this.self;
  }

  asDigit(): number {
    return Character$.getNumericValue(this.self);
  }

  getNumericValue(): number {
    return Character$.getNumericValue(this.self);
  }

  isControl(): boolean {
    return Character$.isISOControl(this.self);
  }

  isDigit(): boolean {
    return Character$.isDigit(this.self);
  }

  isLetter(): boolean {
    return Character$.isLetter(this.self);
  }

  isLetterOrDigit(): boolean {
    return Character$.isLetterOrDigit(this.self);
  }

  isWhitespace(): boolean {
    return Character$.isWhitespace(this.self);
  }

  isSpaceChar(): boolean {
    return Character$.isSpaceChar(this.self);
  }

  isSurrogate(): boolean {
    return Character$.isSurrogate(this.self);
  }

  isHighSurrogate(): boolean {
    return Character$.isHighSurrogate(this.self);
  }

  isLowSurrogate(): boolean {
    return Character$.isLowSurrogate(this.self);
  }

  isTitleCase(): boolean {
    return Character$.isTitleCase(this.self);
  }

  isLower(): boolean {
    return Character$.isLowerCase(this.self);
  }

  isUpper(): boolean {
    return Character$.isUpperCase(this.self);
  }

  toLower(): number {
    return Character$.toLowerCase(this.self);
  }

  toUpper(): number {
    return Character$.toUpperCase(this.self);
  }
}
