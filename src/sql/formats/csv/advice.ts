// Reads that probably went wrong. The reply stays Spark's, and a note on standard error names the cause.
import { note } from "../../../runtime/environment";
import { tryParseDouble } from "../../../runtime/text/parse-number";
import type { StructType } from "../../types/data-type";
import { excerpt } from "../malformed";
import type { Dialect } from "./dialect";
import { type Token, Tokenizer } from "./tokenizer";

type Records = readonly (readonly Token[])[];

const SEPARATORS = [";", "\t", "|", ","];

const REWRITE = "Mend them with regexp_replace, and then cast the column.";

/** What most of a column may look like when it was not meant to be text, and what to do about it. */
const DISGUISES: readonly (readonly [RegExp, string])[] = [
  [/^-?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/, "Its numbers have grouping commas, which a DECIMAL column in a schema drops."],
  [/^-?\d[\d.]*,\d+$/, 'For decimal commas, give a schema with DECIMAL columns, and .option("locale", "de-DE").'],
  [
    /^(?:\d\d?[-./ ]\w{1,9}[-./ ]\d{4}|\d{4}[./]\d\d?[./]\d\d?)$/,
    'For dates, give their pattern in .option("dateFormat", ...).',
  ],
  [/^(?:-?\p{Sc} ?-?\d[\d.,]*|-?\d[\d.,]* ?[\p{Sc}%]|-?\d[\d.,]* \p{L}{1,3})$/u, `Its numbers have a unit. ${REWRITE}`],
  [/^(?:\(\d[\d.,]*\)|\d[\d.,]*-|\u2212\d[\d.,]*)$/, `Spark knows only a leading "-" as a sign. ${REWRITE}`],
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

function titleAdvice(firstLine: string, [first, ...rest]: Records): string | undefined {
  const filled = (tokens: readonly Token[]): number => tokens.filter(Boolean).length;
  const wide = rest.filter((tokens) => filled(tokens) > 1);
  if (filled(first) > 1 || wide.length < 2 || wide.length < rest.length / 2) return undefined;
  return (
    `Spark takes the columns from the first line, ${excerpt(firstLine)}, which looks like a title. ` +
    'Delete it, or skip it by its first character with .option("comment", ...).'
  );
}

function quoteAdvice(sample: readonly string[], dialect: Dialect): string | undefined {
  const tokenizer = new Tokenizer(dialect);
  // Only a quote that is still open carries a record past the end of its line.
  const isOpen = (line: string): boolean => {
    tokenizer.record(`${line}\n`);
    return tokenizer.position > line.length;
  };
  const open = sample.find(isOpen);
  if (open === undefined || dialect.multiLine) return undefined;
  return `a quote is not closed in the line ${excerpt(open)}. If a field spans lines, add .option("multiLine", true).`;
}

function widthAdvice(sample: readonly string[], records: Records): string | undefined {
  const width = records[0].length;
  const longer = records.findIndex((tokens) => tokens.slice(width).some(Boolean));
  if (longer < 0) return undefined;
  return (
    `Spark drops the fields beyond the first line's ${width}, as in ${excerpt(sample[longer])}. ` +
    'If a field holds the separator, it needs quotes; if it holds doubled quotes, add .option("escape", "\\"").'
  );
}

function spaceAdvice([first]: Records, { header }: Dialect): string | undefined {
  if (first.length > 1 && first.slice(1).every((token) => token?.startsWith(" "))) {
    return 'the space after each separator is part of the next field. To drop it, add .option("ignoreLeadingWhiteSpace", true).';
  }
  const padded = header && first.find((name) => name !== null && name !== name.trim());
  if (!padded) return undefined;
  const side = padded.trimStart() === padded ? "Trailing" : "Leading";
  return `the space in ${excerpt(padded)} is part of the column's name. To drop it, add .option("ignore${side}WhiteSpace", true).`;
}

/** Why a column of these values was inferred to hold strings, if it seems to hold something else. */
function stringAdvice(name: string, values: readonly string[], { header }: Dialect): string | undefined {
  const others = values.filter((text) => tryParseDouble(text) === undefined);
  if (others.length === 0) return undefined;
  const remedy = DISGUISES.find(([pattern]) => others.every((text) => pattern.test(text)))?.[1];
  if (!remedy && others.length > values.length / 3) return undefined;
  const cause = `column ${name} is inferred to hold strings, because of ${excerpt(others[0])}.`;
  if (remedy) return `${cause} ${remedy}`;
  if (!header && others[0] === values[0]) return `${cause} If that is a header, add .option("header", true).`;
  return `${cause} If that means null, add .option("nullValue", ...); otherwise mend the line, or give a schema.`;
}

function typeAdvice(records: Records, { fields }: StructType, dialect: Dialect): string | undefined {
  const rows = records.slice(dialect.header ? 1 : 0);
  for (const [column, { name, dataType }] of fields.entries()) {
    const values = rows.map((tokens) => tokens[column] ?? "").filter((text) => text && text !== dialect.nullValue);
    const advice = dataType.kind === "string" && stringAdvice(name, values, dialect);
    if (advice) return advice;
  }
  return undefined;
}

/** `sample` is the first records of the file, and `inferred` its schema if types were inferred. */
export function advise(path: string, sample: readonly string[], dialect: Dialect, inferred?: StructType): void {
  const records = tokenized(sample, dialect);
  const advice =
    (records[0].length === 1 ? separatorAdvice(sample, dialect) : undefined) ??
    titleAdvice(sample[0], records) ??
    quoteAdvice(sample, dialect) ??
    spaceAdvice(records, dialect) ??
    widthAdvice(sample, records) ??
    (inferred && typeAdvice(records, inferred, dialect));
  if (advice) note(`${path}: ${advice}`);
}
