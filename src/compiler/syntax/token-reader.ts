// The bottom of the parser, which is a tower of classes: tokens, types, patterns, expressions, definitions.
//
// After a syntax error it skips to the end of the statement and goes on, as scalac does, because the shell shows the
// follow-up errors too. An error at the end of the text is kept apart: at the prompt it means "read another line".
import type { Diagnostic } from "../diagnostic";
import { withNewlines } from "./newlines";
import { scan } from "./scanner";
import { type Token, type TokenKind, describe, kinds } from "./tokens";

export const MAX_NESTING = 200;
const MAX_ERRORS = 50;
const SEPARATORS = kinds("; newline blankLine");

/** Ends the parse, with the errors found so far. */
export class ParseAbandoned {}

export class TokenReader {
  readonly errors: Diagnostic[];
  unfinished?: Diagnostic;
  protected token: Token;
  private readonly tokens: Token[];
  private index = 0;
  private lastErrorOffset = -1;
  private failures = 0;
  private nesting = 0;
  private freshNames = 0;

  constructor(protected readonly text: string) {
    const scanned = scan(text);
    this.errors = scanned.errors;
    this.unfinished = scanned.unfinished;
    this.tokens = withNewlines(scanned.tokens, text);
    this.token = this.tokens[0];
  }

  protected get previousEnd(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  protected lookAhead(distance = 1): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)];
  }

  /** Moves on, and gives the token that was passed. */
  protected next(): Token {
    const passed = this.token;
    if (passed.kind !== "eof") this.token = this.tokens[++this.index];
    return passed;
  }

  protected at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  protected atOperator(name: string): boolean {
    return this.at("identifier") && this.token.text === name && !this.token.backquoted;
  }

  protected atSeparator(): boolean {
    return SEPARATORS.has(this.token.kind);
  }

  protected atSequenceEnd(): boolean {
    return this.at("}") || this.at("eof");
  }

  protected take(kind: TokenKind): boolean {
    if (!this.at(kind)) return false;
    this.next();
    return true;
  }

  protected accept(kind: TokenKind): number {
    const { start } = this.token;
    if (!this.at(kind)) {
      this.errorHere(this.expectation(kind));
      this.skipTo(")]}".includes(kind) ? kind : undefined);
    }
    this.take(kind);
    return start;
  }

  protected acceptSeparator(): void {
    if (this.atSeparator()) this.next();
    else if (!this.atSequenceEnd()) this.accept(";");
  }

  protected identifier(): string {
    if (this.at("identifier")) return this.next().text;
    this.errorAndSkip(this.expectation("identifier"));
    return "<error>";
  }

  protected skipNewlines(): void {
    if (this.at("newline") || this.at("blankLine")) this.next();
  }

  protected skipNewlineBefore(kind: TokenKind): void {
    if (this.at("newline") && this.lookAhead().kind === kind) this.next();
  }

  protected separated<T>(separator: TokenKind, part: () => T): T[] {
    const parts = [part()];
    while (this.take(separator)) parts.push(part());
    return parts;
  }

  protected enclosed<T>(open: TokenKind, close: TokenKind, body: () => T): T {
    this.accept(open);
    const result = body();
    this.accept(close);
    return result;
  }

  /** `(a, b)`, or `()`. */
  protected inParentheses<T>(part: () => T): T[] {
    return this.enclosed("(", ")", () => (this.at(")") ? [] : this.separated(",", part)));
  }

  protected nested<T>(body: () => T): T {
    if (++this.nesting > MAX_NESTING) {
      this.errors.push({
        pos: this.token.start,
        message: `sparklab does not support nesting deeper than ${MAX_NESTING} levels`,
      });
      throw new ParseAbandoned();
    }
    const result = body();
    this.nesting--;
    return result;
  }

  protected freshName(prefix = "x"): string {
    return `${prefix}$${++this.freshNames}`;
  }

  protected expectation(kind: TokenKind): string {
    if (this.at("newline") || this.at("blankLine")) return `${describe(kind)} expected.`;
    return `${describe(kind)} expected but ${describe(this.token.kind)} found.`;
  }

  protected error(pos: number, message: string): void {
    if (pos > this.lastErrorOffset) {
      if (!this.errors.some((earlier) => earlier.pos === pos)) this.errors.push({ pos, message });
      this.lastErrorOffset = this.token.start;
    }
    if (++this.failures > MAX_ERRORS) throw new ParseAbandoned();
  }

  protected errorHere(message: string): void {
    if (!this.at("eof")) return this.error(this.token.start, message);
    this.unfinished ??= { pos: this.previousEnd, message };
    throw new ParseAbandoned();
  }

  protected errorAndSkip(message: string): void {
    this.errorHere(message);
    this.skipTo(undefined);
  }

  private skipTo(target: TokenKind | undefined): void {
    let parentheses = 0;
    let braces = 0;
    for (; !this.at("eof"); this.next()) {
      if (this.at("}") && braces === 0) return;
      if (this.at("(") || this.at(")")) parentheses += this.at("(") ? 1 : -1;
      if (this.at("{") || this.at("}")) braces += this.at("{") ? 1 : -1;
      if (parentheses === 0 && braces === 0 && (this.atSeparator() || this.token.kind === target)) return;
    }
  }
}
