// The lines being edited. `node:repl` edits the line that holds the cursor, with all the keys that Node users know, and
// this adds the moves between lines. Its own drawing goes nowhere, since it knows nothing of blocks or of Scala.
import type { Key } from "node:readline";
import { type REPLServer, start } from "node:repl";
import { PassThrough, Writable } from "node:stream";

function startLineEditor(): REPLServer {
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  return start({ prompt: "", input: new PassThrough(), output, terminal: true, useGlobal: true, preview: false });
}

export class Block {
  private editor: REPLServer | undefined;
  private content = "";
  private position = 0;

  get text(): string {
    return this.content;
  }

  /** An offset into the text. */
  get cursor(): number {
    return this.position;
  }

  get beforeCursor(): string {
    return this.content.slice(0, this.position);
  }

  get onLastLine(): boolean {
    return this.lineEnd(this.position) === this.content.length;
  }

  set(text: string, cursor = text.length): void {
    this.content = text;
    this.position = cursor;
  }

  /** Puts `text` in the place of what lies between `start` and `end`, and the cursor after it. */
  replace(text: string, start = this.position, end = this.position): void {
    this.set(this.content.slice(0, start) + text + this.content.slice(end), start + text.length);
  }

  /** Moves a line up or down, if there is one. */
  moveVertically(step: 1 | -1): boolean {
    const start = this.lineStart(this.position);
    if (step < 0 ? start === 0 : this.onLastLine) return false;
    const target = step < 0 ? this.lineStart(start - 1) : this.lineEnd(start) + 1;
    this.position = Math.min(target + this.position - start, this.lineEnd(target));
    return true;
  }

  /** Any key that edits or moves within a line. */
  press(key: Key): void {
    const at = this.position;
    const [start, end] = [this.lineStart(at), this.lineEnd(at)];
    const is = (name: string, control: string): boolean =>
      key.name === name || (key.ctrl === true && key.name === control);
    if (at === start && at > 0 && is("backspace", "h")) this.replace("", at - 1, at);
    else if (at === start && at > 0 && is("left", "b")) this.position--;
    else if (at === end && !this.onLastLine && is("delete", "d")) this.replace("", at, at + 1);
    else if (at === end && !this.onLastLine && is("right", "f")) this.position++;
    // To `node:repl`, Ctrl-D on an empty line is the end of the input.
    else if (key.ctrl && key.name === "d") this.editLine(start, end, { ...key, name: "delete", ctrl: false });
    else this.editLine(start, end, key);
  }

  private editLine(start: number, end: number, key: Key): void {
    this.editor ??= startLineEditor();
    Object.assign(this.editor, { line: this.content.slice(start, end), cursor: this.position - start });
    this.editor.write(key.ctrl || key.meta || key.sequence?.startsWith("\x1b") ? "" : (key.sequence ?? ""), key);
    this.replace(this.editor.line, start, end);
    this.position = start + this.editor.cursor;
  }

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.content.lastIndexOf("\n", offset - 1) + 1;
  }

  private lineEnd(offset: number): number {
    const end = this.content.indexOf("\n", offset);
    return end < 0 ? this.content.length : end;
  }
}
