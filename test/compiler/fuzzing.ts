import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Compiler } from "../../src/compiler/compiler";
import { parse } from "../../src/compiler/syntax/parser";
import { scan } from "../../src/compiler/syntax/scanner";
import { library } from "../../src/library/linker";
import { JavaRandom } from "../../src/runtime/java-random";
import { SHELL_IMPORTS } from "../../src/shell/interpreter";

const STRAY = [
  ..."()[]{},;.:=_\"'`@#\\$\n",
  "=>",
  "<-",
  "case",
  "new",
  "this",
  "super",
  "val",
  "def",
  "class",
  "if",
  "implicit",
  "extends",
  "return",
  "1",
  "null",
  ": _*",
];

/** The inputs of each transcript in a folder. */
export function labsUnder(folder: string): string[][] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".transcript"),
  );
  return files.sort().map((name) => {
    const exchanges = readFileSync(join(folder, name), "utf8").matchAll(/^scala> (?!:)(.*(?:\n {5}\| .*)*)/gm);
    return [...exchanges].map(([, input]) => input.replaceAll("\n     | ", "\n"));
  });
}

function mangled(input: string, random: JavaRandom): string {
  const tokens = scan(input).tokens;
  const pick = <T>(items: readonly T[]) => items[random.nextInt(items.length)];
  const [token, other] = [pick(tokens), pick(tokens)];
  const [own, borrowed] = [token, other].map(({ start, end }) => input.slice(start, end));
  const replacement = pick(["", pick(STRAY), `${pick(STRAY)} ${own}`, borrowed, borrowed, `${own} ${own}`]);
  return input.slice(0, token.start) + replacement + input.slice(token.end);
}

/** Compiles mangled forms of each input, among the definitions before it, and lists those that crash the compiler. */
export function crashesOn(lab: readonly string[], seed: number, rounds: number): string[] {
  const random = new JavaRandom(seed);
  const compiler = new Compiler(library, SHELL_IMPORTS);
  const compile = (text: string) => {
    const { stats, errors, unfinished } = parse(text);
    const checked = errors.length > 0 || unfinished ? undefined : compiler.check(stats);
    if (!checked || checked.errors.length > 0) return undefined;
    const { parameters, body } = compiler.emit(checked);
    new Function(...parameters, body);
    return checked;
  };
  const crashes: string[] = [];
  for (const input of lab) {
    for (const text of [...Array.from({ length: rounds }, () => mangled(input, random)), input]) {
      try {
        const checked = compile(text);
        if (checked && text === input) compiler.adopt(checked);
      } catch (thrown) {
        if (!String(thrown).includes("sparklab does not support")) {
          crashes.push(`${text}\n  ${(thrown as Error).stack?.split("\n", 3).join("") ?? thrown}`);
        }
      }
    }
  }
  return crashes;
}
