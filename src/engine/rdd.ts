// An RDD is its partitions, its dependencies, and a way to compute one partition from its parents'. The cache and the
// checkpoint stand in front of that, in `iterator`, so no subclass knows of them.
import type { Iterator } from "../runtime/collection/iterator";
import type { JavaClass } from "../runtime/java-class";
import { type PromisedOrder, weakestOrder } from "../runtime/reply-order";
import { ScalaObject, simpleNameOf } from "../runtime/scala-object";
import { cachedRecords } from "./cache";
import { callSite } from "./call-site";
import { gather, recordsOf } from "./records";
import { rehearsal } from "./rehearsal";
import { inVariedOrder, variesOrder } from "./shuffle-order";
import type { SparkContext } from "./spark-context";
import { type Dependency, OneToOneDependency, ShuffleDependency } from "./dependency";
import { SparkException, SparkUnsupportedOperationException } from "./exceptions";
import type { Partitioner } from "./partitioner";
import { NONE, type StorageLevel } from "./storage-level";
import type { TaskContext } from "./task-context";

/** Plain data: each task receives a copy of its own partition, and of no other. */
export interface Partition {
  readonly index: number;
}

const LACKS_CONTEXT =
  "This RDD lacks a SparkContext. It could happen in the following cases:\n" +
  "(1) RDD transformations and actions are NOT invoked by the driver, but inside of other transformations; for " +
  "example, rdd1.map(x => rdd2.values.count() * x) is invalid because the values transformation and count action " +
  "cannot be performed inside of the rdd1.map transformation. For more information, see SPARK-5063.\n" +
  "(2) When a Spark Streaming job recovers from checkpoint, this exception will be hit if a reference to an RDD not " +
  "defined by the streaming job is used in DStream operations. For more information, See SPARK-13758.";

/** A task works on a copy of its stage's RDDs, so all that a subclass holds must be data, or listed as `transient`. */
export abstract class RDD<T = unknown> extends ScalaObject {
  static override readonly className: string = "org.apache.spark.rdd.RDD";
  static readonly transient: readonly string[] = ["driver", "knownPartitions"];

  readonly id: number;
  readonly creationSite: string = callSite();
  name: string | null = null;
  storageLevel: StorageLevel = NONE;
  /** The class of the arrays that `collect` makes, where it is known. */
  elementClass: JavaClass | undefined = undefined;
  order: PromisedOrder;
  /** Once the RDD is checkpointed, where its records are read from. */
  checkpoint: RDD<T> | undefined = undefined;
  private readonly driver: SparkContext | undefined;
  private knownPartitions: readonly Partition[] | undefined = undefined;

  constructor(
    context: SparkContext,
    public dependencies: readonly Dependency[],
    readonly partitioner: Partitioner | undefined = undefined,
  ) {
    super();
    this.driver = context;
    this.id = context.newId("rdd");
    this.order = weakestOrder(dependencies.map(({ rdd }) => rdd.order));
  }

  /** Called once, on the driver, when the partitions are first needed. */
  protected abstract computePartitions(): readonly Partition[];

  protected abstract compute(partition: Partition, task: TaskContext): Iterator<T>;

  /** About how many bytes of input the RDD itself brings into a stage. Small stages start no threads. */
  inputSize(): number {
    return 0;
  }

  /** Whether Spark would know where a partition's data lies. */
  isPlaced(partition: Partition): boolean {
    if (this.context.blocks.isKnownToBeCached(this.id, partition.index)) return true;
    return this.dependencies.some(
      (parent) => parent instanceof OneToOneDependency && parent.rdd.isPlaced(parent.rdd.partitions[partition.index]),
    );
  }

  get context(): SparkContext {
    if (!this.driver) throw new SparkException(LACKS_CONTEXT);
    return this.driver;
  }

  get partitions(): readonly Partition[] {
    if (!this.driver) throw new SparkException(LACKS_CONTEXT);
    return (this.knownPartitions ??= this.computePartitions());
  }

  /** A partition's records: from the cache, from a checkpoint, or computed. */
  iterator(partition: Partition, task: TaskContext): Iterator<T> {
    const compute = (): Iterator<T> =>
      this.checkpoint?.iterator(partition, task) ?? this.computeInSomeOrder(partition, task);
    const records = this.storageLevel.isValid() ? cachedRecords(this, partition.index, task, compute) : compute();
    return rehearsal().watcher?.(this, partition.index, records) ?? records;
  }

  private computeInSomeOrder(partition: Partition, task: TaskContext): Iterator<T> {
    const records = this.compute(partition, task);
    const isFree = !this.order.records && variesOrder() && this.partitioner !== undefined && this.readsShuffle();
    return isFree ? recordsOf(inVariedOrder(gather(records), `records ${partition.index}`)) : records;
  }

  private readsShuffle(): boolean {
    return this.dependencies.some((parent) => parent instanceof ShuffleDependency);
  }

  persist(level: StorageLevel): this {
    if (!this.storageLevel.equals(NONE) && !this.storageLevel.equals(level)) {
      throw new SparkUnsupportedOperationException(
        "Cannot change storage level of an RDD after it was already assigned a level",
      );
    }
    this.context.persistentRDDs.set(this.id, this);
    this.storageLevel = level;
    return this;
  }

  unpersist(): this {
    this.context.persistentRDDs.delete(this.id);
    this.context.blocks.uncache(this.id);
    this.storageLevel = NONE;
    return this;
  }

  /** Cuts the lineage: from now on the records come from `saved`, which has the same partitions. */
  replaceLineage(saved: RDD<T>): void {
    this.checkpoint = saved;
    this.dependencies = [new OneToOneDependency(saved)];
    this.knownPartitions = saved.partitions;
  }

  override toString(): string {
    const prefix = this.name === null ? "" : `${this.name} `;
    return `${prefix}${simpleNameOf(this)}[${this.id}] at ${this.creationSite}`;
  }
}

/** Partitions that need nothing but their index. */
export function numberedPartitions(count: number): Partition[] {
  return Array.from({ length: count }, (_, index) => ({ index }));
}
