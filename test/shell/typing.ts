import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { createShell } from "../../src/shell/local-shell";

/** A shell in a scratch folder that holds the course's data. */
export function scratchShell(conf: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "sparklab-shell-"));
  cpSync(join(__dirname, "../../lab-data"), join(cwd, "lab-data"), { recursive: true });
  const errors: string[] = [];
  const shell = createShell({
    out: () => {},
    err: (text) => errors.push(text),
    cwd,
    variables: {},
    conf: new Map(Object.entries(conf)),
  });
  onTestFinished(async () => {
    await shell.close();
    rmSync(cwd, { recursive: true, force: true });
  });

  /** Types the lines, and gives what the last one printed. */
  async function type(...lines: string[]) {
    let reply;
    for (const line of lines) {
      errors.length = 0;
      reply = await shell.type(line);
    }
    return { out: reply?.text ?? "", err: errors.join(""), outcome: reply?.outcome };
  }
  return { shell, type, cwd };
}
