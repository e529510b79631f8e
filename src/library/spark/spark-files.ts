// `addFile`. All tasks run on this machine, so a local file stays where it is.
import { Unsupported } from "../../runtime/exceptions";
import { existingStatus } from "../../storage/file-system";
import { localFileSystem } from "../../storage/locate";
import { Path } from "../../storage/path";
import { hadoopSettings } from "../../storage/settings";

/** Hadoop's settings reach every thread, so each added file is noted among them. */
const PREFIX = "sparklab.file.";

export const SparkContext = {
  addFile(_self: unknown, typed: string): void {
    const { scheme } = Path.parse(typed);
    if (scheme !== "" && scheme !== "file") throw new Unsupported("addFile of a file that is not local");
    const fs = localFileSystem();
    const { path } = existingStatus({ fs, path: fs.workingDirectory.resolve(Path.parse(typed)) });
    hadoopSettings().set(PREFIX + path.name, path.path);
  },
};

export const SparkFiles$ = {
  get: (name: string): string => hadoopSettings().get(PREFIX + name) ?? `/userFiles/${name}`,
};
