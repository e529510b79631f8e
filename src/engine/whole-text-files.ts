// `wholeTextFiles`: one record for each file.
import type { Iterator } from "../runtime/collection/iterator";
import { registerStatics } from "../runtime/statics";
import { Tuple2 } from "../runtime/tuples";
import { type FileSplit, wholeFile } from "../storage/splits";
import { readWholeText } from "../storage/text/split-text";
import { mapRecords } from "./fusion";
import type { RDD } from "./rdd";
import { WholeTextFileRDD } from "./rdds/hadoop-rdd";
import { mapPartitions } from "./rdds/map-partitions-rdd";
import { identity, recordsOf } from "./records";
import type { SparkContext } from "./spark-context";
import { type TextInputOptions, listForNewApi } from "./text-input";

type NamedText = Tuple2<string, string>;

/** Whole files, gathered into partitions that each close once they hold their share of the bytes. */
function planWholeFiles(context: SparkContext, path: string, options: TextInputOptions): FileSplit[][] {
  const files = listForNewApi(path, options.recursive)
    .filter((file) => !file.isDirectory)
    .map(wholeFile);
  const total = files.reduce((sum, { length }) => sum + length, 0);
  const share = Math.ceil(total / ((options.minPartitions ?? context.defaultMinPartitions) || 1));
  const partitions: FileSplit[][] = [];
  let size = Infinity;
  for (const file of files) {
    if (size >= (share || Infinity)) {
      partitions.push([]);
      size = 0;
    }
    partitions[partitions.length - 1].push(file);
    size += file.length;
  }
  return partitions;
}

function readWholeFiles(splits: readonly FileSplit[]): Iterator<NamedText> {
  return mapRecords((split) => new Tuple2(split.path, readWholeText(split)), recordsOf(splits));
}

export function wholeTextFiles(context: SparkContext, path: string, options: TextInputOptions): RDD<NamedText> {
  context.assertNotStopped();
  const files = new WholeTextFileRDD(context, () => planWholeFiles(context, path, options), readWholeFiles);
  const texts = mapPartitions<NamedText, NamedText>(files, identity);
  texts.name = path;
  return texts;
}

registerStatics("engine", { readWholeFiles });
