import { Unsupported } from "../../runtime/exceptions";
import type { OutputStream } from "../../storage/file-system";
import { TextWriter } from "../../storage/text/text-writer";
import type { Row } from "../plans/data-source";
import { utf8Text } from "../types/bytes";
import type { RowWriter } from "./file-format";
import { type Options, encodingOf, option } from "./options";

const QUESTION_MARK = 0x3f;

/** Turns the UTF-8 that is written to it into an encoding of one byte for each character. */
function recoding(output: OutputStream, encoding: string): OutputStream {
  const allBytes = Uint8Array.from({ length: /ascii$/i.test(encoding) ? 128 : 256 }, (_, byte) => byte);
  let characters: string;
  if (/^(?:iso[-_]?8859[-_]1|latin-?1|(?:us-)?ascii)$/i.test(encoding)) characters = String.fromCharCode(...allBytes);
  else if (/^(?:windows-|cp|iso-8859-)\d+$/i.test(encoding)) characters = new TextDecoder(encoding).decode(allBytes);
  else throw new Unsupported(`writing text in ${encoding}`);
  const bytes = new Map([...characters].map((character, byte) => [character, byte]));
  return {
    write: (utf8) =>
      output.write(Uint8Array.from([...utf8Text(utf8)], (character) => bytes.get(character) ?? QUESTION_MARK)),
    flush: () => output.flush(),
    close: () => output.close(),
  };
}

/** Writes a line for each row that `lineOf` gives one for. */
export function lineWriter(
  output: OutputStream,
  options: Options,
  lineOf: (row: Row) => string | undefined,
  header?: string,
): RowWriter {
  const encoding = encodingOf(options) ?? "utf-8";
  const writer = new TextWriter(/^utf-?8$/i.test(encoding) ? output : recoding(output, encoding));
  const separator = option(options, "lineSep") ?? "\n";
  if (header !== undefined) writer.write(header + separator);
  return {
    write(row) {
      const line = lineOf(row);
      if (line !== undefined) writer.write(line + separator);
    },
    close: () => writer.close(),
  };
}
