import type { BoxedByte } from "../../../runtime/boxes";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { JavaRandom } from "../../../runtime/java-random";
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
        continue;
      }
      if ((size & (size - 1)) === 0) return origin + (drawn & (size - 1));
      // A draw from the last, incomplete run of `size` numbers would favour the low ones.
      const positive = drawn >>> 1;
      if (positive - (positive % size) + size <= 2 ** 31) return origin + (positive % size);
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
