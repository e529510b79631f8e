import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { MAX_DOCUMENT_LENGTH } from "../../src/transcript/document";
import { BIN, expectAllPassed, folderWith, lines, sparklab } from "../product";

const RIGHT = lines("scala> 1 + 1", "res0: Int = 2");
const WRONG = lines("scala> 1 + 1", "res0: Int = 3");

test("what record writes passes twice, in any time zone, and the folder stays as it was", async () => {
  const script = lines(
    'sc.textFile("data/in.txt").saveAsTextFile("data/out")',
    'new java.io.File("data/in.txt").delete()',
    'new java.io.File("data").getAbsolutePath',
    "new java.util.Date(0)",
    ":paste",
    "val a = List(1)",
    "  .size",
    "^D",
    'print("scala> no")',
  );
  const cwd = folderWith({ "lab.scala": script, "data/in.txt": "a\n" });
  await sparklab(["record", "lab.scala"], { cwd, env: { TZ: "Asia/Tokyo" } });
  const transcript = readFileSync(join(cwd, "lab.transcript"), "utf8");
  expect(transcript).toContain("res2: String = <cwd>/data\n");
  expect(transcript).toContain("Thu Jan 01 00:00:00 UTC 1970");
  expect(transcript).toContain("now interpreting.\n\na: Int = 1\n");
  for (const TZ of ["America/Lima", "UTC"]) expectAllPassed(await sparklab(["test"], { cwd, env: { TZ } }));
  expect(readdirSync(join(cwd, "data"))).toEqual(["in.txt"]);
});

test("a replay sees the files of --dir, and those beside it", async () => {
  const transcript = lines('scala> sc.textFile("a.txt,../b.txt").count', "res0: Long = 3");
  const cwd = folderWith({ "t.transcript": transcript, "lab/a.txt": "1\n", "b.txt": "2\n3\n" });
  expectAllPassed(await sparklab(["test", "--dir", "lab", "t.transcript"], { cwd }));
});

test("a replay changes its own copy of what was only linked", async () => {
  const transcript = lines(
    'scala> { val out = new java.io.FileWriter("../data/a.txt", true); out.write("2"); out.close() }',
    "",
    'scala> new java.io.File("../data/b.txt").renameTo(new java.io.File("../data/old/b.txt"))',
    "res1: Boolean = true",
    "",
    'scala> sc.textFile("../data/a.txt").saveAsTextFile("../data/out")',
    "",
    'scala> sc.textFile("../data/out,../data/old").collect',
    "res3: Array[String] = Array(12, b, c)",
  );
  const data = { "data/a.txt": "1", "data/b.txt": "b", "data/old/c.txt": "c" };
  const cwd = folderWith({ "lab/t.transcript": transcript, ...data });
  expectAllPassed(await sparklab(["test"], { cwd: join(cwd, "lab") }));
  expect(readdirSync(join(cwd, "data"))).toEqual(["a.txt", "b.txt", "old"]);
  expect(readFileSync(join(cwd, "data", "a.txt"), "utf8")).toBe("1");
});

test("a failure has a diff, a line number, a JUnit case and exit status 1", async () => {
  const cwd = folderWith({
    "a.transcript": RIGHT,
    "b.md": `Prose.\n\n${lines('scala> "<&>"', "res0: String = ?")}`,
    "notes.md": "Prose.\n",
  });
  const { status, stdout } = await sparklab(["test", "--junit", "reports/junit.xml"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toBe(
    lines(
      "ok   a.transcript (1 of 1 exchange)",
      "b.md:3: the reply differs",
      '  > "<&>"',
      "  - res0: String = ?",
      "  + res0: String = <&>",
      "",
      "FAIL b.md (0 of 1 exchange)",
      "1 passed, 1 failed",
    ),
  );
  const report = readFileSync(join(cwd, "reports", "junit.xml"), "utf8");
  expect(report).toContain('<testsuites name="sparklab" tests="2" failures="1" errors="0"');
  expect(report).toContain('<testcase name="3: &#34;&#60;&#38;&#62;&#34;" classname="b.md"');
});

test("a file with nothing to check, a missing one and one that hangs each fail alone", async () => {
  const cwd = folderWith({
    "empty.txt": "Prose.\n",
    "hangs.transcript": `${RIGHT}\nscala> while (true) {}\n`,
    "right.transcript": RIGHT,
  });
  const { stdout } = await sparklab(
    ["test", "--timeout", "5", "empty.txt", "absent.md", "hangs.transcript", "right.transcript"],
    { cwd },
  );
  expect(stdout).toContain("empty.txt: it has no exchange");
  expect(stdout).toContain("cannot read absent.md: no such file or directory");
  expect(stdout).toContain("hangs.transcript: line 4: stopped at the time limit of 5 s");
  expect(stdout).toMatch(/\n2 passed, 3 failed\n$/);
});

test("a transcript may be as long as the limit, and no longer", async () => {
  const longest = `${"x".repeat(MAX_DOCUMENT_LENGTH - RIGHT.length - 1)}\n${RIGHT}`;
  const cwd = folderWith({ "a.transcript": longest, "b.transcript": `x${longest}` });
  expect((await sparklab(["test"], { cwd })).stdout).toMatch(/^ok .*\nb.transcript: it is longer than the limit/);
});

test.each([
  ["UTF-16 with CRLF", [], (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["windows-1252", ["--encoding", "windows-1252"], (text: string) => Buffer.from(text, "latin1")],
])("--update keeps a file in %s", async (_form, flags, encode) => {
  const cwd = folderWith({ "a.md": encode(`Café.\n\n${WRONG}`) });
  const { status, stdout } = await sparklab(["test", "--update", ...flags, "a.md"], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining("  - res0: Int = 3\n  + res0: Int = 2\n")]);
  expect(readFileSync(join(cwd, "a.md"))).toEqual(encode(`Café.\n\n${RIGHT}`));
  expect(readdirSync(cwd)).toEqual(["a.md"]);
});

test("--update leaves alone a file whose bytes it would damage", async () => {
  const bytes = Buffer.from(`Café.\n\n${WRONG}`, "latin1");
  const cwd = folderWith({ "a.md": bytes });
  expect((await sparklab(["test", "--update", "a.md"], { cwd })).status).toBe(1);
  expect(readFileSync(join(cwd, "a.md"))).toEqual(bytes);
});

test("--watch replays a file when it changes", async () => {
  const cwd = folderWith({ "a.transcript": WRONG });
  const child = spawn(process.execPath, [BIN, "test", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  await vi.waitFor(() => expect(output).toContain("0 passed, 1 failed"), 20_000);
  writeFileSync(join(cwd, "a.transcript"), RIGHT);
  await vi.waitFor(() => expect(output).toContain("1 passed, 0 failed"), 20_000);
  child.kill();
  await once(child, "close");
});

test("a diff shows where a line ends in a space", async () => {
  const cwd = folderWith({ "a.transcript": lines("scala> 1 + 1", "res0: Int = 2 ") });
  expect((await sparklab(["test"], { cwd })).stdout).toContain("- res0: Int = 2 (end of line)\n  + res0: Int = 2\n");
});
