import type { BoxedByte } from "../../../runtime/boxes";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { JavaRandom } from "../../../runtime/java-random";
import { type Long, longHashCode, longOf, longXor } from "../../../runtime/long";
import { compareValues } from "../../../runtime/ordering";
import { ScalaObject } from "../../../runtime/scala-object";
import { boxByte } from "../lang/primitive-arrays";

function checkRange(origin: number, bound: number): void {
  if (!(origin < bound)) throw new IllegalArgumentException("bound must be greater than origin");
}

export class Random extends JavaRandom {
  nextIntBetween(origin: number, bound: number): number {
    checkRange(origin, bound);
    const size = bound - origin;
    for (;;) {
      const drawn = this.nextInt();
      if (size > 2 ** 31) {
        if (drawn >= origin && drawn < bound) return drawn;
      } else if ((size & (size - 1)) === 0) {
        return origin + (drawn & (size - 1));
      } else if ((drawn >>> 1) - ((drawn >>> 1) % size) + size <= 2 ** 31) {
        return origin + ((drawn >>> 1) % size);
      }
    }
  }

  nextDoubleBetween(origin: number, bound: number): number {
    checkRange(origin, bound);
    return this.nextDouble() * (bound - origin) + origin;
  }

  nextBytes(bytes: BoxedByte[]): void {
    for (let i = 0, word = 0; i < bytes.length; i++, word >>= 8) {
      if (i % 4 === 0) word = this.nextInt();
      bytes[i] = boxByte(word & 0xff);
    }
  }
}

export class UUID extends ScalaObject {
  static override readonly className = "java.util.UUID";
  static readonly shared = true;

  constructor(
    private readonly high: Long,
    private readonly low: Long,
  ) {
    super();
  }

  getMostSignificantBits(): Long {
    return this.high;
  }

  getLeastSignificantBits(): Long {
    return this.low;
  }

  version(): number {
    return Number((BigInt(this.high) >> 12n) & 0xfn);
  }

  compareTo(that: UUID): number {
    return compareValues(this.high, that.high) || compareValues(this.low, that.low);
  }

  override equals(that: unknown): boolean {
    return that instanceof UUID && this.compareTo(that) === 0;
  }

  override hashCode(): number {
    return longHashCode(longXor(this.high, this.low));
  }

  override toString(): string {
    const halves = [this.high, this.low].map((half) => BigInt.asUintN(64, BigInt(half)).toString(16).padStart(16, "0"));
    return halves.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }
}

export const UUID$ = {
  randomUUID: (): UUID => UUID$.fromString(crypto.randomUUID()),
  fromString(name: string): UUID {
    if (!/^[\da-f]{1,8}(?:-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i.test(name)) {
      throw new IllegalArgumentException(name.length > 36 ? "UUID string too large" : `Invalid UUID string: ${name}`);
    }
    const groups = name.split("-").map((group, index) => group.padStart([8, 4, 4, 4, 12][index], "0"));
    const bits = BigInt(`0x${groups.join("")}`);
    return new UUID(longOf(bits >> 64n), longOf(bits));
  },
};
