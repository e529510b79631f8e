import { environment } from "../runtime/environment";
import { ExitRequest, type Throwable, Unsupported, asThrowable } from "../runtime/exceptions";
import { stringOf } from "../runtime/reflection";
import type { Reply } from "./shell";

/** How an input ended, if not by running to its end. */
export interface Failure {
  readonly outcome: Reply["outcome"];
  readonly text: string;
  readonly exitStatus?: number;
  readonly throwable?: Throwable;
}

export const INTERRUPTED: Failure = { outcome: "interrupted", text: "Interrupted.\n" };

export function failureOf(thrown: unknown): Failure {
  if (thrown instanceof Error && environment().variables.SPARKLAB_DEBUG) environment().err(`${thrown.stack}\n`);
  if (thrown instanceof ExitRequest) return { outcome: "quit", text: "", exitStatus: thrown.status };
  if (thrown instanceof Unsupported) return { outcome: "refused", text: `${thrown.message}\n` };
  const throwable = asThrowable(thrown);
  if (throwable) {
    return {
      outcome: "exception",
      text: `${describe(throwable).replace(/ +$/gm, "").replace(/\n+$/, "")}\n  ... 47 elided\n`,
      throwable,
    };
  }
  const reason = thrown instanceof Error ? thrown.message.split("\n")[0] : String(thrown);
  return { outcome: "fault", text: `sparklab has a fault of its own here, and your definitions are safe: ${reason}\n` };
}

/** A user's exception may have a `toString` that throws. */
function describe(throwable: Throwable): string {
  try {
    // The shell explains an exception that has no message by its cause.
    const cause = throwable.getMessage() === null ? throwable.getCause() : null;
    return cause ? `${stringOf(throwable)}: ${describe(cause)}` : stringOf(throwable);
  } catch {
    return Object.getPrototypeOf(throwable).constructor.className as string;
  }
}
