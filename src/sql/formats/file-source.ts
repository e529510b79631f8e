// Files of one format as a leaf of a plan.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { HadoopRDD } from "../../engine/rdds/hadoop-rdd";
import { BatchIterator } from "../../engine/records";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { locate } from "../../storage/locate";
import type { Path } from "../../storage/path";
import { type FileSplit, wholeFile } from "../../storage/splits";
import { AnalysisException } from "../analysis-exception";
import type { DataSource, Row, SourceFilter } from "../plans/data-source";
import type { LogicalPlan } from "../plans/logical-plan";
import type { Session } from "../session";
import { type StructField, StructType } from "../types/data-type";
import { asNullable, withoutCharTypes } from "../types/nested-types";
import { comparatorOf } from "../types/ordering";
import type { Value } from "../types/value";
import type { ScanRequest } from "./file-format";
import { type FormatName, checkColumnTypes, checkDistinctColumns, formatNamed } from "./formats";
import { setInputFile } from "./input-file";
import { type PartitionedSplit, listFiles, packSplits } from "./listing";
import { type Options, corruptColumnOf } from "./options";
import type { PartitionedFile } from "./partitions";

class FileScanRDD extends HadoopRDD<Row> {
  static override readonly className = "org.apache.spark.sql.execution.datasources.FileScanRDD";
}

interface FileScan extends ScanRequest {
  readonly format: FormatName;
  /** For each column of the result, its place among those read followed by the partition's values, if that differs. */
  readonly layout?: readonly number[];
}

function scanFiles(scan: FileScan, splits: readonly FileSplit[], task: TaskContext): Iterator<Row> {
  const { layout, columns } = scan;
  function* batches(): Generator<Row[]> {
    for (const split of splits as readonly PartitionedSplit[]) {
      setInputFile(task, split);
      const arrange = (row: Row, places: readonly number[]): Row =>
        places.map((place) => (place < columns.length ? row[place] : split.values[place - columns.length]));
      for (const rows of formatNamed(scan.format).read(scan, split)) {
        yield layout ? rows.map((row) => arrange(row, layout)) : rows;
      }
    }
  }
  return new BatchIterator(batches());
}

function passes(filter: SourceFilter, value: Value, field: StructField): boolean {
  if (value === null) return filter.operator === "isNull";
  const order = (other: Value): number => (other === null ? NaN : comparatorOf(field.dataType)(value, other));
  switch (filter.operator) {
    case "isNull":
      return false;
    case "isNotNull":
      return true;
    case "in":
      return filter.values.some((other) => order(other) === 0);
    default: {
      const sign = order(filter.value);
      return !Number.isNaN(sign) && filter.operator.includes(sign < 0 ? "<" : sign > 0 ? ">" : "=");
    }
  }
}

/** What the files of a source are. A table's may change, so it is asked at each use. */
export interface FileSet {
  readonly format: FormatName;
  readonly options: Options;
  /** The columns that the files hold. */
  readonly dataSchema: StructType;
  readonly partitionFields: readonly StructField[];
  /** The qualified paths that the files were found at or under. */
  readonly roots: readonly Path[];
  files(): readonly PartitionedFile[];
  /** Makes `files` list them again, where it would not by itself. */
  forgetListing?(): void;
}

export class FileSource implements DataSource {
  readonly name: string;
  readonly schema: StructType;

  constructor(
    private readonly session: Session,
    readonly fileSet: FileSet,
  ) {
    const { format, dataSchema, partitionFields } = fileSet;
    const overridden = dataSchema.fields.map((field) => partitionFields[this.partitionIndex(field)] ?? field);
    const added = partitionFields.filter((field) => !overridden.includes(field));
    this.name = format;
    this.schema = asNullable(withoutCharTypes(new StructType([...overridden, ...added])));
  }

  sizeInBytes(): number {
    return this.fileSet.files().reduce((sum, { status }) => sum + status.length, 0);
  }

  scan(wanted: readonly number[], filters: readonly SourceFilter[]): RDD<Row> {
    const { format, options, dataSchema } = this.fileSet;
    const { fields } = this.schema;
    const partitionIndexes = fields.map((field) => this.partitionIndex(field));
    const columns = wanted.filter((column) => partitionIndexes[column] < 0);
    const places = wanted.map((column) =>
      partitionIndexes[column] < 0 ? columns.indexOf(column) : columns.length + partitionIndexes[column],
    );
    if (format === "json" && columns.length === 1 && fields[columns[0]].name === corruptColumnOf(options)) {
      throw onlyCorruptColumn();
    }
    const onPartitions = filters.filter(({ column }) => partitionIndexes[column] >= 0);
    const isNeeded = ({ values }: PartitionedFile): boolean =>
      onPartitions.every((filter) => passes(filter, values[partitionIndexes[filter.column]], fields[filter.column]));
    const files = this.fileSet.files().filter(isNeeded);
    const partitions = packSplits(files, formatNamed(format).isSplittable(options), this.session);
    const layout = columns.length < wanted.length ? places : undefined;
    const scan: FileScan = { format, options, schema: withoutCharTypes(dataSchema), columns, layout };
    return new FileScanRDD(this.session.context, () => partitions, bound(scanFiles, scan));
  }

  private partitionIndex({ name }: StructField): number {
    return this.fileSet.partitionFields.findIndex((field) => this.session.conf.sameName(field.name, name));
  }
}

export function fileSetOf(node: LogicalPlan): FileSet | undefined {
  return node.kind === "relation" && node.source instanceof FileSource ? node.source.fileSet : undefined;
}

/** Whether the node is a scan of files at or under `path`. */
export function readsFrom(node: LogicalPlan, path: Path): boolean {
  return fileSetOf(node)?.roots.some((root) => path.contains(root)) === true;
}

/** Makes the cached plans that read such files list and read them again. */
export function refreshCached({ cache }: Session, isStale: (node: LogicalPlan) => boolean): void {
  for (const node of cache.refresh(isStale)) fileSetOf(node)?.forgetListing?.();
}

function onlyCorruptColumn(): AnalysisException {
  return new AnalysisException(`Since Spark 2.3, the queries from raw JSON/CSV files are disallowed when the
referenced columns only include the internal corrupt record column
(named _corrupt_record by default). For example:
spark.read.schema(schema).csv(file).filter($"_corrupt_record".isNotNull).count()
and spark.read.schema(schema).csv(file).select("_corrupt_record").show().
Instead, you can cache or save the parsed results and then send the same query.
For example, val df = spark.read.schema(schema).csv(file).cache() and then
df.filter($"_corrupt_record".isNotNull).count().`);
}

/** Lists the files now, and infers their schema unless one is `given`. */
export function openFiles(
  session: Session,
  format: FormatName,
  paths: readonly string[],
  options: Options,
  given?: StructType,
): FileSource {
  const { conf, context } = session;
  const fileFormat = formatNamed(format);
  const listing = listFiles(paths, options, given?.fields ?? []);
  const partitionFields = listing.fields;
  const { files } = listing;
  const isData = (field: StructField): boolean => !partitionFields.some(({ name }) => conf.sameName(name, field.name));
  const infer = (): StructType | undefined =>
    fileFormat.inferSchema({
      context,
      options,
      files: files.map(({ status }) => wholeFile(status)),
      partitions: packSplits(files, fileFormat.isSplittable(options), session),
    });
  const dataSchema = given ? new StructType(given.fields.filter(isData)) : infer();
  if (!dataSchema) {
    throw new AnalysisException(
      `[UNABLE_TO_INFER_SCHEMA] Unable to infer schema for ${fileFormat.title}. It must be specified manually.`,
    );
  }
  const roots = paths.map((path) => locate(path).path);
  checkDistinctColumns(dataSchema.fieldNames(), conf.caseSensitive);
  checkColumnTypes(fileFormat, withoutCharTypes(dataSchema));
  fileFormat.checkSchema?.(dataSchema);
  let listed: typeof files | undefined = files;
  return new FileSource(session, {
    ...{ format, options, dataSchema, partitionFields, roots },
    files: () => (listed ??= listFiles(paths, options, partitionFields).files),
    forgetListing: () => (listed = undefined),
  });
}

registerStatics("sql", { FileScanRDD, scanFiles });
