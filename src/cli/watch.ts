// Waits for files to change. It polls, because `fs.watch` differs by system and loses a file that an editor replaces.
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MILLISECONDS = 200;

export type Snapshot = ReadonlyMap<string, string>;

export function snapshotOf(paths: readonly string[]): Snapshot {
  const stampOf = (path: string): string => {
    const status = statSync(path, { throwIfNoEntry: false });
    return `${status?.mtimeMs} ${status?.size}`;
  };
  return new Map(paths.map((path) => [path, stampOf(path)]));
}

/** The files that are new, changed or gone since `before`, as soon as there are any. */
export async function changesSince(before: Snapshot, listFiles: () => readonly string[]): Promise<string[]> {
  for (;;) {
    const started = Date.now();
    const now = snapshotOf(listFiles());
    const paths = new Set([...before.keys(), ...now.keys()]);
    const changed = [...paths].filter((path) => before.get(path) !== now.get(path));
    if (changed.length > 0) return changed;
    // A large folder is polled less often, so that watching never takes much of a core.
    await sleep(Math.max(POLL_MILLISECONDS, 10 * (Date.now() - started)));
  }
}
