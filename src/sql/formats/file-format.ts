import type { RDD } from "../../engine/rdd";
import type { SparkContext } from "../../engine/spark-context";
import type { Codec } from "../../storage/compression/codecs";
import type { OutputStream } from "../../storage/file-system";
import type { FileSplit } from "../../storage/splits";
import type { Row } from "../plans/data-source";
import type { DataType, StructType } from "../types/data-type";
import type { Options } from "./options";

/** What a scan reads from each file. It is data, so that it can cross to a worker thread. */
export interface ScanRequest {
  /** All the columns that the files hold. */
  readonly schema: StructType;
  /** Ascending positions in `schema`. */
  readonly columns: readonly number[];
  readonly options: Options;
}

export interface InferenceInput {
  readonly context: SparkContext;
  readonly options: Options;
  /** Whole files, in the order of their listing. */
  readonly files: readonly FileSplit[];
  /** The files' splits, in the order of a scan. */
  readonly partitions: readonly (readonly FileSplit[])[];
}

export interface RowWriter {
  write(row: Row): void;
  /** Closes the stream too. */
  close(): void;
}

export interface FileFormat {
  /** As messages name it. */
  readonly title: string;
  supports(type: DataType): boolean;
  isSplittable(options: Options): boolean;
  /** Throws for a schema that the format cannot hold although it has each type. */
  checkSchema?(schema: StructType): void;
  /** Undefined where the files do not tell. */
  inferSchema(input: InferenceInput): StructType | undefined;
  /** Rows, many at a time. Each is new, and the caller's to keep. */
  read(request: ScanRequest, split: FileSplit): Iterable<Row[]>;
  /** The end of a written file's name, and the codec that the whole file goes through. */
  output(options: Options): { readonly extension: string; readonly codec?: Codec };
  createWriter(output: OutputStream, schema: StructType, options: Options): RowWriter;
}

/** A format that can also be read from a Dataset of strings. */
export interface RecordFormat extends FileFormat {
  inferFromRecords(records: RDD<string>, options: Options): StructType;
  parseRecords(records: RDD<string>, request: ScanRequest): RDD<Row>;
}
