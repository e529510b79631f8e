// sparklab's own `Shell`: lines in, replies out.
import { parse } from "../compiler/syntax/parser";
import { type Environment, announce, isAnythingDue, note, withEnvironment } from "../runtime/environment";
import { takeReplyOrder } from "../runtime/reply-order";
import { type Session, runCommand } from "./commands";
import { type Failure, failureOf } from "./failure";
import { INCOMPLETE, incompletePaste } from "./incomplete-paste";
import { Interpreter, compileFailure } from "./interpreter";
import { LineReader, MORE } from "./line-reader";
import { PASTE_CLOSING, PASTE_OPENING } from "./paste-notices";
import type { Completion, Reply, Shell, ShellOptions, ShellState } from "./shell";
import { type Source, consoleSource, refuseIfTooLong } from "./source";

const WAY_OUT = "`sparklab --engine spark` runs the same lab on real Spark, and `--master spark://...` on a cluster";

const DROPPED_PASTE =
  "note: spark-shell ignores a paste that comes straight after an incomplete one. Paste it again.\n";

export function createShell(options: ShellOptions): Shell {
  return new LocalShell(options);
}

class LocalShell implements Shell, Session {
  readonly history: string[] = [];
  replayable: string[] = [];
  private readonly inputs: string[] = [];
  private current?: Interpreter;
  private readonly reader = new LineReader(consoleSource);
  private readonly conf: Map<string, string>;
  private readonly environment: Environment;
  private pasted?: string[];
  private latestPaste?: { readonly wasIncomplete: boolean; readonly linesTyped: number };
  private printed: string[] = [];

  constructor(private readonly options: ShellOptions) {
    this.conf = new Map(options.conf);
    const out = (text: string): void => {
      this.printed.push(text);
      if (text) options.out(text);
    };
    const { cwd, variables, readInput } = options;
    this.environment = {
      out,
      err: (text) => options.err(text),
      readInput,
      cwd,
      variables,
      conf: this.conf,
      callSite: "<console>:23",
    };
  }

  /** Made for the first input, so that the first prompt waits for nothing. */
  get interpreter(): Interpreter {
    return (this.current ??= new Interpreter({ interruptibly: this.options.interruptibly }));
  }

  get state(): ShellState {
    return this.pasted ? "pasting" : this.reader.isContinuing ? "continuing" : "ready";
  }

  async type(line: string): Promise<Reply | undefined> {
    if (this.pasted) return void this.pasted.push(line);
    if (line.trim()) this.history.push(line);
    const reply = this.replyTo(() => {
      this.reader.input = "";
      const result = this.feed(line, this.reader);
      if (result === MORE) return undefined;
      if (this.reader.input) this.conclude(this.reader.input, result);
      return result;
    });
    return this.state === "ready" ? reply : undefined;
  }

  feed(line: string, reader: LineReader): Failure | typeof MORE | undefined {
    const isCommand = !reader.isContinuing && /^\s*:(?![:=+])/.test(line);
    const result = this.shielded(() =>
      isCommand ? (runCommand(this, line) ?? undefined) : reader.read(line, this.interpreter),
    );
    if (result && result !== MORE) this.environment.out(result.text);
    return result;
  }

  beginPaste(): void {
    this.environment.out(`${PASTE_OPENING}\n\n`);
    this.pasted = [];
  }

  async endPaste(): Promise<Reply> {
    const text = (this.pasted ?? []).join("\n");
    this.pasted = undefined;
    this.options.out(`\n${PASTE_CLOSING}\n\n`);
    const previous = this.latestPaste;
    const isDropped = previous?.wasIncomplete && this.history.length === previous.linesTyped + 1;
    if (isDropped) this.options.err(DROPPED_PASTE);
    const reply = isDropped ? this.replyTo(() => ({ outcome: "syntax-error", text: "" })) : await this.paste(text);
    this.latestPaste = { wasIncomplete: reply.text.startsWith(INCOMPLETE), linesTyped: this.history.length };
    return reply;
  }

  async paste(text: string): Promise<Reply> {
    return this.replyTo(() => {
      const failure = this.shielded(() => this.runPasted(text));
      this.environment.out(failure?.text ?? "");
      this.conclude(text, failure);
      return failure;
    });
  }

  runPasted(pasted: string, name = "<pastie>"): Failure | undefined {
    refuseIfTooLong(pasted.length);
    const source: Source = { text: pasted.trim(), name, indent: "" };
    if (!source.text) return void this.environment.out("Nothing pasted, nothing gained.\n");
    const parsed = parse(source.text);
    const { errors, unfinished } = parsed;
    if (errors.length > 0) return compileFailure(source, errors, 0, "syntax-error");
    if (!unfinished) return this.interpreter.interpret(source, parsed);
    return incompletePaste(source);
  }

  async abandonInput(): Promise<void> {
    // The terminal abandons an unfinished input after each line, and types it again.
    this.history.length -= this.reader.abandon().filter((line) => line.trim()).length;
    this.pasted = undefined;
  }

  reset(): void {
    this.current = undefined;
    this.replayable = [];
  }

  async run(text: string, fileName: string, args: readonly string[]): Promise<Reply> {
    const { runFile } = require("./run-file") as typeof import("./run-file");
    return this.replyTo(() => {
      const failure = this.shielded(() =>
        runFile(this.interpreter, { text, fileName, args }, this.conf, { interruptibly: this.options.interruptibly }),
      );
      if (failure?.text) this.options.err(failure.text);
      return failure;
    });
  }

  complete(text: string): Completion {
    const { complete } = require("./completion") as typeof import("./completion");
    const completion = withEnvironment(this.environment, () => this.shielded(() => complete(this.interpreter, text)));
    return "candidates" in completion ? completion : { start: text.length, candidates: [] };
  }

  idle(before?: () => void): void {
    withEnvironment(this.environment, () => {
      if (!isAnythingDue()) return;
      before?.();
      this.environment.out(this.interpreter.guarded(() => announce("idle"))?.text ?? "");
    });
    this.printed = [];
  }

  async close(): Promise<void> {
    withEnvironment(this.environment, () => announce("closed"));
  }

  /** Remembers an input that has had its reply, and adds a hint if there is one. */
  private conclude(input: string, failure: Failure | undefined): void {
    const { compiler, latestStats: stats } = this.interpreter;
    if (this.conf.get("sparklab.hints") === "true") {
      const { hintFor } = require("./hints/registry") as typeof import("./hints/registry");
      const situation = {
        input,
        reply: this.printed.join(""),
        history: this.inputs,
        throwable: failure?.throwable,
        stats,
        compiler,
      };
      const hint = this.shielded(() => hintFor(situation));
      if (typeof hint === "string" && hint) this.options.err(hint);
    }
    this.interpreter.latestStats = undefined;
    this.inputs.push(input);
    if (!failure) this.replayable.push(input);
  }

  /** Whatever goes wrong, the prompt comes back. */
  private shielded<T>(body: () => T): T | Failure {
    try {
      return body();
    } catch (thrown) {
      return failureOf(thrown);
    }
  }

  private replyTo(body: () => Failure | undefined): Reply {
    return withEnvironment(this.environment, () => {
      this.printed = [];
      const failure = body();
      if (failure?.outcome === "refused") note(WAY_OUT);
      return {
        text: this.printed.join(""),
        outcome: failure?.outcome ?? "ok",
        exitStatus: failure?.exitStatus,
        order: takeReplyOrder(),
      };
    });
  }
}
