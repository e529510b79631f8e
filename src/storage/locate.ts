// From a path as the user typed it to the file system that holds it.
import { perShell } from "../runtime/environment";
import { UnsupportedFileSystemException } from "./exceptions";
import type { FileSystem, Location } from "./file-system";
import { LocalFileSystem } from "./local/local-file-system";
import { Path } from "./path";

export const localFileSystem: () => FileSystem = perShell(() => new LocalFileSystem());

export function defaultFileSystem(): FileSystem {
  return localFileSystem();
}

function fileSystemOf({ scheme }: Path): FileSystem {
  if (scheme === "") return defaultFileSystem();
  if (scheme === "file") return localFileSystem();
  throw new UnsupportedFileSystemException(`No FileSystem for scheme "${scheme}"`);
}

/** The text of the resulting path locates the same file again, on any thread. */
export function locate(typed: string | Path): Location {
  const path = typeof typed === "string" ? Path.parse(typed) : typed;
  const fs = fileSystemOf(path);
  return { fs, path: fs.workingDirectory.resolve(new Path("", "", path.path)) };
}
