import { NoSuchElementException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { javaRegex, quoteRegex } from "../../../runtime/text/java-regex";
import { parseDouble, parseInt, parseLong } from "../../../runtime/text/parse-number";
import { File } from "../io/file";
import { FileReader, InputStreamReader, type Reader, StringReader } from "../io/readers";
import type { InputStream } from "../io/streams";
import type { Text } from "../lang/string";
import { InputMismatchException } from "./exceptions";

export class StringTokenizer extends ScalaObject {
  static override readonly className = "java.util.StringTokenizer";
  static readonly serializable = false;
  /** Those that are left, the next one last. */
  private readonly tokens: string[];

  constructor(text: string, delimiters: string = " \t\n\r\f", returnDelimiters: boolean = false) {
    super();
    const other = delimiters === "" ? "." : `[^${quoteRegex(delimiters)}]`;
    const matches = javaRegex(`(?s)${other}+${returnDelimiters ? "|." : ""}`).findAll(text);
    this.tokens = matches.map((match) => match.group() as string).reverse();
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementException();
    return this.tokens.pop() as string;
  }

  countTokens(): number {
    return this.tokens.length;
  }
}

export class StringJoiner extends ScalaObject {
  static override readonly className = "java.util.StringJoiner";
  private readonly elements: string[] = [];

  constructor(
    private readonly delimiter: Text,
    private readonly prefix: Text = "",
    private readonly suffix: Text = "",
  ) {
    super();
  }

  add(element: Text | null): this {
    this.elements.push(stringOf(element));
    return this;
  }

  length(): number {
    return this.toString().length;
  }

  override toString(): string {
    return this.prefix.toString() + this.elements.join(this.delimiter.toString()) + this.suffix.toString();
  }
}

const INTEGER = /^[+-]?(?:\d+|\d{1,3}(?:,\d{3})+)$/;
const DECIMAL = /^[+-]?(?:(?:\d+|\d{1,3}(?:,\d{3})+)\.?\d*|\.\d+)(?:[eE][+-]?\d+)?$/;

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
    return INTEGER.test(token) && Math.abs(Number(token.replaceAll(",", "")) + 0.5) < 2 ** 31;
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
    const settings = String.raw`position=0;match valid=false;need input=false;source closed=false;skipped=false;group separator=\x{2c};decimal separator=\x{2e};positive prefix=;negative prefix=\Q-\E;positive suffix=;negative suffix=;NaN string=\QNaN\E;infinity string=\Q${"∞"}\E`;
    return `${Scanner.className}[delimiters=${this.delimiter.pattern}][${settings.replaceAll(";", "][")}]`;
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
