import { type List, listOf } from "../../../runtime/collection/list";
import { environment } from "../../../runtime/environment";
import { ScalaObject } from "../../../runtime/scala-object";
import { wordsOf } from "../../../runtime/text/words";
import { outputLines, runProcess } from "../../../storage/local/process";

export class ProcessResult extends ScalaObject {
  static override readonly className = "scala.tools.nsc.interpreter.ProcessResult";
  private readonly output: string[];
  private readonly status: number;

  constructor(readonly line: string) {
    super();
    const { output, status } = runProcess(wordsOf(line));
    this.output = outputLines(output);
    this.status = status;
  }

  lines(): List<string> {
    return listOf(this.output);
  }

  exitCode(): number {
    return this.status;
  }

  show(): void {
    for (const line of this.output) environment().out(`${line}\n`);
  }

  override toString(): string {
    return `\`${this.line}\` (${this.output.length} lines, exit ${this.status})`;
  }
}
