import * as files from "./files";
import type { Hint, Situation } from "./hint";
import * as languages from "./languages";
import * as names from "./names";
import { notPairs } from "./pairs";
import * as pitfalls from "./pitfalls";
import * as tasks from "./tasks";

/** In order: a cause comes before the errors that follow from it, and only the first hint that applies is given. */
const HINTS: readonly Hint[] = [
  languages.curlyQuotes,
  languages.noBreakSpace,
  languages.pythonLambda,
  languages.javaGenerics,
  languages.javaLambda,
  languages.squareBrackets,
  languages.singleQuotes,
  notPairs,
  names.misspeltMember,
  names.unknownName,
  names.misspeltColumn,
  names.misspeltFunction,
  files.missingPath,
  files.outputExists,
  files.savedToFileName,
  tasks.failedRecord,
  tasks.notSerializable,
  tasks.changedInTask,
  tasks.secondContext,
  pitfalls.leadingDot,
  pitfalls.widenedQuotient,
  pitfalls.splitOnMetacharacter,
  pitfalls.cutShort,
];

/** The lines for standard error, or an empty text. */
export function hintFor(situation: Situation): string {
  for (const hint of HINTS) {
    const advice = hint(situation);
    if (advice) return `hint: ${advice.replaceAll("\n", "\n      ")}\n`;
  }
  return "";
}
