// Two ways back through history: the arrow keys, and Ctrl-R's search.
import type { Entry, History } from "./history";

/** Steps through the entries that start with what had been typed, and back to that. */
export class Browsing {
  private position: number;

  constructor(
    private readonly history: History,
    private readonly draft: Entry,
  ) {
    this.position = history.entries.length;
  }

  step(direction: 1 | -1): Entry {
    const { entries } = this.history;
    const shown = (entries[this.position] ?? this.draft).text;
    const isWanted = (text: string): boolean => text.startsWith(this.draft.text) && text !== shown;
    const found = this.history.find(this.position, direction, isWanted);
    this.position = found ?? (direction > 0 ? entries.length : this.position);
    return entries[this.position] ?? this.draft;
  }
}

export class Search {
  private query = "";
  private position: number;
  private failing = false;

  constructor(
    private readonly history: History,
    /** What was being typed, to go back to. */
    readonly draft: Entry,
  ) {
    this.position = history.entries.length;
  }

  get match(): Entry {
    return this.history.entries[this.position] ?? this.draft;
  }

  get status(): string {
    return `${this.failing ? "no match" : "search"}: ${this.query}`;
  }

  type(text: string): void {
    this.query += text;
    this.seek(Math.min(this.position + 1, this.history.entries.length));
  }

  backspace(): void {
    this.query = [...this.query].slice(0, -1).join("");
    this.seek(this.history.entries.length);
  }

  older(): void {
    this.seek(this.position, this.match.text);
  }

  private seek(from: number, other?: string): void {
    const found = this.history.find(from, -1, (text) => text.includes(this.query) && text !== other);
    this.failing = found === undefined;
    this.position = found ?? this.position;
  }
}
