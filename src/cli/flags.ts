// A command's flags are a table, from which both its parser and its `--help` follow.
import { nearestName } from "../shell/spelling";

export interface Flag {
  /** With its dashes. */
  readonly name: string;
  readonly alias?: string;
  /** What its value is called, if it takes one. */
  readonly value?: string;
  /** A flag without help is not listed. */
  readonly help?: string;
}

/** A mistake on the command line: one line, and exit status 2. */
export class UsageError extends Error {}

export class Arguments {
  constructor(
    /** In the order given, by their full names. A flag without a value has an empty one. */
    readonly flags: readonly (readonly [name: string, value: string])[],
    readonly operands: readonly string[],
  ) {}

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  get(name: string): string | undefined {
    return this.flags.findLast(([given]) => given === name)?.[1];
  }

  positiveNumber(name: string): number | undefined {
    const text = this.get(name);
    if (text === undefined) return undefined;
    if (!(Number(text) > 0 && Number(text) <= 1e6)) {
      throw new UsageError(`${name} takes a number above 0, up to a million, not '${text}'`);
    }
    return Number(text);
  }
}

export function didYouMean(word: string, names: readonly string[]): string {
  const nearest = names.find((name) => word.length > 3 && name.startsWith(word)) ?? nearestName(word, names);
  return nearest ? `; did you mean '${nearest}'?` : "";
}

/** Where a command's own flags end: at `--` alone, at its first operand, or at the first word with a single dash. */
export type FlagsEnd = "never" | "at-operand" | "at-single-dash";

export function parseArguments(words: readonly string[], flags: readonly Flag[], end: FlagsEnd): Arguments {
  const given: [string, string][] = [];
  const operands: string[] = [];
  const rest = [...words];
  while (rest.length > 0) {
    const isFlag = rest[0].startsWith(end === "at-single-dash" ? "--" : "-") && rest[0] !== "-";
    if (!isFlag && end !== "never") break;
    const word = rest.shift()!;
    if (word === "--") break;
    if (!isFlag) {
      operands.push(word);
      continue;
    }
    const [, name, attached] = /^(--[^=]*)=([^]*)$/.exec(word) ?? [word, word, undefined];
    const flag = flags.find((each) => each.name === name || each.alias === name);
    if (!flag) {
      const names = flags.map((each) => each.name);
      throw new UsageError(`unknown flag '${name}'${didYouMean(name!, names)}`);
    }
    if (!flag.value && attached !== undefined) throw new UsageError(`${name} takes no value`);
    const value = flag.value ? (attached ?? rest.shift()) : "";
    if (value === undefined) throw new UsageError(`${name} needs a value: ${name} ${flag.value}`);
    given.push([flag.name, value]);
  }
  return new Arguments(given, [...operands, ...rest]);
}

/** Two columns, as in every `--help`. */
export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function describeFlags(flags: readonly Flag[]): string {
  const spelling = ({ name, alias, value }: Flag): string =>
    [alias && `${alias},`, name, value].filter(Boolean).join(" ");
  return columns(flags.filter(({ help }) => help).map((flag) => [spelling(flag), flag.help!]));
}
