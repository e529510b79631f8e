// Text to tokens, comments included. Which line ends matter is decided afterwards, in `newlines.ts`.
//
// An interpolated string becomes an `interpolator`, then a `stringPart` before each embedded name or block, and last a
// `string`. Its parts keep their escapes, which only the interpolator knows how to read.
import type { Diagnostic } from "../diagnostic";
import { isDigit, isLetter, isOperatorChar } from "./names";
import { KEYWORDS, type Token, type TokenKind } from "./tokens";

const RESERVED = new Map<string, TokenKind>([
  ...KEYWORDS.map((word) => [word, word] as const),
  ["⇒", "=>"],
  ["←", "<-"],
]);
const ESCAPES = new Map(
  Object.entries({ b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", '"': '"', "'": "'", "\\": "\\" }),
);
const NUMBER = /0[xX][\da-fA-F]+[lL]?|\d+[lL]|(?:\d*\.\d+|\d+)(?:[eE][+-]?\d+)?[fFdD]?/y;
const CODED_ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?))/y;
const MAX_STRING_NESTING = 100;

export interface Scan {
  readonly tokens: Token[];
  readonly errors: Diagnostic[];
  /** Set where the text ends inside a comment or a multi-line string. */
  unfinished?: Diagnostic;
}

export function scan(text: string): Scan {
  return new Scanner(text).run();
}

/** The character that the escape at `at` stands for, and where the escape ends. */
export function readEscape(text: string, at: number): { char: string; end: number } | undefined {
  const simple = ESCAPES.get(text[at + 1]);
  if (simple) return { char: simple, end: at + 2 };
  CODED_ESCAPE.lastIndex = at;
  const coded = CODED_ESCAPE.exec(text);
  if (!coded) return undefined;
  const code = coded[1] ? parseInt(coded[1], 16) : parseInt(coded[2], 8);
  return { char: String.fromCharCode(code), end: CODED_ESCAPE.lastIndex };
}

/** Scala 2.12 reads `\u0041` even where it reads no other escape. */
function withUnicodeEscapes(raw: string): string {
  return raw.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (all, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : all,
  );
}

class Scanner {
  private at = 0;
  private stringNesting = 0;
  private readonly result: Scan = { tokens: [], errors: [] };

  constructor(private readonly text: string) {}

  run(): Scan {
    while (this.skipSpace()) this.token();
    this.add("eof", this.text.length);
    return this.result;
  }

  private peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  private sees(prefix: string): boolean {
    return this.text.startsWith(prefix, this.at);
  }

  private add(kind: TokenKind, start: number, text = "", backquoted = false): void {
    this.result.tokens.push({ kind, start, end: this.at, text, backquoted });
  }

  private fail(start: number, message: string): void {
    this.result.errors.push({ pos: start, message });
    this.add("error", start);
  }

  private endsInside(start: number, message: string): void {
    this.result.unfinished ??= { pos: start, message };
    this.at = this.text.length;
  }

  private skipSpace(): boolean {
    while (this.at < this.text.length && " \t\n\r\f".includes(this.text[this.at])) this.at++;
    return this.at < this.text.length;
  }

  private token(): void {
    const start = this.at;
    const char = this.peek();
    if (isLetter(char)) return this.word(start);
    if (isDigit(char) || (char === "." && isDigit(this.peek(1)))) return this.number(start);
    if ("()[]{},;.".includes(char)) {
      this.at++;
      return this.add(char as TokenKind, start);
    }
    if (this.sees("//")) return this.lineComment(start);
    if (this.sees("/*")) return this.blockComment(start);
    if (isOperatorChar(char)) return this.name(start, this.operatorEnd(start));
    if (char === '"') return this.sees('"""') ? this.multiLineString(start) : this.string(start);
    if (char === "'") return this.charOrSymbol(start);
    if (char === "`") return this.backquotedName(start);
    this.at++;
    this.fail(start, `illegal character '\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}'`);
  }

  private operatorEnd(from: number): number {
    let end = from;
    while (isOperatorChar(this.text.charAt(end)) && !/^\/[/*]/.test(this.text.slice(end, end + 2))) end++;
    return end;
  }

  private wordEnd(from: number): number {
    let end = from + 1;
    while (isLetter(this.text.charAt(end)) || isDigit(this.text.charAt(end))) end++;
    return end > from + 1 && this.text[end - 1] === "_" ? this.operatorEnd(end) : end;
  }

  private name(start: number, end: number): void {
    this.at = end;
    const name = this.text.slice(start, end);
    this.add(RESERVED.get(name) ?? "identifier", start, name);
  }

  private word(start: number): void {
    const end = this.wordEnd(start);
    const name = this.text.slice(start, end);
    if (this.text[end] !== '"' || RESERVED.has(name)) return this.name(start, end);
    this.at = end;
    this.add("interpolator", start, name);
    this.interpolatedString(start);
  }

  private backquotedName(start: number): void {
    const quoted = /`([^`\n]*)(`?)/y;
    quoted.lastIndex = start;
    const [all, name, closing] = quoted.exec(this.text) as RegExpExecArray;
    this.at += all.length;
    if (!closing) this.fail(start, "unclosed quoted identifier");
    else if (!name) this.fail(start, "empty quoted identifier");
    else this.add("identifier", start, name, true);
  }

  private number(start: number): void {
    NUMBER.lastIndex = start;
    const [digits] = NUMBER.exec(this.text) as RegExpExecArray;
    this.at += digits.length;
    if (isLetter(this.peek())) return this.fail(start, "Invalid literal number");
    if (/[lL]$/.test(digits)) return this.add("long", start, digits.slice(0, -1));
    if (/^0[xX]|^\d+$/.test(digits)) {
      if (!/^0\d/.test(digits)) return this.add("int", start, digits);
      return this.fail(start, "Decimal integer literals may not have a leading zero. (Octal syntax is obsolete.)");
    }
    this.add(/[fF]$/.test(digits) ? "float" : "double", start, digits.replace(/[fFdD]$/, ""));
  }

  private lineComment(start: number): void {
    const end = this.text.indexOf("\n", start);
    this.at = end < 0 ? this.text.length : end;
    this.add("comment", start);
  }

  private blockComment(start: number): void {
    let depth = 0;
    do {
      const step = this.sees("/*") ? 1 : this.sees("*/") ? -1 : 0;
      depth += step;
      this.at += step === 0 ? 1 : 2;
    } while (depth > 0 && this.at < this.text.length);
    if (depth > 0) this.endsInside(start, "unclosed comment");
    this.add("comment", start);
  }

  private atLineEnd(): boolean {
    return this.at >= this.text.length || this.peek() === "\n";
  }

  private literalChar(): string {
    if (this.peek() !== "\\") return this.text[this.at++];
    const escape = readEscape(this.text, this.at);
    if (escape) {
      this.at = escape.end;
      return escape.char;
    }
    const message = this.peek(1) === "u" ? "error in unicode escape" : "invalid escape character";
    this.result.errors.push({ pos: this.at + (this.peek(1) === "u" ? 2 : 1), message });
    return this.text[this.at++];
  }

  private string(start: number): void {
    let value = "";
    for (this.at++; this.peek() !== '"'; value += this.literalChar()) {
      if (this.atLineEnd()) return this.fail(start, "unclosed string literal");
    }
    this.at++;
    this.add("string", start, value);
  }

  private atTripleQuoteEnd(): boolean {
    return this.sees('"""') && this.peek(3) !== '"';
  }

  private multiLineString(start: number): void {
    for (this.at += 3; !this.atTripleQuoteEnd(); this.at++) {
      if (this.at < this.text.length) continue;
      this.endsInside(start, "unclosed multi-line string literal");
      return this.add("string", start);
    }
    this.at += 3;
    this.add("string", start, withUnicodeEscapes(this.text.slice(start + 3, this.at - 3)));
  }

  private interpolatedString(start: number): void {
    if (this.stringNesting >= MAX_STRING_NESTING) throw new RangeError("call stack limit: nested strings");
    const multiLine = this.sees('"""');
    let partStart = this.at;
    let part = "";
    this.at += multiLine ? 3 : 1;
    while (!(multiLine ? this.atTripleQuoteEnd() : this.peek() === '"')) {
      if (!multiLine && this.atLineEnd()) return this.fail(partStart, "unclosed string literal");
      if (this.at >= this.text.length) {
        this.endsInside(start, "unclosed multi-line string literal");
        return this.add("string", partStart);
      }
      if (this.peek() !== "$" || this.sees("$$")) {
        part += this.peek();
        this.at += this.peek() === "$" ? 2 : 1;
        continue;
      }
      this.add("stringPart", partStart, withUnicodeEscapes(part));
      this.embeddedValue();
      [part, partStart] = ["", this.at];
    }
    this.at += multiLine ? 3 : 1;
    this.add("string", partStart, withUnicodeEscapes(part));
  }

  private embeddedValue(): void {
    const start = ++this.at;
    if (this.peek() === "{") return this.embeddedBlock();
    if (!isLetter(this.peek())) {
      return this.fail(
        start - 1,
        "invalid string interpolation $" + this.peek() + ", expected: $$, $identifier or ${expression}",
      );
    }
    let end = start;
    for (let char = this.peek(); char !== "$" && (isLetter(char) || isDigit(char));) char = this.text.charAt(++end);
    this.name(start, end);
  }

  private embeddedBlock(): void {
    let depth = 0;
    this.stringNesting++;
    do {
      if (this.peek() === "{") depth++;
      if (this.peek() === "}") depth--;
      this.token();
    } while (depth > 0 && this.skipSpace());
    this.stringNesting--;
  }

  private charOrSymbol(start: number): void {
    const first = this.text.charAt(++this.at);
    if (first !== "\\" && this.peek(1) !== "'" && (isLetter(first) || isOperatorChar(first))) {
      this.at = isLetter(first) ? this.wordEnd(this.at) : Math.max(this.operatorEnd(this.at), this.at + 1);
      return this.add("symbol", start, this.text.slice(start + 1, this.at));
    }
    if (first === "'" && this.peek(1) !== "'") {
      this.at++;
      return this.fail(start, "empty character literal (use '\\'' for single quote)");
    }
    const value = this.atLineEnd() ? "" : this.literalChar();
    if (value && this.peek() === "'") {
      this.at++;
      return this.add("char", start, value);
    }
    const previous = this.result.tokens.at(-1);
    const meantString = previous?.kind === "symbol" && previous.end === start;
    this.fail(
      start,
      `unclosed character literal${meantString ? ` (or use " for string literal "${previous.text}")` : ""}`,
    );
  }
}
