import { NoSuchElementException } from "../../runtime/exceptions";
import { ScalaObject } from "../../runtime/scala-object";
import type { ContentSummary as Summary } from "../../storage/content-summary";
import type { FileStatus as Status } from "../../storage/file-system";
import type { Path } from "../../storage/path";
import { FsPermission } from "./permission";

export class FileStatus extends ScalaObject {
  static override readonly className: string = "org.apache.hadoop.fs.FileStatus";

  constructor(private readonly status: Status) {
    super();
  }

  getPath(): Path {
    return this.status.path;
  }

  getLen(): number {
    return this.status.length;
  }

  isFile(): boolean {
    return !this.status.isDirectory;
  }

  isDirectory(): boolean {
    return this.status.isDirectory;
  }

  getBlockSize(): number {
    return this.status.blockSize;
  }

  getReplication(): number {
    return this.status.replication;
  }

  getModificationTime(): number {
    return this.status.modificationTime;
  }

  getAccessTime(): number {
    return this.status.accessTime;
  }

  getPermission(): FsPermission {
    return new FsPermission(this.status.permission);
  }

  getOwner(): string {
    return this.status.owner;
  }

  getGroup(): string {
    return this.status.group;
  }

  override equals(that: unknown): boolean {
    return that instanceof FileStatus && that.getPath().equals(this.getPath());
  }

  override hashCode(): number {
    return this.getPath().hashCode();
  }

  override toString(): string {
    const { path, isDirectory, length, replication, blockSize, modificationTime, accessTime, owner, group } =
      this.status;
    const fields = {
      path,
      isDirectory,
      ...(isDirectory ? {} : { length, replication, blocksize: blockSize }),
      modification_time: modificationTime,
      access_time: accessTime,
      owner,
      group,
      permission: this.getPermission(),
      isSymlink: false,
      hasAcl: false,
      isEncrypted: false,
      isErasureCoded: false,
    };
    const shown = Object.entries(fields).map(([name, value]) => `${name}=${value}`);
    return `${this.kind()}{${shown.join("; ")}}`;
  }

  protected kind(): string {
    return this.status.path.scheme === "file" ? "DeprecatedRawLocalFileStatus" : "HdfsNamedFileStatus";
  }
}

export class LocatedFileStatus extends FileStatus {
  static override readonly className = "org.apache.hadoop.fs.LocatedFileStatus";

  protected override kind(): string {
    return "LocatedFileStatus";
  }
}

export class RemoteIterator extends ScalaObject {
  static override readonly className = "org.apache.hadoop.fs.FileSystem$5";
  private position = 0;

  constructor(private readonly entries: readonly FileStatus[]) {
    super();
  }

  hasNext(): boolean {
    return this.position < this.entries.length;
  }

  next(): FileStatus {
    if (!this.hasNext()) throw new NoSuchElementException("No more entries");
    return this.entries[this.position++];
  }
}

export class ContentSummary extends ScalaObject {
  static override readonly className = "org.apache.hadoop.fs.ContentSummary";

  constructor(private readonly summary: Summary) {
    super();
  }

  getLength(): number {
    return this.summary.length;
  }

  getFileCount(): number {
    return this.summary.fileCount;
  }

  getDirectoryCount(): number {
    return this.summary.directoryCount;
  }

  getSpaceConsumed(): number {
    return this.summary.spaceConsumed;
  }

  override toString(): string {
    const { directoryCount, fileCount, length } = this.summary;
    const widths = [12, 15, 15, 15, 12, 12, 18];
    const cells = ["none", "inf", "none", "inf", directoryCount, fileCount, length];
    return cells.map((cell, column) => `${String(cell).padStart(widths[column])} `).join("");
  }
}
