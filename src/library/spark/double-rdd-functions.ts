import { evenBounds, histogram, stats, sum } from "../../engine/operations/statistics";
import type { RDD } from "../../engine/rdd";
import { BoxedDouble, BoxedLong } from "../../runtime/boxes";
import { Tuple2 } from "../../runtime/tuples";
import { operations } from "./operations";

type Doubles = RDD<BoxedDouble>;

function bucketCounts(self: Doubles, bounds: readonly number[], even: boolean): BoxedLong[] {
  return histogram(self, bounds, even).map((count) => new BoxedLong(count));
}

export const DoubleRDDFunctions = operations({
  sum,
  stats,
  mean: (self: Doubles) => stats(self).mean(),
  variance: (self: Doubles) => stats(self).variance(),
  stdev: (self: Doubles) => stats(self).stdev(),
  sampleStdev: (self: Doubles) => stats(self).sampleStdev(),
  sampleVariance: (self: Doubles) => stats(self).sampleVariance(),
  popStdev: (self: Doubles) => stats(self).stdev(),
  popVariance: (self: Doubles) => stats(self).variance(),

  histogram$even(self: Doubles, count: number) {
    const bounds = evenBounds(self, count);
    const boxedBounds = bounds.map((bound) => new BoxedDouble(bound));
    return new Tuple2(boxedBounds, bucketCounts(self, bounds, true));
  },

  histogram(self: Doubles, boxedBounds: BoxedDouble[], even: boolean = false) {
    const bounds = boxedBounds.map(({ value }) => value);
    return bucketCounts(self, bounds, even);
  },
});
