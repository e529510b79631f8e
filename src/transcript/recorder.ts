// A shell that passes everything on to another, and keeps a transcript of it.
import { PASTE_CLOSING, PASTE_OPENING } from "../shell/paste-notices";
import { CONTINUATION_PROMPT, type Completion, PROMPT, type Reply, type Shell, type ShellState } from "../shell/shell";
import { linesOf } from "./document";
import { storedReply } from "./replay";
import { escapeReply } from "./revision";
import { withoutPasteNotice } from "./typing";

export class Recorder implements Shell {
  private readonly exchanges: string[] = [];
  private typed: string[] = [];

  constructor(
    private readonly shell: Shell,
    private readonly cwd: string,
    private readonly onExchange?: (transcript: string) => void,
  ) {}

  get state(): ShellState {
    return this.shell.state;
  }

  get count(): number {
    return this.exchanges.length;
  }

  /** The last exchange needs no blank line after it. */
  get transcript(): string {
    return this.exchanges.join("").replace(/\n\n$/, "\n");
  }

  async type(line: string): Promise<Reply | undefined> {
    this.typed.push(line);
    const reply = await this.shell.type(line);
    if (reply) this.keep([this.takeTyped().join(`\n${CONTINUATION_PROMPT}`)], reply);
    return reply;
  }

  async endPaste(): Promise<Reply> {
    const reply = await this.shell.endPaste();
    this.keepPaste(this.takeTyped().slice(1), withoutPasteNotice(reply));
    return reply;
  }

  async paste(text: string): Promise<Reply> {
    const reply = await this.shell.paste(text);
    this.keepPaste(linesOf(text), reply);
    return reply;
  }

  abandonInput(): Promise<void> {
    this.takeTyped();
    return this.shell.abandonInput();
  }

  run(source: string, fileName: string, args: readonly string[]): Promise<Reply> {
    return this.shell.run(source, fileName, args);
  }

  complete(text: string): Completion | Promise<Completion> {
    return this.shell.complete(text);
  }

  idle(): void {
    this.shell.idle();
  }

  close(): Promise<void> {
    return this.shell.close();
  }

  private takeTyped(): string[] {
    return this.typed.splice(0);
  }

  private keepPaste(pasted: readonly string[], reply: Reply): void {
    this.keep([":paste", PASTE_OPENING, "", ...pasted, "", PASTE_CLOSING, ""], reply);
  }

  /** An input that Ctrl-C cut short cannot be replayed, and a blank line or `:quit` says nothing. */
  private keep(echo: readonly string[], { text, outcome }: Reply): void {
    if (outcome === "interrupted" || /^(?::q\w*)?$/.test(echo[0].trim())) return;
    const reply = escapeReply(linesOf(`${storedReply(text, this.cwd)}\n`), { extent: "transcript", margin: "" }, false);
    this.exchanges.push(`${PROMPT}${[...echo, ...reply].join("\n")}\n`);
    this.onExchange?.(this.transcript);
  }
}
