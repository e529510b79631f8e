// `"ls".!` and its kin. Each program runs to its end before the next starts, so what passes between them is a text.
import { type Elements, elementsOf, iteratorOver } from "../../../../runtime/collection/iterable";
import { type Stream, streamOf } from "../../../../runtime/collection/stream";
import { environment } from "../../../../runtime/environment";
import { RuntimeException, Unsupported } from "../../../../runtime/exceptions";
import { ScalaObject } from "../../../../runtime/scala-object";
import { readFile, writeFile } from "../../../../storage/local/files";
import { type Finished, outputLines, pipeThrough } from "../../../../storage/local/process";
import type { File } from "../../../java/io/file";

function asText(data: string): string {
  if (data.includes("\ufffd")) throw new Unsupported("piping or redirecting data that is not UTF-8 text");
  return data;
}

export class ProcessBuilder extends ScalaObject {
  static override readonly className = "scala.sys.process.ProcessBuilder";
  static readonly serializable = false;

  constructor(
    private readonly text: string,
    private readonly run: (input: string) => Finished,
  ) {
    super();
  }

  "!"(): number {
    const { output, status } = this.run("");
    environment().out(terminated(output));
    return status;
  }

  "!!"(): string {
    return terminated(this.outputOrFailure("Nonzero exit value"));
  }

  lineStream(): Stream<string> {
    return streamOf(iteratorOver(outputLines(this.outputOrFailure("Nonzero exit code"))));
  }

  "lineStream_!"(): Stream<string> {
    return streamOf(iteratorOver(outputLines(this.run("").output)));
  }

  "#|"(other: ProcessBuilder): ProcessBuilder {
    return new ProcessBuilder(` ( ${this} #| ${other} ) `, (input) => other.run(asText(this.run(input).output)));
  }

  "#&&"(other: ProcessBuilder): ProcessBuilder {
    return this.followedBy(other, "#&&", (status) => status === 0);
  }

  "#||"(other: ProcessBuilder): ProcessBuilder {
    return this.followedBy(other, "#||", (status) => status !== 0);
  }

  "###"(other: ProcessBuilder): ProcessBuilder {
    return this.followedBy(other, "###", () => true);
  }

  "#>"(file: File): ProcessBuilder {
    return this.into(file.getPath(), "replace");
  }

  "#>>"(file: File): ProcessBuilder {
    return this.into(file.getPath(), "append");
  }

  "#<"(file: File): ProcessBuilder {
    const contents = (): string => asText(new TextDecoder().decode(readFile(file.getPath())));
    return new ProcessBuilder(` ( ${file} #| ${this} ) `, () => this.run(contents()));
  }

  override toString(): string {
    return this.text;
  }

  private outputOrFailure(complaint: string): string {
    const { output, status } = this.run("");
    if (status !== 0) throw new RuntimeException(`${complaint}: ${status}`);
    return output;
  }

  private followedBy(other: ProcessBuilder, operator: string, goesOn: (status: number) => boolean): ProcessBuilder {
    return new ProcessBuilder(` ( ${this} ${operator} ${other} ) `, (input) => {
      const first = this.run(input);
      if (!goesOn(first.status)) return first;
      const { output, status } = other.run("");
      return { output: first.output + output, status };
    });
  }

  private into(path: string, mode: "replace" | "append"): ProcessBuilder {
    return new ProcessBuilder(` ( ${this} #| ${path} ) `, (input) => {
      const { output, status } = this.run(input);
      writeFile(path, asText(output), mode);
      return { output: "", status };
    });
  }
}

/** Scala reads a program's output by lines, and ends each one. */
function terminated(output: string): string {
  return outputLines(output)
    .map((line) => `${line}\n`)
    .join("");
}

function program(command: readonly string[]): ProcessBuilder {
  return new ProcessBuilder(`[${command.join(", ")}]`, (input) => pipeThrough(command, input, new Map()));
}

export const Process$ = {
  apply: (command: Elements<string>): ProcessBuilder => program([...elementsOf(command)]),
  // Scala 2.12 splits at white space, and knows no quotes.
  ofLine: (command: string): ProcessBuilder => program(command.trim().split(/\s+/)),
};
