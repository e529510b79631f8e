import { environment, perShell } from "../../runtime/environment";
import {
  FileNotFoundException,
  IOException,
  IllegalArgumentException,
  UnsupportedOperationException,
} from "../../runtime/exceptions";
import { ScalaObject } from "../../runtime/scala-object";
import { contentSummary, walk } from "../../storage/content-summary";
import { FileAlreadyExistsException, ParentNotDirectoryException } from "../../storage/exceptions";
import type * as storage from "../../storage/file-system";
import { readRange } from "../../storage/file-system";
import { globStatus } from "../../storage/glob";
import { defaultRoot, fileSystemOf, localFileSystem, qualify } from "../../storage/locate";
import { Path } from "../../storage/path";
import { arrayOf } from "../java/lang/primitive-arrays";
import { URI } from "../java/net/uri";
import type { Configuration } from "./configuration";
import { ContentSummary, FileStatus, LocatedFileStatus, RemoteIterator } from "./file-status";
import type { FsPermission } from "./permission";
import { FSDataInputStream, FSDataOutputStream } from "./streams";

export {
  FileAlreadyExistsException,
  ParentNotDirectoryException,
  PathIsNotEmptyDirectoryException,
  UnsupportedFileSystemException,
} from "../../storage/exceptions";

type Purpose = "status" | "list" | "open";

interface PathFilter {
  accept(path: Path): boolean;
}

function statusArray(found: readonly storage.FileStatus[], filter?: PathFilter): FileStatus[] {
  const wanted = found.filter(({ path }) => filter?.accept(path) ?? true);
  return arrayOf(
    FileStatus.className,
    wanted.map((status) => new FileStatus(status)),
  );
}

/** Hadoop's object over one of the storage layer's file systems. */
export class FileSystem extends ScalaObject {
  static override readonly className: string = "org.apache.hadoop.hdfs.DistributedFileSystem";
  static readonly serializable = false;

  constructor(protected readonly fs: storage.FileSystem) {
    super();
  }

  getScheme(): string {
    return this.fs.workingDirectory.scheme;
  }

  getUri(): URI {
    return new URI(this.fs.workingDirectory.root());
  }

  getWorkingDirectory(): Path {
    return this.fs.workingDirectory;
  }

  getHomeDirectory(): Path {
    return this.fs.homeDirectory;
  }

  makeQualified(path: Path): Path {
    if (path.scheme !== "" && path.scheme !== this.getScheme()) this.refuse(path);
    if (path.authority === "") return qualify(this.fs, path);
    // Under `--hdfs`, every `hdfs://` address means the same server.
    const isSame = environment().conf.has("sparklab.hdfs") || path.authority === this.fs.workingDirectory.authority;
    return isSame ? qualify(this.fs, path) : this.refuse(path);
  }

  exists(path: Path): boolean {
    return this.lookUp(path) !== undefined;
  }

  isFile(path: Path): boolean {
    return this.lookUp(path)?.isDirectory === false;
  }

  isDirectory(path: Path): boolean {
    return this.lookUp(path)?.isDirectory === true;
  }

  getFileStatus(path: Path): FileStatus {
    return new FileStatus(this.existing(path));
  }

  getContentSummary(path: Path): ContentSummary {
    return new ContentSummary(contentSummary(this.fs, this.existing(path)));
  }

  listStatus(path: Path, filter?: PathFilter): FileStatus[] {
    return statusArray(this.fs.list(this.existing(path, "list").path), filter);
  }

  globStatus(pattern: Path, filter?: PathFilter): FileStatus[] | null {
    const found = globStatus({ fs: this.fs, path: this.makeQualified(pattern) });
    return found ? statusArray(found, filter) : null;
  }

  listFiles(path: Path, recursive: boolean): RemoteIterator {
    const top = this.existing(path);
    const files = (recursive ? [...walk(this.fs, top)] : this.fs.list(top.path)).filter((entry) => !entry.isDirectory);
    return new RemoteIterator(files.map((status) => new LocatedFileStatus(status)));
  }

  listLocatedStatus(path: Path): RemoteIterator {
    return new RemoteIterator(
      this.fs.list(this.existing(path, "list").path).map((status) => new LocatedFileStatus(status)),
    );
  }

  listStatusIterator(path: Path): RemoteIterator {
    return new RemoteIterator(this.listStatus(path));
  }

  open(path: Path): FSDataInputStream {
    const { path: file, length, isDirectory } = this.existing(path, "open");
    const problem = file.scheme === "file" ? `${file.path} (Is a directory)` : `Path is not a file: ${file.path}`;
    if (isDirectory) throw new FileNotFoundException(problem);
    return new FSDataInputStream({ fs: this.fs, path: file }, length);
  }

  create(path: Path, overwrite: boolean = true): FSDataOutputStream {
    return new FSDataOutputStream(this.fs.create(this.makeQualified(path), overwrite), 0, this.getScheme() === "file");
  }

  createNewFile(path: Path): boolean {
    if (this.exists(path)) return false;
    this.create(path, false).close();
    return true;
  }

  append(path: Path): FSDataOutputStream {
    const { path: file, length } = this.existing(path);
    return new FSDataOutputStream(this.fs.append(file), length, false);
  }

  mkdirs(path: Path): boolean {
    this.fs.mkdirs(this.makeQualified(path));
    return true;
  }

  rename(from: Path, to: Path): boolean {
    return this.fs.rename(this.makeQualified(from), this.makeQualified(to));
  }

  delete(path: Path, recursive: boolean = true): boolean {
    return this.fs.delete(this.makeQualified(path), recursive);
  }

  setPermission(path: Path, permission: FsPermission): void {
    this.fs.setPermission(this.makeQualified(path), permission.toShort());
  }

  close(): void {}

  /** Writes a file's bytes to `output`, which stays open. */
  pour(path: Path, output: FSDataOutputStream): void {
    const { path: file, length } = this.existing(path);
    for (const chunk of readRange({ fs: this.fs, path: file }, 0, length)) output.put(chunk);
  }

  protected existing(path: Path, purpose: Purpose = "status"): storage.FileStatus {
    const found = this.lookUp(path);
    if (found) return found;
    throw new FileNotFoundException(this.absence(path, purpose));
  }

  protected absence(path: Path, purpose: Purpose): string {
    if (purpose === "open") return `File does not exist: ${this.makeQualified(path).path}`;
    const shown = path.isAbsolute() ? path : this.makeQualified(path);
    return purpose === "list" ? `File ${shown} does not exist.` : `File does not exist: ${shown}`;
  }

  private lookUp(path: Path): storage.FileStatus | undefined {
    return this.fs.status(this.makeQualified(path));
  }

  private refuse(path: Path): never {
    throw new IllegalArgumentException(`Wrong FS: ${path}, expected: ${this.getUri()}`);
  }
}

/** Where Hadoop's local file system departs from HDFS. */
export class LocalFileSystem extends FileSystem {
  static override readonly className = "org.apache.hadoop.fs.LocalFileSystem";

  override create(path: Path, overwrite: boolean = true): FSDataOutputStream {
    if (!overwrite && this.exists(path)) throw new FileAlreadyExistsException(`File already exists: ${path}`);
    return super.create(path, overwrite);
  }

  protected override absence(path: Path): string {
    return `File ${path} does not exist`;
  }

  override append(): never {
    throw new UnsupportedOperationException("Append is not supported by ChecksumFileSystem");
  }

  override mkdirs(path: Path): boolean {
    if (path.parent && this.isFile(path.parent)) {
      throw new ParentNotDirectoryException(`Parent path is not a directory: ${path.parent}`);
    }
    if (!this.isFile(path)) return super.mkdirs(path);
    throw new FileAlreadyExistsException(`Destination exists and is not a directory: ${this.makeQualified(path).path}`);
  }

  override rename(from: Path, to: Path): boolean {
    this.existing(from);
    if (to.parent) this.mkdirs(to.parent);
    return super.rename(from, to);
  }

  override delete(path: Path, recursive: boolean = true): boolean {
    if (recursive || !this.isDirectory(path) || this.listStatus(path).length === 0) {
      return super.delete(path, recursive);
    }
    throw new IOException(`Directory ${this.makeQualified(path).path} is not empty`);
  }
}

const wrappers = perShell(() => new Map<storage.FileSystem, FileSystem>());

function wrap(fs: storage.FileSystem): FileSystem {
  const wrapper = wrappers().get(fs) ?? new (fs === localFileSystem() ? LocalFileSystem : FileSystem)(fs);
  wrappers().set(fs, wrapper);
  return wrapper;
}

export const FileSystem$ = {
  get(...args: [Configuration] | [URI, Configuration]): FileSystem {
    const [uri, { settings }] = args.length === 2 ? args : [new URI(""), args[0]];
    const root = new Path(uri.getScheme() ?? "", uri.getAuthority() ?? "", "/");
    return wrap(fileSystemOf(root, settings));
  },
  getLocal: () => wrap(localFileSystem()),
  getDefaultUri: ({ settings }: Configuration) => new URI(defaultRoot(settings).root()),
};
