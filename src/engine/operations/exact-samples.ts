// Samples of a given size, and samples by key. An exact sample draws a little too much, by bounds that fail with
// negligible probability, and then cuts back.
import type { BoxedDouble } from "../../runtime/boxes";
import { HashMap } from "../../runtime/collection/hash-map";
import type { Iterator } from "../../runtime/collection/iterator";
import type { ScalaMap } from "../../runtime/collection/map";
import { JavaRandom } from "../../runtime/java-random";
import { type Long, longAdd } from "../../runtime/long";
import { registerStatics } from "../../runtime/statics";
import type { Tuple2 } from "../../runtime/tuples";
import { bound } from "../bound";
import { requireThat } from "../exceptions";
import { Well19937c, poisson } from "../random/poisson";
import { repeated, sample } from "../random/sampling";
import { XORShiftRandom } from "../random/xor-shift-random";
import type { RDD } from "../rdd";
import { mapPartitions } from "../rdds/map-partitions-rdd";
import { recordsOf } from "../records";
import type { TaskContext } from "../task-context";
import { collect, count } from "./actions";
import { type Pairs, countByKey } from "./pairs";

const MIN_RATE = 1e-10;

function poissonBounds(size: number): [lower: number, upper: number] {
  let deviations = 6;
  if (size < 16) deviations = size < 6 ? 12 : 9;
  const margin = deviations * Math.sqrt(size);
  return [Math.max(size - margin, 1e-15), Math.max(size + margin, MIN_RATE)];
}

function binomialBounds(failure: number, total: number, fraction: number): [lower: number, upper: number] {
  const gamma = -Math.log(failure) / total;
  const lesser = gamma * (2 / 3);
  const lower = fraction + lesser - Math.sqrt(lesser * lesser + 3 * lesser * fraction);
  const upper = fraction + gamma + Math.sqrt(gamma * gamma + 2 * gamma * fraction);
  return [Math.max(MIN_RATE, lower), Math.min(1, Math.max(MIN_RATE, upper))];
}

function shuffled<T>(records: T[], random: JavaRandom): T[] {
  for (let i = records.length - 1; i > 0; i--) {
    const j = random.nextInt(i + 1);
    [records[i], records[j]] = [records[j], records[i]];
  }
  return records;
}

export function takeSample<T>(rdd: RDD<T>, withReplacement: boolean, size: number, seed: Long): T[] {
  requireThat(size >= 0, "Negative number of elements requested");
  const total = size === 0 ? 0 : count(rdd);
  if (total === 0) return [];
  const random = new JavaRandom(seed);
  if (!withReplacement && size >= total) return shuffled(collect(rdd), random);
  const fraction = withReplacement ? poissonBounds(size)[1] / total : binomialBounds(1e-4, total, size / total)[1];
  for (;;) {
    const drawn = collect(sample(rdd, withReplacement, fraction, random.nextInt()));
    if (drawn.length >= size) return shuffled(drawn, random).slice(0, size);
  }
}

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
  requireThat(
    request.fractions.asArray().every(({ _2 }) => _2.value >= 0),
    "Negative sampling rates.",
  );
  return mapPartitions(rdd, bound(sampleRecords, request, exact ? exactCuts(rdd, request) : undefined), true);
}

registerStatics("engine", { tallyRecords, sampleRecords });
