// The process's standard streams, by file descriptor. Node's stream objects take longer to load than a lab takes to
// run, and their writes wait for an event loop that running Scala code never returns to.
import { fstatSync, readSync, writeSync } from "node:fs";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** The status of a process that SIGPIPE ended. */
const BROKEN_PIPE = 141;
const RETRY_MILLISECONDS = 2;

export function isTerminal(descriptor: number): boolean {
  try {
    if (!fstatSync(descriptor).isCharacterDevice()) return false;
  } catch {
    return false;
  }
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** Repeats `transfer` while a non-blocking descriptor is not ready. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

function write(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += blocking(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EPIPE" && code !== "ECONNRESET") throw error;
    if (descriptor === STDOUT) process.exit(BROKEN_PIPE);
  }
}

export function out(data: string | Uint8Array): void {
  write(STDOUT, data);
}

export function err(text: string): void {
  write(STDERR, text);
}

export function wantsColour(descriptor: number): boolean {
  const { NO_COLOR, TERM } = process.env;
  return !NO_COLOR && TERM !== "dumb" && isTerminal(descriptor);
}

/** The next bytes of standard input, or nothing at its end. */
export function readInput(): Uint8Array | undefined {
  const buffer = Buffer.allocUnsafe(1 << 16);
  try {
    const length = blocking(() => readSync(STDIN, buffer));
    return length > 0 ? buffer.subarray(0, length) : undefined;
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if ((error as NodeJS.ErrnoException).code === "EOF") return undefined;
    throw error;
  }
}

export function* inputChunks(): Generator<Uint8Array> {
  for (let bytes = readInput(); bytes; bytes = readInput()) yield bytes;
}
