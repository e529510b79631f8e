import { type Partition, RDD } from "../../../engine/rdd";
import { TabulatedIterator } from "../../../engine/records";
import type { SparkContext } from "../../../engine/spark-context";
import type { TaskContext } from "../../../engine/task-context";
import type { Iterator } from "../../../runtime/collection/iterator";
import { registerStatics } from "../../../runtime/statics";
import { sizeOf } from "./client";
import type { Message } from "./protocol";

export interface Range {
  readonly topic: string;
  readonly partition: number;
  readonly from: number;
  readonly until: number;
}

interface KafkaPartition extends Partition {
  readonly range: Range;
  readonly messages: readonly Message[];
}

/** Makes the record that Scala code sees. It has to be shippable. */
export type RecordMaker<T> = (range: Range, message: Message) => T;

/** One partition for each range of offsets. The driver fetches the messages, so a task never depends on the broker. */
export class KafkaRDD<T> extends RDD<T> {
  static override readonly className = "org.apache.spark.streaming.kafka010.KafkaRDD";
  static override readonly transient = [...RDD.transient, "fetch"];

  constructor(
    context: SparkContext,
    readonly ranges: readonly Range[],
    private readonly fetch: (range: Range, index: number) => readonly Message[],
    private readonly makeRecord: RecordMaker<T>,
  ) {
    super(context, []);
  }

  override inputSize(): number {
    return (this.partitions as KafkaPartition[]).reduce((sum, { messages }) => sum + sizeOf(messages), 0);
  }

  protected computePartitions(): KafkaPartition[] {
    return this.ranges.map((range, index) => ({ index, range, messages: this.fetch(range, index) }));
  }

  protected compute({ range, messages }: KafkaPartition, task: TaskContext): Iterator<T> {
    let current: Message | undefined;
    task.currentInput = () =>
      current && {
        path: `the Kafka partition ${range.topic}-${range.partition} (offset ${current.offset})`,
        lineNumber: current.offset + 1,
        text: Buffer.from(current.value ?? []).toString(),
      };
    return new TabulatedIterator(messages.length, (index) => this.makeRecord(range, (current = messages[index])));
  }
}

registerStatics("streaming", { KafkaRDD });
