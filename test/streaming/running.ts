import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished, vi } from "vitest";
import { BIN } from "../product";

export const IMPORTS = "import org.apache.spark.streaming._";

/** A sparklab process that a test talks to while it runs. */
export class Running {
  stdout = "";
  stderr = "";
  private readonly child;

  constructor(args: readonly string[], cwd: string) {
    this.child = spawn(process.execPath, [BIN, ...args], { cwd });
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => (this.stdout += text));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => (this.stderr += text));
    onTestFinished(() => this.kill());
  }

  async shows(text: string, stream: "stdout" | "stderr" = "stdout", timeout = 25_000): Promise<void> {
    const check = () => {
      if (!this[stream].includes(text)) throw new Error(`no "${text}" in:\n${this.stdout.slice(-2000)}${this.stderr}`);
    };
    await vi.waitFor(check, { timeout, interval: 10 });
  }

  async kill(): Promise<void> {
    if (this.child.kill("SIGKILL")) await once(this.child, "close");
  }
}
