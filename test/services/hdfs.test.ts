// Against real Hadoop. Needs `tools/real-hdfs start`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { ROOT, expectAllPassed, lines, sparklab } from "../product";
import { checkContract } from "../storage/contract";
import { RECORDING, comparable, putLocalFiles, recordedCommands, replay } from "../storage/fs-shell-lab";
import { Sandbox } from "../storage/sandbox";

const SERVER = "http://127.0.0.1:9870";
const SLOW = 300_000;

/** Hadoop's own `hadoop fs`, in the form of `fs-shell.txt`. */
function hadoopFs(box: Sandbox, commands: string[]): string {
  const args = ["java", join(import.meta.dirname, "FsCommands.java")];
  return execFileSync(join(ROOT, "tools/real-hdfs"), args, {
    cwd: box.cwd,
    input: commands.join("\n"),
    encoding: "utf8",
  });
}

test.each(["webhdfs://127.0.0.1:9870/tmp/contract", "hdfs://127.0.0.1:8020/tmp/contract"])(
  "the contract holds at %s",
  (folder) => checkContract(new Sandbox(), folder),
  SLOW,
);

test("the recording of `hadoop fs` is what Hadoop prints", { timeout: SLOW }, async () => {
  const box = new Sandbox();
  putLocalFiles(box);
  await expect(comparable(hadoopFs(box, recordedCommands()), box)).toMatchFileSnapshot(RECORDING);
});

test("`sparklab fs` prints the same", { timeout: SLOW }, () => {
  expect(replay(new Sandbox({ "sparklab.hdfs": SERVER }))).toBe(readFileSync(RECORDING, "utf8"));
});

describe("Scala over HDFS", { timeout: SLOW }, () => {
  const env = { HADOOP_USER_NAME: "student" };
  const hdfs = (...args: string[]) => sparklab(["--hdfs", SERVER, "fs", ...args], { env });

  test("the employees lab gives Spark's replies", async () => {
    onTestFinished(async () => void (await hdfs("-rm", "-r", "-f", "*")));
    await hdfs("-put", "lab-data");
    expectAllPassed(await sparklab(["test", "--hdfs", SERVER, "transcripts/labs/3-employees.transcript"], { env }));
  });

  test("a file of many blocks is split as Spark splits it, and Hadoop reads what was saved", async () => {
    onTestFinished(async () => void (await hdfs("-rm", "-r", "weather.csv", "copy")));
    await hdfs("-D", "dfs.blocksize=2048", "-put", "lab-data/weather.csv");
    const input = lines(
      'sc.textFile("weather.csv").glom.map(_.length).collect',
      'sc.textFile("webhdfs://127.0.0.1:9870/user/student/weather.csv", 8).glom.map(_.length).collect',
      'sc.textFile("nope.txt").count',
      'sc.textFile("weather.csv").saveAsTextFile("copy")',
      'sc.textFile("weather.csv").saveAsTextFile("copy")',
      'sc.textFile("weather.csv").saveAsTextFile("/out")',
    );
    const { stdout } = await sparklab(["--hdfs", SERVER], { input, env });
    for (const reply of [
      "Array(34, 34, 34, 33, 9)",
      "Array(18, 19, 17, 18, 19, 18, 18, 17)",
      "InvalidInputException: Input path does not exist: hdfs://127.0.0.1:8020/user/student/nope.txt\n",
      "FileAlreadyExistsException: Output directory hdfs://127.0.0.1:8020/user/student/copy already exists\n",
      'AccessControlException: Permission denied: user=student, access=WRITE, inode="/":hdfs:supergroup:drwxr-xr-x\n',
    ]) {
      expect(stdout).toContain(reply);
    }
    const weather = readFileSync(join(ROOT, "lab-data/weather.csv"), "utf8");
    expect(hadoopFs(new Sandbox(), ["-cat copy/*"])).toBe(`$ -cat copy/*\n${weather}[exit 0]\n`);
  });
});
