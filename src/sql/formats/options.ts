import { SparkException } from "../../engine/exceptions";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { type Codec, EXTENSIONS } from "../../storage/compression/codecs";
import { checkOption } from "../fixed-settings";
import type { SqlConf } from "../sql-conf";

/** The options of a read or a write, by lower-case name, over those that the session supplies. */
export type Options = ReadonlyMap<string, string>;

export type ParseMode = "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";

const FROM_SESSION = [
  ["columnnameofcorruptrecord", "spark.sql.columnNameOfCorruptRecord"],
  ["timezone", "spark.sql.session.timeZone"],
  ["timeparserpolicy", "spark.sql.legacy.timeParserPolicy"],
  ["partitionoverwritemode", "spark.sql.sources.partitionOverwriteMode"],
  ["inferpartitiontypes", "spark.sql.sources.partitionColumnTypeInference.enabled"],
  ["maxrecordsperfile", "spark.sql.files.maxRecordsPerFile"],
  ["mergeschema", "spark.sql.parquet.mergeSchema"],
  ["parquet.compression", "spark.sql.parquet.compression.codec"],
  ["ignorenullfields", "spark.sql.jsonGenerator.ignoreNullFields"],
] as const;

/** `session` is a session's settings, or just its time zone. */
export function optionsOf(given: Iterable<readonly [string, string]>, session: SqlConf | string): Options {
  const options = new Map<string, string>();
  const settings = typeof session === "string" ? new Map([["spark.sql.session.timeZone", session]]) : session;
  for (const [option, key] of FROM_SESSION) {
    const value = settings.get(key);
    if (value !== undefined) options.set(option, value);
  }
  for (const [name, value] of given) {
    checkOption(name, value);
    options.set(name.toLowerCase(), value);
  }
  return options;
}

export function option(options: Options, name: string): string | undefined {
  return options.get(name.toLowerCase());
}

export function flag(options: Options, name: string, otherwise = false): boolean {
  const text = option(options, name);
  const truth = text === undefined ? otherwise : booleanOfText(text);
  if (truth === undefined) throw new IllegalArgumentException(`For input string: "${text}"`);
  return truth;
}

/** Most of CSV's flags have a complaint of their own. */
export function csvFlag(options: Options, name: string, otherwise = false): boolean {
  const text = option(options, name);
  const truth = text === undefined ? otherwise : booleanOfText(text);
  if (truth === undefined) throw new SparkException(`${name} flag can be true or false.`);
  return truth;
}

export function zoneOf(options: Options): string {
  return option(options, "timeZone") ?? "UTC";
}

export function parseModeOf(options: Options): ParseMode {
  const mode = option(options, "mode")?.toUpperCase();
  return mode === "DROPMALFORMED" || mode === "FAILFAST" ? mode : "PERMISSIVE";
}

export function corruptColumnOf(options: Options): string {
  return option(options, "columnNameOfCorruptRecord") ?? "_corrupt_record";
}

export function encodingOf(options: Options): string | undefined {
  return option(options, "encoding") ?? option(options, "charset");
}

/** The codec of a text format, by its short name or its Hadoop class. */
export function textCodecOf(options: Options): Codec | undefined {
  const written = option(options, "compression") ?? option(options, "codec") ?? "none";
  const name = written.toLowerCase().replace(/^org\.apache\.hadoop\.io\.compress\.(\w+)codec$/, "$1");
  if (name === "none" || name === "uncompressed") return undefined;
  if (name === "default") return "deflate";
  if (Object.hasOwn(EXTENSIONS, name) && name !== "zstd") return name as Codec;
  throw new IllegalArgumentException(
    `Codec [${written}] is not available. Known codecs are bzip2, deflate, uncompressed, lz4, gzip, snappy, none.`,
  );
}

export function booleanOfText(text: string): boolean | undefined {
  return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined;
}
