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
import { decodeText } from "../storage/text/decoding";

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

export function readText(path: string, encoding?: string): string {
  return decodeText(readBytes(path), encoding);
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
