import { JavaRandom } from "../../runtime/java-random";
import type { Long } from "../../runtime/long";
import { requireThat } from "../exceptions";
import { binomialBounds, poissonBounds } from "../random/bounds";
import { permute } from "../random/permutation";
import { sample } from "../random/sampling";
import type { RDD } from "../rdd";
import { collect, count } from "./actions";

export function takeSample<T>(rdd: RDD<T>, withReplacement: boolean, size: number, seed: Long): T[] {
  requireThat(size >= 0, "Negative number of elements requested");
  const total = size === 0 ? 0 : count(rdd);
  if (total === 0) return [];
  const random = new JavaRandom(seed);
  if (!withReplacement && size >= total) return permute(collect(rdd), random);
  const fraction = withReplacement ? poissonBounds(size)[1] / total : binomialBounds(1e-4, total, size / total)[1];
  for (;;) {
    const drawn = collect(sample(rdd, withReplacement, fraction, random.nextInt()));
    if (drawn.length >= size) return permute(drawn, random).slice(0, size);
  }
}
