// Saving an RDD as a folder of part files, through the output committer.
import type { Iterator } from "../../runtime/collection/iterator";
import { asThrowable } from "../../runtime/exceptions";
import { stringOf } from "../../runtime/reflection";
import { registerStatics } from "../../runtime/statics";
import * as committer from "../../storage/committer";
import type { Codec } from "../../storage/compression/codecs";
import type { OutputStream } from "../../storage/file-system";
import { TextWriter } from "../../storage/text/text-writer";
import { bound } from "../bound";
import { SparkException, requireThat } from "../exceptions";
import type { RDD } from "../rdd";
import { map } from "../rdds/map-partitions-rdd";
import { identity } from "../records";
import type { TaskContext } from "../task-context";

export interface OutputFormat<T> {
  /** Writes a partition and closes the file. It has to be shippable, as a step has. */
  readonly write: (records: Iterator<T>, output: OutputStream) => void;
  /** Compresses each file as a whole. */
  readonly codec?: Codec;
  /** Hadoop's newer API names its files `part-r-00000`. */
  readonly newApi?: boolean;
}

function writePart<T>(
  job: committer.OutputJob,
  format: OutputFormat<T>,
  records: Iterator<T>,
  task: TaskContext,
): void {
  const partition = task.partitionId();
  const name = committer.partName(partition).replace("-", format.newApi ? "-r-" : "-");
  format.write(records, committer.createTaskFile({ ...job, partition }, name, format.codec));
  committer.commitTask({ ...job, partition });
}

export function save<T>(rdd: RDD<T>, path: string, format: OutputFormat<T>): void {
  const { context } = rdd;
  if (context.settings.get("spark.hadoop.validateOutputSpecs") !== "false") committer.refuseExistingOutput(path);
  const job = committer.setUpJob(path);
  try {
    context.runJob(rdd, bound(writePart<T>, job, format));
    committer.commitJob(job);
  } catch (thrown) {
    committer.abortJob(job);
    const cause = asThrowable(thrown);
    throw cause ? new SparkException("Job aborted.", cause) : thrown;
  }
}

export function writeLines<T>(lineOf: (record: T) => string, records: Iterator<T>, output: OutputStream): void {
  const writer = new TextWriter(output);
  records.foreach((record) => writer.write(`${lineOf(record)}\n`));
  writer.close();
}

function textOf(record: unknown): string {
  requireThat(record !== null, "text files do not allow null rows");
  return stringOf(record);
}

export function saveAsTextFile(rdd: RDD, path: string, codec?: Codec): void {
  save(map(rdd, textOf), path, { write: bound(writeLines<string>, identity), codec });
}

registerStatics("engine", { writePart, writeLines, textOf });
