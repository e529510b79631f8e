// At a generic boundary an Int is a bare JavaScript number, so every other numeric type needs a box to be told from it.
import { doubleHashCode, floatToIntBits } from "./arithmetic";
import { type Long, doubleToLong, longHashCode } from "./long";
import { doubleToString, floatToString } from "./number-text";
import { Ordered } from "./ordered";
import { ScalaObject } from "./scala-object";

export abstract class Box<T extends Long = Long> extends ScalaObject {
  static readonly shared = true;

  constructor(readonly value: T) {
    super();
  }

  /** Java's `equals`, which unlike Scala's `==` tells 1.0 from 1L. */
  override equals(that: unknown): boolean {
    return that instanceof Box && that.constructor === this.constructor && Object.is(that.value, this.value);
  }

  override hashCode(): number {
    return Number(this.value);
  }

  /** Scala's `##`, which is the same for numbers that are `==`. */
  numericHash(): number {
    return this.hashCode();
  }

  override toString(): string {
    return String(this.value);
  }
}

export class BoxedByte extends Box<number> {
  static override readonly className = "java.lang.Byte";
}

export class BoxedShort extends Box<number> {
  static override readonly className = "java.lang.Short";
}

export class BoxedChar extends Box<number> {
  static override readonly className = "java.lang.Character";

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}

export class BoxedLong extends Box {
  static override readonly className = "java.lang.Long";

  override hashCode(): number {
    return longHashCode(this.value);
  }

  override numericHash(): number {
    return longHash(this.value);
  }
}

export class BoxedFloat extends Box<number> {
  static override readonly className = "java.lang.Float";

  override hashCode(): number {
    return floatToIntBits(this.value);
  }

  override numericHash(): number {
    return doubleHash(this.value);
  }

  override toString(): string {
    return floatToString(this.value);
  }
}

export class BoxedDouble extends Box<number> {
  static override readonly className = "java.lang.Double";

  override hashCode(): number {
    return doubleHashCode(this.value);
  }

  override numericHash(): number {
    return doubleHash(this.value);
  }

  override toString(): string {
    return doubleToString(this.value);
  }
}

/** `BigInt` and `BigDecimal`: their `equals` also decides `==` when they stand on its right. */
export abstract class ScalaNumber extends Ordered {
  static override readonly className: string = "scala.math.ScalaNumber";
}

export function longHash(x: Long): number {
  return typeof x === "number" && (x | 0) === x ? x : longHashCode(x);
}

export function doubleHash(x: number): number {
  if ((x | 0) === x) return x | 0;
  const whole = doubleToLong(x);
  if (Number(whole) === x) return longHashCode(whole);
  return Math.fround(x) === x ? floatToIntBits(x) : doubleHashCode(x);
}
