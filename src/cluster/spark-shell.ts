// A real spark-shell behind the `Shell` interface.
import { withEnvironment } from "../runtime/environment";
import { EngineError } from "../shell/engine-error";
import { PASTE_CLOSING, PASTE_OPENING } from "../shell/paste-notices";
import type { Completion, Reply, Shell, ShellOptions, ShellState } from "../shell/shell";
import { isUnfinished } from "../shell/unfinished";
import { Driver } from "./driver";
import { type LaunchOptions, argumentsFor, checkMaster, findSparkShell } from "./launch";
import { after, outcomeOf } from "./replies";
import { runScript } from "./script";

type Print = (text: string) => void;

const PASTE_COMMAND = /^\s*:pa(?:s|st|ste)?\s*$/;
const COLON_COMMAND = /^\s*:\w/;
const QUITS = /^\s*:q|\bexit\b/m;
/** Scala 2.12 follows the notice with a blank line, and 2.13 does not. */
const PASTE_NOTICE = /Exiting paste mode(?:, now interpreting\.\n\n|\.\.\. now interpreting\.\n)/;
const INCOMPLETE = "The pasted code is incomplete!\n";
/** A process that a signal ended has this status, plus the number of the signal. */
const SIGNALLED = 128;
const INTERRUPTED = SIGNALLED + 2;
const STAGE_BAR = /\r?\[Stage \d+:[^\r\n]*\r?/g;
const SILENT: Print = () => {};

class SparkShell implements Shell {
  state: ShellState = "ready";
  /** The lines of the current input or paste. */
  private lines: string[] = [];
  private readonly history: string[] = [];
  private isAnswering = false;
  private showsStageBar = false;

  /** Scala 2.13 shows no prompt for a further line, so its inputs are held back until our own parser finds them whole. */
  constructor(
    private readonly driver: Driver,
    private readonly options: ShellOptions,
    private readonly promptsForMore: boolean,
  ) {}

  async type(line: string): Promise<Reply | undefined> {
    if (this.state === "ready" && PASTE_COMMAND.test(line)) {
      this.options.out(`${PASTE_OPENING}\n\n`);
      this.state = "pasting";
      return undefined;
    }
    this.lines.push(line);
    if (this.state === "pasting") return undefined;

    const input = this.lines.join("\n");
    const isHeldBack =
      !this.promptsForMore && !COLON_COMMAND.test(input) && !input.endsWith("\n\n") && isUnfinished(input);
    const unsent = this.promptsForMore ? [line] : this.lines;
    const reply = isHeldBack ? undefined : await this.converse(unsent, this.options.out);
    this.state = reply ? "ready" : "continuing";
    if (reply) this.conclude(this.lines.splice(0).join("\n"), reply);
    return reply;
  }

  async endPaste(): Promise<Reply> {
    const notice = `\n${PASTE_CLOSING}\n\n`;
    this.options.out(notice);
    this.state = "ready";
    const reply = await this.paste(this.lines.splice(0).join("\n"));
    return { ...reply, text: notice + reply.text };
  }

  /** Two blank lines make the real shell give up on an input. */
  async abandonInput(): Promise<void> {
    let isWaiting = this.state === "continuing" && this.promptsForMore;
    while (isWaiting) isWaiting = !(await this.converse([""], SILENT));
    this.lines = [];
    this.state = "ready";
  }

  async paste(text: string): Promise<Reply> {
    const reply = await this.pasteTo(text, this.options.out);
    this.conclude(text, reply);
    return reply;
  }

  async run(source: string, fileName: string, args: readonly string[]): Promise<Reply> {
    await this.converse([":silent"], SILENT);
    const reply = await runScript((code, print) => this.pasteTo(code, print), { source, fileName, args }, this.options);
    if (reply.outcome !== "quit") await this.converse([":silent"], SILENT);
    return reply;
  }

  async complete(text: string): Promise<Completion> {
    const line = text.slice(text.lastIndexOf("\n") + 1);
    const start = text.length - /[\p{L}\w]*$/u.exec(line)![0].length;
    const reply = await this.converse([`:completions ${line}`], SILENT);
    const names = [...(reply?.text ?? "").matchAll(/^\[completions\] .*?([\p{L}\w]+)$/gmu)].map(([, name]) => name);
    return { start, candidates: [...new Set(names)].filter((name) => name.startsWith(text.slice(start))) };
  }

  idle(): void {
    this.driver.read(this.options.out);
  }

  close(): Promise<void> {
    return this.driver.quit();
  }

  /** Spark leaves the bar of a cancelled stage standing, and may draw it once more over the next prompt. */
  printError(text: string): void {
    const withoutBar = text.replace(STAGE_BAR, "");
    this.showsStageBar ||= this.isAnswering && withoutBar !== text;
    this.options.err(this.isAnswering ? text : withoutBar);
  }

  private clearStageBar(): void {
    if (this.showsStageBar && this.options.conf.get("sparklab.progress") === "true") this.options.err("\r\x1b[K");
    this.showsStageBar = false;
  }

  /** Gives those hints that need only the texts. */
  private conclude(input: string, { text }: Reply): void {
    const { options, history } = this;
    if (options.conf.get("sparklab.hints") !== "true") return;
    const { hintFor } = require("../shell/hints/registry") as typeof import("../shell/hints/registry");
    options.err(withEnvironment({ ...options, callSite: "" }, () => hintFor({ input, reply: text, history })));
    history.push(input);
  }

  private async pasteTo(code: string, print: Print): Promise<Reply> {
    // Scala 2.13 would take the line that ends the paste for more of the code.
    if (!this.promptsForMore && isUnfinished(code)) {
      print(INCOMPLETE);
      return { text: INCOMPLETE, outcome: "syntax-error" };
    }
    let text = "";
    const printReply = after(PASTE_NOTICE, (more) => {
      text += more;
      print(more);
    });
    const reply = await this.converse([":paste", code, this.driver.endOfPaste], printReply);
    return { ...reply!, text };
  }

  /** Sends lines after which the shell prompts once. There is no reply if it prompts for more. */
  private async converse(lines: readonly string[], print: Print): Promise<Reply | undefined> {
    const { driver } = this;
    let text = "";
    let interrupted = false;
    const hear = (more: string): void => {
      text += more;
      print(more);
    };
    const interrupt = (): void => {
      interrupted = true;
      driver.interrupt();
    };
    driver.send(lines);
    this.isAnswering = print !== SILENT;
    const pause = await driver.listen(hear, interrupt);
    this.isAnswering = false;
    this.clearStageBar();
    if (pause === "continuing") return undefined;
    if (pause === "ready") return { text, outcome: interrupted ? "interrupted" : outcomeOf(text) };

    const { ending } = driver;
    const wasAsked = lines.some((line) => QUITS.test(line)) && typeof ending === "number" && ending < SIGNALLED;
    if (wasAsked) {
      // Once it has had a Ctrl-C, spark-shell's launcher forgets the JVM's status.
      const isColonQuit = lines.length === 1 && COLON_COMMAND.test(lines[0]);
      return { text, outcome: "quit", exitStatus: isColonQuit ? 0 : ending };
    }
    if (interrupted) throw new EngineError("real Spark exits on Ctrl-C when it has no job to cancel");
    throw new EngineError(`Spark's driver died, with ${driver.describeEnding()}`);
  }
}

/** Counts the seconds on standard error, until the function that it returns is called. */
function showProgress(master: string, { err, conf }: ShellOptions): () => void {
  if (conf.get("sparklab.progress") !== "true") return () => {};
  let seconds = 0;
  const show = (): void => err(`Starting Spark on ${master} ... ${seconds++} s\r`);
  const timer = setInterval(show, 1000);
  show();
  return () => {
    clearInterval(timer);
    err("\x1b[K\r");
  };
}

export async function startSparkShell(options: ShellOptions, launch: LaunchOptions): Promise<Shell> {
  const program = findSparkShell(options.variables);
  const args = argumentsFor(options.conf, launch);
  const master = options.conf.get("spark.master");
  const stopProgress = showProgress(master ?? "this machine", options);
  try {
    await checkMaster(master);
    const driver = new Driver(program, args, options);
    let banner = "";
    const pause = await driver.listen(
      (text) => (banner += text),
      () => process.exit(INTERRUPTED),
    );
    if (pause !== "ready" || !banner.includes("available as 'spark'")) {
      driver.kill();
      throw driver.startFailure(banner);
    }
    const shell = new SparkShell(driver, options, !/Using Scala version 2\.13/.test(banner));
    driver.onError = (text) => shell.printError(text);
    // Scala 2.12 reads its first line in a loop of its own, in which only Ctrl-D ends a paste.
    await shell.type("//");
    return shell;
  } finally {
    stopProgress();
  }
}
