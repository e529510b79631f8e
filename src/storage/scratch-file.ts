// Temporary files for what does not fit in memory. Each is unlinked as soon as it is open, so the system removes it
// however the process ends. All threads share its descriptor.
import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import { IOException } from "../runtime/exceptions";

/** Some bytes of a scratch file. */
export interface Extent {
  readonly descriptor: number;
  readonly position: number;
  readonly length: number;
}

function writing<T>(operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === "ENOSPC" ? "No space left on device" : code;
    throw new IOException(`Cannot write a temporary file: ${reason}. Set spark.local.dir to use another folder.`);
  }
}

export function openScratchFile(folder: string = (require("node:os") as typeof import("node:os")).tmpdir()): number {
  const path = join(folder, `sparklab-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = writing(() => openSync(path, "wx+", 0o600));
  unlinkSync(path);
  return descriptor;
}

export function deleteScratchFile(descriptor: number): void {
  closeSync(descriptor);
}

export function writeExtent(descriptor: number, position: number, bytes: Uint8Array): Extent {
  let done = 0;
  while (done < bytes.length) {
    done += writing(() => writeSync(descriptor, bytes, done, bytes.length - done, position + done));
  }
  return { descriptor, position, length: bytes.length };
}

export function readExtent({ descriptor, position, length }: Extent): Uint8Array {
  const bytes = Buffer.allocUnsafe(length);
  let done = 0;
  while (done < length) {
    const count = readSync(descriptor, bytes, done, length - done, position + done);
    if (count === 0) throw new IOException("A temporary file was cut short");
    done += count;
  }
  return bytes;
}
