import { AnalysisException, type Origin } from "../analysis-exception";

export class ParseException extends AnalysisException {
  static override readonly className = "org.apache.spark.sql.catalyst.parser.ParseException";

  constructor(
    message: string,
    readonly command: string,
    origin?: Origin,
  ) {
    super(message, origin);
  }

  override getMessage(): string {
    const { origin, simpleMessage, command } = this;
    if (!origin) return `\n${simpleMessage}\n== SQL ==\n${command}`;
    const lines = command.split("\n");
    while (lines.length > 1 && lines.at(-1) === "") lines.pop();
    lines.splice(origin.line, 0, `${"-".repeat(origin.position)}^^^`);
    return `\n${simpleMessage}(line ${origin.line}, pos ${origin.position})\n\n== SQL ==\n${lines.join("\n")}\n`;
  }
}

/** A token that the grammar does not allow, as opposed to a construct that is well formed but means nothing. */
export class SyntaxFailure extends ParseException {
  constructor(
    message: string,
    command: string,
    origin: Origin,
    readonly tokenIndex: number,
  ) {
    super(message, command, origin);
  }
}
