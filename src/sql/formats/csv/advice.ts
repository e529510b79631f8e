// Reads that probably went wrong. The reply stays Spark's, and a note on standard error names the cause.
import { note } from "../../../runtime/environment";
import { tryParseDouble } from "../../../runtime/text/parse-number";
import type { StructType } from "../../types/data-type";
import { excerpt } from "../malformed";
import type { Dialect } from "./dialect";
import { type Token, Tokenizer } from "./tokenizer";

type Records = readonly (readonly Token[])[];

const SEPARATORS = [";", "\t", "|", ","];

/** What most of a column may look like when it was not meant to be text, and what to do about it. */
const DISGUISES: readonly (readonly [RegExp, string])[] = [
  [/^-?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/, "Its numbers have grouping commas, which a DECIMAL column in a schema drops."],
  [/^-?\d[\d.]*,\d+$/, 'For decimal commas, give a schema with DECIMAL columns, and .option("locale", "de-DE").'],
  [
    /^(?:\d\d?[-./ ]\w{1,9}[-./ ]\d{4}|\d{4}[./]\d\d?[./]\d\d?)$/,
    'For dates, give their pattern in .option("dateFormat", ...).',
  ],
];

function tokenized(sample: readonly string[], dialect: Dialect): Records {
  const tokenizer = new Tokenizer(dialect);
  return sample.map((record) => tokenizer.record(record));
}

function separatorAdvice(sample: readonly string[], dialect: Dialect): string | undefined {
  const separator = SEPARATORS.find((delimiter) => {
    const [first, ...rest] = tokenized(sample, { ...dialect, delimiter });
    return first.length > 1 && rest.every((tokens) => tokens.length === first.length);
  });
  const written = JSON.stringify(separator);
  return (
    separator &&
    `it was read as one column, but its fields seem to be separated by ${written}. Add .option("sep", ${written}).`
  );
}

function layoutAdvice(firstLine: string, [first, ...rest]: Records): string | undefined {
  const filled = (tokens: readonly Token[]): number => tokens.filter(Boolean).length;
  if (filled(first) === 1 && rest.length > 1 && rest.slice(-2).every((tokens) => filled(tokens) > 1)) {
    return (
      `Spark takes the columns from the first line, ${excerpt(firstLine)}, which looks like a title. ` +
      'Delete it, or skip it by its first character with .option("comment", ...).'
    );
  }
  if (first.length === 1 || !first.slice(1).every((token) => token?.startsWith(" "))) return undefined;
  return 'the space after each separator is part of the next field. To drop it, add .option("ignoreLeadingWhiteSpace", true).';
}

/** Why a column of these values was inferred to hold strings, if it seems to hold something else. */
function stringAdvice(name: string, values: readonly string[]): string | undefined {
  const others = values.filter((text) => tryParseDouble(text) === undefined);
  if (others.length === 0) return undefined;
  const remedy = DISGUISES.find(([pattern]) => others.every((text) => pattern.test(text)))?.[1];
  if (!remedy && others.length > values.length / 3) return undefined;
  const cause = `column ${name} is inferred to hold strings, because of ${excerpt(others[0])}.`;
  return `${cause} ${remedy ?? 'If that is a header, add .option("header", true); if it means null, .option("nullValue", ...).'}`;
}

function typeAdvice(records: Records, { fields }: StructType, { header, nullValue }: Dialect): string | undefined {
  const valuesOf = (column: number): string[] =>
    records
      .slice(Number(header))
      .flatMap((tokens) => (tokens[column] && tokens[column] !== nullValue ? tokens[column] : []));
  const all = fields.map(
    ({ name, dataType }, column) => dataType.kind === "string" && stringAdvice(name, valuesOf(column)),
  );
  return all.find(Boolean) || undefined;
}

/** `sample` is the first records of the file, and `inferred` its schema if types were inferred. */
export function advise(path: string, sample: readonly string[], dialect: Dialect, inferred?: StructType): void {
  const records = tokenized(sample, dialect);
  const advice =
    (records[0].length === 1 ? separatorAdvice(sample, dialect) : undefined) ??
    layoutAdvice(sample[0], records) ??
    (inferred && typeAdvice(records, inferred, dialect));
  if (advice) note(`${path}: ${advice}`);
}
