import fc from "fast-check";
import { expect, test } from "vitest";
import { lines } from "../product";
import { replayWith } from "./canned-shell";

const AWKWARD_LINES = [
  ...[
    "",
    " ",
    "a",
    "b",
    "res0: Int = 1",
    "res1: Int = 2",
    "x RDD[3] y",
    "/home/lab/out",
    "[..]",
    "a[..]",
    "  indented",
  ],
  ...[
    "scala> q0",
    "     | more",
    "      deep",
    "```",
    "~~~",
    "$ ls",
    "# title",
    "<!--",
    "-->",
    "> quoted",
    "- item",
    "---",
  ],
  ...["java.lang.Error: no", "  at A.b(A.scala:1)", "warning: old", "+--+", "|a|", ".dot", "hadoop fs -ls"],
];
const STALE_LINES = ["a", "b", "c", "res5: Int = 1", "[..]", "a[..]", "res[..]: Int = 2"];

const reply = fc.tuple(fc.array(fc.constantFrom(...AWKWARD_LINES), { maxLength: 5 }), fc.boolean());
const exchange = fc.record({
  actual: reply.map(([texts, terminated]) => texts.join("\n") + (terminated && texts.length > 0 ? "\n" : "")),
  stale: fc.array(fc.constantFrom(...STALE_LINES), { maxLength: 4 }),
  place: fc.constantFrom("prose", "fence", "indented", "quoted"),
});

function placed(texts: string[], place: string): string[] {
  if (place === "fence") return ["```scala", ...texts, "```"];
  return texts.map((text) => ({ indented: "    ", quoted: "> " })[place]?.concat(text) ?? text);
}

test("after an update a document passes, keeps its prose, and a second update changes no byte", async () => {
  const format = fc.constantFrom("transcript" as const, "markdown" as const);
  const law = fc.asyncProperty(
    fc.array(exchange, { minLength: 1, maxLength: 3 }),
    format,
    fc.boolean(),
    fc.constantFrom("\n", "\r\n"),
    async (exchanges, format, loose, lineEnd) => {
      const answers = Object.fromEntries(exchanges.map(({ actual }, at) => [`q${at}`, actual]));
      const parts = exchanges.flatMap(({ stale, place }, at) => {
        const texts = [`scala> q${at}`, ...stale];
        return format === "markdown" ? [...placed(texts, place), "", `Paragraph ${at}.`, ""] : [...texts, ""];
      });
      const text = lines("The title.", "", ...parts).replaceAll("\n", lineEnd);

      const { updated } = await replayWith(answers, text, { format, loose, update: true });
      const { statuses } = await replayWith(answers, updated, { format, loose });
      expect(statuses).toEqual(exchanges.map(() => "passed"));
      expect((await replayWith(answers, updated, { format, loose, update: true })).updated).toBe(updated);
      expect(updated.match(/^(?:The title|Paragraph \d)\./gm)).toEqual(text.match(/^(?:The title|Paragraph \d)\./gm));
      expect(updated.replaceAll(lineEnd, "")).not.toMatch(/[\r\n]/);
    },
  );
  await fc.assert(law, { seed: 6, numRuns: 500 });
});

test("an update keeps wildcards, and the lines that still match", async () => {
  const text = lines("scala> q", "at <console>:99", "took [..] ms for 5 rows", "[..]", "total 5");
  const { updated } = await replayWith({ q: "at <console>:23\ntook 8 ms for 6 rows\nx\ny\ntotal 6\n" }, text, {
    update: true,
  });
  expect(updated).toBe(lines("scala> q", "at <console>:99", "took [..] ms for 6 rows", "[..]", "total 6"));
});
