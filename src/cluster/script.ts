// `sparklab run` on real Spark. spark-shell would carry on after an error, so a script goes in a statement at a time.
import { locate } from "../compiler/diagnostic";
import { parse } from "../compiler/syntax/parser";
import { mainObjectOf, stepsOf } from "../shell/program";
import type { Reply, ShellOptions } from "../shell/shell";
import { EXCEPTION } from "./replies";

/** Runs code as one unit, with the shell's echo off, and sends its output to `print`. */
export type Paste = (code: string, print: (text: string) => void) => Promise<Reply>;

interface Piece {
  readonly code: string;
  /** Where it starts in the file. */
  readonly line: number;
}

/** Printed before each piece runs. Whatever comes before it is the compiler's. */
const RUNNING = "[sparklab: running]";

function piecesOf(source: string, args: readonly string[], mainClass?: string): Piece[] {
  const parsed = parse(source);
  if (parsed.errors.length > 0 || parsed.unfinished) return [{ code: source, line: 1 }];
  const argumentArray = `Array[String](${args.map((arg) => JSON.stringify(arg)).join(", ")})`;

  const main = mainObjectOf(parsed.stats, mainClass);
  if (main) {
    // An application makes its own context, and a shell has no packages.
    const declarations = source.replace(/^package\s+[\w.]+;?[ \t]*$/gm, "");
    return ["sc.stop()", declarations, `\`${main.name}\`.main(${argumentArray})`].map((code) => ({ code, line: 1 }));
  }

  const starts = stepsOf(parsed).flatMap(([first]) => parsed.spans.get(first)?.start ?? []);
  const pieces = starts.map((start, at) => ({
    code: source.slice(start, starts[at + 1]),
    line: locate(source, start).line,
  }));
  return [{ code: `val args = ${argumentArray}`, line: 1 }, ...pieces];
}

/** The shell numbers lines in a way of its own, so a compile error's line is found by the text that it quotes. */
function located(error: string, { code, line }: Piece, fileName: string): string {
  const quoted = /^(.*)\n *\^$/m.exec(error)?.[1].trim();
  const offset = code.split("\n").findIndex((each) => each.trim() === quoted);
  const place = `${fileName}:${line + Math.max(0, offset)}`;
  return /^<pastie>:\d+/m.test(error) ? error.replace(/^<pastie>:\d+/m, () => place) : `${place}: ${error}`;
}

/** Sorts a piece's output as it comes. From a line that looks like an exception on, it is held until the end tells. */
class Output {
  private started = false;
  private held = "";

  constructor(private readonly out: (text: string) => void) {}

  readonly print = (text: string): void => {
    this.held += text;
    if (!this.started && this.held.includes(RUNNING)) {
      this.held = this.held.slice(this.held.indexOf(RUNNING) + RUNNING.length);
      this.started = true;
    }
    if (!this.started) return;
    const suspect = this.held.search(EXCEPTION);
    const end = suspect >= 0 ? suspect : this.held.lastIndexOf("\n") + 1;
    this.out(this.held.slice(0, end));
    this.held = this.held.slice(end);
  };

  get rest(): string {
    return this.held;
  }

  /** Code that ran may well have printed something that looks like a compile error. */
  hasFailed({ outcome }: Reply): boolean {
    return outcome !== "quit" && (!this.started || outcome === "exception" || outcome === "interrupted");
  }
}

export async function runScript(
  paste: Paste,
  { source, fileName, args }: { source: string; fileName: string; args: readonly string[] },
  { out, err, conf }: ShellOptions,
): Promise<Reply> {
  let text = "";
  const print = (more: string): void => {
    text += more;
    out(more);
  };
  for (const piece of piecesOf(source.replace(/^#!.*/, ""), args, conf.get("sparklab.mainClass"))) {
    const output = new Output(print);
    const reply = await paste(`_root_.java.lang.System.out.print("${RUNNING}");\n${piece.code}`, output.print);
    if (output.hasFailed(reply)) {
      err(located(output.rest.replace(/^\n+/, ""), piece, fileName));
      return { text, outcome: reply.outcome === "ok" ? "compile-error" : reply.outcome };
    }
    print(output.rest);
    if (reply.outcome === "quit") return { ...reply, text };
  }
  return { text, outcome: "ok" };
}
