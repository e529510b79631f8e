import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { expectAllPassed, folderWith, sparklab } from "../product";
import { KEYS, PseudoTerminal } from "./pseudo-terminal";

const { up, left, ctrlA, ctrlC, ctrlD, ctrlR, backspace } = KEYS;

describe.each([80, 40])("at %i columns", (columns) => {
  test("a block is typed line by line, can be edited above, and is recalled whole in the next sitting", async () => {
    const cwd = folderWith();
    const first = await PseudoTerminal.open({ columns, cwd });
    first.type("val numbersWithALongName = List(10, 20, 30,\r40,\r50)", up, ctrlA, "1", "\r");
    const block = ["scala> val numbersWithALongName = List(10, 20, 30,", "     | 140,", "     | 50)"];
    const reply = "numbersWithALongName: List[Int] = List(10, 20, 30, 140, 50)";
    await first.endsWith("", ...block, reply, "", "scala>");
    first.type(ctrlD);
    expect(await first.exited).toBe(0);

    const second = await PseudoTerminal.open({ columns, cwd });
    second.type(up);
    await second.endsWith("", ...block);
    second.type("\r");
    await second.endsWith("", ...block, reply, "", "scala>");
  });

  test("Ctrl-R searches history", async () => {
    const terminal = await PseudoTerminal.open({ columns });
    terminal.type('"needle".length\r1 + 1\r');
    await terminal.endsWith("res1: Int = 2", "", "scala>");
    terminal.type(ctrlR, "eed");
    await terminal.endsWith('scala> "needle".length', "search: eed");
    terminal.type("\r");
    await terminal.endsWith('scala> "needle".length', "res2: Int = 6", "", "scala>");
  });

  test("a paste is taken whole", async () => {
    const terminal = await PseudoTerminal.open({ columns });
    terminal.paste("val total = List(1, 2)\n\t.sum\nclass A private ()\nobject A { val a = new A }\n");
    await terminal.endsWith(
      "scala> val total = List(1, 2)",
      "     |   .sum",
      "     | class A private ()",
      "     | object A { val a = new A }",
    );
    terminal.type("\r");
    await terminal.endsWith("total: Int = 3", "defined class A", "defined object A", "", "scala>");
  });

  test("a pasted transcript loses its prompts and replies", async () => {
    const terminal = await PseudoTerminal.open({ columns });
    terminal.paste("scala> val a = (1 +\n     | 2)\na: Int = 3\n\nscala> a * 2\nres9: Int = 6\n");
    terminal.type("\r");
    await terminal.endsWith(
      "scala> val a = (1 +",
      "     | 2)",
      "a: Int = 3",
      "",
      "scala> a * 2",
      "res0: Int = 6",
      "",
      "scala>",
    );
  });

  test("Tab completes by static type, and lists a choice", async () => {
    const terminal = await PseudoTerminal.open({ columns });
    terminal.type("val pairs = sc.parallelize(Seq((1, 2)))\r");
    await terminal.shows("pairs: ");
    terminal.type("pairs.groupByK\t");
    await terminal.endsWith("scala> pairs.groupByKey");
    terminal.type(backspace.repeat(10), "count\t");
    await terminal.shows("countByValue");
    await terminal.endsWith("scala> pairs.count");
  });

  test("code is coloured as it is typed, unless NO_COLOR is set", async () => {
    for (const NO_COLOR of ["", "1"]) {
      const terminal = await PseudoTerminal.open({ columns, env: { NO_COLOR } });
      terminal.type('val a = "b"');
      await terminal.endsWith('scala> val a = "b"');
      expect([7, 11, 16].map((column) => terminal.colourAt(column))).toEqual(
        NO_COLOR ? [undefined, undefined, undefined] : [3, undefined, 2],
      );
    }
  });

  test("the cursor is right on a line that fills its row, and after wide characters", async () => {
    const terminal = await PseudoTerminal.open({ columns });
    const filling = `"日本${"x".repeat(columns - 13)}"`;
    terminal.type(filling);
    await terminal.endsWith(`scala> ${filling}`);
    expect(terminal.cursorColumn).toBe(0);
    terminal.type(left);
    await vi.waitFor(() => expect(terminal.cursorColumn).toBe(columns - 1), 10_000);
    await terminal.endsWith("", `scala> ${filling}`);
  });
});

test("Ctrl-C stops an endless loop, or drops the input, and keeps every definition", async () => {
  const terminal = await PseudoTerminal.open();
  terminal.type('val kept = 1\rprintln("loop" + "ing"); while (true) {}\r');
  await terminal.endsWith("looping");
  terminal.type(ctrlC);
  await terminal.endsWith("scala>");
  terminal.type("List(1,\r2", ctrlC, "println(kept)\r");
  await terminal.endsWith("     | 2^C", "scala> println(kept)", "1", "", "scala>");
});

test("typed lines keep Spark's behaviour", async () => {
  const terminal = await PseudoTerminal.open({ args: ["--no-hints"] });
  terminal.type("List(2, 1)\r.sorted\rList(1,\r\r\r");
  await terminal.shows("res1: List[Int] = List(1, 2)");
  await terminal.endsWith("You typed two blank lines.  Starting a new command.", "", "scala>");
  terminal.type(":paste\rval a = 1\r", ctrlD);
  await terminal.endsWith("val a = 1", "", "// Exiting paste mode, now interpreting.", "", "a: Int = 1", "", "scala>");
});

test("a batch prints above the line being typed", async () => {
  const terminal = await PseudoTerminal.open();
  terminal.type(
    "import org.apache.spark.streaming._\rval ssc = new StreamingContext(sc, Seconds(1))\r",
    'ssc.queueStream(scala.collection.mutable.Queue(sc.makeRDD(1 to 3))).foreachRDD(r => println("batch of " + r.count))\r',
    "ssc.start()\r1 + ",
  );
  await terminal.endsWith("batch of 0", "scala> 1 +");
  expect(terminal.text.match(/scala> 1 \+/g)).toHaveLength(1);
});

test("a damaged history file, and a home that cannot be written, do no harm", async () => {
  const cwd = folderWith({ history: '\0\xff{"text":"1 + 1"\nnull\n{"text":"6 * 7"}\n{"text":5}\n{"te', file: "" });
  const damaged = await PseudoTerminal.open({ cwd });
  damaged.type(up, "\r");
  await damaged.endsWith("res0: Int = 42", "", "scala>");

  const homeless = await PseudoTerminal.open({ env: { SPARKLAB_HISTORY: join(cwd, "file", "history") } });
  homeless.type("6 * 7\r", up, "\r");
  await homeless.endsWith("res1: Int = 42", "", "scala>");
});

test("record captures a sitting", async () => {
  const cwd = folderWith();
  const terminal = await PseudoTerminal.open({ cwd, args: ["record", "live.transcript"] });
  terminal.type("List(1,\r2)\r:quit\r");
  expect(await terminal.exited).toBe(0);
  expect(readFileSync(join(cwd, "live.transcript"), "utf8")).toBe(
    "scala> List(1,\n     | 2)\nres0: List[Int] = List(1, 2)\n",
  );
  expectAllPassed(await sparklab(["test"], { cwd }));
});

test.each([
  ["Home, End and Delete", "1 + 2\x1b[H\x1b[3~3\x1b[F4", "3 + 24"],
  ["Ctrl-W, Ctrl-A, Ctrl-K and Ctrl-Y", "ab cd ef\x17\x01\x0bx\x19", "xab cd"],
  ["Alt-B and Ctrl-D", "ab cd\x1bb\x04", "ab d"],
  ["Backspace across lines", "ab\x1b\rcd\x01\x7f-", "ab-cd"],
  ["Ctrl-D on an empty line of a block", "ab\x1b\r\x04\x7fc", "abc"],
  ["keys that mean nothing here", "a\x1b[15~\x1b[5~\x00\x13b", "ab"],
  ["Backspace over an emoji", "a😀\x7fb", "ab"],
])("editing with %s", async (_keys, typed, line) => {
  const terminal = await PseudoTerminal.open();
  terminal.type(typed);
  await terminal.endsWith("", `scala> ${line}`);
});

test("a paste taller than the screen is shown once, and whole", async () => {
  const terminal = await PseudoTerminal.open();
  terminal.paste(`println(List(\n${"1,\n".repeat(300)}1).sum)`);
  await terminal.endsWith("     | 1).sum)");
  terminal.type("\r");
  await terminal.endsWith("301", "", "scala>");
  expect(terminal.text.match(/\| 1,/g)).toHaveLength(300);
});
