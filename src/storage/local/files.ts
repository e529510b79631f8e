// The local disk as the operating system shows it, for `java.io`, `java.nio` and the file systems. A relative path starts
// at the shell's working folder, and every path passes the confinement check. Nothing is held open between calls.
import * as fs from "node:fs";
import * as nodePath from "node:path";
import { getSystemErrorMap } from "node:util";
import { environment } from "../../runtime/environment";
import { IOException } from "../../runtime/exceptions";
import { destinationOf, permittedPath } from "../confinement";
import { type Change, detach } from "./copy-on-write";

export const SEPARATOR: string = nodePath.sep;

/** The C library's words, which the JVM passes on, where Node's differ. */
const REASONS = new Map([
  ["EEXIST", "File exists"],
  ["EISDIR", "Is a directory"],
  ["ENAMETOOLONG", "File name too long"],
  ["ELOOP", "Too many levels of symbolic links"],
  ["ERR_INVALID_ARG_VALUE", "Invalid file path"],
]);

/** A failed system call. `java.io` reports one as `FileNotFoundException(getMessage())`; `java.nio` goes by `code`. */
export class LocalFileError extends IOException {
  constructor(
    readonly path: string,
    /** `ENOENT`, `EEXIST`, `EACCES`, `ENOTEMPTY`... */
    readonly code: string,
    /** `No such file or directory` */
    readonly reason: string,
  ) {
    super(`${path} (${reason})`);
  }
}

export interface LocalStatus {
  readonly isDirectory: boolean;
  readonly isFile: boolean;
  readonly length: number;
  readonly modificationTime: number;
  readonly accessTime: number;
  readonly permission: number;
}

function call<T>(path: string, operation: (absolute: string) => T): T {
  const absolute = permittedPath(path);
  try {
    return operation(absolute);
  } catch (thrown) {
    const { code, errno = 0 } = thrown as NodeJS.ErrnoException;
    if (code === undefined) throw thrown;
    const reason = REASONS.get(code) ?? getSystemErrorMap().get(errno)?.[1] ?? code;
    throw new LocalFileError(path, code, reason[0].toUpperCase() + reason.slice(1));
  }
}

function alter(path: string, change: Change, operation: (absolute: string) => unknown): void {
  call(path, (absolute) => {
    detach(absolute, change);
    operation(absolute);
  });
}

/** Touches no file, so it is not confined. */
export function absolutePath(path: string): string {
  return nodePath.resolve(environment().cwd, path);
}

export function canonicalPath(path: string): string {
  return call(path, destinationOf);
}

/** Follows links. Undefined if nothing is there. */
export function stat(path: string): LocalStatus | undefined {
  try {
    const found = call(path, (absolute) => fs.statSync(absolute, { throwIfNoEntry: false }));
    if (!found) return undefined;
    return {
      isDirectory: found.isDirectory(),
      isFile: found.isFile(),
      length: found.size,
      modificationTime: Math.floor(found.mtimeMs),
      accessTime: Math.floor(found.atimeMs),
      permission: found.mode & 0o7777,
    };
  } catch (thrown) {
    if (thrown instanceof LocalFileError && thrown.code !== "EACCES") return undefined;
    throw thrown;
  }
}

export function canAccess(path: string, kind: "read" | "write" | "execute"): boolean {
  const absolute = permittedPath(path);
  try {
    fs.accessSync(absolute, { read: fs.constants.R_OK, write: fs.constants.W_OK, execute: fs.constants.X_OK }[kind]);
    return true;
  } catch {
    return false;
  }
}

/** Sorted, so that every run repeats. */
export function listNames(path: string): string[] {
  return call(path, (absolute) => fs.readdirSync(absolute).sort());
}

export function readFile(path: string): Uint8Array {
  return call(path, (absolute) => fs.readFileSync(absolute));
}

/** Gives fewer than `length` bytes only at the end of the file. */
export function readAt(path: string, offset: number, length: number): Uint8Array {
  return call(path, (absolute) => {
    const descriptor = fs.openSync(absolute, "r");
    try {
      const buffer = Buffer.allocUnsafe(length);
      let filled = 0;
      for (let count = -1; count !== 0 && filled < length; filled += count) {
        count = fs.readSync(descriptor, buffer, filled, length - filled, offset + filled);
      }
      return buffer.subarray(0, filled);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/** Text is written as UTF-8. Each mode creates a missing file; `new` fails if there is one. */
export function writeFile(path: string, data: Uint8Array | string, mode: "replace" | "append" | "new"): void {
  const flag = { replace: "w", append: "a", new: "wx" }[mode];
  alter(path, "content", (absolute) => fs.writeFileSync(absolute, data, { flag }));
}

/** With `parents`, missing ones are made too, and an existing folder is no error. */
export function makeFolder(path: string, parents: boolean): void {
  alter(path, "entry", (absolute) => fs.mkdirSync(absolute, { recursive: parents }));
}

/** Removes a file, a link, or a folder that is empty unless `recursive`. Links are never followed. */
export function remove(path: string, recursive: boolean): void {
  alter(path, "entry", (absolute) => {
    if (!fs.lstatSync(absolute).isDirectory()) fs.unlinkSync(absolute);
    else if (recursive) fs.rmSync(absolute, { recursive });
    else fs.rmdirSync(absolute);
  });
}

/** Replaces a file at `to`. */
export function move(from: string, to: string): void {
  const target = permittedPath(to);
  alter(from, "entry", (absolute) => {
    detach(target, "entry");
    fs.renameSync(absolute, target);
  });
}

export function setPermission(path: string, permission: number): void {
  alter(path, "content", (absolute) => fs.chmodSync(absolute, permission));
}

export function setModificationTime(path: string, milliseconds: number): void {
  alter(path, "content", (absolute) => fs.utimesSync(absolute, new Date(), new Date(milliseconds)));
}

/** The system's temporary folder, or the one that confines this run. */
export function temporaryFolder(): string {
  return environment().conf.get("sparklab.confine") ?? (require("node:os") as typeof import("node:os")).tmpdir();
}

/** Makes an empty folder with a name of its own. */
export function makeTemporaryFolder(prefix: string): string {
  return call(nodePath.join(temporaryFolder(), `${prefix}0`), (absolute) => fs.mkdtempSync(absolute));
}
