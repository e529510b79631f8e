import { IllegalArgumentException } from "../../../runtime/exceptions";
import { SparkRuntimeException } from "../../types/exceptions";
import { type Options, csvFlag, flag, option } from "../options";

/** CSV's options. A character that is switched off is the empty string. */
export interface Dialect {
  readonly delimiter: string;
  readonly quote: string;
  readonly escape: string;
  readonly comment: string;
  readonly header: boolean;
  readonly multiLine: boolean;
  readonly trimLeading: boolean;
  readonly trimTrailing: boolean;
  readonly nullValue: string;
  readonly emptyValue: string;
}

const DELIMITER_ESCAPES = new Map(
  Object.entries({ t: "\t", r: "\r", b: "\b", f: "\f", '"': '"', "'": "'", "\\": "\\", u0000: "\0" }),
);

function delimiterOf(options: Options): string {
  const written = option(options, "sep") ?? option(options, "delimiter") ?? ",";
  if (written === "") throw new IllegalArgumentException("Delimiter cannot be empty");
  return written.replace(/\\(u0000|.?)/gs, (escape, name: string) => {
    const character = DELIMITER_ESCAPES.get(name);
    if (character !== undefined) return character;
    throw new IllegalArgumentException(
      name === ""
        ? "Single backslash is prohibited. It has special meaning as beginning of an escape sequence. To get the " +
            "backslash character, pass a string with two backslashes as the delimiter."
        : `Unsupported special character for delimiter: ${escape}`,
    );
  });
}

function character(options: Options, name: string, otherwise: string): string {
  const text = option(options, name) ?? otherwise;
  if (text.length > 1) throw new SparkRuntimeException(`${name} cannot be more than one character.`);
  return text === "\0" ? "" : text;
}

export function dialectOf(options: Options, purpose: "read" | "write"): Dialect {
  const writing = purpose === "write";
  return {
    delimiter: delimiterOf(options),
    quote: character(options, "quote", '"'),
    escape: character(options, "escape", "\\"),
    comment: character(options, "comment", writing ? "#" : ""),
    header: csvFlag(options, "header"),
    multiLine: flag(options, "multiLine"),
    trimLeading: csvFlag(options, "ignoreLeadingWhiteSpace", writing),
    trimTrailing: csvFlag(options, "ignoreTrailingWhiteSpace", writing),
    nullValue: option(options, "nullValue") ?? "",
    emptyValue: option(options, "emptyValue") ?? (writing ? '""' : ""),
  };
}
