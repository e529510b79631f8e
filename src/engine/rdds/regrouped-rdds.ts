// RDDs whose partitions are their parents' partitions, grouped anew.
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import type { SparkContext } from "../spark-context";
import { NarrowDependency, OneToOneDependency, RangeDependency } from "../dependency";
import type { Partitioner } from "../partitioner";
import { type Partition, RDD, numberedPartitions } from "../rdd";
import { ChainIterator } from "../records";
import type { TaskContext } from "../task-context";
import { coalescedGroups } from "./coalescer";

interface Member {
  /** The position of the dependency. */
  readonly parent: number;
  readonly partition: Partition;
}

interface Group extends Partition {
  readonly members: readonly Member[];
}

abstract class RegroupedRDD<T> extends RDD<T> {
  protected abstract groups(): Member[][];

  protected computePartitions(): Group[] {
    return this.groups().map((members, index) => ({ index, members }));
  }

  override isPlaced(group: Group): boolean {
    if (super.isPlaced(group)) return true;
    const members = this.checkpoint ? [] : group.members;
    return members.some(({ parent, partition }) => this.dependencies[parent].rdd.isPlaced(partition));
  }

  protected membersOf(parent: number): Member[] {
    return this.dependencies[parent].rdd.partitions.map((partition) => ({ parent, partition }));
  }

  protected compute({ members }: Group, task: TaskContext): Iterator<T> {
    const { dependencies } = this;
    function* parts(): Generator<Iterator<T>> {
      for (const { parent, partition } of members) yield (dependencies[parent].rdd as RDD<T>).iterator(partition, task);
    }
    return members.length === 1 ? [...parts()][0] : new ChainIterator(parts());
  }
}

class UnionRDD<T> extends RegroupedRDD<T> {
  static override readonly className = "org.apache.spark.rdd.UnionRDD";

  constructor(context: SparkContext, parents: readonly RDD<T>[]) {
    const dependencies = parents.map((parent) => new RangeDependency(parent));
    super(context, dependencies);
  }

  protected groups(): Member[][] {
    return this.dependencies.flatMap((_, parent) => this.membersOf(parent).map((member) => [member]));
  }
}

class PartitionerAwareUnionRDD<T> extends RegroupedRDD<T> {
  static override readonly className = "org.apache.spark.rdd.PartitionerAwareUnionRDD";

  constructor(context: SparkContext, parents: readonly RDD<T>[]) {
    const dependencies = parents.map((parent) => new OneToOneDependency(parent));
    super(context, dependencies, parents[0].partitioner);
  }

  protected groups(): Member[][] {
    const members = this.dependencies.map((_, parent) => this.membersOf(parent));
    const count = (this.partitioner as Partitioner).numPartitions();
    return numberedPartitions(count).map(({ index }) => members.map((ofParent) => ofParent[index]));
  }
}

export class CoalescedRDD<T> extends RegroupedRDD<T> {
  static override readonly className = "org.apache.spark.rdd.CoalescedRDD";

  constructor(
    parent: RDD<T>,
    private readonly maxPartitions: number,
  ) {
    super(parent.context, [new NarrowDependency(parent)]);
  }

  protected groups(): Member[][] {
    const members = this.membersOf(0);
    const placed = members.map(({ partition }) => this.dependencies[0].rdd.isPlaced(partition));
    const groups = coalescedGroups(placed, Math.min(this.maxPartitions, members.length));
    return groups.map((group) => group.map((index) => members[index]));
  }
}

export class PartitionPruningRDD<T> extends RegroupedRDD<T> {
  static override readonly className = "org.apache.spark.rdd.PartitionPruningRDD";

  constructor(
    parent: RDD<T>,
    private readonly kept: readonly number[],
  ) {
    super(parent.context, [new NarrowDependency(parent)]);
  }

  protected groups(): Member[][] {
    const members = this.membersOf(0);
    return this.kept.map((index) => [members[index]]);
  }
}

export function union<T>(context: SparkContext, rdds: readonly RDD<T>[]): RDD<T> {
  const parents = rdds.filter((rdd) => rdd.partitions.length > 0);
  const partitioner = parents.at(0)?.partitioner;
  const alike = partitioner && parents.every((parent) => parent.partitioner && partitioner.equals(parent.partitioner));
  return alike ? new PartitionerAwareUnionRDD(context, parents) : new UnionRDD(context, parents);
}

registerStatics("engine", { UnionRDD, PartitionerAwareUnionRDD, CoalescedRDD, PartitionPruningRDD });
