// HDFS's rules for names, which hold for a server and for a folder that stands in for one.
import { IllegalArgumentException } from "../../runtime/exceptions";
import type { Path } from "../path";
import { hadoopUserName } from "../user";

export function homeOf(root: Path): Path {
  return root.withPath(`/user/${hadoopUserName()}`);
}

/** The path's names alone, if HDFS accepts them. A `..` is left only where it would lead above the root. */
export function validName(path: Path): string {
  if (path.names.some((name) => name === ".." || name.includes(":"))) {
    throw new IllegalArgumentException(`Pathname ${path.path} from ${path} is not a valid DFS filename.`);
  }
  return path.path;
}
