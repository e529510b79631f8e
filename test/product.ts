// Runs the built command, as a user would.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "..");
export const BIN = join(ROOT, "bin", "sparklab.js");

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: Record<string, string | undefined>;
}

export function execute(program: string, args: readonly string[], options: RunOptions = {}): Promise<Finished> {
  const { cwd = ROOT, input = "", env } = options;
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  let [stdout, stderr] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr += text));
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, stdout, stderr }));
  });
}

export function sparklab(args: readonly string[], options?: RunOptions): Promise<Finished> {
  return execute(process.execPath, [BIN, ...args], options);
}

/** A folder with these files, for the length of the running test. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sparklab-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join("");
}

/** Fails with the replay's own report, which has the diffs. */
export function expectAllPassed({ status, stdout, stderr }: Finished): void {
  if (status !== 0 || !/(?:^|\n)[1-9]\d* passed, 0 failed\n$/.test(stdout)) throw new Error(`\n${stdout}${stderr}`);
}
