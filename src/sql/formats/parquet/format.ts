import type { CompressionCodec } from "hyparquet";
import { parquetSchema } from "hyparquet/src/metadata.js";
import { SparkException } from "../../../engine/exceptions";
import { parallelize } from "../../../engine/rdds/parallel-collection-rdd";
import { gather } from "../../../engine/records";
import type { Iterator } from "../../../runtime/collection/iterator";
import { note } from "../../../runtime/environment";
import { IllegalArgumentException, RuntimeException, Unsupported } from "../../../runtime/exceptions";
import { compareStrings } from "../../../runtime/ordering";
import type { FileSplit } from "../../../storage/splits";
import { ArrayType, type DataType, MapType, StructType } from "../../types/data-type";
import { asNullable, containsType } from "../../types/nested-types";
import { typeFromJson } from "../../types/schema-json";
import type { FileFormat } from "../file-format";
import { type Options, flag, option } from "../options";
import { readFooter, readParquet } from "./reader";
import { SPARK_SCHEMA_KEY, typeOfNode } from "./schema";

const CODECS = new Map<string, readonly [CompressionCodec, extension: string]>([
  ["none", ["UNCOMPRESSED", ""]],
  ["uncompressed", ["UNCOMPRESSED", ""]],
  ["snappy", ["SNAPPY", ".snappy"]],
  ["gzip", ["GZIP", ".gz"]],
]);
const SPARK_CODECS = ["brotli", "uncompressed", "lz4", "gzip", "lzo", "lz4raw", "snappy", "lz4_raw", "none", "zstd"];

function codecOf(options: Options): readonly [CompressionCodec, extension: string] {
  const name = (option(options, "compression") ?? option(options, "parquet.compression") ?? "snappy").toLowerCase();
  const codec = CODECS.get(name);
  if (codec) return codec;
  if (SPARK_CODECS.includes(name)) throw new Unsupported(`writing Parquet that is compressed with ${name}`);
  throw new IllegalArgumentException(
    `Codec [${name}] is not available. Available codecs are ${SPARK_CODECS.join(", ")}.`,
  );
}

function schemaOfFile(file: FileSplit): DataType {
  try {
    const footer = readFooter(file);
    const json = footer.key_value_metadata?.find(({ key }) => key === SPARK_SCHEMA_KEY)?.value;
    return asNullable(json === undefined ? typeOfNode(parquetSchema(footer)) : typeFromJson(json));
  } catch (thrown) {
    if (!(thrown instanceof RuntimeException)) throw thrown;
    note(`${file.path} is not Parquet, which is what load() reads unless format(...) names another.`);
    throw new SparkException(
      "Exception thrown in awaitResult: ",
      new SparkException(`[CANNOT_READ_FILE_FOOTER] Could not read footer for file: ${file.path}.`, thrown),
    );
  }
}

function schemasOfFiles(files: Iterator<FileSplit>): DataType[] {
  return gather(files).map(schemaOfFile);
}

/** The fields of the first, then those that only the second has. */
function merge(a: DataType, b: DataType): DataType {
  if (a.kind === "array" && b.kind === "array") return new ArrayType(merge(a.elementType, b.elementType));
  if (a.kind === "map" && b.kind === "map") {
    return new MapType(merge(a.keyType, b.keyType), merge(a.valueType, b.valueType));
  }
  if (a.kind === "struct" && b.kind === "struct") {
    const shared = a.fields.map((field) => {
      const other = b.fields.find(({ name }) => name === field.name);
      return other ? field.withType(merge(field.dataType, other.dataType)) : field;
    });
    return new StructType([...shared, ...b.fields.filter(({ name }) => !a.fieldNames().includes(name))]);
  }
  if (a.kind === "decimal" && b.kind === "decimal" && a.scale === b.scale) return a.precision < b.precision ? b : a;
  if (a.equals(b)) return a;
  throw new SparkException(
    `[CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE] Failed to merge incompatible data types "${a.sql()}" and "${b.sql()}". ` +
      "Please check the data types of the columns being merged and ensure that they are compatible. If necessary, " +
      "consider casting the columns to compatible data types before attempting the merge.",
  );
}

export const parquetFormat: FileFormat = {
  title: "Parquet",
  supports: (type) => !containsType(type, ({ kind }) => kind === "null" || kind === "calendarInterval"),
  isSplittable: () => true,
  read: readParquet,

  inferSchema({ context, files, options }) {
    if (files.length === 0) return undefined;
    const byPath = files.toSorted((a, b) => compareStrings(a.path, b.path));
    const consulted = parallelize(context, flag(options, "mergeSchema") ? byPath : byPath.slice(0, 1), 1);
    return context.runJob(consulted, schemasOfFiles).flat().reduce(merge) as StructType;
  },

  output: (options) => ({ extension: `${codecOf(options)[1]}.parquet` }),

  createWriter(output, schema, options) {
    const { ParquetRowWriter } = require("./writer") as typeof import("./writer");
    return new ParquetRowWriter(output, schema, codecOf(options)[0]);
  },
};
