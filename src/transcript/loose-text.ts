// Brings replies from any machine and any Spark, from 1.6 to 4, to one spelling. Values and types are never touched.
import { RDD_IDS, RES_NUMBERS, type Rewrite, rewrite, withoutNoise } from "./noise";

const LOG_LINE =
  /^(?:\[?\d{2,4}[-/]\d\d[-/]\d\d[ T]\d\d:\d\d:\d\d\S* +\[?(?:TRACE|DEBUG|INFO|WARN|ERROR|FATAL)\b|SLF4J: |log4j:WARN |WARNING: )/;
const PROGRESS_BAR = /\[Stage \d+:[=> ]*(?:\(\d+ \+ -?\d+\) \/ \d+\])?/g;
const FRAME = /^(?:at [\w$./<>]+\(.*|\.\.\. \d+ (?:elided|more))$/;

const TYPOGRAPHY: readonly Rewrite[] = [
  [/[“”„]/g, '"'],
  [/[‘’]/g, "'"],
  [/[\u00a0\u202f]/g, " "],
  [/[\u200b\ufeff]/g, ""],
];

const SPELLINGS: readonly Rewrite[] = [
  RDD_IDS,
  RES_NUMBERS,
  // Scala 2.13 echoes a definition as it would be typed.
  [/^(?:val|var) (?=\S+: )/gm, ""],
  [/^def ([^\s([:]+)([[(].*\)|): /gm, "$1: $2"],
  [/^defined (?=class |object |trait )/gm, ""],
  [/^defined module /gm, "object "],
  [/\b(?:Hash(?=Map\(|Set\())/g, ""],
  [/\bArraySeq\(/g, "WrappedArray("],
  [/(?<![\w.$])[\w.$]*\$Lambda[$/][\w/]+@HASH/g, "<function>"],
  // Where an RDD was made, and where a task failed.
  [/ at (?:<console>|<pastie>):N/g, " at <console>"],
  [/Task \d+ in stage [\d.]+ failed \d+ times.*?\(TID [^)]*\)(?: \([^)]*\))?: /g, "TASK: "],
  [/^Driver stacktrace:$/gm, ""],
  // A compile error is its message: versions quote the line and place the caret differently.
  [/^(?:<console>|<pastie>):N: (error: [^]*?)\n.*\n\^$/gm, "$1"],
  [/^(?:.*\n)??\^\n(?:On line \d+: )?(?=error: )/gm, ""],
  [/ Did you mean .*\?$|^did you mean .*\?$/gm, ""],
  // The padding of a table, and Spark 3.5's spelling of null in one.
  [/^\+[-+]+\+$/gm, "+-+"],
  [/ ?\| ?/g, "|"],
  [/(?<=\|)NULL(?=\|)/g, "null"],
  // The owner and the time in a listing of files.
  [/^([-d])[-rwxt]{9}\+? \S+ \S+ \S+ (\d+) \d{4}-\d\d-\d\d \d\d:\d\d /gm, "$1 $2 "],
];

/** Undoes what a word processor does to code. Text between straight quotes is the author's own, and stays. */
export function withPlainTypography(code: string): string {
  return code.replace(/"(?:[^"\\\n“”]|\\.|“[^"”\n]*”)*"|[^"]+/g, (piece) =>
    piece.startsWith('"') ? piece : rewrite(piece, TYPOGRAPHY),
  );
}

/** The lines of a reply that matter, each trimmed and with single spaces. */
export function looseLines(reply: string): string[] {
  const lines = rewrite(reply, TYPOGRAPHY)
    .split(/[\r\n]/)
    .map((line) => line.replace(PROGRESS_BAR, "").replace(/\s+/g, " ").trim())
    .filter((line) => line !== "" && !LOG_LINE.test(line));
  const frame = lines.findIndex((line) => FRAME.test(line));
  const text = lines.slice(0, frame < 0 ? undefined : frame).join("\n");
  return rewrite(withoutNoise(`${text}\n`), SPELLINGS)
    .split("\n")
    .filter((line) => line !== "");
}
