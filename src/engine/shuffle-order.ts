// `--shuffle-order SEED` varies each order that Spark does not promise, to show which answers depend on luck.
import { environment } from "../runtime/environment";
import { stringHashCode } from "../runtime/equality";
import { JavaRandom } from "../runtime/java-random";
import { permute } from "./random/permutation";

export function variesOrder(): boolean {
  return environment().conf.has("sparklab.shuffleOrder");
}

/** The items in an order that depends on the seed and on `place`, and so is the same each time a partition is computed. */
export function inVariedOrder<T>(items: readonly T[], place: string): T[] {
  const varied = [...items];
  if (!variesOrder()) return varied;
  const random = new JavaRandom(stringHashCode(`${environment().conf.get("sparklab.shuffleOrder")} ${place}`));
  // A fresh generator's first draws hardly differ between neighbouring seeds.
  random.nextLong();
  return permute(varied, random);
}
