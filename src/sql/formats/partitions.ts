// Partitioned folders: `year=2024/region=north` gives every file below it two more columns.
import { AssertionError } from "../../runtime/exceptions";
import { longOf } from "../../runtime/long";
import { tryParseDouble } from "../../runtime/text/parse-number";
import type { FileStatus } from "../../storage/file-system";
import type { Path } from "../../storage/path";
import { caster } from "../types/cast";
import { widerType } from "../types/coercion";
import {
  type DataType,
  DateType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  MAX_PRECISION,
  NullType,
  StringType,
  StructField,
  TimestampType,
} from "../types/data-type";
import { parseDate, parseTimestamp } from "../types/datetime";
import type { Value } from "../types/value";
import { type Options, flag, zoneOf } from "./options";

const NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";
const SPECIAL = /[^ -~\u0080-\uffff]|["#%'*/:=?\\{[\]^]/g;

/** A column's name and its value's text, which is null for both null and the empty string. */
export type PartitionEntry = readonly [column: string, text: string | null];

function escape(text: string): string {
  return text.replace(SPECIAL, (special) => `%${special.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

function unescape(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function partitionFolder(entries: readonly PartitionEntry[]): string {
  return entries.map(([column, text]) => `${escape(column)}=${text ? escape(text) : NULL_FOLDER}`).join("/");
}

export function entryOfFolder(name: string): PartitionEntry | undefined {
  const equals = name.indexOf("=");
  if (equals <= 0 || equals === name.length - 1) return undefined;
  const text = name.slice(equals + 1);
  return [unescape(name.slice(0, equals)), text === NULL_FOLDER ? null : unescape(text)];
}

/** The entries of the folders between `folder` and a base path, and the folder above the first of them. */
function entriesAbove(folder: Path, bases: ReadonlySet<string>): { entries: PartitionEntry[]; base: string } {
  const entries: PartitionEntry[] = [];
  let at = folder;
  for (; at.parent && !bases.has(at.toString()); at = at.parent) {
    const entry = entryOfFolder(at.name);
    if (entry) entries.unshift(entry);
    else if (entries.length > 0) break;
  }
  return { entries, base: at.toString() };
}

function typeOfText(text: string | null): DataType {
  if (text === null) return NullType;
  if (/^[+-]?\d+$/.test(text)) {
    const value = BigInt(text);
    if (BigInt.asIntN(32, value) === value) return IntegerType;
    if (BigInt(longOf(value)) === value) return LongType;
    const digits = String(value).replace("-", "").length;
    if (digits <= MAX_PRECISION) return new DecimalType(digits, 0);
  }
  if (tryParseDouble(text) !== undefined) return DoubleType;
  if (/^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== null) return DateType;
  const isTimestamp = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d)?$/.test(text) && parseTimestamp(text, "UTC") !== null;
  return isTimestamp ? TimestampType : StringType;
}

function commonType(texts: readonly (string | null)[]): DataType {
  const type = texts.map(typeOfText).reduce((a, b) => {
    const kinds = [a.kind, b.kind];
    const losesDigits = kinds.includes("double") && (kinds.includes("long") || kinds.includes("decimal"));
    return (losesDigits ? undefined : widerType(a, b)) ?? StringType;
  });
  return type.kind === "null" ? StringType : type;
}

export function partitionValues(
  entries: readonly PartitionEntry[],
  fields: readonly StructField[],
  zone: string,
): Value[] {
  return entries.map(([, text], index) =>
    text === null ? null : caster(StringType, fields[index].dataType, zone)(text),
  );
}

export interface PartitionedFile {
  readonly status: FileStatus;
  /** One for each partition column. */
  readonly values: readonly Value[];
}

export interface Partitioning {
  readonly fields: readonly StructField[];
  readonly files: readonly PartitionedFile[];
}

function conflictingStructures(bases: readonly string[]): never {
  throw new AssertionError(
    `assertion failed: Conflicting directory structures detected. Suspicious paths:\b\n\t${bases.join("\n\t")}\n\n` +
      'If provided paths are partition directories, please set "basePath" in the options of the data source to ' +
      "specify the root directory of the table. If there are multiple root directories, please load them separately " +
      "and then union them.",
  );
}

function conflictingNames(lists: readonly string[], folders: readonly string[]): never {
  const numbered = lists.map((names, index) => `\tPartition column name list #${index}: ${names}\n`).join("");
  throw new AssertionError(
    `assertion failed: Conflicting partition column names detected:\n\n${numbered}\n` +
      "For partitioned table directories, data files should only live in leaf directories.\n" +
      "And directories at the same level should have the same partition column name.\n" +
      "Please check the following directories for unexpected files or inconsistent partition column names:\n" +
      folders.map((folder) => `\n\t${folder}`).join(""),
  );
}

/** Undefined where no file lies in a partition's folder. A `declared` field gives its column's type. */
export function discoverPartitions(
  files: readonly FileStatus[],
  bases: ReadonlySet<string>,
  declared: readonly StructField[],
  options: Options,
): Partitioning | undefined {
  const all = files.map((status) => ({ status, ...entriesAbove(status.path.parent as Path, bases) }));
  const found = all.filter(({ entries }) => entries.length > 0);
  if (found.length === 0) return undefined;
  const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];
  const roots = distinct(all.map(({ base }) => base));
  if (roots.length > 1) conflictingStructures(roots);
  const nameLists = distinct(found.map(({ entries }) => entries.map(([column]) => column).join(", ")));
  if (nameLists.length > 1) conflictingNames(nameLists, distinct(found.map(({ status }) => `${status.path.parent}`)));

  const fields = found[0].entries.map(([column], index) => {
    const given = declared.find(({ name }) => name.toLowerCase() === column.toLowerCase());
    const texts = found.map(({ entries }) => entries[index][1]);
    const inferred = (): DataType => (flag(options, "inferPartitionTypes", true) ? commonType(texts) : StringType);
    return new StructField(given?.name ?? column, given?.dataType ?? inferred());
  });
  return {
    fields,
    files: found.map(({ status, entries }) => ({ status, values: partitionValues(entries, fields, zoneOf(options)) })),
  };
}
