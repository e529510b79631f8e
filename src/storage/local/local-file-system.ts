import { environment } from "../../runtime/environment";
import type { FileStatus, OutputStream } from "../file-system";
import { Path } from "../path";
import { loginName } from "../user";
import { Checksums, checksumPath, isChecksumName } from "./checksums";
import { DiskFileSystem } from "./disk-file-system";
import * as files from "./files";

const BLOCK_SIZE = 32 * 1024 * 1024;

function fileUri(absolute: string): Path {
  return new Path("file", "", "/").resolve(Path.parse(absolute));
}

export class RawLocalFileSystem extends DiskFileSystem {
  readonly workingDirectory = fileUri(environment().cwd);
  private readonly owner = loginName();

  get homeDirectory(): Path {
    const { cwd, variables } = environment();
    return fileUri(variables.HOME || variables.USERPROFILE || cwd);
  }

  protected onDisk({ path }: Path): string {
    return process.platform === "win32" ? path.replace(/^\/([A-Za-z]:)\/?/, "$1/") : path;
  }

  protected describe(path: Path, found: files.LocalStatus): FileStatus {
    return { ...found, path, blockSize: BLOCK_SIZE, replication: 1, owner: this.owner, group: this.owner };
  }
}

/** `file:`. Like Hadoop's, it keeps a hidden checksum file beside each file that it writes. */
export class LocalFileSystem extends RawLocalFileSystem {
  override list(path: Path): FileStatus[] {
    return super.list(path).filter((entry) => !isChecksumName(entry.path.name));
  }

  override create(path: Path, overwrite: boolean): OutputStream {
    const output = super.create(path, overwrite);
    const checksums = new Checksums();
    this.dropChecksums(path);
    return {
      write(bytes) {
        output.write(bytes);
        checksums.update(bytes);
      },
      flush: () => output.flush(),
      close: () => {
        output.close();
        files.writeFile(this.onDisk(checksumPath(path)), checksums.fileContent(), "replace");
      },
    };
  }

  override append(path: Path): OutputStream {
    const output = super.append(path);
    this.dropChecksums(path);
    return output;
  }

  protected override move(from: Path, to: Path): void {
    super.move(from, to);
    if (this.status(checksumPath(from))) super.move(checksumPath(from), checksumPath(to));
    else this.dropChecksums(to);
  }

  override delete(path: Path, recursive: boolean): boolean {
    if (this.status(path)?.isDirectory === false) this.dropChecksums(path);
    return super.delete(path, recursive);
  }

  /** Stale sums would make real Hadoop refuse the file. */
  private dropChecksums(path: Path): void {
    super.delete(checksumPath(path), false);
  }
}
