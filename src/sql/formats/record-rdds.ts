// The records of files as an RDD of strings, over which a schema is inferred.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { HadoopRDD } from "../../engine/rdds/hadoop-rdd";
import { BatchIterator } from "../../engine/records";
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import type { FileSplit } from "../../storage/splits";
import type { InferenceInput } from "./file-format";
import type { Options } from "./options";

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

registerStatics("sql", { readRecords });
