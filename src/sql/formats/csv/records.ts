// The records of a CSV file, as text.
import type { FileSplit } from "../../../storage/splits";
import { lineBatches } from "../../../storage/text/lines";
import { splitText } from "../../../storage/text/split-text";
import { type Options, encodingOf, option } from "../options";
import type { Dialect } from "./dialect";
import { Tokenizer } from "./tokenizer";

/** Blank lines and comments are not records. */
export function isRecord(line: string, { comment }: Dialect): boolean {
  return /[^\0- ]/.test(line) && (comment === "" || !line.startsWith(comment));
}

/** The split's text in pieces that each end a line, with `\n` for every line end. */
export function* wholeLines(split: FileSplit, options: Options): Generator<string> {
  const normalized = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
  let rest = "";
  for (const piece of splitText(split, { encoding: encodingOf(options) })) {
    const end = piece.lastIndexOf("\n") + 1 || piece.slice(0, -1).lastIndexOf("\r") + 1;
    if (end > 0) yield normalized(rest + piece.slice(0, end));
    rest = (end > 0 ? "" : rest) + piece.slice(end);
  }
  if (rest !== "") yield normalized(rest).replace(/\n?$/, "\n");
}

function* multiLineRecords(split: FileSplit, dialect: Dialect, options: Options): Generator<string[]> {
  const tokenizer = new Tokenizer(dialect);
  let unfinished = "";
  let retryAt = 0;
  const cut = (): string[] => {
    const records: string[] = [];
    let start = 0;
    for (; start < unfinished.length; start = tokenizer.position + 1) {
      if (unfinished[start] === dialect.comment) tokenizer.position = unfinished.indexOf("\n", start);
      else tokenizer.record(unfinished, start);
      if (tokenizer.position >= unfinished.length) break;
      records.push(unfinished.slice(start, tokenizer.position));
    }
    unfinished = unfinished.slice(start);
    return records;
  };
  for (const piece of wholeLines(split, options)) {
    unfinished += piece;
    // A quote that never closes would otherwise have the same text read again for every piece.
    if (unfinished.length < retryAt) continue;
    yield cut();
    retryAt = 2 * unfinished.length;
  }
  yield [...cut(), unfinished];
}

export function* recordBatches(split: FileSplit, dialect: Dialect, options: Options): Generator<string[]> {
  const batches = dialect.multiLine
    ? multiLineRecords(split, dialect, options)
    : lineBatches(split, { encoding: encodingOf(options), delimiter: option(options, "lineSep") });
  for (const batch of batches) yield batch.filter((record) => isRecord(record, dialect));
}
