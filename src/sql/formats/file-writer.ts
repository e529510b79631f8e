// Writes rows as files. What a write replaces is deleted only once all its tasks have succeeded, so a failure loses nothing.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { parallelize } from "../../engine/rdds/parallel-collection-rdd";
import { Sorter } from "../../engine/shuffle/sorter";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import {
  type OutputJob,
  abortJob,
  commitJob,
  commitTask,
  createTaskFile,
  partName,
  setUpJob,
} from "../../storage/committer";
import type { Location } from "../../storage/file-system";
import { locate } from "../../storage/locate";
import { AnalysisException } from "../analysis-exception";
import type { Row } from "../plans/data-source";
import type { SqlConf } from "../sql-conf";
import { IntegerType, StringType, StructField, StructType, isAtomic } from "../types/data-type";
import { hashRow } from "../types/hash";
import { comparatorOf } from "../types/ordering";
import { stringifierOf } from "../types/text";
import type { RowWriter } from "./file-format";
import { type FormatName, checkColumnTypes, checkDistinctColumns, formatNamed } from "./formats";
import { type Options, option, zoneOf } from "./options";
import { type PartitionEntry, partitionFolder } from "./partitions";

export interface FileTarget {
  readonly format: FormatName;
  readonly options: Options;
  readonly path: string;
  /** Of the rows, with the partition columns. */
  readonly schema: StructType;
  /** Positions in the schema. */
  readonly partitionColumns: readonly number[];
  readonly buckets?: {
    readonly count: number;
    readonly columns: readonly number[];
    readonly sortColumns: readonly number[];
  };
}

/** What goes when the new files come. A list names the folders of partitions. */
export type Replacement = "nothing" | "everything" | "writtenPartitions" | readonly string[];

const MAX_BUCKETS = 100_000;

interface WriteJob extends FileTarget, OutputJob {
  readonly uuid: string;
}

function dataSchemaOf({ schema, partitionColumns }: FileTarget): StructType {
  return new StructType(schema.fields.filter((_, column) => !partitionColumns.includes(column)));
}

/** A task's files, of which one is open at a time. */
class TaskFiles {
  readonly folders: string[] = [];
  private writer: RowWriter | undefined;
  private bucket = 0;
  private fileCount = 0;
  private room = 0;

  constructor(
    private readonly job: WriteJob,
    private readonly partition: number,
  ) {}

  write(folder: string, bucket: number, row: Row): void {
    if (this.room === 0 || !this.isAt(folder, bucket)) this.open(folder, bucket);
    this.writer?.write(row);
    this.room--;
  }

  open(folder: string, bucket: number): void {
    const { job, partition } = this;
    this.writer?.close();
    if (!this.isAt(folder, bucket)) {
      this.folders.push(folder);
      this.bucket = bucket;
      this.fileCount = 0;
    }
    const format = formatNamed(job.format);
    const { extension, codec } = format.output(job.options);
    const suffix = job.buckets ? `_${String(bucket).padStart(5, "0")}` : "";
    const counter = `${suffix}${folder || suffix ? "." : "-"}c${String(this.fileCount++).padStart(3, "0")}`;
    const name = `${folder && `${folder}/`}${partName(partition)}-${job.uuid}${counter}${extension}`;
    const output = createTaskFile({ folder: job.folder, id: job.id, partition }, name, codec);
    this.writer = format.createWriter(output, dataSchemaOf(job), job.options);
    const limit = Number(option(job.options, "maxRecordsPerFile"));
    this.room = limit > 0 ? limit : Infinity;
  }

  commit(): void {
    this.writer?.close();
    commitTask({ folder: this.job.folder, id: this.job.id, partition: this.partition });
  }

  private isAt(folder: string, bucket: number): boolean {
    return folder === this.folders.at(-1) && bucket === this.bucket;
  }
}

/** Sorts the rows by folder, bucket and the buckets' own order, so that each file is written in one go. */
function writeDivided(job: WriteJob, rows: Iterator<Row>, task: TaskContext, files: TaskFiles): void {
  const { schema, partitionColumns, options, buckets } = job;
  const { count = 1, columns: bucketColumns = [], sortColumns = [] } = buckets ?? {};
  const texts = partitionColumns.map((column) => {
    const { name, dataType } = schema.fields[column];
    const text = stringifierOf(dataType, zoneOf(options));
    return (row: Row): PartitionEntry => [name, row[column] === null ? null : text(row[column])];
  });
  const hash = hashRow(bucketColumns.map((column) => schema.fields[column].dataType));
  const bucketOf = (row: Row): number => ((hash(bucketColumns.map((column) => row[column])) % count) + count) % count;
  const placeFields = [new StructField("folder", StringType), new StructField("bucket", IntegerType)];
  const keyType = new StructType([...placeFields, ...sortColumns.map((column) => schema.fields[column])]);

  const sorter = new Sorter({ compare: comparatorOf(keyType) }, task);
  rows.foreach((row) => {
    const folder = partitionFolder(texts.map((entryOf) => entryOf(row)));
    const data = row.filter((_, column) => !partitionColumns.includes(column));
    sorter.insert([folder, bucketOf(row), ...sortColumns.map((column) => row[column])], data);
  });
  sorter.results().foreach(({ _1: key, _2: data }) => {
    const [folder, bucket] = key as [string, number];
    files.write(folder, bucket, data as Row);
  });
}

/** Gives the partitions' folders that it wrote to. Only the first task leaves a file that has no rows. */
function writeTask(job: WriteJob, rows: Iterator<Row>, task: TaskContext): string[] {
  const files = new TaskFiles(job, task.partitionId());
  if (job.partitionColumns.length > 0 || job.buckets) {
    writeDivided(job, rows, task, files);
  } else {
    if (task.partitionId() === 0) files.open("", 0);
    rows.foreach((row) => files.write("", 0, row));
  }
  files.commit();
  return files.folders;
}

/** Deletes what is in a folder, but for the work of a job that is under way. */
export function emptyFolder({ fs, path }: Location): void {
  for (const entry of fs.status(path) ? fs.list(path) : []) {
    if (entry.path.name !== "_temporary") fs.delete(entry.path, true);
  }
}

export function checkTarget(target: FileTarget, conf: SqlConf): void {
  const { schema, partitionColumns, options, buckets } = target;
  const format = formatNamed(target.format);
  if (buckets && !(buckets.count > 0 && buckets.count <= MAX_BUCKETS)) {
    throw new AnalysisException(
      "Number of buckets should be greater than 0 but less than or equal to bucketing.maxBuckets " +
        `(\`${MAX_BUCKETS}\`). Got \`${buckets.count}\`.`,
    );
  }
  if (schema.fields.length === 0) {
    throw new AnalysisException(
      "Datasource does not support writing empty or nested empty schemas. Please make sure the data schema has at " +
        "least one or more column(s).",
    );
  }
  const nested = partitionColumns.map((column) => schema.fields[column].dataType).find((type) => !isAtomic(type));
  if (nested) throw new AnalysisException(`Cannot use ${nested.toString()} for partition column.`);
  if (partitionColumns.length === schema.fields.length) {
    throw new AnalysisException("[ALL_PARTITION_COLUMNS_NOT_ALLOWED] Cannot use all columns for partition columns.");
  }
  checkDistinctColumns(schema.fieldNames(), conf.caseSensitive);
  checkColumnTypes(format, dataSchemaOf(target));
  format.checkSchema?.(dataSchemaOf(target));
  format.output(options);
}

export function partitionColumnsOf(schema: StructType, names: readonly string[], conf: SqlConf): number[] {
  return names.map((name) => {
    const column = schema.fields.findIndex((field) => conf.sameName(field.name, name));
    if (column >= 0) return column;
    throw new AnalysisException(`Partition column \`${name}\` not found in schema ${schema.catalogString()}.`);
  });
}

export function overwritesDynamically({ options, partitionColumns }: FileTarget): boolean {
  return partitionColumns.length > 0 && option(options, "partitionOverwriteMode")?.toLowerCase() === "dynamic";
}

function writeJob(rows: RDD<Row>, target: FileTarget, replacement: Replacement): string[] {
  const { fs, path } = locate(target.path);
  const job: WriteJob = { ...target, ...setUpJob(target.path), uuid: crypto.randomUUID() };
  const input = rows.partitions.length > 0 ? rows : parallelize<Row>(rows.context, [], 1);
  let written: string[];
  try {
    written = rows.context.runJob(input, bound(writeTask, job)).flat();
  } catch (thrown) {
    abortJob(job);
    throw thrown;
  }
  if (replacement === "everything") {
    emptyFolder({ fs, path });
  } else if (replacement !== "nothing") {
    for (const folder of replacement === "writtenPartitions" ? written : replacement) {
      fs.delete(path.child(folder), true);
    }
  }
  commitJob(job);
  return written.filter((folder) => folder !== "");
}

/** Gives the folders of the partitions that got rows. */
export function writeFiles(rows: RDD<Row>, target: FileTarget, replacement: Replacement): string[] {
  const { fs, path } = locate(target.path);
  if (replacement === "nothing" || fs.status(path)?.isDirectory !== false) return writeJob(rows, target, replacement);
  // A plain file is in the folder's way, and may be what the rows are read from.
  const beside = path.withPath(`${path.path}.${crypto.randomUUID()}`);
  try {
    const written = writeJob(rows, { ...target, path: beside.toString() }, "nothing");
    fs.delete(path, false);
    fs.rename(beside, path);
    return written;
  } finally {
    fs.delete(beside, true);
  }
}

registerStatics("sql", { writeTask });
