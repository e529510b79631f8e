// Cuts CSV into fields as univocity, Spark's parser, does. Where a quote inside a quoted field is not escaped, the field
// was not quoted after all: it keeps its quotes, and ends at the next delimiter.
import type { Dialect } from "./dialect";

/** Null is a field with nothing in it, not even quotes. */
export type Token = string | null;

export class Tokenizer {
  /** Where the latest record ended: at its line's end, or at the end of the text. */
  position = 0;
  private text = "";

  constructor(private readonly dialect: Dialect) {}

  /** The fields of the record that begins at `start`. */
  record(text: string, start = 0): Token[] {
    this.text = text;
    this.position = start;
    const tokens = [this.field()];
    while (this.atDelimiter()) {
      this.position += this.dialect.delimiter.length;
      tokens.push(this.field());
    }
    return tokens;
  }

  private atDelimiter(): boolean {
    return this.text.startsWith(this.dialect.delimiter, this.position);
  }

  private atFieldEnd(): boolean {
    return this.position >= this.text.length || this.text[this.position] === "\n" || this.atDelimiter();
  }

  private skipBlanks(): string {
    const start = this.position;
    while (this.text[this.position] <= " " && !this.atFieldEnd()) this.position++;
    return this.text.slice(start, this.position);
  }

  private unquoted(): string {
    const { text, position: start } = this;
    while (!this.atFieldEnd()) this.position++;
    let end = this.position;
    while (this.dialect.trimTrailing && end > start && text[end - 1] <= " ") end--;
    return text.slice(start, end);
  }

  private field(): Token {
    const { quote, trimLeading, emptyValue } = this.dialect;
    if (trimLeading) this.skipBlanks();
    if (this.text[this.position] !== quote) return this.unquoted() || null;
    if (++this.position === this.text.length) return quote;
    return this.quoted() || emptyValue;
  }

  private quoted(): string {
    const { text } = this;
    const { quote, escape } = this.dialect;
    let value = "";
    let copied = this.position;
    while (this.position < text.length) {
      const character = text[this.position++];
      if (character !== quote && character !== escape) continue;
      value += text.slice(copied, this.position - 1);
      const following = text[this.position];
      if (character === escape && (following === quote || following === escape)) {
        copied = this.position++;
      } else if (character === escape && escape !== quote) {
        copied = following === undefined ? this.position : this.position - 1;
      } else if (following === quote) {
        value += quote;
        copied = this.position;
      } else {
        const blanks = this.skipBlanks();
        return this.atFieldEnd() ? value : quote + value + quote + blanks + this.unquoted();
      }
    }
    return value + text.slice(copied);
  }
}
