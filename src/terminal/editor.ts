// What each key does to the input that is being written. It draws nothing and runs nothing: it tells the terminal.
import type { Key } from "node:readline";
import { Block } from "./block";
import type { Entry, History } from "./history";
import { printable, readPaste } from "./pasted-text";
import { Browsing, Search } from "./recall";

/** What the terminal has to do about a key. */
export type Request = "submit" | "complete" | "cancel" | "end-of-input" | "clear-screen" | "suspend";

const REQUESTS = new Map<string, Request>([
  ["return", "submit"],
  ["enter", "submit"],
  ["tab", "complete"],
  ["ctrl-c", "cancel"],
  ["ctrl-l", "clear-screen"],
  ["ctrl-z", "suspend"],
]);

const VERTICAL = new Map<string, 1 | -1>([
  ["up", -1],
  ["ctrl-p", -1],
  ["down", 1],
  ["ctrl-n", 1],
]);

function chordOf({ name = "", ctrl, meta }: Key): string {
  return `${ctrl ? "ctrl-" : ""}${meta && name !== "escape" ? "alt-" : ""}${name}`;
}

function isText({ sequence = "" }: Key): boolean {
  return /^\P{Cc}+$/u.test(sequence);
}

export class Editor {
  readonly block = new Block();
  private pasted = false;
  /** The text so far, between the brackets of a paste. */
  private clipboard: string | undefined;
  private browsing: Browsing | undefined;
  private search: Search | undefined;

  constructor(private readonly history: History) {}

  get entry(): Entry {
    const { text } = this.block;
    return { text, pasted: this.pasted && text.includes("\n") };
  }

  /** The line to show below the input. */
  get status(): string | undefined {
    return this.search?.status;
  }

  show({ text, pasted }: Entry): void {
    this.block.set(printable(text));
    this.pasted = pasted;
  }

  reset(): void {
    this.show({ text: "", pasted: false });
    this.browsing = this.search = undefined;
  }

  press(key: Key): Request | undefined {
    if (this.takesAsPaste(key) || this.takesAsSearch(key)) return undefined;
    const chord = chordOf(key);
    const direction = VERTICAL.get(chord);
    if (direction) return void this.moveVertically(direction);

    this.browsing = undefined;
    if (chord === "ctrl-d" && this.block.text === "") return "end-of-input";
    if (REQUESTS.has(chord)) return REQUESTS.get(chord);
    if (chord === "ctrl-r") this.search = new Search(this.history, this.entry);
    else if (chord === "alt-return" || chord === "alt-enter") this.block.replace("\n");
    else if (isText(key)) this.block.replace(key.sequence!);
    else if (key.name) this.block.press(key);
    if (this.block.text === "") this.pasted = false;
    return undefined;
  }

  /** While browsing, the arrows go from entry to entry. Any other key stops that, and then they go from line to line. */
  private moveVertically(direction: 1 | -1): void {
    if (!this.browsing && this.block.moveVertically(direction)) return;
    this.browsing ??= new Browsing(this.history, this.entry);
    this.show(this.browsing.step(direction));
  }

  private takesAsPaste({ name, sequence = "" }: Key): boolean {
    if (name === "paste-start") {
      this.clipboard = "";
    } else if (this.clipboard === undefined) {
      return false;
    } else if (name !== "paste-end") {
      this.clipboard += sequence;
    } else {
      const { code, whole } = readPaste(this.clipboard);
      this.clipboard = this.browsing = this.search = undefined;
      this.block.replace(code);
      this.pasted ||= whole;
    }
    return true;
  }

  private takesAsSearch(key: Key): boolean {
    const { search } = this;
    if (!search) return false;
    const chord = chordOf(key);
    if (isText(key)) search.type(key.sequence!);
    else if (chord === "backspace") search.backspace();
    else if (chord === "ctrl-r") search.older();
    else this.search = undefined;

    const isAbandoned = chord === "ctrl-g" || chord === "ctrl-c";
    this.show(isAbandoned ? search.draft : search.match);
    return this.search !== undefined || isAbandoned || chord === "escape";
  }
}
