// Java's regular expressions: matching, splitting and replacing. Patterns are translated once and cached.
import { IllegalArgumentException, IndexOutOfBoundsException } from "../exceptions";
import { ScalaObject } from "../scala-object";
import type { Translation } from "./regex-translator";

const META_CHARACTERS = ".$|()[{^?*+\\";
const CACHE_LIMIT = 1000;

export class RegexMatch {
  constructor(
    readonly regex: JavaRegex,
    private readonly found: RegExpExecArray,
    /** What found it, which can find it again with the groups' positions. */
    private readonly finder: RegExp,
  ) {}

  get input(): string {
    return this.found.input;
  }

  /** Null for a group that took no part in the match. */
  group(group: number = 0): string | null {
    return this.found[this.regex.slotOf(group)] ?? null;
  }

  /** Every group but the whole match. */
  subgroups(): (string | null)[] {
    return Array.from({ length: this.regex.groupCount }, (_, index) => this.group(index + 1));
  }

  start(group: number = 0): number {
    return group === 0 ? this.found.index : this.span(group)[0];
  }

  end(group: number = 0): number {
    return group === 0 ? this.found.index + this.found[0].length : this.span(group)[1];
  }

  /** The text that a replacement such as `$2-${name}` stands for. */
  expand(replacement: string): string {
    return replacement.replace(/\\(.?)|\$(?:(\d+)|\{([a-zA-Z\d]*)(\}?)|(.?))/gs, (...parts: (string | undefined)[]) => {
      const [, escaped, digits, name, closing, other] = parts;
      if (escaped === "") throw new IllegalArgumentException("character to be escaped is missing");
      if (escaped !== undefined) return escaped;
      if (digits !== undefined) return this.expandNumber(digits);
      if (name === undefined) {
        throw new IllegalArgumentException(`Illegal group reference${other === "" ? ": group index is missing" : ""}`);
      }
      if (name === "") throw new IllegalArgumentException("named capturing group has 0 length name");
      if (!closing) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
      return this.group(this.regex.groupNamed(name, `{${name}}`)) ?? "";
    });
  }

  /** A reference takes as many digits as still name a group. */
  private expandNumber(digits: string): string {
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.regex.groupCount) length++;
    return (this.group(Number(digits.slice(0, length))) ?? "") + digits.slice(length);
  }

  private span(group: number): readonly [number, number] {
    const located = new RegExp(this.finder.source, "duy");
    located.lastIndex = this.found.index;
    return located.exec(this.input)?.indices?.[this.regex.slotOf(group)] ?? [-1, -1];
  }
}

interface Compiled extends Translation {
  readonly anywhere: RegExp;
  whole?: RegExp;
  prefix?: RegExp;
}

function compile(pattern: string, flags: number): Compiled {
  const { translateRegex } = require("./regex-translator") as typeof import("./regex-translator");
  const translation = translateRegex(pattern, flags);
  return { ...translation, anywhere: new RegExp(translation.source, "gu") };
}

/** `java.util.regex.Pattern`. */
export class JavaRegex extends ScalaObject {
  static override readonly className = "java.util.regex.Pattern";
  static readonly shared = true;
  static readonly transient = ["cached"];
  private cached: Compiled | undefined = undefined;

  constructor(
    readonly pattern: string,
    readonly flags: number,
  ) {
    super();
    this.cached = compile(pattern, flags);
  }

  /** A copy that was sent to a worker thread compiles itself again. */
  private get compiled(): Compiled {
    return (this.cached ??= compile(this.pattern, this.flags));
  }

  get groupCount(): number {
    return this.compiled.groups.length - 1;
  }

  /** Where JavaScript keeps Java's `group`. */
  slotOf(group: number): number {
    if (group < 0 || group > this.groupCount) throw new IndexOutOfBoundsException(`No group ${group}`);
    return this.compiled.groups[group];
  }

  groupNamed(name: string, shown: string = `<${name}>`): number {
    const group = this.compiled.names.get(name);
    if (group === undefined) throw new IllegalArgumentException(`No group with name ${shown}`);
    return group;
  }

  /** Whether the pattern occurs anywhere in `text`. */
  occursIn(text: string): boolean {
    this.compiled.anywhere.lastIndex = 0;
    return this.compiled.anywhere.test(text);
  }

  /** Whether the pattern matches all of `text`. */
  matches(text: string): boolean {
    return this.matchWhole(text) !== null;
  }

  matchWhole(text: string): RegexMatch | null {
    return this.run((this.compiled.whole ??= new RegExp(`(?:${this.compiled.source})$`, "uy")), text, 0);
  }

  matchPrefix(text: string): RegexMatch | null {
    return this.run((this.compiled.prefix ??= new RegExp(this.compiled.source, "uy")), text, 0);
  }

  find(text: string, from: number = 0): RegexMatch | null {
    return this.run(this.compiled.anywhere, text, from);
  }

  findAfter(previous: RegexMatch): RegexMatch | null {
    const { input } = previous;
    const end = previous.end();
    if (end > previous.start()) return this.find(input, end);
    return this.find(input, end + ((input.codePointAt(end) ?? 0) > 0xffff ? 2 : 1));
  }

  findAll(text: string): RegexMatch[] {
    const matches: RegexMatch[] = [];
    for (let match = this.find(text); match; match = this.findAfter(match)) matches.push(match);
    return matches;
  }

  /** Replaces each match with the literal text that `replace` gives for it. */
  replaceEach(text: string, replace: (match: RegexMatch) => string): string {
    let result = "";
    let copied = 0;
    for (let match = this.find(text); match; match = this.findAfter(match)) {
      result += text.slice(copied, match.start()) + replace(match);
      copied = match.end();
    }
    return result + text.slice(copied);
  }

  replaceAll(text: string, replacement: string): string {
    if (!replacement.includes("$") && !replacement.includes("\\")) {
      return text.replace(this.compiled.anywhere, replacement);
    }
    return this.replaceEach(text, (match) => match.expand(replacement));
  }

  replaceFirst(text: string, replacement: string): string {
    const match = this.find(text);
    return match ? text.slice(0, match.start()) + match.expand(replacement) + text.slice(match.end()) : text;
  }

  /** A positive `limit` caps the number of pieces, and zero drops the empty ones at the end. */
  split(text: string, limit: number = 0): string[] {
    if (text === "") return [""];
    const pieces: string[] = [];
    const finder = this.compiled.anywhere;
    let copied = 0;
    finder.lastIndex = 0;
    for (let found = finder.exec(text); found && pieces.length + 1 !== limit; found = finder.exec(text)) {
      const end = finder.lastIndex;
      if (end > 0) pieces.push(text.slice(copied, found.index));
      if (end === found.index) finder.lastIndex += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
      copied = end;
    }
    pieces.push(text.slice(copied));
    return limit === 0 ? withoutTrailingEmpties(pieces) : pieces;
  }

  override toString(): string {
    return this.pattern;
  }

  private run(finder: RegExp, text: string, from: number): RegexMatch | null {
    finder.lastIndex = from;
    // Reading the length makes null a NullPointerException, where `exec` would match the text "null".
    const found = from <= text.length ? finder.exec(text) : null;
    return found && new RegexMatch(this, found, finder);
  }
}

const byPattern = new Map<string, JavaRegex>();

/** `Pattern.compile`, which throws `PatternSyntaxException`. */
export function javaRegex(pattern: string, flags: number = 0): JavaRegex {
  if (flags !== 0) return new JavaRegex(pattern, flags);
  let regex = byPattern.get(pattern);
  if (!regex) {
    if (byPattern.size >= CACHE_LIMIT) byPattern.clear();
    byPattern.set(pattern, (regex = new JavaRegex(pattern, 0)));
  }
  return regex;
}

/** `Pattern.quote`. */
export function quoteRegex(text: string): string {
  return `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
}

/** `Matcher.quoteReplacement`. */
export function quoteReplacement(text: string): string {
  return text.replace(/[\\$]/g, "\\$&");
}

function withoutTrailingEmpties(pieces: string[]): string[] {
  while (pieces.length > 0 && pieces[pieces.length - 1] === "") pieces.pop();
  return pieces;
}

/** Java's `split` at a separator of one character. On short lines this loop beats JavaScript's own `split`. */
export function splitAtCharacter(text: string, separator: string, limit: number = 0): string[] {
  let end = text.indexOf(separator);
  if (end < 0) return [text];
  const pieces: string[] = [];
  let start = 0;
  for (; end >= 0 && pieces.length + 1 !== limit; end = text.indexOf(separator, start)) {
    pieces.push(text.slice(start, end));
    start = end + 1;
  }
  pieces.push(text.slice(start));
  return limit === 0 && start === text.length ? withoutTrailingEmpties(pieces) : pieces;
}

/** `String.split`. */
export function javaSplit(text: string, pattern: string, limit: number = 0): string[] {
  if (pattern === "," || pattern === " " || (pattern.length === 1 && !META_CHARACTERS.includes(pattern))) {
    return splitAtCharacter(text, pattern, limit);
  }
  if (pattern.length === 2 && pattern[0] === "\\" && META_CHARACTERS.includes(pattern[1])) {
    return splitAtCharacter(text, pattern[1], limit);
  }
  return javaRegex(pattern).split(text, limit);
}
