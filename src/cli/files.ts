// The files that a command line names.
import {
  chmodSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { attempt } from "../storage/attempt";
import { LINE_END, decodeText } from "../storage/text/decoding";
import { err } from "./standard-streams";

/** A command could not do its job: one line, and exit status 1. */
export class CommandError extends Error {}

/** Node's message without its code and its call: "no such file or directory". */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new CommandError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** A file that a person wrote, with `\n` for each line end, as spark-shell reads a script. */
export function readText(path: string, encoding?: string): string {
  const noteMalformed = (before: string): void => {
    const place = `${path}, line ${before.split(LINE_END).length}`;
    err(`note: ${place}: bytes that are not UTF-8. If the file was saved on Windows, add --encoding windows-1252.\n`);
  };
  return decodeText(readBytes(path), encoding, noteMalformed).replace(/\r\n?/g, "\n");
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function isScript(path: string): boolean {
  return /\.(?:scala|sc)$/i.test(path);
}

/** Replaces a file in one step, so that it is never seen half written. A link stays a link. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.partial`;
  try {
    if (exists && !statSync(target).isFile()) return writeFileSync(path, data);
    writeFileSync(draft, data);
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    attempt(() => rmSync(draft));
    throw new CommandError(`cannot write ${path}: ${reasonOf(error)}`);
  }
}
