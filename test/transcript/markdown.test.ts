import { expect, test } from "vitest";
import { lines } from "../product";
import { type Answers, replayWith } from "./canned-shell";

const ANSWERS: Answers = { one: "1\n", two: "1\n\n2\n", fine: "", boom: { text: "Boom\n", outcome: "exception" } };

async function verdicts(answers: Answers, ...text: string[]): Promise<string[]> {
  const { results } = await replayWith({ ...ANSWERS, ...answers }, lines(...text), { format: "markdown" });
  return results.map(({ line, status }) => `${line} ${status}`);
}

test("prompts count in prose, quotations, lists and any code block", async () => {
  const text = [
    "scala> one",
    "1",
    "",
    "Prose.",
    "",
    "> scala> one",
    "> 1",
    "",
    "- scala> one",
    "  2",
    "",
    "```text",
    "scala> one",
    "1",
    "```",
  ];
  expect(await verdicts({}, ...text)).toEqual(["1 passed", "6 passed", "9 failed", "13 passed"]);
});

test("a reply in prose can have several paragraphs, and one in a block has to be whole", async () => {
  expect(await verdicts({}, "scala> two", "1", "", "2", "", "Prose.")).toEqual(["1 passed"]);
  expect(await verdicts({}, "```", "scala> one", "1", "", "2", "```")).toEqual(["2 failed"]);
});

test("code without a prompt runs only from a block that may be Scala", async () => {
  const text = [
    "boom",
    "",
    "```python",
    "boom",
    "```",
    "```scala",
    "boom",
    "```",
    "```",
    "not Scala",
    "```",
    "",
    "    fine",
  ];
  expect(await verdicts({}, ...text)).toEqual(["7 failed", "10 skipped", "13 passed"]);
});

test.each([
  [["```scala fail", "boom", "```"], ["2 passed"]],
  [["```scala fail", "fine", "```"], ["2 failed"]],
  [["```scala skip", "boom", "```"], ["2 skipped"]],
  [["<!-- sparklab: skip -->", "", "    scala> boom"], ["3 skipped"]],
  [["<!--", "```scala hidden", "fine", "```", "-->"], []],
  [["<!--", "```scala hidden", "boom", "```", "-->"], ["3 failed"]],
])("marks: %j", async (text, expected) => {
  expect(await verdicts({}, ...text)).toEqual(expected);
});

test.each(["$ ", "[me@edge-1 ~]$ ", "me@box:~/lab$ ", "bash-4.1# ", "C:\\lab> ", "hadoop> "])(
  "runs hadoop fs after %j",
  async (prompt) => {
    expect(await verdicts({ "-cat|a b": "rows\n" }, `${prompt}hadoop fs -cat 'a b'`, "rows")).toEqual(["1 passed"]);
  },
);

test("runs no other command, and none that needs a shell", async () => {
  const text = ["$ ls", "$ hdfs dfs -cat a | head", "$ hadoop fs -cat $(ls)", "$ hadoop jar a.jar"];
  expect(await verdicts({}, ...text)).toEqual(["1 skipped", "2 skipped", "3 skipped", "4 skipped"]);
});

test("very long lines, and very many paragraphs, are read like any others", async () => {
  const long = [">", " ", "a", "a/", "a@", "#"].map((piece) => `${piece.repeat(200_000)}!\n`);
  expect(await verdicts({}, "scala> one", "2", "", "Prose.\n\n".repeat(20_000), ...long)).toContain("1 failed");
});

test("a document with no exchange is an error", async () => {
  await expect(verdicts({}, "Only prose.")).rejects.toThrow("it has no exchange");
});
