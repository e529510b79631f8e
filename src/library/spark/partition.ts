import type * as engine from "../../engine/dependency";
import type { RDD } from "../../engine/rdd";
import { MapPartitionsRDD } from "../../engine/rdds/map-partitions-rdd";
import { ScalaObject, simpleNameOf, staticsOf } from "../../runtime/scala-object";

export { NarrowDependency, OneToOneDependency, RangeDependency } from "../../engine/dependency";

export const Dependency = { rdd: (self: engine.Dependency): RDD => self.rdd };

export const ShuffleDependency = {
  shuffleId: (self: engine.ShuffleDependency): number => self.shuffleId,
  partitioner: (self: engine.ShuffleDependency): unknown => self.partitioner,
  mapSideCombine: (self: engine.ShuffleDependency): boolean => self.options.mapSideCombine ?? false,
};

/** By the RDD's class: Spark's class for its partitions, and the prime with which their hash codes mix in its id. */
const PARTITION_CLASSES = new Map<string, [name: string, prime: number]>([
  ["ParallelCollectionRDD", ["ParallelCollectionPartition", 41]],
  ["HadoopRDD", ["HadoopPartition", 31]],
  ["NewHadoopRDD", ["NewHadoopPartition", 31]],
  ["WholeTextFileRDD", ["NewHadoopPartition", 31]],
  ["UnionRDD", ["UnionPartition", 0]],
  ["CartesianRDD", ["CartesianPartition", 0]],
  ["CoGroupedRDD", ["CoGroupPartition", 0]],
  ["SubtractedRDD", ["CoGroupPartition", 0]],
  ["ZippedPartitionsRDD2", ["ZippedPartitionsPartition", 0]],
]);

export class Partition extends ScalaObject {
  static override readonly className = "org.apache.spark.Partition";

  constructor(
    private readonly position: number,
    private readonly shownClass: string,
    private readonly hash: number,
  ) {
    super();
  }

  index(): number {
    return this.position;
  }

  override hashCode(): number {
    return this.hash;
  }

  override toString(): string {
    return `org.apache.spark.rdd.${this.shownClass}@${this.hash.toString(16)}`;
  }
}

export function partitionsOf(rdd: RDD): Partition[] {
  let owner = rdd;
  while (staticsOf(owner).className === MapPartitionsRDD.className) owner = owner.dependencies[0].rdd;
  const ownerClass = simpleNameOf(owner);
  const [name, prime] = PARTITION_CLASSES.get(ownerClass) ?? [`${ownerClass}Partition`, 0];
  return rdd.partitions.map((_, index) => new Partition(index, name, prime * (prime + owner.id) + index));
}
