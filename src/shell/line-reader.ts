// Gathers lines into inputs. The prompt and `:load` each have one of these.
import { parse } from "../compiler/syntax/parser";
import { scan } from "../compiler/syntax/scanner";
import type { Failure } from "./failure";
import { type Interpreter, compileFailure } from "./interpreter";
import { type Source, refuseIfTooLong } from "./source";

export const MORE = "more";

/** Up to here the input is parsed again for each line, so that an error shows at once. Beyond, that would be quadratic. */
const EAGERLY_PARSED_LINES = 200;

/** How many more brackets the line opens than it closes, unless a string or a comment that spans lines may hide some. */
function bracketBalance(line: string): number {
  if (/"""|\/\*|\*\//.test(line)) return NaN;
  return scan(line).tokens.reduce(
    (sum, { kind }) => sum + ("([{".includes(kind) ? 1 : ")]}".includes(kind) ? -1 : 0),
    0,
  );
}

export class LineReader {
  /** The input that the latest line completed. */
  input = "";
  private lines: string[] = [];
  private length = 0;
  private openBrackets = 0;
  private linesOfOnlyComments = 0;

  constructor(private readonly sourceOf: (text: string) => Source) {}

  get isContinuing(): boolean {
    return this.lines.length > 0;
  }

  /** Gives the lines that it forgets. */
  abandon(): string[] {
    const { lines } = this;
    this.lines = [];
    this.length = this.openBrackets = this.linesOfOnlyComments = 0;
    return lines;
  }

  read(line: string, interpreter: Interpreter): Failure | typeof MORE | undefined {
    let result: Failure | typeof MORE | undefined;
    try {
      return (result = this.withLine(line, interpreter));
    } finally {
      if (result !== MORE) this.abandon();
    }
  }

  private withLine(line: string, interpreter: Interpreter): Failure | typeof MORE | undefined {
    const { lines } = this;
    lines.push(line);
    refuseIfTooLong((this.length += line.length + 1) - 1);
    if (lines.length === 1 && /^\s*(?:\/\/.*)?$/.test(line)) return undefined;
    if (lines.length > 2 && lines.slice(-2).every((last) => last === "")) {
      return { outcome: "syntax-error", text: "You typed two blank lines.  Starting a new command.\n" };
    }
    if (lines.length === EAGERLY_PARSED_LINES) {
      this.openBrackets = lines.reduce((sum, each) => sum + bracketBalance(each), 0);
    }
    if (lines.length > EAGERLY_PARSED_LINES && (this.openBrackets += bracketBalance(line)) > 0) return MORE;

    const input = lines.join("\n");
    const goesOn = /^\s*\.(?![\d./])/.test(input) && interpreter.latestName !== undefined;
    const source = this.sourceOf(goesOn ? interpreter.latestName + input : input);
    const parsed = parse(source.text);
    if (parsed.unfinished) return MORE;
    if (parsed.errors.length === 0 && parsed.stats.length === 0) {
      this.linesOfOnlyComments++;
      return MORE;
    }
    interpreter.skipResultNames(this.linesOfOnlyComments);
    this.input = input;
    // Only a file or a paste may name a package.
    const clauses = parsed.stats.filter(({ kind }) => kind === "PackageClause");
    const errors = [...clauses.map(({ pos }) => ({ pos, message: "illegal start of definition" })), ...parsed.errors];
    return errors.length > 0
      ? compileFailure(source, errors, 0, "syntax-error")
      : interpreter.interpret(source, parsed);
  }
}
