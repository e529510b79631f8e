import { environment, perShell } from "../../runtime/environment";
import { stringOf } from "../../runtime/reflection";
import type { OutputStream } from "../java/io/output-streams";
import type { PrintStream } from "../java/io/writers";
import { formatText } from "../java/lang/string";

const COLOURS = ["BLACK", "RED", "GREEN", "YELLOW", "BLUE", "MAGENTA", "CYAN", "WHITE"];

const redirection = perShell((): { target?: PrintStream } => ({}), { interrupted: (state) => delete state.target });

function standardStreams(): typeof import("../java/io/standard-streams") {
  return require("../java/io/standard-streams") as typeof import("../java/io/standard-streams");
}

/** Where `print` goes: standard output, unless `Console.withOut` says otherwise. */
export function consoleOut(text: string): void {
  const { target } = redirection();
  if (target) target.print(text);
  else environment().out(text);
}

export const Console$ = {
  ...Object.fromEntries(COLOURS.map((colour, index) => [colour, `\x1b[3${index}m`])),
  RESET: "\x1b[0m",
  BOLD: "\x1b[1m",
  UNDERLINED: "\x1b[4m",
  out: (): PrintStream => redirection().target ?? standardStreams().STANDARD_OUT,
  err: (): PrintStream => standardStreams().STANDARD_ERROR,
  withOut<T>(out: OutputStream, body: () => T): T {
    const state = redirection();
    const outer = state.target;
    state.target = standardStreams().printStreamOver(out);
    try {
      return body();
    } finally {
      state.target = outer;
    }
  },
  print: (value: unknown): void => consoleOut(stringOf(value)),
  newLine: (): void => consoleOut("\n"),
  println: (value: unknown): void => consoleOut(`${stringOf(value)}\n`),
  printf: (format: string, args: unknown[]): void => consoleOut(formatText(format, args)),
  flush: (): void => redirection().target?.flush(),
};
