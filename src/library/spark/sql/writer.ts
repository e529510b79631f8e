import { IllegalArgumentException } from "../../../runtime/exceptions";
import { AnalysisException } from "../../../sql/analysis-exception";
import { runToEnd } from "../../../sql/catalog/commands/caching";
import { insert } from "../../../sql/catalog/commands/insert";
import { type SaveMode as Mode, saveAsTable, saveFiles } from "../../../sql/catalog/commands/save";
import { formatOfProvider } from "../../../sql/formats/formats";
import { parseMultipartIdentifier } from "../../../sql/parser/parser";
import type { Buckets } from "../../../sql/parser/statement";
import { project } from "../../../sql/plans/builders";
import { alias, literal, unresolvedFunction } from "../../../sql/plans/expression";
import { StringType } from "../../../sql/types/data-type";
import { Enum, enumStatics } from "../../java/lang/enum";
import { Dataset as Frame } from "./dataset";
import { STRING_ENCODER } from "./encoder";
import { SourceSettings } from "./source-settings";

const MODES = new Map<string, Mode>([
  ["overwrite", "Overwrite"],
  ["append", "Append"],
  ["ignore", "Ignore"],
  ["error", "ErrorIfExists"],
  ["errorifexists", "ErrorIfExists"],
  ["default", "ErrorIfExists"],
]);

export class SaveMode extends Enum<Mode> {
  static override readonly className = "org.apache.spark.sql.SaveMode";
}

export const SaveMode$ = enumStatics(
  ["Append", "Overwrite", "ErrorIfExists", "Ignore"] as const,
  (name, ordinal) => new SaveMode(name, ordinal),
);

function modeNamed(name: string): Mode {
  const mode = MODES.get(name.toLowerCase());
  if (mode) return mode;
  const accepted = [...MODES.keys()].map((key) => `'${key}'`).join(", ");
  throw new IllegalArgumentException(`Unknown save mode: ${name}. Accepted save modes are ${accepted}.`);
}

export class DataFrameWriter extends SourceSettings {
  static override readonly className = "org.apache.spark.sql.DataFrameWriter";
  private saveMode: Mode = "ErrorIfExists";
  private partitionedBy: readonly string[] = [];
  private bucketing: Omit<Buckets, "sortColumns"> | undefined;
  private sortColumns: readonly string[] = [];

  constructor(private readonly data: Frame) {
    super(data.conf);
  }

  mode(mode: SaveMode | string): this {
    this.saveMode = typeof mode === "string" ? modeNamed(mode) : mode.name();
    return this;
  }

  partitionBy(columns: readonly string[]): this {
    this.partitionedBy = columns;
    return this;
  }

  bucketBy(count: number, first: string, rest: readonly string[]): this {
    this.bucketing = { count, columns: [first, ...rest] };
    return this;
  }

  sortBy(first: string, rest: readonly string[]): this {
    this.sortColumns = [first, ...rest];
    return this;
  }

  save(path?: string): void {
    const { data, provider, pathOption, partitionedBy, given } = this;
    if (path !== undefined && pathOption !== undefined) {
      throw new AnalysisException(
        "There is a 'path' option set and save() is called with a path parameter. Either remove the path option, or " +
          "call save() without the parameter. To ignore this check, set 'spark.sql.legacy.pathOptionBehavior.enabled' " +
          "to 'true'.",
      );
    }
    this.refuseBuckets("save");
    if (provider === "noop") return runToEnd(data.sparkSession.session, data.plan);
    const destination = { format: formatOfProvider(provider), path: path ?? pathOption, options: given, partitionedBy };
    saveFiles(data.sparkSession.session, data.plan, destination, this.saveMode);
  }

  csv(path: string): void {
    this.format("csv").save(path);
  }

  json(path: string): void {
    this.format("json").save(path);
  }

  parquet(path: string): void {
    this.format("parquet").save(path);
  }

  orc(path: string): void {
    this.format("orc").save(path);
  }

  text(path: string): void {
    this.format("text").save(path);
  }

  jdbc(): void {
    this.format("jdbc").save();
  }

  insertInto(name: string): void {
    this.refuseBuckets("insertInto");
    if (this.partitionedBy.length > 0) {
      throw new AnalysisException(
        "insertInto() can't be used together with partitionBy(). Partition columns have already been defined for the " +
          "table. It is not necessary to use partitionBy().",
      );
    }
    const { sparkSession, plan: query } = this.data;
    const [table, overwrite] = [{ parts: parseMultipartIdentifier(name) }, this.saveMode === "Overwrite"];
    insert(sparkSession.session, { table, overwrite, query, partition: new Map(), byName: false });
  }

  saveAsTable(name: string): void {
    const { data, provider, partitionedBy, given } = this;
    const storage = { provider, options: given, partitionedBy, buckets: this.buckets(), properties: new Map() };
    saveAsTable(data.sparkSession.session, data.plan, parseMultipartIdentifier(name), storage, this.saveMode);
  }

  private buckets(): Buckets | undefined {
    const { bucketing, sortColumns } = this;
    if (bucketing || sortColumns.length === 0) return bucketing && { ...bucketing, sortColumns };
    throw new AnalysisException("[SORT_BY_WITHOUT_BUCKETING] sortBy must be used together with bucketBy.");
  }

  private refuseBuckets(method: string): void {
    if (!this.buckets()) return;
    const clauses = this.sortColumns.length > 0 ? "bucketBy and sortBy" : "bucketBy";
    throw new AnalysisException(`'${method}' does not support ${clauses} right now.`);
  }
}

export const Dataset = {
  write: (self: Frame): DataFrameWriter => new DataFrameWriter(self),

  toJSON({ sparkSession, plan, output }: Frame): Frame {
    const fields = output.flatMap((column) => [literal(column.name, StringType), column]);
    const json = unresolvedFunction("to_json", unresolvedFunction("named_struct", ...fields));
    return new Frame(sparkSession, project([alias(json, "value")], plan), STRING_ENCODER);
  },
};
