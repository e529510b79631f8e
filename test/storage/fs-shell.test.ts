import { mkdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { runFsShell } from "../../src/storage/fs-shell/fs-shell";
import { RECORDING, replay } from "./fs-shell-lab";
import { Sandbox } from "./sandbox";

test.skipIf(process.platform === "win32")("on a folder, each command prints what Hadoop's does on HDFS", () => {
  const box = new Sandbox({ "sparklab.hdfs": "hdfs", "spark.hadoop.fs.defaultFS": "hdfs://127.0.0.1:8020" });
  mkdirSync(`${box.cwd}/hdfs`);
  expect(replay(box)).toBe(readFileSync(RECORDING, "utf8"));
});

test("-put - reads standard input", () => {
  const box = new Sandbox({ "sparklab.hdfs": "hdfs" });
  box.run(() =>
    runFsShell(["-put", "-", "typed"], { out() {}, input: () => [Buffer.from("one"), Buffer.from("two")] }),
  );
  expect(readFileSync(`${box.cwd}/hdfs/user/student/typed`, "utf8")).toBe("onetwo");
});

test("a long transfer shows its progress, and then clears it", () => {
  const box = new Sandbox({ "sparklab.hdfs": "hdfs" });
  box.put("big", Buffer.alloc(256 * 1024));
  let time = 0;
  const now = vi.spyOn(Date, "now").mockImplementation(() => (time += 1000));
  onTestFinished(() => now.mockRestore());
  const shown: string[] = [];
  box.run(() => runFsShell(["-put", "big"], { out() {}, progress: (text) => shown.push(text) }));
  expect(shown).toEqual(["big  25%  64 K of 256 K", "big  100%  256 K of 256 K", ""]);
});
