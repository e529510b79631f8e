// Both sides of each limit in docs/limits.md. Those of a Scala input are in shell/, and a transcript's in cli/.
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MAX_ARRAY_LENGTH, checkArrayLength } from "../src/runtime/array-length";
import { MAX_REGEX_LENGTH, MAX_REGEX_NESTING } from "../src/runtime/text/regex-translator";
import { MAX_JSON_LENGTH, parseJson } from "../src/sql/formats/json/syntax";
import { MAX_NESTING, MAX_STATEMENT_LENGTH } from "../src/sql/parser/cursor";
import { MAX_LINE_LENGTH } from "../src/storage/text/lines";
import { folderWith, lines, sparklab } from "./product";

/** Under a cap on memory, so that a refusal that first does the work fails. The shell has to go on afterwards. */
async function repliesTo(inputs: readonly string[], cwd?: string): Promise<string[]> {
  const env = { NODE_OPTIONS: "--max-old-space-size=1024" };
  const { stdout } = await sparklab([], { cwd, env, input: lines(...inputs, 'println("alive")') });
  expect(stdout).toContain("\nalive\n");
  return stdout
    .split("\nscala> ")
    .slice(1, -2)
    .map((exchange) => exchange.slice(exchange.indexOf("\n") + 1));
}

const jsonOf = (text: string): string => `spark.range(1).select(get_json_object(lit(${text}), "$.a")).first`;

test.each<[string, (size: number) => string, number, string, string]>([
  [
    "an SQL statement's length",
    (n) => `spark.sql("SELECT 1".padTo(${n}, ' ')).first`,
    MAX_STATEMENT_LENGTH,
    "[1]",
    "an SQL statement of more than",
  ],
  [
    "an SQL statement's nesting",
    (n) => `spark.sql("SELECT " + "(" * ${n - 1} + "1" + ")" * ${n - 1}).first`,
    MAX_NESTING,
    "[1]",
    "nested more than",
  ],
  [
    "a regular expression's length",
    (n) => `("a" * ${n}).matches("a" * ${n})`,
    MAX_REGEX_LENGTH,
    "true",
    "a regular expression of more than",
  ],
  [
    "a regular expression's nesting",
    (n) => `"a".matches("(" * ${n} + "a" + ")" * ${n})`,
    MAX_REGEX_NESTING,
    "true",
    "nested more than",
  ],
  ["a JSON value's nesting", (n) => jsonOf(`"{'a':1,'b':" + "[" * ${n} + "]" * ${n} + "}"`), 1000, "[1]", "[null]"],
  [
    "a glob's alternatives",
    (n) => `sc.textFile("absent" + "{0,1,2,3,4,5,6,7,8,9}" * ${n}).count`,
    5,
    "matches 0 files",
    "more than 100000 alternatives",
  ],
  ["a string's length", (n) => `("a" * ${n}).length`, 2 ** 29 - 24, "536870888", "OutOfMemoryError"],
])("%s", { timeout: 120_000 }, async (_what, inputOf, limit, within, beyond) => {
  const replies = await repliesTo([inputOf(limit), inputOf(limit + 1)]);
  expect(replies).toEqual([expect.stringContaining(within), expect.stringContaining(beyond)]);
});

test("a JSON value's length", () => {
  expect(parseJson("true".padEnd(MAX_JSON_LENGTH))).toBe(true);
  expect(() => parseJson("true".padEnd(MAX_JSON_LENGTH + 1))).toThrow("a JSON value of more than");
});

test("a line of data", { timeout: 120_000 }, async () => {
  const cwd = folderWith();
  for (const length of [MAX_LINE_LENGTH, MAX_LINE_LENGTH + 1]) {
    writeFileSync(join(cwd, String(length)), "");
    truncateSync(join(cwd, String(length)), length);
  }
  const inputs = [MAX_LINE_LENGTH, MAX_LINE_LENGTH + 1].map((name) => `sc.textFile("${name}", 1).map(_.length).first`);
  expect(await repliesTo(inputs, cwd)).toEqual([
    expect.stringContaining(`= ${MAX_LINE_LENGTH}`),
    expect.stringContaining("a line of more than"),
  ]);
});

test("an array's length", async () => {
  expect(() => checkArrayLength(MAX_ARRAY_LENGTH)).not.toThrow();
  const inputsOf = (n: number): string[] =>
    [`new Array[Int](${n})`, `Array.fill(${n})(0)`, `(1 to ${n}).toArray`, `Vector(0).padTo(${n}, 0)`].map(
      (made) => `${made}.length`,
    );
  const replies = await repliesTo([
    ...inputsOf(1_000_000),
    ...inputsOf(MAX_ARRAY_LENGTH + 1),
    "Array.fill(20000, 20000)(0)",
  ]);
  expect(replies.slice(0, 4)).toEqual(Array(4).fill(expect.stringContaining("= 1000000")));
  expect(replies.slice(4)).toEqual(
    Array(5).fill(expect.stringContaining("java.lang.OutOfMemoryError: Java heap space")),
  );
});
