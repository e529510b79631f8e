import { FileNotFoundException } from "../../runtime/exceptions";
import { BufferedOutput } from "../buffered-output";
import {
  FileAlreadyExistsException,
  ParentNotDirectoryException,
  PathIsNotEmptyDirectoryException,
} from "../exceptions";
import { type FileStatus, type FileSystem, type OutputStream, existingStatus } from "../file-system";
import type { Path } from "../path";
import * as files from "./files";

/** Hadoop's rules over files on the local disk. A subclass says where a path lies, and how its status looks. */
export abstract class DiskFileSystem implements FileSystem {
  abstract readonly workingDirectory: Path;
  abstract readonly homeDirectory: Path;
  readonly transferSize = 1024 * 1024;

  protected abstract onDisk(path: Path): string;
  protected abstract describe(path: Path, found: files.LocalStatus): FileStatus;

  status(path: Path): FileStatus | undefined {
    const found = files.stat(this.onDisk(path));
    return found && this.describe(path, found);
  }

  list(path: Path): FileStatus[] {
    const own = existingStatus({ fs: this, path });
    if (!own.isDirectory) return [own];
    return files.listNames(this.onDisk(path)).flatMap((name) => this.status(path.child(name)) ?? []);
  }

  read(path: Path, offset: number, length: number): Uint8Array {
    try {
      return files.readAt(this.onDisk(path), offset, length);
    } catch (thrown) {
      if (!(thrown instanceof files.LocalFileError) || thrown.code === "EIO") throw thrown;
      existingStatus({ fs: this, path });
      throw new FileNotFoundException(thrown.getMessage());
    }
  }

  create(path: Path, overwrite: boolean): OutputStream {
    const existing = this.status(path);
    if (existing?.isDirectory) throw new FileAlreadyExistsException(`${path.path} already exists as a directory`);
    if (existing && !overwrite) throw new FileAlreadyExistsException(`File already exists: ${path}`);
    this.mkdirs(path.parent ?? path);
    files.writeFile(this.onDisk(path), "", overwrite ? "replace" : "new");
    return this.appender(path);
  }

  append(path: Path): OutputStream {
    if (existingStatus({ fs: this, path }).isDirectory) {
      throw new FileAlreadyExistsException(`Cannot append to directory ${path.path}; already exists as a directory.`);
    }
    return this.appender(path);
  }

  private appender(path: Path): OutputStream {
    return new BufferedOutput(64 * 1024, (bytes) => files.writeFile(this.onDisk(path), bytes, "append"));
  }

  mkdirs(path: Path): void {
    let nearest = path;
    while (nearest.parent && !this.status(nearest)) nearest = nearest.parent;
    if (this.status(nearest)?.isDirectory === false) {
      if (nearest === path) throw new FileAlreadyExistsException(`Path is not a directory: ${path.path}`);
      throw new ParentNotDirectoryException(`${nearest.path} (is not a directory)`);
    }
    files.makeFolder(this.onDisk(path), true);
  }

  rename(from: Path, to: Path): boolean {
    if (!this.status(from)) return false;
    const target = this.status(to)?.isDirectory ? to.child(from.name) : to;
    if (target.equals(from)) return true;
    if (from.contains(target) || this.status(target) || !this.status(target.parent ?? target)?.isDirectory) {
      return false;
    }
    this.move(from, target);
    return true;
  }

  protected move(from: Path, to: Path): void {
    files.move(this.onDisk(from), this.onDisk(to));
  }

  delete(path: Path, recursive: boolean): boolean {
    const found = this.status(path);
    if (!found || !path.parent) return false;
    if (found.isDirectory && !recursive && this.list(path).length > 0) {
      throw new PathIsNotEmptyDirectoryException(`\`${path.path} is non empty': Directory is not empty`);
    }
    files.remove(this.onDisk(path), true);
    return true;
  }

  setPermission(path: Path, permission: number): void {
    existingStatus({ fs: this, path });
    files.setPermission(this.onDisk(path), permission);
  }
}
