import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import type { FileSplit } from "../../storage/splits";
import type { SparkContext } from "../spark-context";
import { type Partition, RDD } from "../rdd";
import type { TaskContext } from "../task-context";

/** Reads the splits of one partition. It has to be shippable, as a step has. */
export type SplitReader<T> = (splits: readonly FileSplit[], task: TaskContext) => Iterator<T>;

interface FilePartition extends Partition {
  readonly splits: readonly FileSplit[];
}

/** Records from files. */
export class HadoopRDD<T> extends RDD<T> {
  static override readonly className: string = "org.apache.spark.rdd.HadoopRDD";
  static override readonly transient = [...RDD.transient, "plan"];

  /** `plan` gives each partition's splits. It runs when they are first needed, so a wrong path fails only then. */
  constructor(
    context: SparkContext,
    private readonly plan: () => (readonly FileSplit[])[],
    private readonly read: SplitReader<T>,
  ) {
    super(context, []);
  }

  override inputSize(): number {
    return (this.partitions as FilePartition[])
      .flatMap(({ splits }) => splits)
      .reduce((sum, { length }) => sum + length, 0);
  }

  protected computePartitions(): FilePartition[] {
    return this.plan().map((splits, index) => ({ index, splits }));
  }

  protected compute({ splits }: FilePartition, task: TaskContext): Iterator<T> {
    return this.read(splits, task);
  }
}

export class NewHadoopRDD<T> extends HadoopRDD<T> {
  static override readonly className = "org.apache.spark.rdd.NewHadoopRDD";
}

export class WholeTextFileRDD<T> extends HadoopRDD<T> {
  static override readonly className = "org.apache.spark.rdd.WholeTextFileRDD";
}

registerStatics("engine", { HadoopRDD, NewHadoopRDD, WholeTextFileRDD });
