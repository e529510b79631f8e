import { arrayGet } from "../../../../runtime/arrays";
import { Iterator, wrapIterator } from "../../../../runtime/collection/iterator";
import { type List, listOf } from "../../../../runtime/collection/list";
import type { Seq } from "../../../../runtime/collection/seq";
import { repeatedArguments } from "../../../../runtime/collection/wrapped-array";
import { IllegalStateException, NoSuchElementException } from "../../../../runtime/exceptions";
import { None, type Option, Some, optionOf } from "../../../../runtime/option";
import { ScalaObject } from "../../../../runtime/scala-object";
import {
  type JavaRegex,
  type RegexMatch,
  javaRegex,
  quoteRegex,
  quoteReplacement,
} from "../../../../runtime/text/java-regex";
import type { Text } from "../../../java/lang/string";

type Groups = List<string | null>;

/** A `Match`, or a `MatchIterator` standing at one. */
interface MatchData {
  readonly groupNames: string[];
  current(): RegexMatch;
  /** Fails as this class does on a group that the pattern lacks. */
  checked(group: number): number;
}

export class Regex$Match extends ScalaObject implements MatchData {
  static override readonly className = "scala.util.matching.Regex$Match";
  static readonly serializable = false;

  constructor(
    private readonly match: RegexMatch,
    readonly groupNames: string[],
  ) {
    super();
  }

  current(): RegexMatch {
    return this.match;
  }

  checked(group: number): number {
    const count = this.match.regex.groupCount + 1;
    return group >= 0 && group < count ? group : arrayGet(new Array<number>(count), group);
  }

  override toString(): string {
    return this.match.group() as string;
  }
}

export class Regex$MatchIterator extends Iterator<string> implements MatchData {
  static override readonly className = "scala.util.matching.Regex$MatchIterator";
  private match: RegexMatch | null;
  /** Whether `next` has given out `match`. */
  private taken = false;

  constructor(
    pattern: JavaRegex,
    source: string,
    readonly groupNames: string[],
  ) {
    super();
    this.match = pattern.find(source);
  }

  hasNext(): boolean {
    if (this.taken && this.match) this.match = this.match.regex.findAfter(this.match);
    this.taken = false;
    return this.match !== null;
  }

  next(): string {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.taken = true;
    return this.current().group() as string;
  }

  current(): RegexMatch {
    if (!this.match) throw new IllegalStateException();
    return this.match;
  }

  checked(group: number): number {
    return group;
  }

  matchData(): Iterator<Regex$Match> {
    const next = (): Regex$Match => {
      this.next();
      return new Regex$Match(this.current(), this.groupNames);
    };
    return wrapIterator({ hasNext: () => this.hasNext(), next });
  }
}

function around(self: MatchData, group: number, cut: (match: RegexMatch) => string): string | null {
  return self.current().start(self.checked(group)) < 0 ? null : cut(self.current());
}

export const Regex$MatchData = {
  source: (self: MatchData): string => self.current().input,
  groupNames: (self: MatchData): Seq<string> => repeatedArguments(self.groupNames),
  groupCount: (self: MatchData): number => self.current().regex.groupCount,
  start: (self: MatchData, group: number = 0): number => self.current().start(self.checked(group)),
  end: (self: MatchData, group: number = 0): number => self.current().end(self.checked(group)),
  matched: (self: MatchData): string | null => self.current().group(),
  group(self: MatchData, id: number | string): string | null {
    const match = self.current();
    const group = typeof id === "number" ? id : self.groupNames.indexOf(id) + 1 || match.regex.groupNamed(id);
    return match.group(self.checked(group));
  },
  subgroups: (self: MatchData): Groups => listOf(self.current().subgroups()),
  before: (self: MatchData, group: number = 0): string | null =>
    around(self, group, (match) => match.input.slice(0, match.start(group))),
  after: (self: MatchData, group: number = 0): string | null =>
    around(self, group, (match) => match.input.slice(match.end(group))),
};

export class Regex extends ScalaObject {
  static override readonly className: string = "scala.util.matching.Regex";
  static readonly shared = true;

  readonly pattern: JavaRegex;

  constructor(
    private readonly source: string,
    private readonly groupNames: string[],
  ) {
    super();
    this.pattern = javaRegex(source);
  }

  regex(): string {
    return this.source;
  }

  unapplySeq(text: Text | null): Option<Groups> {
    const match = text === null ? null : this.extract(text.toString());
    return match ? new Some(listOf(match.subgroups())) : None;
  }

  unapplyMatch(data: Regex$Match | null): Option<Groups> {
    const match = data?.current();
    return match?.regex.pattern === this.source ? new Some(listOf(match.subgroups())) : this.unapplySeq(data);
  }

  findAllIn(text: Text): Regex$MatchIterator {
    return new Regex$MatchIterator(this.pattern, text.toString(), this.groupNames);
  }

  findAllMatchIn(text: Text): Iterator<Regex$Match> {
    return this.findAllIn(text).matchData();
  }

  findFirstIn(text: Text): Option<string> {
    return optionOf(this.pattern.find(text.toString())?.group());
  }

  findFirstMatchIn(text: Text): Option<Regex$Match> {
    return this.optionOfMatch(this.pattern.find(text.toString()));
  }

  findPrefixOf(text: Text): Option<string> {
    return optionOf(this.pattern.matchPrefix(text.toString())?.group());
  }

  findPrefixMatchOf(text: Text): Option<Regex$Match> {
    return this.optionOfMatch(this.pattern.matchPrefix(text.toString()));
  }

  replaceAllIn(text: Text, replacement: string | ((match: Regex$Match) => string)): string {
    if (typeof replacement === "string") return this.pattern.replaceAll(text.toString(), replacement);
    return this.replaceSomeIn(text, (match) => new Some(replacement(match)));
  }

  replaceSomeIn(text: Text, replacer: (match: Regex$Match) => Option<string>): string {
    return this.pattern.replaceEach(text.toString(), (match) => {
      const replacement = replacer(new Regex$Match(match, this.groupNames));
      return match.expand(replacement.isEmpty() ? "$0" : replacement.get());
    });
  }

  replaceFirstIn(text: Text, replacement: string): string {
    return this.pattern.replaceFirst(text.toString(), replacement);
  }

  split(text: Text): string[] {
    return this.pattern.split(text.toString());
  }

  unanchored(): Regex {
    return new UnanchoredRegex(this.source, this.groupNames);
  }

  anchored(): Regex {
    return new Regex(this.source, this.groupNames);
  }

  override toString(): string {
    return this.source;
  }

  protected extract(text: string): RegexMatch | null {
    return this.pattern.matchWhole(text);
  }

  private optionOfMatch(match: RegexMatch | null): Option<Regex$Match> {
    return match ? new Some(new Regex$Match(match, this.groupNames)) : None;
  }
}

export class UnanchoredRegex extends Regex {
  static override readonly className = "scala.util.matching.UnanchoredRegex";

  protected override extract(text: string): RegexMatch | null {
    return this.pattern.find(text);
  }
}

export const Regex$ = { quote: quoteRegex, quoteReplacement };

export const Regex$Match$ = { unapply: (match: Regex$Match): Option<string> => new Some(match.toString()) };

export const Regex$Groups$ = {
  unapplySeq: (match: Regex$Match): Option<Groups> =>
    match.current().regex.groupCount > 0 ? new Some(Regex$MatchData.subgroups(match)) : None,
};
