import { type TaskContext, currentTask } from "../../engine/task-context";
import type { FileSplit } from "../../storage/splits";

const reading = new WeakMap<TaskContext, FileSplit>();

export function setInputFile(task: TaskContext, split: FileSplit): void {
  reading.set(task, split);
}

/** The split that the running task's scan has come to: what `input_file_name` tells of. */
export function currentInputFile(): FileSplit | undefined {
  const task = currentTask();
  return task && reading.get(task);
}

/** A qualified path as Spark shows a file of a scan: `file:///a%20b.csv`. */
export function fileUri(path: string): string {
  return path.replace(/^file:\/(?!\/)/, "file:///").replace(/[ "#%<>?[\\\]^`{|}]/g, encodeURIComponent);
}
