// Reading what a real spark-shell printed.
import type { Reply } from "../shell/shell";

const COMPILE_ERROR = /^(?:(?:\S+:\d+| *\^\n *(?:On line \d+)?):? ?)error: /m;
export const EXCEPTION = /^(?:[\w$]+\.)+[\w$]*(?:Exception|Error|Throwable)[\w$]*(?::|$)|^\s+at \S+\(.*\)$/m;
const ELIDED = /^\s+\.\.\. \d+ elided|^java\.lang\.StackOverflowError$/m;

export function outcomeOf(text: string): Reply["outcome"] {
  if (ELIDED.test(text)) return "exception";
  return COMPILE_ERROR.test(text) ? "compile-error" : "ok";
}

/** Passes on only what follows the first match of `opening`. */
export function after(opening: RegExp, print: (text: string) => void): (text: string) => void {
  let before: string | undefined = "";
  return (text) => {
    if (before === undefined) return print(text);
    before += text;
    const match = opening.exec(before);
    if (!match) return;
    const rest = before.slice(match.index + match[0].length);
    before = undefined;
    if (rest !== "") print(rest);
  };
}
