import type { Elements } from "../../runtime/collection/iterable";
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { OneToOneDependency } from "../dependency";
import { filterRecords, flatMapRecords, mapRecords } from "../fusion";
import { type Partition, RDD } from "../rdd";
import type { TaskContext } from "../task-context";

/**
 * What an RDD does to each partition of its parent. A step can run on a worker if it is a compiled closure, a static,
 * or `bound` from those and from data. Any other function works too, on the driver's thread.
 */
export type Step<T, U> = (records: Iterator<T>, task: TaskContext, partitionIndex: number) => Iterator<U>;

export class MapPartitionsRDD<T, U> extends RDD<U> {
  static override readonly className: string = "org.apache.spark.rdd.MapPartitionsRDD";

  constructor(
    parent: RDD<T>,
    readonly step: Step<T, U>,
    preservesPartitioning = false,
  ) {
    super(parent.context, [new OneToOneDependency(parent)], preservesPartitioning ? parent.partitioner : undefined);
  }

  protected computePartitions(): readonly Partition[] {
    return this.dependencies[0].rdd.partitions;
  }

  protected compute(partition: Partition, task: TaskContext): Iterator<U> {
    const parent = this.dependencies[0].rdd as RDD<T>;
    return this.step(parent.iterator(partition, task), task, partition.index);
  }
}

export function mapPartitions<T, U>(rdd: RDD<T>, step: Step<T, U>, preservesPartitioning = false): RDD<U> {
  return new MapPartitionsRDD(rdd, step, preservesPartitioning);
}

export function map<T, U>(rdd: RDD<T>, f: (record: T) => U, preservesPartitioning = false): RDD<U> {
  return mapPartitions(rdd, bound(mapRecords<T, U>, f), preservesPartitioning);
}

export function flatMap<T, U>(rdd: RDD<T>, f: (record: T) => Elements<U>, preservesPartitioning = false): RDD<U> {
  return mapPartitions(rdd, bound(flatMapRecords<T, U>, f), preservesPartitioning);
}

export function filter<T>(rdd: RDD<T>, f: (record: T) => boolean): RDD<T> {
  return mapPartitions(rdd, bound(filterRecords<T>, f), true);
}

registerStatics("engine", { MapPartitionsRDD });
