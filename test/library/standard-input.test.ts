import { expect, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";

test("a program reads standard input, a line at a time", async () => {
  const program = lines(
    "import scala.io.StdIn",
    'val name = StdIn.readLine("Name? ")',
    'println(s"$name will be ${StdIn.readInt() + 1}")',
    "println(StdIn.readLine())",
  );
  const { stdout } = await sparklab(["run", "ask.scala"], {
    cwd: folderWith({ "ask.scala": program }),
    input: "Ada\r\n41",
  });
  expect(stdout).toBe(lines("Name? Ada will be 42", "null"));
});

test("the prompt keeps its input to itself", async () => {
  const { stdout } = await sparklab([], { input: lines("scala.io.StdIn.readLine()", "1 + 1") });
  expect(stdout).toContain("sparklab does not support reading standard input");
  expect(stdout).toContain("Int = 2");
});
