import { count } from "../../engine/operations/actions";
import { countApproxDistinct, countApproxDistinctByKey } from "../../engine/operations/approximate-distinct";
import { mergedStats } from "../../engine/operations/statistics";
import type { RDD as Rdd } from "../../engine/rdd";
import type { BoxedDouble } from "../../runtime/boxes";
import { operations, partitionerFrom } from "./operations";
import type { PairView } from "./pair-view";
import { BoundedDouble, PartialResult } from "./partial-results";

const DEFAULT_ERROR = 0.05;

function exactly(value: number): PartialResult {
  return new PartialResult(new BoundedDouble(value));
}

export const RDD = operations({
  countApproxDistinct: (self: Rdd, error: number = DEFAULT_ERROR) => countApproxDistinct(self, error).value,
  countApprox: (self: Rdd) => exactly(count(self)),
});

export const DoubleRDDFunctions = operations({
  meanApprox: (self: Rdd<BoxedDouble>) => exactly(mergedStats(self).mean()),
  sumApprox: (self: Rdd<BoxedDouble>) => exactly(mergedStats(self).sum()),
});

export const PairRDDFunctions = operations({
  countApproxDistinctByKey: ({ rdd }: PairView, error: number = DEFAULT_ERROR, how?: unknown) =>
    countApproxDistinctByKey(rdd, error, partitionerFrom(how, rdd)),
});
