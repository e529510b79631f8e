import { FileNotFoundException } from "../../runtime/exceptions";
import { BufferedOutput } from "../buffered-output";
import { FileAlreadyExistsException } from "../exceptions";
import { type FileStatus, type FileSystem, type OutputStream, byName, existingStatus } from "../file-system";
import type { Path } from "../path";
import { hadoopSettings, parseSize } from "../settings";
import type { Upload, WebHdfsClient } from "./client";
import { homeOf, validName } from "./names";

interface RemoteStatus extends Omit<FileStatus, "path" | "isDirectory" | "permission"> {
  readonly pathSuffix: string;
  readonly type: "FILE" | "DIRECTORY";
  readonly permission: string;
}

function statusOf(path: Path, remote: RemoteStatus): FileStatus {
  return { ...remote, path, isDirectory: remote.type === "DIRECTORY", permission: parseInt(remote.permission, 8) };
}

/** `webhdfs:` and `swebhdfs:`, and `hdfs:` by way of the same server's HTTP port. */
export class WebHdfsFileSystem implements FileSystem {
  readonly homeDirectory: Path;
  readonly workingDirectory: Path;
  readonly transferSize = 8 * 1024 * 1024;

  constructor(
    root: Path,
    private readonly client: WebHdfsClient,
  ) {
    this.workingDirectory = this.homeDirectory = homeOf(root);
  }

  status(path: Path): FileStatus | undefined {
    try {
      return statusOf(path, this.client.operate<RemoteStatus>("stat", validName(path), [], "FileStatus"));
    } catch (thrown) {
      if (thrown instanceof FileNotFoundException) return undefined;
      throw thrown;
    }
  }

  list(path: Path): FileStatus[] {
    const listing = this.client.operate<{ FileStatus: RemoteStatus[] }>("readdir", validName(path), [], "FileStatuses");
    return listing.FileStatus.map((entry) => statusOf(path.child(entry.pathSuffix), entry)).sort(byName);
  }

  read(path: Path, offset: number, length: number): Uint8Array {
    // The server refuses to read at the very end, and a short body is whole only if the file ends there.
    const left = (): number => Math.max(0, existingStatus({ fs: this, path }).length - offset);
    const isWhole = (body: Uint8Array): boolean => body.length === length || body.length === Math.min(length, left());
    try {
      return this.client.request("GET", validName(path), { op: "OPEN", offset, length }, isWhole);
    } catch (thrown) {
      if (/out of the range/.test(String(thrown)) && left() === 0) return new Uint8Array();
      throw thrown;
    }
  }

  /** The file is made empty first: a DataNode's refusal of a request with a body is lost when it hangs up. */
  create(path: Path, overwrite: boolean): OutputStream {
    const [blockSize, replication] = ["dfs.blocksize", "dfs.replication"].map((key) => hadoopSettings().get(key));
    const blocksize = blockSize && parseSize(blockSize);
    this.client.request("PUT", validName(path), { op: "CREATE", overwrite, permission: "644", blocksize, replication });
    return this.appender(path, 0);
  }

  append(path: Path): OutputStream {
    const { isDirectory, length } = existingStatus({ fs: this, path });
    if (!isDirectory) return this.appender(path, length);
    throw new FileAlreadyExistsException(`Cannot append to directory ${path.path}; already exists as a directory.`);
  }

  private appender(path: Path, lengthBefore: number): OutputStream {
    let upload: Upload | undefined;
    let expected = lengthBefore;
    const send = (bytes: Uint8Array): void => {
      if (upload) upload.send(bytes);
      else upload = this.client.append(path.path, bytes);
      expected += bytes.length;
    };
    return new BufferedOutput(1024 * 1024, send, () => {
      if (!upload) return;
      upload.finish();
      const { length } = existingStatus({ fs: this, path });
      if (length < expected) throw this.client.confusion(`${path.path} has ${length} of the ${expected} bytes written`);
    });
  }

  mkdirs(path: Path): void {
    if (!this.client.operate<boolean>("mkdir", validName(path), ["755"], "boolean")) {
      throw this.client.confusion(`Mkdirs failed to create ${path.path}`);
    }
  }

  rename(from: Path, to: Path): boolean {
    return this.client.operate<boolean>("rename", validName(from), [validName(to)], "boolean");
  }

  delete(path: Path, recursive: boolean): boolean {
    return this.client.operate<boolean>("unlink", validName(path), [recursive], "boolean");
  }

  setPermission(path: Path, permission: number): void {
    this.client.operate("chmod", validName(path), [permission.toString(8)]);
  }

  setOwner(path: Path, owner: string, group: string): void {
    this.client.operate("chown", validName(path), [owner, group]);
  }

  setReplication(path: Path, replication: number): void {
    this.client.request("PUT", validName(path), { op: "SETREPLICATION", replication });
  }
}
