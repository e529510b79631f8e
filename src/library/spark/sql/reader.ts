import { RDD } from "../../../engine/rdd";
import type { ScalaMap } from "../../../runtime/collection/map";
import { AnalysisException } from "../../../sql/analysis-exception";
import { rddSource } from "../../../sql/execution/rdd-source";
import { fileSetOf, openFiles } from "../../../sql/formats/file-source";
import { checkColumnTypes, formatNamed, formatOfProvider } from "../../../sql/formats/formats";
import { fileUri } from "../../../sql/formats/input-file";
import { optionsOf } from "../../../sql/formats/options";
import { parseMultipartIdentifier, parseSchema } from "../../../sql/parser/parser";
import { project } from "../../../sql/plans/builders";
import { unresolvedAttribute } from "../../../sql/plans/expression";
import { relationOf } from "../../../sql/plans/leaves";
import { nodesOf } from "../../../sql/plans/traversal";
import type { StructType } from "../../../sql/types/data-type";
import { asNullable, containsType } from "../../../sql/types/nested-types";
import { Dataset as Frame } from "./dataset";
import { STRING_ENCODER } from "./encoder";
import { SourceSettings } from "./source-settings";
import type { SQLContext as Context, SparkSession as Spark } from "./spark-session";

type Paths = string | readonly string[];

export class DataFrameReader extends SourceSettings {
  static override readonly className = "org.apache.spark.sql.DataFrameReader";
  private declared: StructType | undefined;

  constructor(private readonly spark: Spark) {
    super(spark.session.conf);
  }

  schema(schema: StructType | string | null | undefined): this {
    this.declared = typeof schema === "string" ? parseSchema(schema) : (schema ?? this.declared);
    return this;
  }

  load(typed: Paths = []): Frame {
    const { spark, pathOption, declared } = this;
    const paths = [typed].flat();
    if (pathOption !== undefined && paths.length > 0) {
      throw new AnalysisException(
        "There is a 'path' or 'paths' option set and load() is called with path parameters. Either remove the path " +
          "option if it's the same as the path parameter, or add it to the load() parameter if you do want to read " +
          "multiple paths. To ignore this check, set 'spark.sql.legacy.pathOptionBehavior.enabled' to 'true'.",
      );
    }
    const [format, options] = [formatOfProvider(this.provider), optionsOf(this.given, spark.session.conf)];
    const source = openFiles(spark.session, format, pathOption === undefined ? paths : [pathOption], options, declared);
    return new Frame(spark, relationOf(source));
  }

  csv(input: Paths | Frame): Frame {
    return this.records("csv", input);
  }

  json(input: Paths | Frame | RDD): Frame {
    const { declared } = this;
    if (declared && containsType(declared, (part) => part.kind === "map" && part.keyType.kind !== "string")) {
      throw new AnalysisException(
        `[INVALID_JSON_SCHEMA_MAP_TYPE] Input schema "${declared.sql()}" can only contain STRING as a key type for a MAP.`,
      );
    }
    return this.records("json", input);
  }

  parquet(paths: Paths): Frame {
    return this.format("parquet").load(paths);
  }

  orc(paths: Paths): Frame {
    return this.format("orc").load(paths);
  }

  jdbc(): Frame {
    return this.format("jdbc").load();
  }

  text(paths: Paths): Frame {
    return this.format("text").load(paths);
  }

  textFile(paths: Paths): Frame {
    this.refuseSchema("textFile");
    return new Frame(this.spark, project([unresolvedAttribute("value")], this.text(paths).plan), STRING_ENCODER);
  }

  table(name: string): Frame {
    this.refuseSchema("table");
    return new Frame(this.spark, { kind: "unresolvedRelation", nameParts: parseMultipartIdentifier(name) });
  }

  private refuseSchema(method: string): void {
    if (this.declared) throw new AnalysisException(`User specified schema not supported with \`${method}\`.`);
  }

  private records(name: "csv" | "json", input: Paths | Frame | RDD): Frame {
    if (!(input instanceof Frame || input instanceof RDD)) return this.format(name).load(input);
    const [format, options] = [formatNamed(name), optionsOf(this.given, this.spark.session.conf)];
    const records = (input instanceof Frame ? input.rdd() : input) as RDD<string>;
    const schema = asNullable(this.declared ?? format.inferFromRecords(records, options));
    checkColumnTypes(format, schema);
    const rows = format.parseRecords(records, { schema, options, columns: schema.fields.map((_, column) => column) });
    return new Frame(this.spark, relationOf(rddSource(schema, () => rows)));
  }
}

function read({ sparkSession }: Context): DataFrameReader {
  return new DataFrameReader(sparkSession);
}

export const SparkSession = { read: (spark: Spark): DataFrameReader => new DataFrameReader(spark) };

export const SQLContext = {
  read,
  jsonFile: (self: Context, input: string | RDD, schema?: StructType): Frame => read(self).schema(schema).json(input),
  parquetFile: (self: Context, paths: Paths): Frame => read(self).parquet(paths),
  load: (self: Context, path: string, provider?: string): Frame =>
    (provider === undefined ? read(self) : read(self).format(provider)).load(path),
  loadWith: (self: Context, provider: string, options: ScalaMap<string, string>): Frame =>
    read(self).format(provider).options(options).load(),
};

export const Dataset = {
  inputFiles({ plan }: Frame): string[] {
    const files = nodesOf(plan).flatMap((node) => fileSetOf(node)?.files() ?? []);
    return [...new Set(files.map(({ status }) => fileUri(status.path.toString())))];
  },
};
