import { IllegalArgumentException } from "../runtime/exceptions";
import { AnalysisException } from "./analysis-exception";
import { FIXED_SETTINGS, checkSetting } from "./fixed-settings";

const DEFAULTS = new Map([
  ...FIXED_SETTINGS,
  ["spark.sql.adaptive.coalescePartitions.enabled", "true"],
  ["spark.sql.adaptive.enabled", "true"],
  ["spark.sql.analyzer.failAmbiguousSelfJoin", "true"],
  ["spark.sql.ansi.enabled", "false"],
  ["spark.sql.autoBroadcastJoinThreshold", "10485760b"],
  ["spark.sql.broadcastTimeout", "300000ms"],
  ["spark.sql.caseSensitive", "false"],
  ["spark.sql.catalogImplementation", "in-memory"],
  ["spark.sql.columnNameOfCorruptRecord", "_corrupt_record"],
  ["spark.sql.crossJoin.enabled", "true"],
  ["spark.sql.files.maxPartitionBytes", "134217728b"],
  ["spark.sql.files.openCostInBytes", "4194304b"],
  ["spark.sql.globalTempDatabase", "global_temp"],
  ["spark.sql.legacy.timeParserPolicy", "EXCEPTION"],
  ["spark.sql.mapKeyDedupPolicy", "EXCEPTION"],
  ["spark.sql.parquet.compression.codec", "snappy"],
  ["spark.sql.pivotMaxValues", "10000"],
  ["spark.sql.repl.eagerEval.enabled", "false"],
  ["spark.sql.shuffle.partitions", "200"],
  ["spark.sql.sources.default", "parquet"],
  ["spark.sql.sources.partitionColumnTypeInference.enabled", "true"],
  ["spark.sql.sources.partitionOverwriteMode", "STATIC"],
  ["spark.sql.storeAssignmentPolicy", "ANSI"],
]);

const STATIC_KEYS = new Set([
  "spark.sql.catalogImplementation",
  "spark.sql.globalTempDatabase",
  "spark.sql.warehouse.dir",
]);

/** The settings of Spark's core, which are fixed when the context starts. */
const CORE_SETTING =
  /^spark\.(?:driver|executor|serializer|kryo|kryoserializer|memory|shuffle|task|rdd|io|ui|network|eventLog|speculation|dynamicAllocation|default\.parallelism|cores\.max|jars|files)\b/;

const BYTE_UNITS = "bkmgt";

/** The settings of one session. */
export class SqlConf {
  private readonly values: Map<string, string>;

  constructor(
    initial: Iterable<readonly [string, string]>,
    private readonly systemTimeZone: string,
  ) {
    this.values = new Map(initial);
    for (const [key, value] of this.values) checkSetting(key, value);
  }

  /** The value that was set, or else the default. */
  get(key: string): string | undefined {
    return this.values.get(key) ?? (key === "spark.sql.session.timeZone" ? this.systemTimeZone : DEFAULTS.get(key));
  }

  /** Only what was set. */
  getAll(): ReadonlyMap<string, string> {
    return this.values;
  }

  set(key: string, value: string): void {
    if (STATIC_KEYS.has(key)) throw new AnalysisException(`Cannot modify the value of a static config: ${key}.`);
    const standard = DEFAULTS.get(key) ?? "";
    if (/^(?:true|false)$/.test(standard) && !/^(?:true|false)$/i.test(value.trim())) {
      throw new IllegalArgumentException(`${key} should be boolean, but was ${value}`);
    }
    if (/^\d+$/.test(standard) && !/^[+-]?\d+$/.test(value.trim())) {
      throw new IllegalArgumentException(`${key} should be int, but was ${value}`);
    }
    if (key === "spark.sql.shuffle.partitions" && Number(value) <= 0) {
      throw new IllegalArgumentException(`The value of ${key} must be positive`);
    }
    checkSetting(key, value);
    this.values.set(key, value);
  }

  /** `set` at a user's request. */
  change(key: string, value: string): void {
    if (!CORE_SETTING.test(key)) return this.set(key, value);
    throw new AnalysisException(
      `[CANNOT_MODIFY_CONFIG] Cannot modify the value of the Spark config: "${key}".\n` +
        "See also 'https://spark.apache.org/docs/latest/sql-migration-guide.html#ddl-statements'.",
    );
  }

  unset(key: string): void {
    this.values.delete(key);
  }

  isStatic(key: string): boolean {
    return STATIC_KEYS.has(key);
  }

  isModifiable(key: string): boolean {
    return key.startsWith("spark.sql.") && this.get(key) !== undefined && !STATIC_KEYS.has(key);
  }

  flag(key: string): boolean {
    return this.get(key)?.trim().toLowerCase() === "true";
  }

  /** A size such as `10MB`, in bytes. */
  bytes(key: string): number {
    const [, amount, unit] = /^(-?\d+)\s*([bkmgt]?)/.exec(this.get(key)?.trim().toLowerCase() ?? "") ?? ["", "0", ""];
    return Number(amount) * 1024 ** BYTE_UNITS.indexOf(unit || "b");
  }

  get timeZone(): string {
    return this.get("spark.sql.session.timeZone") ?? this.systemTimeZone;
  }

  get ansi(): boolean {
    return this.flag("spark.sql.ansi.enabled");
  }

  get caseSensitive(): boolean {
    return this.flag("spark.sql.caseSensitive");
  }

  get shufflePartitions(): number {
    return Number(this.get("spark.sql.shuffle.partitions"));
  }

  sameName(a: string, b: string): boolean {
    return a === b || (!this.caseSensitive && a.toLowerCase() === b.toLowerCase());
  }
}
