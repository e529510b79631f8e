import type { FileStatus, FileSystem } from "./file-system";

export interface ContentSummary {
  /** Includes the folder itself. */
  directoryCount: number;
  fileCount: number;
  length: number;
  /** The length of all replicas. */
  spaceConsumed: number;
}

export function* walk(fs: FileSystem, top: FileStatus): Generator<FileStatus> {
  yield top;
  for (const entry of top.isDirectory ? fs.list(top.path) : []) yield* walk(fs, entry);
}

export function contentSummary(fs: FileSystem, top: FileStatus): ContentSummary {
  const summary = { directoryCount: 0, fileCount: 0, length: 0, spaceConsumed: 0 };
  for (const { isDirectory, length, replication } of walk(fs, top)) {
    summary[isDirectory ? "directoryCount" : "fileCount"]++;
    if (isDirectory) continue;
    summary.length += length;
    summary.spaceConsumed += length * replication;
  }
  return summary;
}
