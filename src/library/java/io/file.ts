import { requireDriver } from "../../../runtime/driver-state";
import { environment, perShell } from "../../../runtime/environment";
import { stringHashCode } from "../../../runtime/equality";
import { FileNotFoundException, IOException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { compareStrings } from "../../../runtime/ordering";
import { ScalaObject } from "../../../runtime/scala-object";
import * as disk from "../../../storage/local/files";
import { arrayOf } from "../lang/primitive-arrays";

const { SEPARATOR } = disk;
const ROOT = SEPARATOR === "/" ? /^\// : /^(?:[a-zA-Z]:)?\\/;

const doomed = perShell((): File[] => [], { closed: (files) => files.reverse().forEach((file) => file.delete()) });

/** `/`, or a drive's root on Windows. Empty for a relative path. */
export function rootOf(path: string): string {
  return ROOT.exec(path)?.[0] ?? "";
}

/** The names between a tidy path's separators. */
export function namesOf(path: string): string[] {
  return path.slice(rootOf(path).length).split(SEPARATOR).filter(Boolean);
}

/** Without repeated or trailing separators. */
export function tidyPath(path: string): string {
  const native = path.replaceAll("/", SEPARATOR);
  return rootOf(native) + namesOf(native).join(SEPARATOR);
}

/** Null for a root, and for a path of one name. */
export function parentOf(path: string): string | null {
  const names = namesOf(path);
  return (names.length > 0 && rootOf(path) + names.slice(0, -1).join(SEPARATOR)) || null;
}

export function absoluteOf(path: string): string {
  return rootOf(path) ? path : tidyPath(environment().cwd + SEPARATOR + path);
}

/** `java.io.File` answers false, and never says why. */
function succeeds(action: () => unknown): boolean {
  requireDriver("java.io.File");
  try {
    action();
    return true;
  } catch (thrown) {
    if (thrown instanceof disk.LocalFileError) return false;
    throw thrown;
  }
}

export class File extends ScalaObject {
  static override readonly className = "java.io.File";
  static readonly shared = true;
  private readonly path: string;

  constructor(first: File | string | null, child?: string) {
    super();
    if (child === undefined) this.path = tidyPath(first as string);
    else this.path = tidyPath(first === null ? child : first.toString() + SEPARATOR + child);
  }

  getName(): string {
    return namesOf(this.path).at(-1) ?? "";
  }

  getPath(): string {
    return this.path;
  }

  getParent(): string | null {
    return parentOf(this.path);
  }

  getParentFile(): File | null {
    const parent = this.getParent();
    return parent === null ? null : new File(parent);
  }

  isAbsolute(): boolean {
    return rootOf(this.path) !== "";
  }

  getAbsolutePath(): string {
    return absoluteOf(this.path);
  }

  getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }

  getCanonicalPath(): string {
    return disk.canonicalPath(this.path);
  }

  getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  exists(): boolean {
    return this.status() !== undefined;
  }

  isFile(): boolean {
    return this.status()?.isFile ?? false;
  }

  isDirectory(): boolean {
    return this.status()?.isDirectory ?? false;
  }

  isHidden(): boolean {
    return this.getName().startsWith(".");
  }

  canRead(): boolean {
    return disk.canAccess(this.path, "read");
  }

  canWrite(): boolean {
    return disk.canAccess(this.path, "write");
  }

  canExecute(): boolean {
    return disk.canAccess(this.path, "execute");
  }

  length(): number {
    return this.status()?.length ?? 0;
  }

  lastModified(): number {
    return this.status()?.modificationTime ?? 0;
  }

  setLastModified(time: Long): boolean {
    return succeeds(() => disk.setModificationTime(this.path, Number(time)));
  }

  list(filter?: { accept(directory: File, name: string): boolean }): string[] | null {
    if (!this.isDirectory() || !this.canRead()) return null;
    const names = disk.listNames(this.path).filter((name) => filter?.accept(this, name) ?? true);
    return arrayOf("java.lang.String", names);
  }

  listFilesNamed(filter?: Parameters<File["list"]>[0]): File[] | null {
    const files = this.list(filter)?.map((name) => new File(this, name));
    return files ? arrayOf(File.className, files) : null;
  }

  listFiles(filter?: { accept(file: File): boolean }): File[] | null {
    return this.listFilesNamed(filter && { accept: (directory, name) => filter.accept(new File(directory, name)) });
  }

  createNewFile(): boolean {
    requireDriver("java.io.File");
    try {
      disk.writeFile(this.path, "", "new");
      return true;
    } catch (thrown) {
      if (!(thrown instanceof disk.LocalFileError)) throw thrown;
      if (thrown.code === "EEXIST") return false;
      throw new IOException(thrown.reason);
    }
  }

  mkdir(): boolean {
    return succeeds(() => disk.makeFolder(this.path, false));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => disk.makeFolder(this.path, true));
  }

  renameTo(destination: File): boolean {
    return succeeds(() => disk.move(this.path, destination.path));
  }

  delete(): boolean {
    return this.path !== "" && succeeds(() => disk.remove(this.path, false));
  }

  deleteOnExit(): void {
    doomed().push(this);
  }

  compareTo(that: File): number {
    return compareStrings(this.path, that.path);
  }

  override equals(that: unknown): boolean {
    return that instanceof File && that.path === this.path;
  }

  override hashCode(): number {
    return stringHashCode(this.path) ^ 1234321;
  }

  override toString(): string {
    return this.path;
  }

  private status(): disk.LocalStatus | undefined {
    let status: disk.LocalStatus | undefined;
    if (this.path !== "") succeeds(() => (status = disk.stat(this.path)));
    return status;
  }
}

export const File$ = {
  separator: SEPARATOR,
  separatorChar: SEPARATOR.charCodeAt(0),
  pathSeparator: SEPARATOR === "/" ? ":" : ";",
  createTempFile(prefix: string | null, suffix: string | null, directory: File | null = null): File {
    const name = `${prefix ?? ""}${Math.floor(Math.random() * 2 ** 53)}${suffix ?? ".tmp"}`;
    const file = new File(directory ?? disk.temporaryFolder(), name);
    file.createNewFile();
    return file;
  },
};

/** Opens a file as a stream does, for which every failure is a missing file. */
export function opening(action: () => unknown): void {
  try {
    action();
  } catch (thrown) {
    throw thrown instanceof disk.LocalFileError ? new FileNotFoundException(thrown.getMessage()) : thrown;
  }
}
