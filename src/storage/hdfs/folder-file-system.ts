import { staysWithin } from "../confinement";
import { AccessControlException } from "../exceptions";
import type { FileStatus } from "../file-system";
import { DiskFileSystem } from "../local/disk-file-system";
import * as files from "../local/files";
import type { Path } from "../path";
import { hadoopUserName } from "../user";
import { homeOf, validName } from "./names";

const BLOCK_SIZE = 128 * 1024 * 1024;

/** `--hdfs FOLDER`: a local folder that stands in for HDFS. Nothing is made in it until something is written. */
export class FolderFileSystem extends DiskFileSystem {
  readonly homeDirectory: Path;
  readonly workingDirectory: Path;
  private readonly folder: string;

  constructor(root: Path, folder: string) {
    super();
    this.workingDirectory = this.homeDirectory = homeOf(root);
    this.folder = files.absolutePath(folder);
  }

  protected onDisk(path: Path): string {
    const place = files.absolutePath(this.folder + validName(path));
    if (staysWithin(this.folder, place)) return place;
    throw new AccessControlException(`Permission denied: ${path.path} leads out of the folder that stands in for HDFS`);
  }

  protected describe(path: Path, found: files.LocalStatus): FileStatus {
    const user = hadoopUserName();
    const extent = found.isDirectory
      ? { length: 0, blockSize: 0, replication: 0 }
      : { blockSize: BLOCK_SIZE, replication: 1 };
    return { ...found, ...extent, path, owner: user, group: user };
  }

  /** As on a cluster, the home folder is there from the start. */
  override status(path: Path): FileStatus | undefined {
    const found = super.status(path);
    if (found || !path.contains(this.homeDirectory)) return found;
    const times = { modificationTime: Date.now(), accessTime: 0 };
    return this.describe(path, { isDirectory: true, isFile: false, length: 0, permission: 0o755, ...times });
  }

  override list(path: Path): FileStatus[] {
    return this.status(path) && !super.status(path) ? [] : super.list(path);
  }

  override delete(path: Path, recursive: boolean): boolean {
    return super.status(path) !== undefined && super.delete(path, recursive);
  }

  protected override move(from: Path, to: Path): void {
    this.mkdirs(to.parent ?? to);
    super.move(from, to);
  }
}
