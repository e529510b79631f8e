import { JavaRandom } from "../../runtime/java-random";
import type { Long } from "../../runtime/long";
import { finalizeHash, mix } from "../../runtime/murmur-hash3";

const ARRAY_SEED = 0x3c074a61;

/** Scala's `MurmurHash3.bytesHash` of a Long's eight bytes, the highest first. */
function hashBytes(bytes: DataView, seed: number): number {
  return finalizeHash(mix(mix(seed, bytes.getInt32(0, true)), bytes.getInt32(4, true)), 8);
}

/** Spark's generator: 64 bits of state, here in two halves. */
export class XORShiftRandom extends JavaRandom {
  static override readonly className = "org.apache.spark.util.random.XORShiftRandom";
  declare private upper: number;
  declare private lower: number;

  override setSeed(seed: Long): void {
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setBigInt64(0, BigInt(seed));
    this.lower = hashBytes(bytes, ARRAY_SEED);
    this.upper = hashBytes(bytes, this.lower);
  }

  override next(bits: number): number {
    let { upper, lower } = this;
    upper ^= (upper << 21) | (lower >>> 11);
    lower ^= lower << 21;
    lower ^= upper >>> 3;
    upper ^= (upper << 4) | (lower >>> 28);
    lower ^= lower << 4;
    this.upper = upper;
    this.lower = lower;
    return bits === 32 ? lower : lower & ((1 << bits) - 1);
  }
}
