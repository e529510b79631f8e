// Poisson draws as Commons Math 3 makes them, which Spark uses to sample with replacement.
import { Unsupported } from "../../runtime/exceptions";
import type { Long } from "../../runtime/long";

const WORDS = 624;
const [FIRST_TAP, SECOND_TAP, THIRD_TAP] = [70, 179, 449];

/** The WELL19937c generator of Panneton, L'Ecuyer and Matsumoto. */
export class Well19937c {
  private readonly state = new Int32Array(WORDS);
  private index = 0;

  constructor(seed: Long) {
    const { state } = this;
    state[0] = Number(BigInt.asIntN(32, BigInt(seed) >> 32n));
    state[1] = Number(BigInt.asIntN(32, BigInt(seed)));
    for (let i = 2; i < WORDS; i++) state[i] = Math.imul(1812433253, state[i - 2] ^ (state[i - 2] >> 30)) + i;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 26 + this.next(26)) / 2 ** 52;
  }

  private next(bits: number): number {
    const { state, index } = this;
    const previous = (index + WORDS - 1) % WORDS;
    const beforePrevious = (index + WORDS - 2) % WORDS;
    const first = state[(index + FIRST_TAP) % WORDS];
    const second = state[(index + SECOND_TAP) % WORDS];
    const third = state[(index + THIRD_TAP) % WORDS];

    const z0 = (state[previous] & 0x80000000) ^ (state[beforePrevious] & 0x7fffffff);
    const z1 = state[index] ^ (state[index] << 25) ^ first ^ (first >>> 27);
    const z2 = (second >>> 9) ^ third ^ (third >>> 1);
    const z3 = z1 ^ z2;
    let z4 = z0 ^ z1 ^ (z1 << 9) ^ z2 ^ (z2 << 21) ^ z3 ^ (z3 >>> 21);
    state[index] = z3;
    state[previous] = z4;
    state[beforePrevious] &= 0x80000000;
    this.index = previous;

    z4 ^= (z4 << 7) & 0xe46e1700;
    z4 ^= (z4 << 15) & 0x9b868000;
    return z4 >>> (32 - bits);
  }
}

/** From this mean up, Commons Math changes to a rejection method. */
const MAX_MEAN = 40;

export function poisson(random: Well19937c, mean: number): number {
  if (mean >= MAX_MEAN) throw new Unsupported(`sampling with replacement at a fraction of ${MAX_MEAN} or more`);
  const threshold = Math.exp(-mean);
  let count = 0;
  for (let product = random.nextDouble(); product >= threshold && count < 1000 * mean; product *= random.nextDouble()) {
    count++;
  }
  return count;
}
