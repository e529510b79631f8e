// Hadoop's output committer. A task writes in a folder of its own under `_temporary`, and commits by renaming it. The job
// then moves what was committed into place, and writes `_SUCCESS` last: output without that mark was cut short.
import { perShell } from "../runtime/environment";
import { IOException } from "../runtime/exceptions";
import { type Codec, EXTENSIONS, compressing } from "./compression/codecs";
import { OutputExistsException } from "./exceptions";
import { type FileStatus, type FileSystem, type OutputStream, writeFully } from "./file-system";
import { locate } from "./locate";
import type { Path } from "./path";

/** Plain data, so that it can cross to a worker thread. */
export interface OutputJob {
  /** Qualified. */
  readonly folder: string;
  /** Tells this job's files from those that a killed one left behind. */
  readonly id: string;
}

export interface OutputTask extends OutputJob {
  readonly partition: number;
}

/** `part-00003` */
export function partName(partition: number): string {
  return `part-${String(partition).padStart(5, "0")}`;
}

const replacing = perShell(() => ({ allowed: false }), { interrupted: (state) => (state.allowed = false) });

/** Spark does not look for existing output while a streaming batch runs, since a recovered batch writes its own again. */
export function withOutputsReplaced(body: () => void): void {
  replacing().allowed = true;
  try {
    body();
  } finally {
    replacing().allowed = false;
  }
}

/** What `saveAsTextFile` checks before any task runs. */
export function refuseExistingOutput(typed: string): void {
  const { fs, path } = locate(typed);
  if (!replacing().allowed && fs.status(path)) {
    throw new OutputExistsException(`Output directory ${path} already exists`);
  }
}

/** The folder may exist: its files stay, unless new ones have their names. */
export function setUpJob(typed: string): OutputJob {
  const { fs, path } = locate(typed);
  fs.mkdirs(path.child("_temporary/0"));
  return { folder: path.toString(), id: `${Date.now()}${Math.floor(Math.random() * 1e6)}` };
}

function attemptFolder(output: Path, { id, partition }: OutputTask): Path {
  return output.child(`_temporary/0/_temporary/attempt_${id}_m_${partition}_0`);
}

/** `name` may lead through subfolders, as in `year=2008/part-00000`. A codec adds its extension. */
export function createTaskFile(task: OutputTask, name: string, codec?: Codec): OutputStream {
  const { fs, path } = locate(task.folder);
  const output = fs.create(attemptFolder(path, task).child(codec ? name + EXTENSIONS[codec] : name), true);
  return codec ? compressing(output, codec) : output;
}

function move(fs: FileSystem, from: Path, to: Path): void {
  if (!fs.rename(from, to)) throw new IOException(`Failed to rename ${from} to ${to}`);
}

/** The task's files must be closed. */
export function commitTask(task: OutputTask): void {
  const { fs, path } = locate(task.folder);
  const attempt = attemptFolder(path, task);
  const committed = path.child(`_temporary/0/task_${task.id}_m_${task.partition}`);
  if (!fs.status(attempt)) return;
  // A task that a worker hands back to the driver may have committed already.
  fs.delete(committed, true);
  move(fs, attempt, committed);
}

function merge(fs: FileSystem, from: FileStatus, folder: Path): void {
  for (const entry of fs.list(from.path)) {
    const target = folder.child(entry.path.name);
    const existing = fs.status(target);
    if (existing?.isDirectory === false) fs.delete(target, false);
    if (existing?.isDirectory && entry.isDirectory) merge(fs, entry, target);
    else move(fs, entry.path, target);
  }
}

export function commitJob(job: OutputJob): void {
  const { fs, path } = locate(job.folder);
  // An earlier job's mark must not vouch for files that are still being moved.
  fs.delete(path.child("_SUCCESS"), false);
  for (const task of fs.list(path.child("_temporary/0"))) {
    if (task.path.name.startsWith(`task_${job.id}_`)) merge(fs, task, path);
  }
  fs.delete(path.child("_temporary"), true);
  writeFully({ fs, path: path.child("_SUCCESS") }, new Uint8Array(), true);
}

/** As in Spark, the output folder itself stays. A failure here would only hide the one that ended the job. */
export function abortJob(job: OutputJob): void {
  const { fs, path } = locate(job.folder);
  try {
    fs.delete(path.child("_temporary"), true);
  } catch (thrown) {
    if (!(thrown instanceof IOException)) throw thrown;
  }
}
