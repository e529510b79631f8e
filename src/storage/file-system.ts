import { FileNotFoundException } from "../runtime/exceptions";
import { EOFException } from "./exceptions";
import type { Path } from "./path";

export interface FileStatus {
  /** Qualified: `file:/home/ann/a.txt`. */
  readonly path: Path;
  readonly isDirectory: boolean;
  readonly length: number;
  readonly blockSize: number;
  readonly replication: number;
  readonly modificationTime: number;
  readonly accessTime: number;
  /** The mode's low twelve bits. */
  readonly permission: number;
  readonly owner: string;
  readonly group: string;
}

/** What is written may be held back until `flush` or `close`. The caller may reuse `bytes` once `write` returns. */
export interface OutputStream {
  write(bytes: Uint8Array): void;
  flush(): void;
  close(): void;
}

/**
 * Hadoop's `FileSystem`, synchronous. Every path is qualified (see `locate`). Reading holds nothing open, so a reader
 * can be dropped at any point, and a failed read can simply be repeated.
 */
export interface FileSystem {
  /** Where relative paths start. */
  readonly workingDirectory: Path;
  readonly homeDirectory: Path;
  /** The number of bytes worth moving in one call. */
  readonly transferSize: number;

  /** Undefined if nothing is there. */
  status(path: Path): FileStatus | undefined;
  /** A folder's entries in order of name, or a file's own status. */
  list(path: Path): FileStatus[];
  /** Gives fewer than `length` bytes only at the end of the file. */
  read(path: Path, offset: number, length: number): Uint8Array;
  /** Makes missing parent folders too. */
  create(path: Path, overwrite: boolean): OutputStream;
  append(path: Path): OutputStream;
  mkdirs(path: Path): void;
  /** Moves `from` into `to` if that is a folder. False if `from` or the new parent is missing, or the name is taken. */
  rename(from: Path, to: Path): boolean;
  /** False if nothing is there. */
  delete(path: Path, recursive: boolean): boolean;
  setPermission(path: Path, permission: number): void;
  /** An empty name leaves that part as it is. */
  setOwner?(path: Path, owner: string, group: string): void;
  setReplication?(path: Path, replication: number): void;
}

/** A qualified path with the file system that holds it. */
export interface Location {
  readonly fs: FileSystem;
  readonly path: Path;
}

export function byName(a: FileStatus, b: FileStatus): number {
  return a.path.path < b.path.path ? -1 : 1;
}

/** `rw-r--r--` */
export function permissionText(mode: number): string {
  const text = [..."rwxrwxrwx"].map((letter, index) => (mode & (0o400 >> index) ? letter : "-")).join("");
  return mode & 0o1000 ? text.slice(0, -1) + (mode & 1 ? "t" : "T") : text;
}

function fileNotFound(path: Path): never {
  throw new FileNotFoundException(
    path.scheme === "file" ? `File ${path} does not exist` : `File does not exist: ${path}`,
  );
}

export function existingStatus({ fs, path }: Location): FileStatus {
  return fs.status(path) ?? fileNotFound(path);
}

const FIRST_CHUNK = 64 * 1024;

/** The bytes from `start` up to `end`. Chunks begin small, so that `first` on a huge file moves little. */
export function* readRange({ fs, path }: Location, start: number, end: number): Generator<Uint8Array> {
  for (let at = start, size = FIRST_CHUNK; at < end; size = Math.min(size * 4, fs.transferSize)) {
    const chunk = fs.read(path, at, Math.min(size, end - at));
    if (chunk.length === 0) throw new EOFException(`${path} ends at byte ${at}, but was listed with at least ${end}`);
    at += chunk.length;
    yield chunk;
  }
}

export function readFully(location: Location): Uint8Array {
  return Buffer.concat([...readRange(location, 0, existingStatus(location).length)]);
}

export function writeFully({ fs, path }: Location, bytes: Uint8Array, overwrite: boolean): void {
  const output = fs.create(path, overwrite);
  output.write(bytes);
  output.close();
}
