import type { Iterator } from "../../runtime/collection/iterator";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { registerStatics } from "../../runtime/statics";
import type { SparkContext } from "../spark-context";
import { type Partition, RDD } from "../rdd";
import { TabulatedIterator, recordsOf } from "../records";
import type { TaskContext } from "../task-context";

/** A range of Ints, which is sliced without ever being written out. */
export interface IntProgression {
  readonly start: number;
  readonly step: number;
  readonly length: number;
}

type Elements<T> = readonly T[] | IntProgression;

interface Slice<T> extends Partition {
  readonly elements: Elements<T>;
}

const BYTES_PER_ELEMENT = 8;

/** Where part `index` begins, when `length` things are cut into `count` parts. */
export function sliceStart(index: number, length: number, count: number): number {
  return Math.floor((index * length) / count);
}

export class ParallelCollectionRDD<T> extends RDD<T> {
  static override readonly className = "org.apache.spark.rdd.ParallelCollectionRDD";
  static override readonly transient = [...RDD.transient, "read"];
  private length = 0;

  /** `read` is called at the first job, so a mutable collection is seen as it is then. */
  constructor(
    context: SparkContext,
    private readonly read: () => Elements<T>,
    private readonly sliceCount: number,
  ) {
    super(context, []);
  }

  override inputSize(): number {
    return this.length * BYTES_PER_ELEMENT;
  }

  protected computePartitions(): Slice<T>[] {
    if (this.sliceCount < 1) throw new IllegalArgumentException("Positive number of partitions required");
    const all = this.read();
    this.length = all.length;
    return Array.from({ length: this.sliceCount }, (_, index) => {
      const from = sliceStart(index, all.length, this.sliceCount);
      const until = sliceStart(index + 1, all.length, this.sliceCount);
      if (!("step" in all)) return { index, elements: all.slice(from, until) };
      return { index, elements: { start: all.start + from * all.step, step: all.step, length: until - from } };
    });
  }

  protected compute({ elements }: Slice<T>, _task: TaskContext): Iterator<T> {
    if (!("step" in elements)) return recordsOf(elements);
    const { start, step, length } = elements;
    return new TabulatedIterator(length, (i) => ((start + i * step) | 0) as T);
  }
}

export class EmptyRDD<T> extends RDD<T> {
  static override readonly className = "org.apache.spark.rdd.EmptyRDD";

  constructor(context: SparkContext) {
    super(context, []);
  }

  protected computePartitions(): Partition[] {
    return [];
  }

  protected compute(): Iterator<T> {
    return recordsOf([]);
  }
}

export function parallelize<T>(
  context: SparkContext,
  records: readonly T[],
  sliceCount = context.defaultParallelism,
): RDD<T> {
  return new ParallelCollectionRDD(context, () => records, sliceCount);
}

registerStatics("engine", { ParallelCollectionRDD, EmptyRDD });
