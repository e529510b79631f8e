// LIKE and Java's regular expressions.
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { type JavaRegex, type RegexMatch, javaRegex, javaSplit } from "../../../runtime/text/java-regex";
import { AnalysisException } from "../../analysis-exception";
import { ArrayType, BooleanType, IntegerType, StringType } from "../../types/data-type";
import { quoteString } from "../../types/text";
import type { Value } from "../../types/value";
import type { Evaluate, Family, ScalarEntry, WrittenCall } from "../entry";
import { invalidParameter, outOfRange } from "../mismatches";
import { type Parameter, foldable } from "../parameters";
import {
  type Binding,
  NULLABLE,
  type Options,
  type Result,
  applicationText,
  prepared,
  remembering,
  scalar,
} from "../signature";

type Test = (text: string) => boolean;

function invalidLike(subClass: string, pattern: string, reason: string): never {
  const complaint = `The format is invalid: ${quoteString(pattern)}. The escape character is not allowed to ${reason}.`;
  throw new AnalysisException(`[INVALID_FORMAT.${subClass}] ${complaint}`);
}

/** The parts of a pattern between its `%`s, each as the source of a regular expression. */
function likeSegments(pattern: string, escape: string): string[] {
  const segments = [""];
  const characters = Array.from(pattern);
  for (let i = 0; i < characters.length; i++) {
    const escaped = characters[i] === escape;
    const character = characters[escaped ? ++i : i];
    if (character === undefined) invalidLike("ESC_AT_THE_END", pattern, "end with");
    if (escaped && !`%_${escape}`.includes(character)) {
      invalidLike("ESC_IN_THE_MIDDLE", pattern, `precede ${quoteString(character)}`);
    }
    const source = character === "_" && !escaped ? "." : character.replace(/[\\^$.*+?()[\]{}|/]/, "\\$&");
    if (character === "%" && !escaped) segments.push("");
    else segments[segments.length - 1] += source;
  }
  return segments;
}

/** Takes the first match of each segment in turn, which never needs to backtrack. */
function likeTest(pattern: string, escape: string = "\\"): Test {
  const segments = likeSegments(pattern, escape);
  const finders = segments.map(
    (source, i) => new RegExp(i === segments.length - 1 ? `${source}$` : source, i === 0 ? "ysu" : "gsu"),
  );
  return (text) => {
    let at = 0;
    for (const finder of finders) {
      finder.lastIndex = at;
      if (!finder.test(text)) return false;
      at = finder.lastIndex;
    }
    return true;
  };
}

function like(fold: (text: string) => string, text: (call: WrittenCall) => string): ScalarEntry {
  const prepare = ({ args }: Binding): Evaluate => {
    const testOf = remembering((pattern) => likeTest(fold(pattern), args.at(2)?.constant as string | undefined));
    return (subject: string, pattern: string) => testOf(pattern)(fold(subject));
  };
  return prepared([StringType, StringType, StringType], BooleanType, prepare, { optional: 1, text });
}

/** `LIKE ANY (...)` and its kin, over constant patterns. `decisive` is the answer of one pattern that settles it. */
function likeMany(decisive: boolean, negated: boolean): ScalarEntry {
  const prepare = ({ args }: Binding): Evaluate => {
    const tests = args.slice(1).map(() => remembering(likeTest));
    return (text: string | null, ...patterns: (string | null)[]) => {
      if (text === null) return null;
      const settled = patterns.some(
        (pattern, i) => pattern !== null && (tests[i](pattern)(text) !== negated) === decisive,
      );
      if (settled) return decisive;
      return patterns.includes(null) ? null : !decisive;
    };
  };
  const text = ({ name, args }: WrittenCall): string => `${name}(${args[0].text})`;
  return prepared([StringType], BooleanType, prepare, { atLeast: 2, nullable: true, passing: "nullable", text });
}

function compiled(pattern: string, functionName: string): JavaRegex {
  try {
    return javaRegex(pattern);
  } catch (thrown) {
    if (!(thrown instanceof IllegalArgumentException)) throw thrown;
    throw invalidParameter("PATTERN", "regexp", functionName, `${quoteString(pattern)}.`);
  }
}

/** A function of a text, a pattern and `more`. */
function matching<Rest extends Value[]>(
  more: readonly Parameter[],
  result: Result,
  evaluate: (regex: JavaRegex, text: string, ...rest: Rest) => Value,
  options?: Options,
): ScalarEntry {
  const prepare = ({ name }: Binding): Evaluate => {
    const regexOf = remembering((pattern) => compiled(pattern, name));
    return (text: string, pattern: string, ...rest: Value[]) => evaluate(regexOf(pattern), text, ...(rest as Rest));
  };
  return prepared([StringType, StringType, ...more], result, prepare, options);
}

function groupOf(match: RegexMatch, group: number, functionName: string): string {
  const { groupCount } = match.regex;
  if (group >= 0 && group <= groupCount) return match.group(group) ?? "";
  const reason = `Expects group index between 0 and ${groupCount}, but got ${group}.`;
  throw invalidParameter("REGEX_GROUP_INDEX", "idx", functionName, reason);
}

function extract(regex: JavaRegex, text: string, group: number): string {
  const match = regex.find(text);
  return match ? groupOf(match, group, "regexp_extract") : "";
}

function replaceFrom(regex: JavaRegex, text: string, replacement: string, position: number): string {
  if (position > Math.max(text.length, 1)) return text;
  return text.slice(0, position - 1) + regex.replaceAll(text.slice(position - 1), replacement);
}

export function split(text: string, pattern: string, limit: number): string[] {
  if (pattern === "" && text !== "") return Array.from(text).slice(0, limit > 0 ? limit : undefined);
  return javaSplit(text, pattern, limit || -1);
}

const occurs = (name: string): ScalarEntry =>
  matching([], BooleanType, (regex, text) => regex.occursIn(text), { name });
const replace = matching([StringType, IntegerType], StringType, replaceFrom, { defaults: [1] });
const firstTwo = (call: WrittenCall): WrittenCall => ({ ...call, args: call.args.slice(0, 2) });

export const patterns: Family = {
  like: like(
    (text) => text,
    ({ args }) => `${args[0].text} LIKE ${args[1].text}`,
  ),
  ilike: like(
    (text) => text.toLowerCase(),
    (call) => applicationText("ilike", firstTwo(call)),
  ),
  likeany: likeMany(true, false),
  likeall: likeMany(false, false),
  notlikeany: likeMany(true, true),
  notlikeall: likeMany(false, true),
  rlike: occurs("RLIKE"),
  regexp: occurs("REGEXP"),
  regexp_like: occurs("REGEXP_LIKE"),
  regexp_extract: matching([IntegerType], StringType, extract, { defaults: [1] }),
  regexp_extract_all: matching(
    [IntegerType],
    new ArrayType(StringType),
    (regex, text, group: number) => regex.findAll(text).map((match) => groupOf(match, group, "regexp_extract_all")),
    { defaults: [1] },
  ),
  regexp_count: matching([], IntegerType, (regex, text) => regex.findAll(text).length),
  regexp_substr: matching([], StringType, (regex, text) => regex.find(text)?.group() || null, NULLABLE),
  regexp_instr: matching([IntegerType], IntegerType, (regex, text) => (regex.find(text)?.start() ?? -1) + 1, {
    defaults: [0],
  }),
  regexp_replace: {
    ...replace,
    bind(call) {
      const bound = replace.bind(call);
      const position = foldable(call, 3, IntegerType, "position");
      if (typeof position === "number" && position <= 0) {
        throw outOfRange("position", "(0, 2147483647]", String(position));
      }
      return bound;
    },
  },
  split: scalar([StringType, StringType, IntegerType], new ArrayType(StringType, false), split, { defaults: [-1] }),
};
