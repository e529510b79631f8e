// Translates a Java regular expression into the source of a JavaScript one, to be run with the `u` flag alone.
//
// The dialects differ in small ways (`\s`, `.`, `$`, `\b`, escapes, classes inside classes), so every construct is spelt
// out in full. Flags are compiled away, since Java can switch them in mid-pattern: a letter under `(?i)` becomes `[aA]`.
// JavaScript has no atomic groups; `(?=(X))\1` does their job, and `groups` maps Java's numbers round the extra captures.
import { IllegalArgumentException, Unsupported } from "../exceptions";
import { LINE_TERMINATORS, escapeClass, propertyClass } from "./regex-classes";

/** The values of `java.util.regex.Pattern`'s flags, by their inline letters. */
export const FLAGS = { d: 1, i: 2, x: 4, m: 8, literal: 16, s: 32, u: 64, U: 256 } as const;

export class PatternSyntaxException extends IllegalArgumentException {
  static override readonly className = "java.util.regex.PatternSyntaxException";

  constructor(
    private readonly description: string,
    private readonly pattern: string,
    private readonly index: number,
  ) {
    const near = index >= 0 ? ` near index ${index}` : "";
    const caret = index >= 0 && index < pattern.length ? `\n${" ".repeat(index)}^` : "";
    super(`${description}${near}\n${pattern}${caret}`);
  }

  getDescription(): string {
    return this.description;
  }

  getPattern(): string {
    return this.pattern;
  }

  getIndex(): number {
    return this.index;
  }
}

export interface Translation {
  readonly source: string;
  /** JavaScript's number for each of Java's groups, the whole match first. */
  readonly groups: readonly number[];
  readonly names: ReadonlyMap<string, number>;
}

/** A set of characters: those that `members` lists inside brackets, and those that any of `others` matches. */
interface CharacterSet {
  members: string;
  readonly others: string[];
}

const CONTROL_ESCAPES = new Map(Object.entries({ t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }));
const TERMINATOR = `[${LINE_TERMINATORS}]`;
const NOT_INSIDE_CRLF = "(?<!\\r(?=\\n))";
const FINAL_TERMINATOR = `(?=(?:\\r\\n|${TERMINATOR})?$)${NOT_INSIDE_CRLF}`;
const WORD = "[\\p{L}\\p{Nd}\\p{Mn}_]";
const ANCHORS = new Map([
  ["A", "^"],
  ["z", "$"],
  ["Z", FINAL_TERMINATOR],
  ["b", `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`],
  ["B", `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`],
  ["R", `(?:\\r\\n|[\\v\\f${LINE_TERMINATORS}])`],
]);

function spell(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** A leading digit is hidden too, lest it extend a back-reference. */
function escaped(text: string): string {
  return text.replace(/[^a-zA-Z\d\x80-\uffff]/g, "\\$&").replace(/^\d/, "\\x3$&");
}

function union({ members, others }: CharacterSet): string {
  return others.length === 0 ? `[${members}]` : `(?:${[`[${members}]`, ...others].join("|")})`;
}

export const MAX_REGEX_LENGTH = 20_000;
export const MAX_REGEX_NESTING = 200;

class Translator {
  /** With each `\Q...\E` spelt out. Java counts the position of an error in this form too. */
  private readonly pattern: string;
  private at = 0;
  private depth = 0;
  private groupCount = 0;
  private atomicCount = 0;
  private readonly names = new Map<string, number>();

  constructor(
    private readonly original: string,
    private flags: number,
  ) {
    this.pattern = this.has("literal")
      ? escaped(original)
      : original.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
          quoted === undefined ? escape : escaped(quoted),
        );
  }

  translate(): Translation {
    const marked = this.alternatives();
    if (this.at < this.pattern.length) this.fail("Unmatched closing ')'", this.at - 1);
    // Captures were written as `(?<g1>` and `(?<a1>`, because an atomic group is known only after its contents.
    const order = Array.from(marked.matchAll(/\(\?<([ga]\d+)>/g), (match) => match[1]);
    const numberOf = (name: string): number => order.indexOf(name) + 1;
    const source = marked
      .replace(/\(\?<[ga]\d+>/g, "(")
      .replace(/\\k<(\w+)>/g, (_, name: string) => (numberOf(name) > 0 ? `(?:\\${numberOf(name)})` : "[]"));
    const groups = Array.from({ length: this.groupCount + 1 }, (_, group) => numberOf(`g${group}`));
    return { source, groups, names: this.names };
  }

  private has(flag: keyof typeof FLAGS): boolean {
    return (this.flags & FLAGS[flag]) !== 0;
  }

  private fail(description: string, index: number): never {
    throw new PatternSyntaxException(description, this.original, index);
  }

  private peek(): string | undefined {
    if (this.has("x")) this.take(/(?:\s|#.*)+/y);
    return this.pattern[this.at];
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.pattern);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private nextCodePoint(): number {
    const code = this.pattern.codePointAt(this.at) as number;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private alternatives(): string {
    let source = "";
    for (let next = this.peek(); next !== undefined && next !== ")"; next = this.peek()) {
      source += this.take(/\|/y) ? "|" : this.repeated(this.atom());
    }
    return source;
  }

  private repeated(atom: string): string {
    const next = this.peek();
    if (atom === "" || next === undefined || !"*+?{".includes(next)) return atom;
    const quantifier = next === "{" ? this.bounds() : this.pattern[this.at++];
    const operand = /^[(^$]/.test(atom) ? `(?:${atom})` : atom;
    const manner = this.take(/[?+]/y)?.[0] ?? "";
    return manner === "+" ? this.atomic(operand + quantifier) : operand + quantifier + manner;
  }

  private bounds(): string {
    const bounds = this.take(/\{(\d+)(?:,(\d*))?/y) ?? this.fail("Illegal repetition", this.at + 1);
    if (!this.take(/\}/y)) this.fail("Unclosed counted closure", this.at);
    if (bounds[2] && Number(bounds[2]) < Number(bounds[1])) this.fail("Illegal repetition range", this.at - 1);
    return `${bounds[0]}}`;
  }

  private atomic(source: string): string {
    const name = `a${++this.atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private atom(): string {
    const character = this.pattern[this.at];
    if ("*+?".includes(character)) this.fail(`Dangling meta character '${character}'`, this.at);
    if (character === "{") return "(?:)";
    const code = this.nextCodePoint();
    const terminators = this.has("d") ? "\\n" : LINE_TERMINATORS;
    switch (character) {
      case "(":
        return this.group();
      case "[":
        return this.characterClass();
      case "\\":
        return this.escapeOutsideClass();
      case ".":
        return this.has("s") ? "[^]" : `[^${terminators}]`;
      case "^":
        return this.has("m") ? `(?<![^${terminators}])${NOT_INSIDE_CRLF}(?!$)` : "^";
      case "$":
        return this.has("m") ? `(?![^${terminators}])${NOT_INSIDE_CRLF}` : FINAL_TERMINATOR;
      default:
        return this.literal(code);
    }
  }

  private literal(code: number): string {
    return this.has("i") ? `[${this.range(code, code)}]` : spell(code);
  }

  /** The members from `first` to `last`, with their other case where case is ignored. */
  private range(first: number, last: number): string {
    let members = first === last ? spell(first) : `${spell(first)}-${spell(last)}`;
    if (!this.has("i")) return members;
    const lastFolded = Math.min(last, this.has("u") || this.has("U") ? 0x2000 : 0x7f);
    for (let code = first; code <= lastFolded; code++) {
      const character = String.fromCharCode(code);
      for (const twin of [character.toLowerCase(), character.toUpperCase()]) {
        if (twin.length === 1 && twin !== character) members += spell(twin.charCodeAt(0));
      }
    }
    return members;
  }

  private group(): string {
    const outerFlags = this.flags;
    const opening = this.groupOpening();
    if (opening === undefined) return "";
    if (++this.depth > MAX_REGEX_NESTING) {
      throw new Unsupported(`a regular expression nested more than ${MAX_REGEX_NESTING} levels deep`);
    }
    const body = this.alternatives();
    this.depth--;
    if (!this.take(/\)/y)) this.fail("Unclosed group", this.pattern.length);
    this.flags = outerFlags;
    return opening === "(?>" ? this.atomic(body) : `${opening}${body})`;
  }

  /** Undefined for `(?i)`, which has no body and holds to the end of the enclosing group. */
  private groupOpening(): string | undefined {
    if (!this.take(/\?/y)) return `(?<g${++this.groupCount}>`;
    const kind = this.take(/[:=!>]|<[=!]/y);
    if (kind) return `(?${kind[0]}`;
    if (this.take(/</y)) {
      const name = this.groupName();
      if (this.names.has(name)) this.fail(`Named capturing group <${name}> is already defined`, this.at - 1);
      this.names.set(name, ++this.groupCount);
      return `(?<g${this.groupCount}>`;
    }
    const [, on, off = ""] = this.take(/([dimsuxU]*)(?:-([dimsuxU]*))?/y) as RegExpExecArray;
    for (const letter of on) this.flags |= FLAGS[letter as keyof typeof FLAGS];
    for (const letter of off) this.flags &= ~FLAGS[letter as keyof typeof FLAGS];
    const end = this.take(/[:)]/y) ?? this.fail("Unknown inline modifier", this.at);
    return end[0] === ":" ? "(?:" : undefined;
  }

  private groupName(): string {
    const name = this.take(/[a-zA-Z][a-zA-Z\d]*/y);
    if (!name) this.fail("capturing group name does not start with a Latin letter", this.at);
    if (!this.take(/>/y)) this.fail("named capturing group is missing trailing '>'", this.at);
    return name[0];
  }

  private escapeOutsideClass(): string {
    if (this.at === this.pattern.length) this.fail("Unexpected internal error", this.at);
    const letter = this.pattern[this.at];
    if (letter === "G" || letter === "X") throw new Unsupported(`\\${letter} in a regular expression`);
    const anchor = ANCHORS.get(letter);
    if (anchor) {
      this.at++;
      return anchor;
    }
    if (/[1-9k]/.test(letter)) return `(?:\\k<g${this.backReference()}>)`;
    const set: CharacterSet = { members: "", others: [] };
    if (!this.addNamedClass(set)) return this.literal(this.escapedCharacter());
    return set.others[0] ?? `[${set.members}]`;
  }

  private backReference(): number {
    if (this.take(/k/y)) {
      if (!this.take(/</y)) this.fail("\\k is not followed by '<' for named capturing group", this.at);
      const name = this.groupName();
      return this.names.get(name) ?? this.fail(`named capturing group <${name}> does not exist`, this.at - 1);
    }
    let group = Number(this.pattern[this.at++]);
    while (/\d/.test(this.pattern[this.at]) && group * 10 + Number(this.pattern[this.at]) <= this.groupCount) {
      group = group * 10 + Number(this.pattern[this.at++]);
    }
    return group;
  }

  /** Reads `d`, `W`, `p{Alpha}` and the like after a backslash, if that is what follows. */
  private addNamedClass(set: CharacterSet): boolean {
    const match = this.take(/([dwshv])|p(?:\{([^}]*)\}|([^{]))/iy);
    if (!match) return false;
    const [text, letter, name = match[3]] = match;
    const members = letter ? escapeClass(letter.toLowerCase(), this.has("U")) : propertyClass(name, this.has("U"));
    if (members === undefined) {
      if (name.startsWith("In")) throw new Unsupported(`\\${text} in a regular expression`);
      this.fail(`Unknown character property name {${name}}`, this.at - 1);
    }
    const cased = this.has("i") && /^(?:Lower|Upper)$/.test(name) ? "a-zA-Z" : members;
    if (text[0] === text[0].toLowerCase()) set.members += cased;
    else set.others.push(`[^${cased}]`);
    return true;
  }

  private escapedCharacter(): number {
    const hexadecimal = this.take(/x([\da-fA-F]{2})|x\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})/y);
    if (hexadecimal) {
      const code = parseInt(hexadecimal[1] ?? hexadecimal[2] ?? hexadecimal[3], 16);
      const low = code >> 10 === 0x36 && this.take(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
      return low ? 0x10000 + ((code & 0x3ff) << 10) + (parseInt(low[1], 16) & 0x3ff) : code;
    }
    const octal = this.take(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1], 8);
    const control = this.take(/c(.)/y);
    if (control) return control[1].charCodeAt(0) ^ 64;
    const letter = this.pattern[this.at];
    if (letter === "x") this.fail("Illegal hexadecimal escape sequence", this.at + 1);
    if (letter === "u") this.fail("Illegal Unicode escape sequence", this.at + 1);
    if (letter === "0") this.fail("Illegal octal escape sequence", this.at + 1);
    if (/[a-zA-Z\d]/.test(letter) && !CONTROL_ESCAPES.has(letter)) {
      this.fail("Illegal/unsupported escape sequence", this.at);
    }
    const code = this.nextCodePoint();
    return CONTROL_ESCAPES.get(letter) ?? code;
  }

  private characterClass(): string {
    const negated = this.take(/\^/y) !== null;
    const start = this.at;
    let set: CharacterSet = { members: "", others: [] };
    let intersections = "";
    while (this.peek() !== "]" || this.at === start) {
      if (this.take(/&&/y)) {
        if (set.members || set.others.length > 0) intersections += `(?=${union(set)})`;
        set = { members: "", others: [] };
      } else if (this.take(/\[/y)) {
        set.others.push(this.characterClass());
      } else {
        this.addClassMember(set);
      }
    }
    this.at++;
    if (intersections === "" && set.others.length === 0) return `[${negated ? "^" : ""}${set.members}]`;
    return negated ? `(?:(?!${intersections}${union(set)})[^])` : `(?:${intersections}${union(set)})`;
  }

  private addClassMember(set: CharacterSet): void {
    if (this.at + (this.pattern[this.at] === "\\" ? 1 : 0) >= this.pattern.length) {
      this.fail("Unclosed character class", this.pattern.length - (this.at < this.pattern.length ? 0 : 1));
    }
    const isEscape = this.take(/\\/y) !== null;
    if (isEscape && this.addNamedClass(set)) return;
    const first = isEscape ? this.escapedCharacter() : this.nextCodePoint();
    let last = first;
    if (this.take(/-(?![[\]])/y)) {
      if (this.at === this.pattern.length) this.fail("Illegal character range", this.at);
      if (this.take(/\\[dwsh]/iy)) this.fail("Illegal character range", this.at - 1);
      last = this.take(/\\(?=.)/sy) ? this.escapedCharacter() : this.nextCodePoint();
      if (last < first) this.fail("Illegal character range", this.at - 1);
    }
    set.members += this.range(first, last);
  }
}

export function translateRegex(pattern: string, flags: number): Translation {
  if (pattern.length > MAX_REGEX_LENGTH) {
    throw new Unsupported(`a regular expression of more than ${MAX_REGEX_LENGTH} characters`);
  }
  return new Translator(pattern, flags).translate();
}
