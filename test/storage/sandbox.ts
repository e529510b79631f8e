import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { type Environment, announce, withEnvironment } from "../../src/runtime/environment";
import { Throwable } from "../../src/runtime/exceptions";

/** An environment whose working folder is new and empty, and lasts for one test. */
export class Sandbox implements Environment {
  readonly cwd = realpathSync(mkdtempSync(join(tmpdir(), "sparklab-test-")));
  readonly conf: Map<string, string>;
  readonly variables: Record<string, string> = { HADOOP_USER_NAME: "student" };
  callSite = "<console>:23";
  stdout = "";
  stderr = "";

  constructor(conf: Record<string, string> = {}) {
    this.conf = new Map(Object.entries(conf));
    onTestFinished(() => {
      this.run(() => announce("closed"));
      rmSync(this.cwd, { recursive: true, force: true });
    });
  }

  out(text: string): void {
    this.stdout += text;
  }

  err(text: string): void {
    this.stderr += text;
  }

  put(name: string, content: string | Uint8Array): string {
    const path = join(this.cwd, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  run<T>(body: () => T): T {
    return withEnvironment(this, body);
  }

  /** The first line that the shell would print for what `body` throws. */
  failure(body: () => unknown): string {
    try {
      this.run(body);
    } catch (thrown) {
      if (thrown instanceof Throwable) return thrown.toString();
      throw thrown;
    }
    return "no failure";
  }
}
