// From a path as the user typed it to the file system that holds it.
import { environment, perShell } from "../runtime/environment";
import { IOException, IllegalArgumentException } from "../runtime/exceptions";
import { UnsupportedFileSystemException } from "./exceptions";
import type { FileSystem, Location } from "./file-system";
import { LocalFileSystem } from "./local/local-file-system";
import { Path } from "./path";
import { hadoopSettings } from "./settings";

const HDFS_SCHEMES = ["hdfs", "webhdfs", "swebhdfs"];

const hdfs = (): typeof import("./hdfs/connect") => require("./hdfs/connect") as typeof import("./hdfs/connect");
const connected = perShell(() => new Map<string, FileSystem>());
const standInRoot = perShell(() => hdfs().standInRoot());

export const localFileSystem: () => FileSystem = perShell(() => new LocalFileSystem());

/** `fs.defaultFS`. With `--hdfs` it is HDFS whatever the setting, which can then only give it its name. */
export function defaultRoot(settings: ReadonlyMap<string, string> = hadoopSettings()): Path {
  const setting = settings.get("fs.defaultFS") ?? settings.get("fs.default.name") ?? "file:///";
  const root = Path.parse(setting.includes(":/") ? setting : `hdfs://${setting}`).withPath("/");
  return environment().conf.has("sparklab.hdfs") && root.scheme !== "hdfs" ? standInRoot() : root;
}

export function defaultFileSystem(): FileSystem {
  return fileSystemOf(defaultRoot());
}

export function fileSystemOf(path: Path, settings?: ReadonlyMap<string, string>): FileSystem {
  const scheme = path.scheme.toLowerCase();
  if (scheme === "") return fileSystemOf(defaultRoot(settings));
  if (scheme === "file") return localFileSystem();
  if (!HDFS_SCHEMES.includes(scheme)) {
    throw new UnsupportedFileSystemException(`No FileSystem for scheme "${path.scheme}"`);
  }
  const root = path.authority === "" ? defaultRoot(settings) : new Path(scheme, path.authority, "/");
  if (root.authority === "") throw new IOException(`Incomplete HDFS URI, no host: ${path}`);
  let fs = connected().get(root.toString());
  if (!fs) connected().set(root.toString(), (fs = hdfs().connect(root)));
  return fs;
}

export function qualify(fs: FileSystem, path: Path): Path {
  return fs.workingDirectory.resolve(new Path("", "", path.path));
}

/** The text of the resulting path locates the same file again, on any thread. */
export function locate(typed: string | Path): Location {
  const path = typeof typed === "string" ? Path.parse(typed) : typed;
  const fs = fileSystemOf(path);
  if (path.scheme === "file" && !["", "localhost"].includes(path.authority)) {
    throw new IllegalArgumentException(`Wrong FS: ${path}, expected: file:///`);
  }
  return { fs, path: qualify(fs, path) };
}
