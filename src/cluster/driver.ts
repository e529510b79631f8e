// A spark-shell process, as a conversation: send lines, and hear what it prints until it next waits.
//
// Its prompts are replaced by random marks, so that no output can be taken for one. They have the length of `scala> `,
// by which the compiler indents the line that an error quotes.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { devNull } from "node:os";
import { EngineError } from "../shell/engine-error";
import type { ShellOptions } from "../shell/shell";

/** What the process does after printing. */
export type Pause = "ready" | "continuing" | "ended";

const QUIT_MILLISECONDS = 20_000;
const KEPT_ERROR_LENGTH = 64_000;
const TERMINATED = 143;

export class Driver {
  private readonly mark = `@${randomBytes(4).toString("hex").slice(0, 5)}`;
  /** The line that ends a `:paste`, in the place of Ctrl-D. Scala 2.13 needs it to be whole Scala. */
  readonly endOfPaste = `end${this.mark.slice(1)}`;
  private readonly child: ChildProcessWithoutNullStreams;
  private unread = "";
  private errors = "";
  private wake: (() => void) | undefined;
  /** The exit status, or the signal that ended the process. */
  ending: number | string | undefined;
  /** Receives standard error, which is only kept until this is set. */
  onError: ((text: string) => void) | undefined;

  constructor(program: string, args: readonly string[], { cwd, variables }: ShellOptions) {
    const properties = [
      `-Dscala.repl.prompt=${this.mark}P`,
      `-Dscala.repl.continue=${this.mark}C`,
      `-Dscala.repl.here=${this.endOfPaste}`,
      `-Dscala.shell.histfile=${devNull}`,
      "-Dscala.color=false -Dfile.encoding=UTF-8",
    ];
    const env = { ...variables, SPARK_SUBMIT_OPTS: [variables.SPARK_SUBMIT_OPTS ?? "", ...properties].join(" ") };
    // In a process group of its own, it gets only the signals that are meant for it, and can be ended as a whole.
    this.child = spawn(program, [...args, "-Xnojline"], { cwd, env, detached: true });
    this.child.stdin.on("error", () => {});
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.unread += text;
      this.wake?.();
    });
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errors = (this.errors + text).slice(-KEPT_ERROR_LENGTH);
      this.onError?.(text);
    });
    this.child.on("error", ({ message }) => this.ended(message));
    this.child.on("close", (status, signal) => this.ended(status ?? signal!));
    process.on("exit", this.kill).on("SIGTERM", this.leave).on("SIGHUP", this.leave);
  }

  send(lines: readonly string[]): void {
    this.child.stdin.write(lines.map((line) => `${line}\n`).join(""));
  }

  /** Passes on what has been printed, up to the next prompt if that has come. */
  read(print: (text: string) => void): Pause | undefined {
    const at = this.unread.search(`${this.mark}[PC]`);
    const pause = at < 0 ? undefined : this.unread[at + this.mark.length] === "P" ? "ready" : "continuing";
    const end = pause ? at : this.unread.length - this.partialMarkLength();
    const text = this.unread.slice(0, end);
    this.unread = this.unread.slice(pause ? end + this.mark.length + 1 : end);
    if (text !== "") print(text);
    return pause ?? (this.ending === undefined ? undefined : "ended");
  }

  /** Waits for the next prompt. Ctrl-C meanwhile goes to `onCtrlC`. */
  async listen(print: (text: string) => void, onCtrlC: () => void): Promise<Pause> {
    process.on("SIGINT", onCtrlC);
    try {
      for (;;) {
        const pause = this.read(print);
        if (pause) return pause;
        await new Promise<void>((wake) => (this.wake = wake));
      }
    } finally {
      process.off("SIGINT", onCtrlC);
    }
  }

  /** Spark cancels its jobs, or exits if it has none. */
  interrupt(): void {
    this.signal("SIGINT");
  }

  readonly kill = (): void => this.signal("SIGKILL");

  /** Lets Spark stop its context, which frees the cluster's executors. */
  async quit(): Promise<void> {
    this.onError = undefined;
    this.child.stdin.end();
    const timer = setTimeout(this.kill, QUIT_MILLISECONDS);
    while ((await this.listen(() => {}, this.kill)) !== "ended");
    clearTimeout(timer);
  }

  /** Why it could not start: the first complaint of the launcher, or else the deepest cause of an exception. */
  startFailure(output: string): EngineError {
    const lines = `${this.errors}\n${output}`.split("\n").filter((line) => line.trim() !== "");
    const reason =
      lines.find((line) => /^(?:Error|Exception in thread)\b|has been killed/.test(line)) ??
      lines.findLast((line) => /^(?:Caused by: )?[\w.$]+(?:Exception|Error)\b/.test(line)) ??
      lines.at(-1) ??
      `it ended with ${this.describeEnding()}`;
    return new EngineError(`real Spark did not start: ${reason.replace(/^.*?(?:"main"|Caused by:| ERROR \w+:) /, "")}`);
  }

  describeEnding(): string {
    return typeof this.ending === "number" ? `status ${this.ending}` : String(this.ending);
  }

  private partialMarkLength(): number {
    let length = this.ending === undefined ? this.mark.length : 0;
    while (length > 0 && !this.unread.endsWith(this.mark.slice(0, length))) length--;
    return length;
  }

  private readonly leave = (): never => process.exit(TERMINATED);

  private ended(ending: number | string): void {
    this.ending ??= ending;
    process.off("exit", this.kill).off("SIGTERM", this.leave).off("SIGHUP", this.leave);
    this.wake?.();
  }

  private signal(name: NodeJS.Signals): void {
    try {
      if (this.ending === undefined && this.child.pid) process.kill(-this.child.pid, name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
  }
}
