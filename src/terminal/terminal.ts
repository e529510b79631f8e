// The prompt at a terminal.
//
// Enter types the whole block into the shell. If the shell then wants more, it is told to forget those lines, and they
// stay in the editor. So each line means what it would in spark-shell, yet the lines above can still be edited.
import { type Key, emitKeypressEvents } from "node:readline";
import { type Painter, painter } from "../shell/colour";
import { CONTINUATION_PROMPT, PROMPT, type Reply, type Shell } from "../shell/shell";
import { isUnfinished } from "../shell/unfinished";
import { commonPrefix, listing } from "./completions";
import { Editor, type Request } from "./editor";
import { History } from "./history";
import { Screen, type Size } from "./screen";
import { colouredLines } from "./syntax-colours";

export interface TerminalOptions {
  out(text: string): void;
  err(text: string): void;
  readonly colour: boolean;
}

const IDLE_MILLISECONDS = 50;
const BRACKETED_PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l" };

function terminalSize(): Size {
  return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

export class Terminal {
  private readonly history = new History();
  private readonly editor = new Editor(this.history);
  private readonly screen: Screen;
  private readonly paint: Painter | undefined;
  private readonly keys: Key[] = [];
  private wake: (() => void) | undefined;
  private hungUp = false;
  /** Whether what is drawn has been submitted, so that output goes below it. */
  private running = false;
  private exitStatus: number | undefined;

  constructor(private readonly options: TerminalOptions) {
    this.screen = new Screen(options.out, terminalSize);
    this.paint = options.colour ? painter(true) : undefined;
  }

  readonly out = (text: string): void => this.print(text, this.options.out);
  readonly err = (text: string): void => this.print(text, this.options.err);

  /** Reads and runs inputs until the user leaves, and gives the exit status. */
  async attend(shell: Shell): Promise<number> {
    const stopListening = this.listen(shell);
    try {
      while (this.exitStatus === undefined) {
        if (this.keys.length === 0) await this.waitForKeys(shell);
        if (this.hungUp) return 0;
        const request = this.editor.press(this.keys.shift()!);
        if (request) await this.serve(request, shell);
      }
      return this.exitStatus;
    } finally {
      stopListening();
    }
  }

  private listen(shell: Shell): () => void {
    const { stdin, stdout } = process;
    const onKey = (_text: string, key: Key): void => {
      this.keys.push(key);
      this.wake?.();
    };
    const onEnd = (): void => {
      this.hungUp = true;
      this.wake?.();
    };
    const redraw = (): void => void (this.wake && this.draw(shell));
    const restore = (): void => this.setEditing(false);
    // A Ctrl-C that comes between two interruptible steps must not end the process.
    const ignore = (): void => {};
    const timer = setInterval(() => this.idle(shell), IDLE_MILLISECONDS);

    emitKeypressEvents(stdin);
    stdin.on("keypress", onKey).on("end", onEnd).on("error", onEnd);
    stdout.on("resize", redraw);
    process.on("SIGINT", ignore).on("exit", restore);
    this.setEditing(true);
    return () => {
      clearInterval(timer);
      stdin.off("keypress", onKey).pause();
      stdout.off("resize", redraw);
      process.off("SIGINT", ignore).off("exit", restore);
      restore();
    };
  }

  /** While code runs the terminal is in its usual mode, in which Ctrl-C is a signal. */
  private setEditing(editing: boolean): void {
    if (this.hungUp) return;
    process.stdin.setRawMode(editing);
    this.options.out(editing ? BRACKETED_PASTE.on : BRACKETED_PASTE.off);
  }

  private async waitForKeys(shell: Shell): Promise<void> {
    this.draw(shell);
    if (!this.hungUp) await new Promise<void>((wake) => (this.wake = wake));
    this.wake = undefined;
  }

  private idle(shell: Shell): void {
    if (!this.wake) return;
    // So that Ctrl-C can end a batch that never would.
    shell.idle(() => process.stdin.setRawMode(false));
    if (!process.stdin.isRaw && !this.hungUp) process.stdin.setRawMode(true);
    if (!this.screen.isDrawn) this.draw(shell);
  }

  private print(text: string, write: (text: string) => void): void {
    if (text === "") return;
    if (this.running) this.screen.keep();
    this.screen.makeWayFor(text);
    write(text);
  }

  private promptsFor(shell: Shell): (line: number) => string {
    return (line) => {
      if (shell.state === "pasting") return "";
      const prompt = line === 0 ? PROMPT : CONTINUATION_PROMPT;
      return this.paint?.magenta(prompt) ?? prompt;
    };
  }

  private linesOf(text: string, shell: Shell): string[] {
    const promptOf = this.promptsFor(shell);
    const lines = this.paint ? colouredLines(text, this.paint) : text.split("\n");
    return lines.map((line, at) => promptOf(at) + line);
  }

  private draw(shell: Shell): void {
    const { block, status } = this.editor;
    const lines = this.linesOf(block.text, shell);
    if (status !== undefined) {
      return this.screen.draw({ lines: [...lines, status], cursorLine: lines.length, beforeCursor: status });
    }
    const above = block.beforeCursor.split("\n");
    const cursorLine = above.length - 1;
    this.screen.draw({ lines, cursorLine, beforeCursor: this.promptsFor(shell)(cursorLine) + above[cursorLine] });
  }

  /** Leaves `text` on the screen as a finished input. */
  private echo(text: string, shell: Shell): void {
    this.screen.drawFinished(this.linesOf(text, shell));
    this.screen.keep();
  }

  private async serve(request: Request, shell: Shell): Promise<void> {
    if (request === "submit") await this.submit(shell);
    else if (request === "complete") await this.complete(shell);
    else if (request === "clear-screen") this.screen.clear();
    else if (request === "cancel") await this.cancel(shell);
    else if (request === "suspend") this.suspend(shell);
    else if (shell.state === "pasting") this.conclude(await this.interruptible(() => shell.endPaste()));
    else {
      this.echo(":quit", shell);
      this.exitStatus = 0;
    }
  }

  private async submit(shell: Shell): Promise<void> {
    const { entry, block } = this.editor;
    const isOneUnit = entry.pasted && shell.state === "ready";
    if (isOneUnit && isUnfinished(entry.text)) return block.replace("\n");

    const cursorFromEnd = block.onLastLine ? 0 : entry.text.length - block.cursor;
    const left = await (isOneUnit ? this.runWhole(entry.text, shell) : this.runLines(entry.text, shell));
    const finished = entry.text.slice(0, entry.text.length - (left?.length ?? 0));
    this.history.add({ ...entry, text: finished.trimEnd() });
    this.editor.reset();
    if (left === undefined) return;
    block.set(left, Math.max(0, left.length - cursorFromEnd));
    block.replace("\n");
  }

  private async runWhole(text: string, shell: Shell): Promise<undefined> {
    this.echo(text, shell);
    this.conclude(await this.interruptible(() => shell.paste(text)));
    return undefined;
  }

  /** Types each line, and gives back those of an input that is not finished. */
  private async runLines(text: string, shell: Shell): Promise<string | undefined> {
    let unfinished: string[] = [];
    for (const line of text.split("\n")) {
      unfinished.push(line);
      this.screen.drawFinished(this.linesOf(unfinished.join("\n"), shell));
      const reply =
        shell.state === "pasting" ? await shell.type(line) : await this.interruptible(() => shell.type(line));
      if (shell.state === "continuing") continue;
      this.screen.keep();
      unfinished = [];
      if (reply) this.conclude(reply);
      if (reply?.outcome === "quit" || reply?.outcome === "interrupted") break;
    }
    if (unfinished.length === 0) return undefined;
    await shell.abandonInput();
    return unfinished.join("\n");
  }

  private async interruptible<T>(action: () => Promise<T>): Promise<T> {
    this.setEditing(false);
    this.running = true;
    try {
      return await action();
    } finally {
      this.running = false;
      this.setEditing(true);
    }
  }

  private conclude({ outcome, exitStatus = 0 }: Reply): void {
    if (outcome === "quit") this.exitStatus = exitStatus;
    else this.out("\n");
    // What was typed ahead was meant to follow code that has now been stopped.
    if (outcome === "interrupted") this.keys.length = 0;
  }

  private async complete(shell: Shell): Promise<void> {
    const { block } = this.editor;
    if (shell.state === "pasting" || /(?:^|\n) *$/.test(block.beforeCursor)) return block.replace("  ");
    const { start, candidates } = await shell.complete(block.beforeCursor);
    const prefix = commonPrefix(candidates);
    if (candidates.length === 1 || prefix.length > block.cursor - start) return block.replace(prefix, start);
    if (candidates.length === 0) return;
    this.echo(block.text, shell);
    this.out(listing(candidates, terminalSize().columns));
  }

  private async cancel(shell: Shell): Promise<void> {
    const { text } = this.editor.block;
    this.echo(`${text}^C`, shell);
    if (text === "" && shell.state === "ready") this.err("To leave, type :quit or press Ctrl-D.\n");
    this.editor.reset();
    await shell.abandonInput();
  }

  private suspend(shell: Shell): void {
    if (process.platform === "win32") return;
    this.echo(this.editor.block.text, shell);
    this.setEditing(false);
    process.kill(process.pid, "SIGTSTP");
    this.setEditing(true);
  }
}
