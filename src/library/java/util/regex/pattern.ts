import { IllegalStateException, IndexOutOfBoundsException } from "../../../../runtime/exceptions";
import { ScalaObject } from "../../../../runtime/scala-object";
import {
  type JavaRegex,
  type RegexMatch,
  javaRegex,
  quoteRegex,
  quoteReplacement,
} from "../../../../runtime/text/java-regex";
import { FLAGS } from "../../../../runtime/text/regex-translator";
import type { Text } from "../../lang/string";
import type { StringBuilder } from "../../lang/string-builder";

export { PatternSyntaxException } from "../../../../runtime/text/regex-translator";

export class Matcher extends ScalaObject {
  static override readonly className = "java.util.regex.Matcher";
  static readonly serializable = false;
  private match: RegexMatch | null = null;
  /** Where `find` goes on from. It outlasts a failed attempt. */
  private lastSuccess: RegexMatch | null = null;
  private appendedUpTo = 0;

  constructor(
    private readonly regex: JavaRegex,
    private input: string,
  ) {
    super();
  }

  pattern(): JavaRegex {
    return this.regex;
  }

  matches(): boolean {
    return this.record(this.regex.matchWhole(this.input));
  }

  lookingAt(): boolean {
    return this.record(this.regex.matchPrefix(this.input));
  }

  find(start?: number): boolean {
    if (start !== undefined) {
      if (start < 0 || start > this.input.length) throw new IndexOutOfBoundsException("Illegal start index");
      this.reset();
    }
    return this.record(this.lastSuccess ? this.regex.findAfter(this.lastSuccess) : this.regex.find(this.input, start));
  }

  reset(input: Text = this.input): this {
    this.input = input.toString();
    this.match = this.lastSuccess = null;
    this.appendedUpTo = 0;
    return this;
  }

  groupCount(): number {
    return this.regex.groupCount;
  }

  group(group: number | string = 0): string | null {
    return this.current("No match found").group(this.numberOf(group));
  }

  start(group: number | string = 0): number {
    return this.current().start(this.numberOf(group));
  }

  end(group: number | string = 0): number {
    return this.current().end(this.numberOf(group));
  }

  replaceAll(replacement: string): string {
    return this.regex.replaceAll(this.input, replacement);
  }

  replaceFirst(replacement: string): string {
    return this.regex.replaceFirst(this.input, replacement);
  }

  appendReplacement(builder: StringBuilder, replacement: string): this {
    const match = this.current();
    builder.append(this.input.slice(this.appendedUpTo, match.start()) + match.expand(replacement));
    this.appendedUpTo = match.end();
    return this;
  }

  appendTail(builder: StringBuilder): StringBuilder {
    return builder.append(this.input.slice(this.appendedUpTo));
  }

  override toString(): string {
    const state = `pattern=${this.regex.pattern} region=0,${this.input.length} lastmatch=${this.match?.group() ?? ""}`;
    return `${Matcher.className}[${state}]`;
  }

  private record(match: RegexMatch | null): boolean {
    this.match = match;
    this.lastSuccess = match ?? this.lastSuccess;
    return match !== null;
  }

  private current(complaint: string = "No match available"): RegexMatch {
    if (!this.match) throw new IllegalStateException(complaint);
    return this.match;
  }

  private numberOf(group: number | string): number {
    return typeof group === "number" ? group : this.regex.groupNamed(group);
  }
}

export const Matcher$ = { quoteReplacement };

export const Pattern = {
  pattern: (self: JavaRegex): string => self.pattern,
  flags: (self: JavaRegex): number => self.flags,
  matcher: (self: JavaRegex, input: Text): Matcher => new Matcher(self, input.toString()),
  split: (self: JavaRegex, input: Text, limit?: number): string[] => self.split(input.toString(), limit),
};

export const Pattern$ = {
  UNIX_LINES: FLAGS.d,
  CASE_INSENSITIVE: FLAGS.i,
  COMMENTS: FLAGS.x,
  MULTILINE: FLAGS.m,
  LITERAL: FLAGS.literal,
  DOTALL: FLAGS.s,
  UNICODE_CASE: FLAGS.u,
  UNICODE_CHARACTER_CLASS: FLAGS.U,
  compile: javaRegex,
  matches: (regex: string, input: Text): boolean => javaRegex(regex).matches(input.toString()),
  quote: quoteRegex,
};
