// Against real Hadoop. Needs `tools/real-hdfs start`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkContract } from "../storage/contract";
import { RECORDING, comparable, putLocalFiles, recordedCommands, replay } from "../storage/fs-shell-lab";
import { Sandbox } from "../storage/sandbox";

const ROOT = join(import.meta.dirname, "../..");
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
