import { environment } from "../runtime/environment";
import { asThrowable } from "../runtime/exceptions";
import { locate } from "../storage/locate";

/** The names in a folder, a folder's with a slash; none if it cannot be listed. `isLocal` passes over any HDFS. */
export function entriesOf(folder: string, isLocal = false): string[] {
  const absolute = folder.startsWith("/") ? folder : `${environment().cwd.replaceAll("\\", "/")}/${folder}`;
  try {
    const { fs, path } = locate(isLocal ? `file:${absolute.replace(/^(?!\/)/, "/")}` : folder || ".");
    const entries = fs.status(path)?.isDirectory ? fs.list(path) : [];
    return entries
      .map((entry) => entry.path.name + (entry.isDirectory ? "/" : ""))
      .filter((name) => !name.startsWith("."));
  } catch (thrown) {
    if (asThrowable(thrown)) return [];
    throw thrown;
  }
}
