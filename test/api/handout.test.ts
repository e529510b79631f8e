// A handout from another machine and an old Spark passes as it is, and fails as soon as any value in it is wrong.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, folderWith } from "../product";
import { replay } from "./built";

const HANDOUT = readFileSync(join(ROOT, "test", "fixtures", "handout.txt"), "utf8");
const LINES = HANDOUT.split("\n");
const DATA = LINES.filter((line) => /^\w+,\w+,\d+$/.test(line)).join("\n");
const REPLY_LINE = /^\s*(?:\(\w+,|res\d|\w+,\w+,\d)/;
const VALUE = /(?<!res)\b\d+\b|north|south|east|apple|pear|plum|\bInt\b|\bString\b/g;

async function failingLines(text: string): Promise<number[]> {
  const cwd = folderWith({ "harvest.txt": `${DATA}\n` });
  const { exchanges } = await replay(text, { cwd, format: "markdown", loose: true });
  return exchanges.filter(({ status }) => status === "failed").map(({ line }) => line);
}

test("the handout passes", async () => {
  expect(await failingLines(HANDOUT)).toEqual([]);
});

test("changing any one value or type fails that exchange, and no other", { timeout: 120_000 }, async () => {
  let mutations = 0;
  for (const [at, line] of LINES.entries()) {
    const prompt = LINES.slice(0, at).findLastIndex((above) => /scala>|\$ /.test(above));
    for (const { 0: value, index } of REPLY_LINE.test(line) ? line.matchAll(VALUE) : []) {
      const mutated = `${line.slice(0, index)}${value}1${line.slice(index + value.length)}`;
      expect(await failingLines(LINES.with(at, mutated).join("\n")), mutated).toEqual([prompt + 1]);
      mutations++;
    }
  }
  expect(mutations).toBeGreaterThan(50);
});

test.each([
  ["the order of a sorted result", /(\(south,255\))(\s+)(\(north,200\))\n/, "$3$2$1\n"],
  ["the order of a file", "(north,120), (south,45)", "(south,45), (north,120)"],
  ["a missing element", "CompactBuffer(64, 33)", "CompactBuffer(64)"],
])("%s is never ignored", async (_what, from, to) => {
  expect(await failingLines(HANDOUT.replace(from, to))).toHaveLength(1);
});
