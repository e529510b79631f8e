// Gathers lines into inputs. The prompt and `:load` each have one of these.
import { parse } from "../compiler/syntax/parser";
import type { Failure } from "./failure";
import { type Interpreter, compileFailure } from "./interpreter";
import type { Source } from "./source";

export const MORE = "more";

export class LineReader {
  private lines: string[] = [];

  constructor(private readonly sourceOf: (text: string) => Source) {}

  get isContinuing(): boolean {
    return this.lines.length > 0;
  }

  /** The input that the latest line belongs to. */
  input = "";

  /** Gives the lines that it forgets. */
  abandon(): string[] {
    return this.lines.splice(0);
  }

  read(line: string, interpreter: Interpreter): Failure | typeof MORE | undefined {
    const lines = [...this.lines, line];
    this.lines = [];
    if (lines.length === 1 && /^\s*(?:\/\/.*)?$/.test(line)) return undefined;
    if (lines.length > 2 && lines.slice(-2).every((last) => last === "")) {
      return { outcome: "syntax-error", text: "You typed two blank lines.  Starting a new command.\n" };
    }
    this.input = lines.join("\n");
    const goesOn = /^\s*\.(?![\d./])/.test(this.input) && interpreter.latestName !== undefined;
    const source = this.sourceOf(goesOn ? interpreter.latestName + this.input : this.input);
    const parsed = parse(source.text);
 const { stats, errors, unfinished } = parsed;
    if (errors.length > 0) return compileFailure(source, errors, 0, "syntax-error");
    if (!unfinished && stats.length > 0) return interpreter.interpret(source, parsed);
    this.lines = lines;
    return MORE;
  }
}
