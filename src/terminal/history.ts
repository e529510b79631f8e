// The inputs of earlier sittings: a line of JSON each, so that a block of several lines is one entry. History is a
// convenience, so a file that cannot be read or written, or a line that is damaged, is passed over in silence.
import { appendFileSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { attempt } from "../storage/attempt";

export interface Entry {
  readonly text: string;
  /** Whether it runs as one unit, as it did when it was pasted. */
  readonly pasted: boolean;
}

const MAX_ENTRIES = 1000;

function entryOf(line: string): Entry[] {
  const { text, pasted } = attempt(() => JSON.parse(line) as Partial<Entry> | null) ?? {};
  return typeof text === "string" ? [{ text, pasted: pasted === true }] : [];
}

/** The newline comes first, so that a line cut short by a crash does not spoil the next one. */
function lineOf(entry: Entry): string {
  return `\n${JSON.stringify(entry)}`;
}

export class History {
  private readonly path = process.env.SPARKLAB_HISTORY ?? attempt(() => join(homedir(), ".sparklab_history")) ?? "";
  /** Oldest first. */
  readonly entries: Entry[];

  constructor() {
    const text = attempt(() => (statSync(this.path).isFile() ? readFileSync(this.path, "utf8") : "")) ?? "";
    const lines = text.split("\n");
    this.entries = lines.slice(-MAX_ENTRIES).flatMap(entryOf);
    if (lines.length > 2 * MAX_ENTRIES) attempt(() => this.compact());
  }

  /** Appending lets several shells share the file. */
  add(entry: Entry): void {
    if (entry.text.trim() === "" || entry.text === this.entries.at(-1)?.text) return;
    this.entries.push(entry);
    attempt(() => appendFileSync(this.path, lineOf(entry), { mode: 0o600 }));
  }

  /** The nearest entry that passes `test`, going from `from`, which is not tried, in the direction of `step`. */
  find(from: number, step: 1 | -1, test: (text: string) => boolean): number | undefined {
    for (let at = from + step; at >= 0 && at < this.entries.length; at += step) {
      if (test(this.entries[at].text)) return at;
    }
    return undefined;
  }

  private compact(): void {
    const draft = `${this.path}.${process.pid}`;
    writeFileSync(draft, this.entries.map(lineOf).join(""), { mode: 0o600 });
    renameSync(draft, this.path);
  }
}
