// A sampler says how many times to keep each record in turn. These draw exactly the numbers that Spark's do.
import type { JavaRandom } from "../../runtime/java-random";
import type { Long } from "../../runtime/long";
import { Well19937c, poisson } from "./poisson";
import { XORShiftRandom } from "./xor-shift-random";

export type Sampler = () => number;

/** Up to this fraction, a sampler draws the gaps between the records that it keeps. */
const MAX_GAP_FRACTION = 0.4;
const EPSILON = 5e-11;

function gaps(random: JavaRandom, logOfMiss: number, copies: Sampler): Sampler {
  const nextGap = (): number => Math.trunc(Math.log(Math.max(random.nextDouble(), EPSILON)) / logOfMiss);
  let toDrop = nextGap();
  return () => {
    if (toDrop-- > 0) return 0;
    const count = copies();
    toDrop = nextGap();
    return count;
  };
}

export function bernoulliSampler(fraction: number, seed: Long): Sampler {
  if (fraction <= 0 || fraction >= 1) return () => (fraction <= 0 ? 0 : 1);
  const random = new XORShiftRandom(seed);
  if (fraction <= MAX_GAP_FRACTION) return gaps(random, Math.log1p(-fraction), () => 1);
  return () => (random.nextDouble() <= fraction ? 1 : 0);
}

/** Keeps the records whose draw is at least `low` and below `high`. */
export function cellSampler(low: number, high: number, seed: Long): Sampler {
  const random = new XORShiftRandom(seed);
  return () => {
    const draw = random.nextDouble();
    return draw >= low && draw < high ? 1 : 0;
  };
}

/** A Poisson draw, given that it is not zero. */
function positivePoisson(random: JavaRandom, mean: number): number {
  const chanceOfZero = Math.exp(-mean);
  let product = chanceOfZero + (1 - chanceOfZero) * random.nextDouble();
  let count = 1;
  while ((product *= random.nextDouble()) > chanceOfZero) count++;
  return count;
}

/** SQL's sampling with replacement does not use gaps. */
export function poissonSampler(fraction: number, seed: Long, mayUseGaps = true): Sampler {
  if (fraction <= 0) return () => 0;
  if (mayUseGaps && fraction <= MAX_GAP_FRACTION) {
    const random = new XORShiftRandom(seed);
    return gaps(random, -fraction, () => positivePoisson(random, fraction));
  }
  const random = new Well19937c(seed);
  return () => poisson(random, fraction);
}
