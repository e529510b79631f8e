// Which files a path names as a job's input, and how they are cut into partitions: Hadoop's `FileInputFormat`.
import { IOException } from "../runtime/exceptions";
import { isSplittable } from "./compression/codecs";
import { InvalidInputException } from "./exceptions";
import type { FileStatus } from "./file-system";
import { globStatus, splitCommaList } from "./glob";
import { locate } from "./locate";

/** A range of a file's bytes. Plain data, so that it can cross to a worker thread. */
export interface FileSplit {
  /** Qualified. */
  readonly path: string;
  readonly start: number;
  readonly length: number;
  readonly fileLength: number;
}

/** The last split of a file may be this much longer than the others. */
const SPLIT_SLOP = 1.1;

export function isHidden(name: string): boolean {
  return name.startsWith("_") || name.startsWith(".");
}

function visibleEntries(folder: FileStatus, recursive: boolean): FileStatus[] {
  const entries = locate(folder.path).fs.list(folder.path);
  return entries
    .filter((entry) => !isHidden(entry.path.name))
    .flatMap((entry) => (entry.isDirectory && recursive ? visibleEntries(entry, recursive) : entry));
}

/** What a comma list of files, folders and globs names. Unless `recursive`, a folder's subfolders are entries too. */
export function listInputs(commaList: string, recursive = false): FileStatus[] {
  const problems: string[] = [];
  const inputs = splitCommaList(commaList).flatMap((typed) => {
    const location = locate(typed);
    const found = globStatus(location)?.filter((entry) => !isHidden(entry.path.name));
    if (!found || (found.length === 0 && location.fs.status(location.path))) {
      problems.push(`Input path does not exist: ${location.path}`);
    } else if (found.length === 0) {
      problems.push(`Input Pattern ${location.path} matches 0 files`);
    }
    return (found ?? []).flatMap((entry) => (entry.isDirectory ? visibleEntries(entry, recursive) : entry));
  });
  if (problems.length > 0) throw new InvalidInputException(problems.join("\n"), new IOException(problems[0]));
  return inputs;
}

export function wholeFile({ path, length }: FileStatus): FileSplit {
  return { path: path.toString(), start: 0, length, fileLength: length };
}

function refuseFolder({ path }: FileStatus): never {
  // Spark takes the path from Hadoop's message by splitting it at colons, which leaves only the host of an HDFS path.
  const shown = path.toString().split(":")[1];
  throw new IOException(
    `Path: ${shown} is a directory, which is not supported by the record reader when ` +
      "`mapreduce.input.fileinputformat.input.dir.recursive` is false.",
  );
}

/** The partitions of `textFile`. An empty file has none. */
export function computeSplits(inputs: readonly FileStatus[], minPartitions: number): FileSplit[] {
  const totalSize = inputs.reduce((sum, input) => sum + input.length, 0);
  const goalSize = Math.floor(totalSize / (minPartitions || 1));
  const splits: FileSplit[] = [];
  for (const input of inputs) {
    if (input.isDirectory) refuseFolder(input);
    const whole = wholeFile(input);
    const size = isSplittable(whole.path) ? Math.max(1, Math.min(goalSize, input.blockSize)) : Infinity;
    let start = 0;
    for (; (input.length - start) / size > SPLIT_SLOP; start += size) splits.push({ ...whole, start, length: size });
    if (start < input.length) splits.push({ ...whole, start, length: input.length - start });
  }
  return splits;
}
