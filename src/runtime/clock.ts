import { perShell } from "./environment";

/** The time that Scala code sees. Every wait goes through it, so that streaming can work meanwhile, or skip ahead. */
export interface Clock {
  now(): number;
  /** Returns after `milliseconds` (which may be Infinity), or as soon as `done` holds. */
  wait(milliseconds: number, done?: () => boolean): void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  wait(milliseconds, done) {
    if (!done?.()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  },
};

const installed = perShell(() => ({ clock: systemClock }));

export function clock(): Clock {
  return installed().clock;
}

export function installClock(replacement: Clock): void {
  installed().clock = replacement;
}
