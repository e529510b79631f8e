// RDDs that bring equal keys of several parents together. A parent that is already partitioned so is not shuffled.
import type { CompactBuffer } from "../../runtime/collection/compact-buffer";
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import type { Tuple2 } from "../../runtime/tuples";
import { foreachPair } from "../blocks";
import { OneToOneDependency, ShuffleDependency } from "../dependency";
import { flatMapRecords } from "../fusion";
import type { Partitioner } from "../partitioner";
import { type Partition, RDD, numberedPartitions } from "../rdd";
import { recordsOf } from "../records";
import { AppendOnlyMap } from "../shuffle/append-only-map";
import { groupPairs } from "../shuffle/grouping";
import { javaHashOrder } from "../shuffle/java-hash-order";
import { readShuffle } from "../shuffle/shuffle-reader";
import type { TaskContext } from "../task-context";
import { UNORDERED } from "./shuffled-rdd";

interface Meeting extends Partition {
  /** For each parent that is not shuffled, its partition. */
  readonly parents: readonly (Partition | undefined)[];
}

abstract class CoPartitionedRDD<V> extends RDD<Tuple2<unknown, V>> {
  constructor(parents: readonly RDD<Tuple2>[], partitioner: Partitioner) {
    const dependencies = parents.map((parent) =>
      parent.partitioner?.equals(partitioner)
        ? new OneToOneDependency(parent)
        : new ShuffleDependency(parent, partitioner),
    );
    super(parents[0].context, dependencies, partitioner);
    this.order = UNORDERED;
  }

  protected computePartitions(): Meeting[] {
    return numberedPartitions((this.partitioner as Partitioner).numPartitions()).map(({ index }) => ({
      index,
      parents: this.dependencies.map((parent) =>
        parent instanceof ShuffleDependency ? undefined : parent.rdd.partitions[index],
      ),
    }));
  }

  protected side(position: number, { index, parents }: Meeting, task: TaskContext): Iterator<Tuple2> {
    const dependency = this.dependencies[position];
    if (dependency instanceof ShuffleDependency) return readShuffle(dependency, index, task);
    return (dependency.rdd as RDD<Tuple2>).iterator(parents[position] as Partition, task);
  }
}

/** Each key, with one group of values for each parent. */
export class CoGroupedRDD extends CoPartitionedRDD<CompactBuffer[]> {
  static override readonly className = "org.apache.spark.rdd.CoGroupedRDD";

  protected compute(partition: Meeting, task: TaskContext): Iterator<Tuple2<unknown, CompactBuffer[]>> {
    const sides = this.dependencies.map((_, position) => this.side(position, partition, task));
    return groupPairs(sides, task);
  }
}

/** The first parent's pairs whose keys the second lacks. As in Spark, the first parent's partition is held in memory. */
export class SubtractedRDD extends CoPartitionedRDD<unknown> {
  static override readonly className = "org.apache.spark.rdd.SubtractedRDD";

  protected compute(partition: Meeting, task: TaskContext): Iterator<Tuple2> {
    const table = new AppendOnlyMap<Tuple2[]>();
    this.side(0, partition, task).foreach((pair) => (table.values[table.entryOf(pair._1)] ??= []).push(pair));
    foreachPair(this.side(1, partition, task), (key) => {
      const entry = table.find(key);
      if (entry >= 0) table.values[entry] = [];
    });
    return flatMapRecords((entry) => table.values[entry], recordsOf(javaHashOrder(table.keys)));
  }
}

registerStatics("engine", { CoGroupedRDD, SubtractedRDD });
