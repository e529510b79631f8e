// State is a chain: each batch's RDD is made from the one before. Holding a batch's records cuts the chain there.
import type { Partitioner } from "../engine/partitioner";
import { type Partition, RDD } from "../engine/rdd";
import { gather, recordsOf } from "../engine/records";
import type { SparkContext } from "../engine/spark-context";
import type { Iterator } from "../runtime/collection/iterator";
import { asThrowable } from "../runtime/exceptions";
import { registerStatics } from "../runtime/statics";

interface HeldPartition<T> extends Partition {
  readonly records: readonly T[];
}

const BYTES_PER_RECORD = 32;

/** Records in the driver's memory, for as long as something refers to them. */
export class HeldRDD<T> extends RDD<T> {
  static override readonly className = "org.apache.spark.rdd.BlockRDD";
  static override readonly transient = [...RDD.transient, "content"];

  constructor(
    context: SparkContext,
    readonly content: readonly (readonly T[])[],
    partitioner?: Partitioner,
  ) {
    super(context, [], partitioner);
  }

  override inputSize(): number {
    return this.content.reduce((sum, records) => sum + records.length * BYTES_PER_RECORD, 0);
  }

  protected computePartitions(): HeldPartition<T>[] {
    return this.content.map((records, index) => ({ index, records }));
  }

  protected compute({ records }: HeldPartition<T>): Iterator<T> {
    return recordsOf(records);
  }
}

/** Each partition's records. */
export function contentOf<T>(rdd: RDD<T>): readonly (readonly T[])[] {
  const source = rdd.checkpoint ?? rdd;
  return source instanceof HeldRDD ? (source as HeldRDD<T>).content : rdd.context.runJob(rdd, gather<T>);
}

/** If the RDD cannot be computed it stays as it is, and fails where Spark's would: in each output that reads it. */
export function hold<T>(rdd: RDD<T>): RDD<T> {
  try {
    rdd.replaceLineage(new HeldRDD(rdd.context, contentOf(rdd), rdd.partitioner));
  } catch (thrown) {
    if (!asThrowable(thrown)) throw thrown;
  }
  return rdd;
}

registerStatics("streaming", { HeldRDD });
