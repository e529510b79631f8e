// A rehearsal runs jobs so that they can be watched, and leaves no mark: no id is used up, nothing stays cached or
// shuffled, and no accumulator changes. Its tasks run on the driver's thread, where the watcher is.
import type { Iterator } from "../runtime/collection/iterator";
import { perShell } from "../runtime/environment";
import type { RDD } from "./rdd";

/** Sees each partition as it is computed, and passes its records on. */
export type Watcher = <T>(rdd: RDD<T>, partition: number, records: Iterator<T>) => Iterator<T>;

interface Rehearsal {
  watcher?: Watcher;
  undo?: () => void;
}

function end(rehearsal: Rehearsal): void {
  rehearsal.undo?.();
  rehearsal.undo = rehearsal.watcher = undefined;
}

export const rehearsal = perShell((): Rehearsal => ({}), { interrupted: end });

export function isRehearsing(): boolean {
  return rehearsal().undo !== undefined;
}

/** `setAside` is the context's: it hides the context's state, and gives the way to bring it back. */
export function rehearse<T>(setAside: () => () => void, body: () => T): T {
  rehearsal().undo = setAside();
  try {
    return body();
  } finally {
    end(rehearsal());
  }
}
