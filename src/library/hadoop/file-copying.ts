// Copying between file systems: `FileUtil`, and the methods of a file system that reach the local disk.
import { IOException, throwable } from "../../runtime/exceptions";
import { Path } from "../../storage/path";
import { arrayOf } from "../java/lang/primitive-arrays";
import { FileStatus } from "./file-status";
import { type FileSystem as AnyFileSystem, FileSystem$ } from "./file-system";

export const PathExistsException = throwable("org.apache.hadoop.fs.PathExistsException", IOException);

/** Where `source` lands when it is copied to `target`, which may be a folder. */
function destination(fs: AnyFileSystem, source: Path, target: Path, overwrite: boolean): Path {
  const place = fs.isDirectory(target) ? target.child(source.name) : target;
  if (fs.isDirectory(place)) throw new IOException(`Target ${place} is a directory`);
  if (!overwrite && fs.exists(place)) throw new PathExistsException(`\`${place}': Target ${place} already exists`);
  return place;
}

export const FileUtil$ = {
  stat2Paths: (statuses: FileStatus[] | null) =>
    statuses &&
    arrayOf(
      Path.className,
      statuses.map((status) => status.getPath()),
    ),

  copy(
    from: AnyFileSystem,
    source: Path,
    to: AnyFileSystem,
    target: Path,
    deleteSource: boolean,
    overwrite?: unknown,
  ): boolean {
    const status = from.getFileStatus(source);
    const place = destination(to, source, target, overwrite !== false);
    if (status.getPath().contains(to.makeQualified(place))) {
      throw new IOException(`Cannot copy ${source} to itself or its subdirectory ${place}`);
    }
    if (status.isDirectory()) {
      to.mkdirs(place);
      for (const entry of from.listStatus(source)) FileUtil$.copy(from, entry.getPath(), to, place, false, overwrite);
    } else {
      const output = to.create(place);
      from.pour(source, output);
      output.close();
    }
    return !deleteSource || from.delete(source, true);
  },

  copyMerge(
    from: AnyFileSystem,
    folder: Path,
    to: AnyFileSystem,
    target: Path,
    deleteSource: boolean,
    _conf: unknown,
    separator: string | null,
  ): boolean {
    if (!from.getFileStatus(folder).isDirectory()) return false;
    const parts = from.listStatus(folder).filter((entry) => entry.isFile());
    const output = to.create(destination(to, folder, target, false));
    for (const part of parts) {
      from.pour(part.getPath(), output);
      output.put(Buffer.from(separator ?? ""));
    }
    output.close();
    return !deleteSource || from.delete(folder, true);
  },
};

/** The overloads put `delSrc` and `overwrite`, if they have them, before the two paths. */
type CopyArguments = [...flags: boolean[], from: Path, to: Path];

function copyBetween(from: AnyFileSystem, to: AnyFileSystem, args: CopyArguments): void {
  const [source, target] = args.slice(-2) as Path[];
  const [deleteSource = false, overwrite = true] = args.slice(0, -2) as boolean[];
  FileUtil$.copy(from, source, to, target, deleteSource, overwrite);
}

export const FileSystem = {
  copyFromLocalFile: (self: AnyFileSystem, ...args: CopyArguments): void =>
    copyBetween(FileSystem$.getLocal(), self, args),
  moveFromLocalFile: (self: AnyFileSystem, from: Path, to: Path): void =>
    FileSystem.copyFromLocalFile(self, true, from, to),
  copyToLocalFile: (self: AnyFileSystem, ...args: CopyArguments): void =>
    copyBetween(self, FileSystem$.getLocal(), args),
};
