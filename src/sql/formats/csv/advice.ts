// Reads that probably went wrong. The reply stays Spark's, and a note on standard error names the cause.
import { note } from "../../../runtime/environment";
import { excerpt } from "../malformed";
import type { Dialect } from "./dialect";
import { type Token, Tokenizer } from "./tokenizer";

const SEPARATORS = [";", "\t", "|", ","];

function otherSeparator(sample: readonly string[], dialect: Dialect): string | undefined {
  return SEPARATORS.find((delimiter) => {
    const tokenizer = new Tokenizer({ ...dialect, delimiter });
    const [first, ...rest] = sample.map((record) => tokenizer.record(record).length);
    return first > 1 && rest.every((count) => count === first);
  });
}

function adviceFor(sample: readonly string[], dialect: Dialect, typed: boolean): string | undefined {
  const tokenizer = new Tokenizer(dialect);
  const [first, ...rest] = sample.map((record) => tokenizer.record(record));
  const separator = first.length === 1 ? otherSeparator(sample, dialect) : undefined;
  if (separator !== undefined) {
    const written = JSON.stringify(separator);
    return `it was read as one column, but its fields seem to be separated by ${written}. Add .option("sep", ${written}).`;
  }
  const filled = (tokens: readonly Token[]): number => tokens.filter(Boolean).length;
  if (filled(first) === 1 && rest.length > 1 && rest.slice(-2).every((tokens) => filled(tokens) > 1)) {
    return (
      `Spark takes the columns from the first line, ${excerpt(sample[0])}, which looks like a title. ` +
      'Delete it, or skip it by its first character with .option("comment", ...).'
    );
  }
  const comma = typed ? rest.flat().find((token) => /^-?\d+(?:\.\d{3})*,\d\d?$/.test(token ?? "")) : undefined;
  if (!comma) return undefined;
  return (
    `numbers with a decimal comma, such as ${excerpt(comma)}, are inferred to be strings. ` +
    'Give a schema with DECIMAL columns, and .option("locale", "de-DE").'
  );
}

/** `sample` is the first few records of the file, and `typed` whether types are inferred. */
export function advise(path: string, sample: readonly string[], dialect: Dialect, typed: boolean): void {
  const advice = adviceFor(sample, dialect, typed);
  if (advice) note(`${path}: ${advice}`);
}
