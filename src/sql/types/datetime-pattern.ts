// Spark's datetime patterns. Spark 3 reads them strictly, as `DateTimeFormatter` does. Where only the laxer
// `SimpleDateFormat` of Spark 2 would have accepted the text, the parser policy decides between an error and null.
import type { Long } from "../../runtime/long";
import { UTC } from "../../runtime/time/zone";
import { startOfDay, timestampOf, zoneNamed } from "./datetime";
import { SparkUpgradeException } from "./exceptions";
import { printerOf } from "./pattern/printer";
import { type ParsedTime, failureOf, readerOf } from "./pattern/reader";
import { SET_LEGACY, UPGRADE_WARNING, isLegacyPattern, legacyTokens, modernTokens } from "./pattern/tokens";

/** `spark.sql.legacy.timeParserPolicy`. */
export type ParserPolicy = "EXCEPTION" | "CORRECTED" | "LEGACY";

export function parserPolicy(conf: ReadonlyMap<string, string>): ParserPolicy {
  return (conf.get("spark.sql.legacy.timeParserPolicy")?.toUpperCase() ?? "EXCEPTION") as ParserPolicy;
}

export interface DatetimePattern {
  formatDate(day: number): string;
  formatTimestamp(timestamp: Long): string;
  parseDate(text: string): number | null;
  parseTimestamp(text: string): Long | null;
  /** Ignores a zone in the text. */
  parseTimestampNtz(text: string): Long | null;
  /** Why text could not be parsed. */
  failure(text: string): string;
}

function readerUnder(policy: ParserPolicy, pattern: string): (text: string) => ParsedTime | null {
  if (policy === "LEGACY") return readerOf(legacyTokens(pattern), true);
  const read = readerOf(modernTokens(pattern, true), false);
  if (policy === "CORRECTED" || !isLegacyPattern(pattern)) return read;
  const readLegacy = readerOf(legacyTokens(pattern), true);
  return (text) => {
    const parsed = read(text);
    if (parsed || !readLegacy(text)) return parsed;
    throw new SparkUpgradeException(
      `[INCONSISTENT_BEHAVIOR_CROSS_VERSION.PARSE_DATETIME_BY_NEW_PARSER] ${UPGRADE_WARNING}` +
        `Fail to parse '${text}' in the new parser. You can ${SET_LEGACY}, or set to "CORRECTED" and treat it as an ` +
        "invalid datetime string.",
    );
  };
}

/** A bad pattern fails on first use, since some are bad only for parsing. */
export function datetimePattern(pattern: string, zoneId: string, policy: ParserPolicy = "EXCEPTION"): DatetimePattern {
  const zone = zoneNamed(zoneId);
  const legacy = policy === "LEGACY";
  let printer: ReturnType<typeof printerOf> | undefined;
  let reader: ReturnType<typeof readerUnder> | undefined;
  const print = (): NonNullable<typeof printer> =>
    (printer ??= printerOf(legacy ? legacyTokens(pattern) : modernTokens(pattern, false), legacy));
  const read = (text: string): ParsedTime | null => (reader ??= readerUnder(policy, pattern))(text);

  return {
    formatDate: (day) => print()(startOfDay(day, UTC), UTC),
    formatTimestamp: (timestamp) => print()(timestamp, zone),
    parseDate: (text) => read(text)?.day ?? null,
    failure: (text) => (legacy ? `Unparseable date: "${text}"` : failureOf(modernTokens(pattern, true), text)),
    parseTimestamp(text) {
      const parsed = read(text);
      return parsed && timestampOf(parsed, parsed.zone ?? zone);
    },
    parseTimestampNtz(text) {
      const parsed = read(text);
      return parsed && timestampOf(parsed, UTC);
    },
  };
}
