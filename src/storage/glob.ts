// Hadoop's globs: `*`, `?`, `[a-c]`, `[^a]` or `[!a]`, `{a,b}`, and `\` to escape. A wildcard never crosses a slash.
import { IOException } from "../runtime/exceptions";
import { type FileStatus, type Location, byName } from "./file-system";

const MAX_GLOB_ALTERNATIVES = 100_000;

export function hasGlob(text: string): boolean {
  return /[*?[{\\]/.test(text);
}

function illegal(problem: string, pattern: string, position: number): never {
  throw new IOException(`Illegal file pattern: error parsing regexp: ${problem} at pos ${position}: \`${pattern}\``);
}

/** Splits at the commas that are outside braces. */
export function splitCommaList(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "{") depth++;
    else if (text[i] === "}" && depth > 0) depth--;
    else if (text[i] === "," && depth === 0) {
      parts.push(text.slice(start, i));
      start = i + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** The positions of the first unescaped `{` and of its `}`. */
function firstGroup(pattern: string): [number, number] | undefined {
  const opened: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    if (pattern[i] === "\\") i++;
    else if (pattern[i] === "{") opened.push(i);
    else if (pattern[i] === "}" && opened.length === 1) return [opened[0], i];
    else if (pattern[i] === "}") opened.pop();
  }
  const name = pattern.slice(pattern.lastIndexOf("/", opened[0]) + 1);
  return opened.length > 0 ? illegal("Unclosed group", name, name.length) : undefined;
}

function expandGroups(pattern: string): string[] {
  const expanded: string[] = [];
  const pending = [pattern];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const group = firstGroup(next);
    if (group) {
      const [open, close] = group;
      const [before, after] = [next.slice(0, open), next.slice(close + 1)];
      for (const choice of splitCommaList(next.slice(open + 1, close))) pending.push(before + choice + after);
    } else {
      expanded.push(next);
    }
    if (expanded.length + pending.length > MAX_GLOB_ALTERNATIVES) {
      throw new IOException(`Illegal file pattern: its braces give more than ${MAX_GLOB_ALTERNATIVES} alternatives`);
    }
  }
  return expanded;
}

/** A star, or a test of one character. */
type Step = "*" | ((character: string) => boolean);

function characterClass(body: string): Step {
  const negated = body.startsWith("^") || body.startsWith("!");
  const ranges = [...body.slice(negated ? 1 : 0).matchAll(/\\?(.)(?:-\\?(.))?/gsu)];
  return (character) => ranges.some(([, low, high = low]) => low <= character && character <= high) !== negated;
}

function stepsOf(pattern: string): Step[] {
  return [...pattern.matchAll(/\[((?:\\.|[^\]])+)\]|\\?(.)/gsu)].map(([whole, members, literal]) => {
    if (members !== undefined) return characterClass(members);
    if (whole === "[") illegal("Unclosed character class", pattern, pattern.length);
    if (whole === "*") return "*";
    return (character) => whole === "?" || character === literal;
  });
}

/** Only the latest star is ever retried, so no pattern takes more than quadratic time. */
function matches(steps: readonly Step[], name: string): boolean {
  const characters = [...name];
  let retry: [step: number, at: number] | undefined;
  let step = 0;
  for (let at = 0; at < characters.length;) {
    const test = steps.at(step);
    if (test === "*") retry = [++step, at];
    else if (test?.(characters[at])) [step, at] = [step + 1, at + 1];
    else if (retry) [step, at] = [retry[0], ++retry[1]];
    else return false;
  }
  return steps.slice(step).every((rest) => rest === "*");
}

/** Whether one name matches a pattern that has no slash. */
export function globMatcher(pattern: string): (name: string) => boolean {
  const alternatives = expandGroups(pattern).map(stepsOf);
  return (name) => alternatives.some((steps) => matches(steps, name));
}

function expandWildcards({ fs, path }: Location): FileStatus[] {
  if (!hasGlob(path.path) || !path.parent) return [fs.status(path) ?? []].flat();
  const folders = expandWildcards({ fs, path: path.parent }).filter((entry) => entry.isDirectory);
  if (!hasGlob(path.name)) return folders.flatMap((folder) => fs.status(folder.path.child(path.name)) ?? []);
  const wanted = globMatcher(path.name);
  return folders.flatMap((folder) => fs.list(folder.path).filter((entry) => wanted(entry.path.name)));
}

/** Hadoop's `globStatus`: the matches in order of path, or undefined if a path with no wildcard is missing. */
export function globStatus({ fs, path }: Location): FileStatus[] | undefined {
  const found = new Map<string, FileStatus>();
  for (const pattern of expandGroups(path.path)) {
    for (const entry of expandWildcards({ fs, path: path.withPath(pattern) })) found.set(entry.path.path, entry);
  }
  if (found.size === 0 && !hasGlob(path.path)) return undefined;
  return [...found.values()].sort(byName);
}
