// Variance, correlation and their kin, in one pass. The order of each formula's operations is Spark's, because it shows
// in the last digit.
import { DoubleType } from "../../types/data-type";
import type { AggregateEntry, Aggregator, Family } from "../entry";
import { aggregate, over } from "./definition";

/** A count, a mean, and the sums of the second to fourth powers of the distances from it. */
interface Moments {
  n: number;
  mean: number;
  m2: number;
  m3: number;
  m4: number;
}

const noMoments = (): Moments => ({ n: 0, mean: 0, m2: 0, m3: 0, m4: 0 });

function addToMoments(moments: Moments, x: number): Moments {
  const delta = x - moments.mean;
  const step = delta / ++moments.n;
  const [delta2, step2] = [delta * delta, step * step];
  moments.mean += step;
  moments.m2 += delta * (delta - step);
  moments.m3 = moments.m3 - 3 * step * moments.m2 + delta * (delta2 - step2);
  moments.m4 = moments.m4 - 4 * step * moments.m3 - 6 * step2 * moments.m2 + delta * (delta * delta2 - step * step2);
  return moments;
}

function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.n === 0 && b.n === 0) return a;
  const n = a.n + b.n;
  const delta = b.mean - a.mean;
  const step = delta / n;
  return {
    n,
    mean: a.mean + step * b.n,
    m2: a.m2 + b.m2 + delta * step * a.n * b.n,
    m3: a.m3 + b.m3 + step * step * delta * a.n * b.n * (a.n - b.n) + 3 * step * (a.n * b.m2 - b.n * a.m2),
    m4:
      a.m4 +
      b.m4 +
      step * step * step * delta * a.n * b.n * (a.n * a.n - a.n * b.n + b.n * b.n) +
      6 * step * step * (a.n * a.n * b.m2 + b.n * b.n * a.m2) +
      4 * step * (a.n * b.m3 - b.n * a.m3),
  };
}

/** Of pairs: the sums of the products of distances from the means, and the moments of the first of each pair. */
interface CoMoments {
  first: Moments;
  secondMean: number;
  xy: number;
  xx: number;
  yy: number;
}

function addToCoMoments(state: CoMoments, x: number, y: number): CoMoments {
  const [dx, dy] = [x - state.first.mean, y - state.secondMean];
  const { n, mean } = addToMoments(state.first, x);
  state.secondMean += dy / n;
  state.xy += dx * (y - state.secondMean);
  state.xx += dx * (x - mean);
  state.yy += dy * (y - state.secondMean);
  return state;
}

function mergeCoMoments(a: CoMoments, b: CoMoments): CoMoments {
  const [n1, n2] = [a.first.n, b.first.n];
  if (n1 + n2 === 0) return a;
  const [dx, dy] = [b.first.mean - a.first.mean, b.secondMean - a.secondMean];
  const [stepX, stepY] = [dx / (n1 + n2), dy / (n1 + n2)];
  return {
    first: mergeMoments(a.first, b.first),
    secondMean: a.secondMean + stepY * n2,
    xy: a.xy + b.xy + dx * stepY * n1 * n2,
    xx: a.xx + b.xx + dx * stepX * n1 * n2,
    yy: a.yy + b.yy + dy * stepY * n1 * n2,
  };
}

type Statistic<State> = (state: State) => number | null;

function ofMoments(statistic: Statistic<Moments>): Aggregator<Moments> {
  return {
    skipsNulls: true,
    initial: noMoments,
    update: addToMoments,
    merge: mergeMoments,
    result: (moments) => (moments.n === 0 ? null : statistic(moments)),
  };
}

function univariate(statistic: Statistic<Moments>): AggregateEntry {
  return aggregate([DoubleType], () => ({ type: DoubleType, aggregator: ofMoments(statistic) }));
}

function ofPairs(aggregator: Aggregator): AggregateEntry {
  return aggregate([DoubleType, DoubleType], () => ({ type: DoubleType, aggregator }));
}

function bivariate(statistic: Statistic<CoMoments>, update = addToCoMoments): AggregateEntry {
  const aggregator: Aggregator<CoMoments> = {
    skipsNulls: true,
    initial: () => ({ first: noMoments(), secondMean: 0, xy: 0, xx: 0, yy: 0 }),
    update,
    merge: mergeCoMoments,
    result: (state) => (state.first.n === 0 ? null : statistic(state)),
  };
  return ofPairs(aggregator);
}

/** A regression takes y before x. */
function regression(statistic: Statistic<CoMoments>): AggregateEntry {
  return bivariate(statistic, (state, y, x) => addToCoMoments(state, x, y));
}

function ratio(dividend: number, divisor: number): number | null {
  return divisor === 0 ? null : dividend / divisor;
}

/** Null where the second of the pairs is constant, and 1 where only the first is. */
function determination({ xy, xx, yy }: CoMoments): number | null {
  if (yy === 0) return null;
  const correlation = xy / Math.sqrt(xx * yy);
  return xx === 0 ? 1 : correlation * correlation;
}

const sampleVariance = univariate(({ n, m2 }) => ratio(m2, n - 1));
const sampleDeviation = univariate(({ n, m2 }) => (n === 1 ? null : Math.sqrt(m2 / (n - 1))));
const squares = ofMoments(({ m2 }) => m2);

export const statistics: Family = {
  variance: sampleVariance,
  var_samp: sampleVariance,
  var_pop: univariate(({ n, m2 }) => m2 / n),
  std: sampleDeviation,
  stddev: sampleDeviation,
  stddev_samp: sampleDeviation,
  stddev_pop: univariate(({ n, m2 }) => Math.sqrt(m2 / n)),
  skewness: univariate(({ n, m2, m3 }) => ratio(Math.sqrt(n) * m3, Math.sqrt(m2 * m2 * m2))),
  kurtosis: univariate(({ n, m2, m4 }) => (m2 === 0 ? null : (n * m4) / (m2 * m2) - 3)),

  corr: bivariate(({ xy, xx, yy }) => ratio(xy, Math.sqrt(xx * yy))),
  covar_pop: bivariate(({ xy, first }) => xy / first.n),
  covar_samp: bivariate(({ xy, first }) => ratio(xy, first.n - 1)),
  regr_r2: bivariate(determination),
  regr_sxy: bivariate(({ xy }) => xy),
  regr_syy: ofPairs(over(squares, (y) => y)),
  regr_sxx: ofPairs(over(squares, (_, x) => x)),
  regr_slope: regression(({ xy, first }) => ratio(xy, first.m2)),
  regr_intercept: regression(({ xy, first, secondMean }) =>
    first.m2 === 0 ? null : secondMean - (xy / first.m2) * first.mean,
  ),
};
