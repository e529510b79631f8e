import { INT_MAX, INT_MIN } from "../../../runtime/arithmetic";
import { NoSuchElementException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { javaRegex } from "../../../runtime/text/java-regex";
import { parseDouble, parseInt, parseLong } from "../../../runtime/text/parse-number";
import { File } from "../io/file";
import type { InputStream } from "../io/input-streams";
import { FileReader, InputStreamReader, type Reader, StringReader } from "../io/readers";
import { InputMismatchException } from "./exceptions";

const INTEGER = /^[+-]?(?:\d+|\d{1,3}(?:,\d{3})+)$/;
const DECIMAL = /^[+-]?(?:(?:\d+|\d{1,3}(?:,\d{3})+)\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

const INITIAL_SETTINGS = [
  "position=0",
  "match valid=false",
  "need input=false",
  "source closed=false",
  "skipped=false",
  "group separator=\\x{2c}",
  "decimal separator=\\x{2e}",
  "positive prefix=",
  "negative prefix=\\Q-\\E",
  "positive suffix=",
  "negative suffix=",
  "NaN string=\\QNaN\\E",
  "infinity string=\\Q∞\\E",
];

export class Scanner extends ScalaObject {
  static override readonly className = "java.util.Scanner";
  static readonly serializable = false;
  private readonly reader: Reader;
  /** What has been read and not yet consumed. More is read only when it is needed, so that a dialogue can go on. */
  private text = "";
  private delimiter = javaRegex("\\p{javaWhitespace}+");

  constructor(source: string | File | InputStream) {
    super();
    if (typeof source === "string") this.reader = new StringReader(source);
    else this.reader = source instanceof File ? new FileReader(source) : new InputStreamReader(source);
  }

  useDelimiter(pattern: string): this {
    this.delimiter = javaRegex(pattern);
    return this;
  }

  hasNext(): boolean {
    return this.peek() !== undefined;
  }

  next(): string {
    return this.take(/^/);
  }

  hasNextLine(): boolean {
    return this.text !== "" || this.readMore();
  }

  nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException("No line found");
    while (!this.text.includes("\n") && this.readMore());
    const end = javaRegex("\\R").find(this.text);
    const line = this.text.slice(0, end?.start());
    this.text = end ? this.text.slice(end.end()) : "";
    return line;
  }

  hasNextInt(): boolean {
    const token = this.peek()?.token ?? "";
    const value = Number(token.replaceAll(",", ""));
    return INTEGER.test(token) && value >= INT_MIN && value <= INT_MAX;
  }

  nextInt(): number {
    return parseInt(this.take(INTEGER).replaceAll(",", ""));
  }

  nextLong(): Long {
    return parseLong(this.take(INTEGER).replaceAll(",", ""));
  }

  hasNextDouble(): boolean {
    return DECIMAL.test(this.peek()?.token ?? "");
  }

  nextDouble(): number {
    return parseDouble(this.take(DECIMAL).replaceAll(",", ""));
  }

  close(): void {
    this.reader.close();
  }

  /** What the prompt echoes for a new scanner. Java's also tracks the position in its buffer. */
  override toString(): string {
    const settings = [`delimiters=${this.delimiter.pattern}`, ...INITIAL_SETTINGS];
    return Scanner.className + settings.map((setting) => `[${setting}]`).join("");
  }

  private readMore(): boolean {
    const more = this.reader.takeChunk();
    this.text += more;
    return more !== "";
  }

  private peek(): { token: string; end: number } | undefined {
    const leading = this.delimiter.find(this.text);
    const skips = leading?.start() === 0;
    const start = skips ? leading.end() : 0;
    const trailing = skips ? this.delimiter.findAfter(leading) : leading;
    if (!trailing && this.readMore()) return this.peek();
    const end = trailing?.start() ?? this.text.length;
    return start < this.text.length ? { token: this.text.slice(start, end), end } : undefined;
  }

  private take(shape: RegExp): string {
    const next = this.peek();
    if (!next) throw new NoSuchElementException();
    if (!shape.test(next.token)) throw new InputMismatchException();
    this.text = this.text.slice(next.end);
    return next.token;
  }
}
