import { Exception } from "../runtime/exceptions";
import { quoteIdentifier } from "./types/identifiers";

/** Where a node began in SQL text: lines count from 1 and positions from 0. */
export interface Origin {
  readonly line: number;
  readonly position: number;
  /** The whole statement, and the offsets in it between which the node was written. */
  readonly fragment?: { readonly text: string; readonly start: number; readonly end: number };
}

/** The message includes its error class: `[FIELD_NOT_FOUND] No such struct field ...`. */
export class AnalysisException extends Exception {
  static override readonly className: string = "org.apache.spark.sql.AnalysisException";

  constructor(
    readonly simpleMessage: string,
    readonly origin?: Origin,
  ) {
    super();
  }

  getErrorClass(): string | null {
    return /^\[([\w.]+)\]/.exec(this.simpleMessage)?.[1] ?? null;
  }

  getSimpleMessage(): string {
    const { origin, simpleMessage } = this;
    return origin ? `${simpleMessage}; line ${origin.line} pos ${origin.position}` : simpleMessage;
  }

  override getMessage(): string {
    return this.getSimpleMessage();
  }
}

/** What Spark's checks of a whole plan throw. Analysis attaches the plan as the exception leaves it. */
export class ExtendedAnalysisException extends AnalysisException {
  static override readonly className: string = "org.apache.spark.sql.catalyst.ExtendedAnalysisException";
  planText: string | undefined;

  override getSimpleMessage(): string {
    return this.origin ? super.getSimpleMessage() : `${this.simpleMessage};`;
  }

  override getMessage(): string {
    const message = this.origin ? `${this.getSimpleMessage()};` : this.getSimpleMessage();
    return this.planText === undefined ? message : `${message}\n${this.planText}`;
  }
}

/** A failed check of something that has no plan here, so that `subject` stands where Spark shows one. */
export function checkFailure(message: string, subject: string, origin?: Origin): ExtendedAnalysisException {
  return Object.assign(new ExtendedAnalysisException(message, origin), { planText: `'${subject}\n` });
}

/** A name as Spark's messages write it: every part in backticks. */
export function quoted(...nameParts: readonly string[]): string {
  return nameParts.map(quoteIdentifier).join(".");
}
