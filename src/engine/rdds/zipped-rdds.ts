// RDDs that take one partition from each of their parents at once.
import type { Iterator } from "../../runtime/collection/iterator";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { NarrowDependency, OneToOneDependency } from "../dependency";
import { flatMapRecords, mapRecords } from "../fusion";
import { type Partition, RDD } from "../rdd";
import type { TaskContext } from "../task-context";

interface Combination extends Partition {
  readonly parents: readonly Partition[];
}

/** Shippable in the same way as a step. */
export type ZipStep<U> = (inputs: Iterator<never>[], task: TaskContext) => Iterator<U>;

class ZippedPartitionsRDD2<U> extends RDD<U> {
  static override readonly className: string = "org.apache.spark.rdd.ZippedPartitionsRDD2";

  constructor(
    parents: readonly RDD[],
    private readonly step: ZipStep<U>,
    preservesPartitioning: boolean,
  ) {
    const dependencies = parents.map((parent) => new OneToOneDependency(parent));
    super(parents[0].context, dependencies, preservesPartitioning ? parents[0].partitioner : undefined);
  }

  protected computePartitions(): Combination[] {
    const all = this.dependencies.map(({ rdd }) => rdd.partitions);
    if (all.some(({ length }) => length !== all[0].length)) {
      const counts = all.map(({ length }) => length).join(", ");
      throw new IllegalArgumentException(`Can't zip RDDs with unequal numbers of partitions: List(${counts})`);
    }
    return all[0].map((_, index) => ({ index, parents: all.map((partitions) => partitions[index]) }));
  }

  protected compute({ parents }: Combination, task: TaskContext): Iterator<U> {
    const inputs = this.dependencies.map(({ rdd }, i) => rdd.iterator(parents[i], task) as Iterator<never>);
    return this.step(inputs, task);
  }
}

class ZippedPartitionsRDD3<U> extends ZippedPartitionsRDD2<U> {
  static override readonly className = "org.apache.spark.rdd.ZippedPartitionsRDD3";
}

class ZippedPartitionsRDD4<U> extends ZippedPartitionsRDD2<U> {
  static override readonly className = "org.apache.spark.rdd.ZippedPartitionsRDD4";
}

/** For two, three or four RDDs. */
export function zipPartitions<U>(rdds: readonly RDD[], step: ZipStep<U>, preservesPartitioning = false): RDD<U> {
  const Zipped = [ZippedPartitionsRDD2, ZippedPartitionsRDD3, ZippedPartitionsRDD4][rdds.length - 2];
  return new Zipped(rdds, step, preservesPartitioning);
}

export class CartesianRDD<A, B> extends RDD<Tuple2<A, B>> {
  static override readonly className = "org.apache.spark.rdd.CartesianRDD";

  constructor(left: RDD<A>, right: RDD<B>) {
    super(left.context, [new NarrowDependency(left), new NarrowDependency(right)]);
  }

  protected computePartitions(): Combination[] {
    const [left, right] = this.dependencies.map(({ rdd }) => rdd.partitions);
    return left.flatMap((a) => right.map((b) => [a, b])).map((parents, index) => ({ index, parents }));
  }

  /** As in Spark, the right partition is computed again for each record on the left. */
  protected compute({ parents }: Combination, task: TaskContext): Iterator<Tuple2<A, B>> {
    const open = (side: number): Iterator => this.dependencies[side].rdd.iterator(parents[side], task);
    return flatMapRecords((a) => mapRecords((b) => new Tuple2(a as A, b as B), open(1)), open(0));
  }
}

registerStatics("engine", { ZippedPartitionsRDD2, ZippedPartitionsRDD3, ZippedPartitionsRDD4, CartesianRDD });
