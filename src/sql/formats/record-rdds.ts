// The records of files as an RDD of strings, over which a schema is inferred.
import { bound } from "../../engine/bound";
import { requireThat } from "../../engine/exceptions";
import { filterRecords } from "../../engine/fusion";
import { cellSampler } from "../../engine/random/samplers";
import type { RDD } from "../../engine/rdd";
import { HadoopRDD } from "../../engine/rdds/hadoop-rdd";
import { mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { BatchIterator } from "../../engine/records";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import { Unsupported } from "../../runtime/exceptions";
import { doubleToString } from "../../runtime/number-text";
import { registerStatics } from "../../runtime/statics";
import { parseDouble } from "../../runtime/text/parse-number";
import type { FileSplit } from "../../storage/splits";
import type { InferenceInput } from "./file-format";
import { type Options, flag, option } from "./options";

const SAMPLING_SEED = 1;
/** Above this, Spark reads every record. */
const MAX_SAMPLING_RATIO = 0.99;

/** It has to be a registered static. */
type RecordReader = (split: FileSplit, options: Options) => Iterable<string[]>;

function readRecords(read: RecordReader, options: Options, splits: readonly FileSplit[]): Iterator<string> {
  function* batches(): Generator<string[]> {
    for (const split of splits) yield* read(split, options);
  }
  return new BatchIterator(batches());
}

export function recordsOfFiles({ context, options, partitions }: InferenceInput, read: RecordReader): RDD<string> {
  return new HadoopRDD(context, () => [...partitions], bound(readRecords, read, options));
}

function sampleRecords(
  ratio: number,
  records: Iterator<string>,
  _task: TaskContext,
  partition: number,
): Iterator<string> {
  const copies = cellSampler(0, ratio, SAMPLING_SEED + partition);
  return filterRecords(() => copies() > 0, records);
}

/** The records from which types are inferred: with `samplingRatio`, the very ones that Spark draws. */
export function sampled(records: RDD<string>, options: Options): RDD<string> {
  const ratio = parseDouble(option(options, "samplingRatio") ?? "1");
  requireThat(ratio > 0, `samplingRatio (${doubleToString(ratio)}) should be greater than 0`);
  if (ratio > MAX_SAMPLING_RATIO) return records;
  if (flag(options, "multiLine")) throw new Unsupported("samplingRatio with multiLine");
  return mapPartitions(records, bound(sampleRecords, ratio));
}

registerStatics("sql", { readRecords, sampleRecords });
