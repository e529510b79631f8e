import { bound } from "../../engine/bound";
import type { Pairs } from "../../engine/operations/pairs";
import { sortByKey } from "../../engine/operations/transformations";
import type { Partitioner } from "../../engine/partitioner";
import { RangePartitioner } from "../../engine/range-partitioner";
import { filter, mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { PartitionPruningRDD } from "../../engine/rdds/regrouped-rdds";
import { ShuffledRDD } from "../../engine/rdds/shuffled-rdd";
import { sortPairs } from "../../engine/shuffle/shuffle-reader";
import type { Ordering } from "../../runtime/ordering";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { operations } from "./operations";
import { PairView } from "./pair-view";

function isInRange(ordering: Ordering, lower: unknown, upper: unknown, { _1: key }: Tuple2): boolean {
  return ordering.gteq(key, lower) && ordering.lteq(key, upper);
}

/** Only the partitions of a sorted RDD that may hold keys from `lower` to `upper`. */
function prune(rdd: Pairs, lower: unknown, upper: unknown): Pairs {
  const { partitioner } = rdd;
  if (!(partitioner instanceof RangePartitioner)) return rdd;
  const ends = [partitioner.getPartition(lower), partitioner.getPartition(upper)];
  const indices = rdd.partitions.map((_, index) => index);
  return new PartitionPruningRDD(rdd, indices.slice(Math.min(...ends), Math.max(...ends) + 1));
}

type OrderedView = Required<PairView>;

export const OrderedRDDFunctions = operations({
  sortByKey: (
    { rdd, ordering }: OrderedView,
    ascending: boolean = true,
    partitionCount: number = rdd.partitions.length,
  ) => sortByKey(rdd, ordering, ascending, partitionCount),

  repartitionAndSortWithinPartitions({ rdd, ordering }: OrderedView, partitioner: Partitioner) {
    if (rdd.partitioner?.equals(partitioner)) return mapPartitions(rdd, bound(sortPairs, ordering), true);
    return new ShuffledRDD(rdd, partitioner, { keyOrdering: ordering });
  },

  filterByRange: ({ rdd, ordering }: OrderedView, lower: unknown, upper: unknown) =>
    filter(prune(rdd, lower, upper), bound(isInRange, ordering, lower, upper)),
});

registerStatics("spark", { isInRange });
