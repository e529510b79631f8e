// Stops Scala code that never returns to the event loop. V8 can end a script that `node:vm` started, on a signal or at
// a time limit, and the heap stays as it is; so the code runs as the one call in such a script.
import { type RunningScriptOptions, Script } from "node:vm";

const BODY = Symbol.for("sparklab.interruptible");
const STOPPED = new Set(["ERR_SCRIPT_EXECUTION_INTERRUPTED", "ERR_SCRIPT_EXECUTION_TIMEOUT"]);

function runsToItsEnd(body: () => void, options: RunningScriptOptions): boolean {
  Reflect.set(globalThis, BODY, body);
  try {
    new Script(`globalThis[Symbol.for("${BODY.description}")]()`).runInThisContext({
      ...options,
      displayErrors: false,
    });
    return true;
  } catch (error) {
    if (STOPPED.has((error as NodeJS.ErrnoException | null)?.code ?? "")) return false;
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, BODY);
  }
}

export function untilCtrlC(body: () => void): boolean {
  return runsToItsEnd(body, { breakOnSigint: true });
}

export class TimeLimit {
  private deadline = 0;
  /** Whether something has been stopped since the last start. */
  exceeded = false;

  constructor(readonly seconds: number) {
    this.restart();
  }

  restart(): void {
    this.deadline = Date.now() + this.seconds * 1000;
    this.exceeded = false;
  }

  readonly interruptibly = (body: () => void): boolean => {
    const timeout = Math.ceil(this.deadline - Date.now());
    const finished = timeout > 0 && runsToItsEnd(body, { timeout });
    this.exceeded ||= !finished;
    return finished;
  };
}
