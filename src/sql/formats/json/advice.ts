// Reads of JSON that probably went wrong. The reply stays Spark's, and a note on standard error names the cause.
import { note } from "../../../runtime/environment";
import type { FileSplit } from "../../../storage/splits";
import { excerpt } from "../malformed";
import { type Options, corruptColumnOf, flag } from "../options";
import type { Findings } from "./inference";
import { syntaxOf } from "./parser";
import { MalformedJson, tryParseJson } from "./syntax";

/** The options that let Spark read what is not quite JSON. */
const LENIENCIES = [
  "allowComments",
  "allowUnquotedFieldNames",
  "allowNumericLeadingZeros",
  "allowBackslashEscapingAnyCharacter",
  "allowUnquotedControlChars",
];

function remedyFor(record: string, options: Options): string {
  const cures = (leniency: string): boolean => {
    const json = tryParseJson(record, syntaxOf(new Map(options).set(leniency.toLowerCase(), "true")));
    return !(json instanceof MalformedJson);
  };
  const leniency = tryParseJson(record, syntaxOf(options)) instanceof MalformedJson && LENIENCIES.find(cures);
  if (leniency) return `Spark accepts it with .option("${leniency}", true).`;
  if (/,\s*[\]}]/.test(record)) return "JSON allows no comma before a closing bracket.";
  const opensMore = /[[{,]\s*$/.test(record) && !flag(options, "multiLine");
  if (opensMore) return 'If a record spans lines, add .option("multiLine", true).';
  return `Its text goes to the column ${corruptColumnOf(options)}.`;
}

function adviceOn({ shape, corrupt, unread }: Findings, options: Options): string | undefined {
  if (corrupt !== undefined) return `${excerpt(corrupt)} is not a JSON record. ${remedyFor(corrupt, options)}`;
  if (unread !== undefined) {
    const remedy = flag(options, "multiLine")
      ? "If each line is a record, leave multiLine out."
      : "Put each record on a line of its own.";
    return `Spark reads the first record, and ignores the rest, from ${excerpt(unread)} on. ${remedy}`;
  }
  const [name] = [...(shape.fields ?? [])].find(([, field]) => field.mixed) ?? [];
  return name && `column ${name} is inferred to hold strings, because only some of its values are numbers.`;
}

export function advise(files: readonly FileSplit[], findings: Findings, options: Options): void {
  const advice = adviceOn(findings, options);
  if (advice) note(`${files[0].path}${files.length > 1 ? ", or another of the files" : ""}: ${advice}`);
}
