// `java.util.Random`: a linear congruential generator of 48 bits, kept as two halves of 24 so that every product is exact.
import { IllegalArgumentException } from "./exceptions";
import { type Long, longOf } from "./long";
import { ScalaObject } from "./scala-object";

const HALF = 2 ** 24;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;

export function arbitrarySeed(): Long {
  return Math.floor(Math.random() * 2 ** 48);
}

/** A subclass may override `next` and `setSeed` alone, as Spark's `XORShiftRandom` does. */
export class JavaRandom extends ScalaObject {
  static override readonly className: string = "java.util.Random";
  private high = 0;
  private low = 0;
  private spareGaussian: number | undefined = undefined;

  constructor(seed: Long = arbitrarySeed()) {
    super();
    this.setSeed(seed);
  }

  setSeed(seed: Long): void {
    const state = Number(BigInt.asUintN(48, BigInt(seed)));
    this.high = Math.floor(state / HALF) ^ MULTIPLIER_HIGH;
    this.low = (state % HALF) ^ MULTIPLIER_LOW;
    this.spareGaussian = undefined;
  }

  /** An Int whose lowest `bits` bits are random. */
  next(bits: number): number {
    const low = this.low * MULTIPLIER_LOW + 11;
    this.high = (this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + Math.floor(low / HALF)) & (HALF - 1);
    this.low = low & (HALF - 1);
    return (((this.high << 8) | (this.low >>> 16)) >>> (32 - bits)) | 0;
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32);
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) === 0) return Math.floor((this.next(31) / 2 ** 31) * bound);
    for (;;) {
      const candidate = this.next(31);
      const value = candidate % bound;
      if (candidate - value + bound <= 2 ** 31) return value;
    }
  }

  nextLong(): Long {
    return longOf((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): number {
    return this.next(24) / HALF;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  /** Marsaglia's polar method, which yields two values at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }
}
