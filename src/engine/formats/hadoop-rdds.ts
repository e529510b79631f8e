// Reading and saving RDDs through Hadoop's formats, which are known by their class names.
import { Box } from "../../runtime/boxes";
import { Unsupported } from "../../runtime/exceptions";
import { cast } from "../../runtime/reflection";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { hadoopSettings } from "../../storage/settings";
import { bound } from "../bound";
import type { Pairs } from "../operations/pairs";
import { save, writeLines } from "../operations/save";
import type { RDD } from "../rdd";
import { HadoopRDD, NewHadoopRDD, type SplitReader } from "../rdds/hadoop-rdd";
import { flatMap, map, mapPartitions } from "../rdds/map-partitions-rdd";
import type { SparkContext } from "../spark-context";
import { type HadoopSettings, hadoopTextOptions, planForNewApi, planSplits } from "../text-input";
import { keyValueLine, readKeysAndValues, readOffsetsAndLines, readSequenceFile } from "./hadoop-files";
import { inBatches, packBatch, unpackBatch } from "./object-file";
import { type SequenceLayout, type WritablePair, codecNamed, writeSequenceFile } from "./sequence-file";
import * as io from "./writables";

export { codecNamed };

export const SEQUENCE_INPUT = "org.apache.hadoop.mapred.SequenceFileInputFormat";
const SEQUENCE_OUTPUT = "org.apache.hadoop.mapred.SequenceFileOutputFormat";

const WRITABLE_FOR = new Map<string, io.WritableClass>([
  ["int", io.IntWritable],
  ["long", io.LongWritable],
  ["double", io.DoubleWritable],
  ["float", io.FloatWritable],
  ["boolean", io.BooleanWritable],
  ["[B", io.BytesWritable],
  ["java.lang.String", io.Text],
]);

function isNewApi(format: string): boolean {
  return format.startsWith("org.apache.hadoop.mapreduce.");
}

function readerOf(format: string, settings: HadoopSettings): SplitReader<WritablePair> {
  const options = hadoopTextOptions(undefined, settings);
  if (format.endsWith(".SequenceFileInputFormat")) return readSequenceFile;
  if (format.endsWith(".TextInputFormat")) return bound(readOffsetsAndLines, options);
  if (!format.endsWith(".KeyValueTextInputFormat")) throw new Unsupported(`the input format ${format}`);
  const separator = settings.get("mapreduce.input.keyvaluelinerecordreader.key.value.separator") ?? "\t";
  return bound(readKeysAndValues, options, separator[0]);
}

export function hadoopFile(
  context: SparkContext,
  path: string,
  format: string,
  minPartitions?: number,
  settings: HadoopSettings = hadoopSettings(),
): RDD<WritablePair> {
  context.assertNotStopped();
  const options = hadoopTextOptions(minPartitions, settings);
  const read = readerOf(format, settings);
  const rdd = isNewApi(format)
    ? new NewHadoopRDD(context, () => planForNewApi(path, options), read)
    : new HadoopRDD(context, () => planSplits(context, path, options), read);
  rdd.name = path;
  return rdd;
}

function fromWritable(writable: io.Writable, className: string): unknown {
  const type = WRITABLE_FOR.get(className);
  return type ? cast(writable, type.className).toScala() : cast(writable, className);
}

function fromWritables(keyClass: string, valueClass: string, pair: WritablePair): Tuple2 {
  return new Tuple2(fromWritable(pair._1, keyClass), fromWritable(pair._2, valueClass));
}

export function sequenceFile(
  context: SparkContext,
  path: string,
  minPartitions: number | undefined,
  keyClass: string,
  valueClass: string,
): Pairs {
  return map(hadoopFile(context, path, SEQUENCE_INPUT, minPartitions), bound(fromWritables, keyClass, valueClass));
}

export function objectFile(context: SparkContext, path: string, minPartitions?: number): RDD {
  return flatMap(hadoopFile(context, path, SEQUENCE_INPUT, minPartitions), unpackBatch);
}

export function saveAsHadoopFile(rdd: Pairs, path: string, format: string, layout: SequenceLayout): void {
  const newApi = isNewApi(format);
  if (format.endsWith(".SequenceFileOutputFormat")) {
    return save(rdd as RDD<WritablePair>, path, { write: bound(writeSequenceFile, layout), newApi });
  }
  if (!format.endsWith(".TextOutputFormat")) throw new Unsupported(`the output format ${format}`);
  const separator = hadoopSettings().get("mapreduce.output.textoutputformat.separator") ?? "\t";
  const codec = layout.codecClass === undefined ? undefined : codecNamed(layout.codecClass);
  save(rdd, path, { write: bound(writeLines<Tuple2>, bound(keyValueLine, separator)), codec, newApi });
}

function toWritable(value: unknown, className: string): unknown {
  const type = WRITABLE_FOR.get(className);
  return type ? new type((value instanceof Box ? value.value : value) as never) : value;
}

function toWritables({ keyClass, valueClass }: SequenceLayout, pair: Tuple2): Tuple2 {
  return new Tuple2(toWritable(pair._1, keyClass), toWritable(pair._2, valueClass));
}

/** The layout names the classes of the RDD's own keys and values. */
export function saveAsSequenceFile(rdd: Pairs, path: string, layout: SequenceLayout): void {
  const writableName = (name: string): string => WRITABLE_FOR.get(name)?.className ?? name;
  const [keyClass, valueClass] = [layout.keyClass, layout.valueClass].map(writableName);
  const converts = keyClass !== layout.keyClass || valueClass !== layout.valueClass;
  const writables = converts ? map(rdd, bound(toWritables, layout)) : rdd;
  saveAsHadoopFile(writables, path, SEQUENCE_OUTPUT, { ...layout, keyClass, valueClass });
}

export function saveAsObjectFile(rdd: RDD, path: string): void {
  const layout = { keyClass: io.NullWritable.className, valueClass: io.BytesWritable.className };
  saveAsSequenceFile(map(mapPartitions(rdd, inBatches), packBatch), path, layout);
}

registerStatics("engine", { fromWritables, toWritables });
