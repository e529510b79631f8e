// `fs-shell.txt` is a recording of Hadoop's own `hadoop fs`: each command, what it printed, and its exit status.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { runFsShell } from "../../src/storage/fs-shell/fs-shell";
import type { Sandbox } from "./sandbox";

export const RECORDING = join(import.meta.dirname, "fs-shell.txt");

export function recordedCommands(): string[] {
  return [...readFileSync(RECORDING, "utf8").matchAll(/^\$ (.*)$/gm)].map(([, command]) => command);
}

export function putLocalFiles(box: Sandbox): void {
  box.put("a.txt", "one\ntwo\n");
  box.put("b.txt", "three");
  box.put("a.txt.gz", gzipSync("one\ntwo\n", { level: 0 }));
  box.put("long.txt", Array.from({ length: 30 }, (_, line) => `${String(line).padEnd(99, ".")}\n`).join(""));
  for (const name of ["1.txt", "2.txt", "deep/3.txt"]) box.put(`tree/${name}`, `${name}\n`);
}

/** Leaves out what differs from run to run, and the list of all commands that follows a wrong one. */
export function comparable(printed: string, box: Sandbox): string {
  return printed
    .replaceAll(box.cwd, "<cwd>")
    .replace(/\d{4}-\d\d-\d\d \d\d:\d\d/g, "<time>")
    .replace(/^Usage: hadoop fs \[generic options\]\n.*?(?=^Usage|^\[exit)/gms, "<usage>\n");
}

export function replay(box: Sandbox): string {
  putLocalFiles(box);
  box.err = (text) => box.out(text);
  for (const command of recordedCommands()) {
    box.out(`$ ${command}\n`);
    box.out(`[exit ${box.run(() => runFsShell(command.split(" ")))}]\n`);
  }
  return comparable(box.stdout, box);
}
