import { type Pairs, defaultPartitioner } from "../../engine/operations/pairs";
import type { Partitioner } from "../../engine/partitioner";
import * as engine from "../../engine/range-partitioner";
import type { RDD } from "../../engine/rdd";
import type { Ordering } from "../../runtime/ordering";

export { HashPartitioner, Partitioner } from "../../engine/partitioner";

export const Partitioner$ = {
  defaultPartitioner: (rdd: RDD, others: RDD[]): Partitioner => defaultPartitioner(rdd, ...others),
};

export class RangePartitioner extends engine.RangePartitioner {
  constructor(
    partitions: number,
    rdd: Pairs,
    ascending: boolean | undefined,
    samples: number | undefined,
    ordering: Ordering,
  ) {
    super(partitions, rdd, ordering, ascending, samples);
  }
}
