import type { Iterator } from "../runtime/collection/iterator";
import { registerStatics } from "../runtime/statics";
import { type FileSplit, computeSplits, listInputs } from "../storage/splits";
import { lineBatches } from "../storage/text/lines";
import type { TextOptions } from "../storage/text/split-text";
import { bound } from "./bound";
import type { SparkContext } from "./spark-context";
import type { InputRecord } from "./exceptions";
import type { RDD } from "./rdd";
import { HadoopRDD } from "./rdds/hadoop-rdd";
import { mapPartitions } from "./rdds/map-partitions-rdd";
import { BatchIterator } from "./records";
import { identity } from "./shuffle/aggregator";
import type { TaskContext } from "./task-context";

export interface TextInputOptions extends TextOptions {
  readonly minPartitions?: number;
  readonly recursive?: boolean;
}

function countLines(split: FileSplit, options: TextOptions): number {
  let count = 0;
  for (const batch of lineBatches(split, options)) count += batch.length;
  return count;
}

class LineIterator extends BatchIterator<string> {
  private readonly progress: { linesBeforeBatch: number };

  constructor(
    private readonly split: FileSplit,
    private readonly options: TextOptions,
  ) {
    const progress = { linesBeforeBatch: 0 };
    function* batches(): Generator<string[]> {
      for (const batch of lineBatches(split, options)) {
        yield batch;
        progress.linesBeforeBatch += batch.length;
      }
    }
    super(batches());
    this.progress = progress;
  }

  /** The latest line given out, unless the split has been read to its end. Counts the lines of the splits before. */
  current(): InputRecord | undefined {
    if (this.index === 0) return undefined;
    const { path, start } = this.split;
    const earlier = start === 0 ? 0 : countLines({ ...this.split, start: 0, length: start }, this.options);
    return {
      path,
      lineNumber: earlier + this.progress.linesBeforeBatch + this.index,
      text: this.batch[this.index - 1],
    };
  }
}

export function readLines(options: TextOptions, [split]: readonly FileSplit[], task: TaskContext): Iterator<string> {
  const lines = new LineIterator(split, options);
  task.currentInput = () => lines.current();
  return lines;
}

export function planSplits(context: SparkContext, path: string, options: TextInputOptions): FileSplit[][] {
  const inputs = listInputs(path, options.recursive);
  return computeSplits(inputs, options.minPartitions ?? context.defaultMinPartitions).map((split) => [split]);
}

/** Two RDDs, as in Spark, where the second drops the offset that Hadoop gives with each line. */
export function textFile(context: SparkContext, path: string, options: TextInputOptions = {}): RDD<string> {
  const files = new HadoopRDD(context, () => planSplits(context, path, options), bound(readLines, options));
  const lines = mapPartitions<string, string>(files, identity);
  files.name = lines.name = path;
  return lines;
}

registerStatics("engine", { readLines });
