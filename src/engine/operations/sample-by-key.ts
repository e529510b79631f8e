// `sampleByKey` and `sampleByKeyExact`. The exact one makes the same draws twice: first to find each key's threshold, and
// then to keep the records below it.
import type { BoxedDouble } from "../../runtime/boxes";
import { HashMap } from "../../runtime/collection/hash-map";
import type { Iterator } from "../../runtime/collection/iterator";
import type { ScalaMap } from "../../runtime/collection/map";
import { type Long, longAdd } from "../../runtime/long";
import { registerStatics } from "../../runtime/statics";
import type { Tuple2 } from "../../runtime/tuples";
import { bound } from "../bound";
import { requireThat } from "../exceptions";
import { binomialBounds, poissonBounds } from "../random/bounds";
import { Well19937c, poisson } from "../random/poisson";
import { repeated } from "../random/sampling";
import { XORShiftRandom } from "../random/xor-shift-random";
import { mapPartitions } from "../rdds/map-partitions-rdd";
import { recordsOf } from "../records";
import type { TaskContext } from "../task-context";
import { collect } from "./actions";
import { type Pairs, countByKey } from "./pairs";

/** One partition's draws: a uniform generator, and a Poisson one for each mean, all from the same seed. */
class Draws {
  private readonly uniform: XORShiftRandom;
  private readonly generators = new Map<number, Well19937c>();

  constructor(private readonly seed: Long) {
    this.uniform = new XORShiftRandom(seed);
  }

  nextUniform(): number {
    return this.uniform.nextDouble();
  }

  nextPoisson(mean: number): number {
    const generator = this.generators.get(mean) ?? new Well19937c(this.seed);
    this.generators.set(mean, generator);
    return poisson(generator, mean);
  }
}

/** For one key. A draw below `acceptRate` is in the sample; those on the waiting list may be needed to fill it. */
interface Tally {
  records: number;
  accepted: number;
  waiting: number[];
  acceptRate: number;
  waitRate: number;
}

interface Request {
  readonly withReplacement: boolean;
  readonly fractions: ScalaMap<unknown, BoxedDouble>;
  readonly seed: Long;
}

type Tallies = HashMap<unknown, Tally>;

function tallyRecords(
  request: Request,
  counts: ScalaMap<unknown, number>,
  records: Iterator<Tuple2>,
  _task: TaskContext,
  index: number,
): Iterator<Tallies> {
  const draws = new Draws(longAdd(request.seed, index));
  const tallies: Tallies = new HashMap();
  records.foreach(({ _1: key }) => {
    const fraction = request.fractions.apply(key).value;
    if (!tallies.contains(key)) {
      tallies.update(key, { records: 0, accepted: 0, waiting: [], acceptRate: 0, waitRate: 0 });
    }
    const tally = tallies.apply(key);
    if (request.withReplacement) {
      const total = counts.apply(key);
      const [lower, upper] = poissonBounds(Math.ceil(total * fraction));
      [tally.acceptRate, tally.waitRate] = [lower / total, (upper - lower) / total];
      tally.accepted += draws.nextPoisson(tally.acceptRate);
      for (let left = draws.nextPoisson(tally.waitRate); left > 0; left--) tally.waiting.push(draws.nextUniform());
    } else {
      [tally.acceptRate, tally.waitRate] = binomialBounds(5e-5, tally.records, fraction);
      const draw = draws.nextUniform();
      if (draw < tally.acceptRate) tally.accepted++;
      else if (draw < tally.waitRate) tally.waiting.push(draw);
    }
    tally.records++;
  });
  return recordsOf([tallies]);
}

/** For one key: the rates of its two Poisson draws, and the uniform draw below which a record is kept. */
interface Cut extends Tally {
  readonly threshold: number;
}

function exactCuts(rdd: Pairs, request: Request): HashMap<unknown, Cut> {
  const counts = new HashMap<unknown, number>().addAll(request.withReplacement ? countByKey(rdd) : []);
  const parts = collect(mapPartitions(rdd, bound(tallyRecords, request, counts)));
  const cuts = new HashMap<unknown, Cut>();
  for (const { _1: key, _2: first } of parts.flatMap((part) => part.asArray())) {
    if (cuts.contains(key)) continue;
    const tallies = parts.filter((part) => part.contains(key)).map((part) => part.apply(key));
    const size = Math.ceil(tallies.reduce((sum, { records }) => sum + records, 0) * request.fractions.apply(key).value);
    const missing = tallies.reduce((left, { accepted }) => left - accepted, size);
    const waiting = tallies.flatMap((tally) => tally.waiting).sort((a, b) => a - b);
    cuts.update(key, { ...first, threshold: missing < 0 ? first.acceptRate : (waiting.at(missing) ?? first.waitRate) });
  }
  return cuts;
}

function sampleRecords(
  request: Request,
  cuts: ScalaMap<unknown, Cut> | undefined,
  records: Iterator<Tuple2>,
  _task: TaskContext,
  index: number,
): Iterator<Tuple2> {
  const draws = new Draws(longAdd(request.seed, index));
  const keeps = (threshold: number): number => (draws.nextUniform() < threshold ? 1 : 0);
  return repeated(records, ({ _1: key }) => {
    if (!cuts) {
      const fraction = request.fractions.apply(key).value;
      return request.withReplacement ? draws.nextPoisson(fraction) : keeps(fraction);
    }
    const { acceptRate, waitRate, threshold } = cuts.apply(key);
    if (!request.withReplacement) return keeps(threshold);
    let copies = draws.nextPoisson(acceptRate);
    for (let left = draws.nextPoisson(waitRate); left > 0; left--) copies += keeps(threshold);
    return copies;
  });
}

export function sampleByKey(rdd: Pairs, request: Request, exact: boolean): Pairs {
  const rates = request.fractions.asArray().map(({ _2: rate }) => rate.value);
  const areValid = rates.every((rate) => rate >= 0);
  requireThat(areValid, "Negative sampling rates.");
  return mapPartitions(rdd, bound(sampleRecords, request, exact ? exactCuts(rdd, request) : undefined), true);
}

registerStatics("engine", { tallyRecords, sampleRecords });
