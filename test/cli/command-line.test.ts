import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { BIN, execute, expectAllPassed, folderWith, lines, sparklab } from "../product";

const afterBanner = (output: string): string => output.slice(output.indexOf("scala> "));

describe("flags", () => {
  test("--version and --help", async () => {
    expect(await sparklab(["--version"])).toEqual({ status: 0, stdout: `sparklab ${version}\n`, stderr: "" });
    for (const command of ["run", "test", "record", "compare", "fs", "init"]) {
      expect((await sparklab([command, "--help"])).stdout).toMatch(new RegExp(`^Usage: sparklab ${command} `));
    }
  });

  test.each([
    [["--mastr", "local"], "unknown flag '--mastr'; did you mean '--master'?"],
    [["tset"], "unknown command 'tset'; did you mean 'test'?"],
    [["lab.scala"], "to run a script, type: sparklab run lab.scala"],
    [["--conf"], "--conf needs a value: --conf KEY=VALUE"],
    [["--master", "local[0]"], "--master takes local[N]"],
    [["test", "--timeout", "soon"], "--timeout takes a number"],
    [["--engine", "spark", "--confine", "."], "--confine does not work on real Spark"],
  ])("%j is a usage error", async (args, message) => {
    expect(await sparklab(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("spark-shell's flags work, or are accepted with a note", async () => {
    const cwd = folderWith({ "init.scala": "val three = 3\n" });
    const flags = [
      "--master",
      "local[3]",
      "--name=lab",
      "-c",
      "spark.a=b=c",
      "-i",
      "init.scala",
      "--executor-memory",
      "1g",
    ];
    const input = 'println((sc.defaultParallelism == three, sc.appName, sc.getConf.get("spark.a")))';
    const { stdout, stderr } = await sparklab(flags, { cwd, input });
    expect(stdout).toContain("\n(true,lab,b=c)\n");
    expect(stderr).toBe("note: --executor-memory has no effect without --engine spark\n");
  });

  test("an old Node gets one line", async () => {
    const program = `Object.defineProperty(process.versions, "node", { value: "16.20.0" }); require(process.argv[1])`;
    const { status, stderr } = await execute(process.execPath, ["-e", program, BIN]);
    expect([status, stderr]).toEqual([1, "sparklab needs Node 20 or later, and this is Node 16.20.0.\n"]);
  });
});

describe("the piped shell", () => {
  test.each([
    ["LF", Buffer.from("List(1,\n2)\n")],
    ["CRLF, a byte-order mark and no last newline", Buffer.from("\ufeffList(1,\r\n2)")],
    ["UTF-16", Buffer.from("\ufeffList(1,\r\n2)\r\n", "utf16le")],
  ])("prints a transcript, given %s", async (_form, input) => {
    const expected = lines("scala> List(1,", "     | 2)", "res0: List[Int] = List(1, 2)", "", "scala> :quit");
    expect(afterBanner((await sparklab([], { input })).stdout)).toBe(expected);
  });

  test("ends with the status of sys.exit", async () => {
    expect((await sparklab([], { input: "sys.exit(3)\n1\n" })).status).toBe(3);
  });

  test("stops quietly when its reader goes away", async () => {
    const child = spawn(process.execPath, [BIN]);
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    child.stdout.once("data", () => child.stdout.destroy());
    child.stdin.end('while (true) println("y")\n');
    expect([(await once(child, "close"))[0], errors]).toEqual([141, ""]);
  });
});

describe("run", () => {
  test("prints only what the script prints, and passes its arguments on", async () => {
    const cwd = folderWith({
      "a.scala": lines("val n = List(1, 2)", "  .sum", 'println(n + args.mkString(" ", " ", ""))'),
    });
    expect(await sparklab(["run", "a.scala", "x", "--help"], { cwd })).toEqual({
      status: 0,
      stdout: "3 x --help\n",
      stderr: "",
    });
  });

  test("stops at the first error, with the file's own line", async () => {
    const cwd = folderWith({ "a.scala": lines("println(1)", "", "missing", "println(2)") });
    const stderr = expect.stringContaining("a.scala:3: error: not found: value missing");
    expect(await sparklab(["run", "a.scala"], { cwd })).toEqual({ status: 1, stdout: "1\n", stderr });
  });

  test.each(["while (true) {}", "Thread.sleep(600000)"])("--timeout stops %s", async (script) => {
    const { status, stderr } = await sparklab(["run", "--timeout", "0.5", "a.scala"], {
      cwd: folderWith({ "a.scala": script }),
    });
    expect([status, stderr]).toEqual([124, expect.stringContaining("a.scala was stopped at its time limit of 0.5 s")]);
  });

  test("--confine keeps a script to its folder", async () => {
    const cwd = folderWith({
      "in/a.txt": "1\n",
      "b.txt": "secret\n",
      "a.scala": lines('println(sc.textFile("in/a.txt").first)', 'println(sc.textFile("b.txt").first)'),
    });
    const { status, stdout, stderr } = await sparklab(["run", "--confine", "in", "a.scala"], { cwd });
    expect([status, stdout, stderr]).toEqual([1, "1\n", expect.stringContaining("--confine")]);
  });

  test("names a file that it cannot read", async () => {
    const stderr = "sparklab: cannot read absent.scala: no such file or directory\n";
    expect(await sparklab(["run", "absent.scala"])).toEqual({ status: 1, stdout: "", stderr });
  });
});

test("init copies a course that passes, and never overwrites one", async () => {
  const cwd = folderWith();
  await sparklab(["init", cwd]);
  expect(readdirSync(cwd)).toEqual(["lab-data", "transcripts"]);
  expectAllPassed(await sparklab(["test", "transcripts/labs/1-first-steps.transcript"], { cwd }));
  expect(await sparklab(["init", cwd])).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
});

test.each(["\r\n", "\r"])("a script whose lines end in %j runs as a clean one does", async (lineEnd) => {
  const input = ["// A comment", 'println("""a', 'b""".length)', ""].join(lineEnd);
  const cwd = folderWith({ "lab.scala": input });
  const [run, piped] = await Promise.all([sparklab(["run", "lab.scala"], { cwd }), sparklab([], { input })]);
  expect(run.stdout).toBe("3\n");
  expect(piped.stdout).toContain("\n3\n");
});

test("a script that is not UTF-8 gets a note with the line and the cure", async () => {
  const cwd = folderWith({ "lab.scala": Buffer.from('\nprintln("é")\n', "latin1") });
  expect((await sparklab(["run", "lab.scala"], { cwd })).stderr).toMatch(/lab.scala, line 2: .*windows-1252/);
});
