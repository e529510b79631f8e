// There is no thread behind a stream. Its due batches run when the driver has nothing else to do: at the idle prompt, and
// inside each of Scala's waits. What moves the time that they fall due by is the setting `sparklab.clock`:
//
//   real     the system's clock;
//   virtual  the waits themselves, which skip ahead at once, from the same instant on every run;
//   manual   only `:tick`.
import { currentTask } from "../engine/task-context";
import { type Clock, installClock, systemClock } from "../runtime/clock";
import { environment, note, perShell } from "../runtime/environment";
import { Unsupported } from "../runtime/exceptions";

/** Still to come, so that time never runs backwards; and a midnight, so that it is a multiple of any usual batch. */
const VIRTUAL_EPOCH = Date.UTC(2040, 0, 1);
const MAX_BATCHES_IN_ENDLESS_WAIT = 1000;

export interface BatchSchedule {
  readonly nextTime: number;
  runNextBatch(): void;
  stop(): void;
}

class BatchClock implements Clock {
  /** The started context, of which there is at most one. */
  schedule: BatchSchedule | undefined = undefined;
  inBatch = false;
  readonly mode = environment().conf.get("sparklab.clock") ?? "real";
  private heldTime = VIRTUAL_EPOCH;

  constructor() {
    installClock(this);
  }

  get isReal(): boolean {
    return this.mode !== "virtual" && this.mode !== "manual";
  }

  now(): number {
    return this.mode === "virtual" ? this.heldTime : systemClock.now();
  }

  batchTime(): number {
    return this.isReal ? systemClock.now() : this.heldTime;
  }

  /** Moves a held clock forward. */
  skipTo(time: number): void {
    this.heldTime = Math.max(this.heldTime, time);
  }

  wait(milliseconds: number, done?: () => boolean): void {
    const deadline = this.now() + milliseconds;
    if (this.mode === "manual" && this.schedule) {
      note("with --manual-clock, batches run at :tick, and not during a wait.");
    }
    for (let batches = 0; !done?.(); batches++) {
      const due = this.mode === "manual" ? Infinity : this.nextDue();
      const seemsEndless = deadline === Infinity && (due === Infinity || batches >= MAX_BATCHES_IN_ENDLESS_WAIT);
      if (this.mode === "virtual" && seemsEndless) {
        throw new Unsupported("a wait that never ends on the virtual clock: give it a time-out");
      }
      this.sleepUntil(Math.min(due, deadline));
      if (due > deadline || due === Infinity) return;
      this.runNext();
      // Batches that have fallen behind must not keep the caller waiting.
      if (this.now() > deadline) return;
    }
  }

  /** Runs the next batch as soon as its time has come, and makes it come if the clock is held. */
  tick(): void {
    const due = this.nextDue();
    if (due === Infinity) return;
    if (this.isReal) this.sleepUntil(due);
    else this.skipTo(due);
    this.runNext();
  }

  isDue(): boolean {
    return this.nextDue() <= this.batchTime();
  }

  runDue(): void {
    const now = this.batchTime();
    while (this.nextDue() <= now) this.runNext();
  }

  /** No batch starts inside another, or inside a task. */
  private nextDue(): number {
    return this.schedule && !this.inBatch && !currentTask() ? this.schedule.nextTime : Infinity;
  }

  private sleepUntil(time: number): void {
    if (this.mode === "virtual") return this.skipTo(time);
    while (systemClock.now() < time) systemClock.wait(time - systemClock.now());
  }

  private runNext(): void {
    this.inBatch = true;
    try {
      this.schedule?.runNextBatch();
    } finally {
      this.inBatch = false;
    }
  }
}

export const batchClock: () => BatchClock = perShell(() => new BatchClock(), {
  idle: (clock) => clock.runDue(),
  isDue: (clock) => clock.isDue(),
  interrupted: (clock) => (clock.inBatch = false),
  closed: (clock) => clock.schedule?.stop(),
});

/** `:tick`. Gives the reason if it cannot be done. */
export function tick(batches: number): string | undefined {
  const clock = batchClock();
  if (clock.isReal) return "batches follow the real clock: start sparklab with --manual-clock to step them by hand";
  if (!clock.schedule) return "no StreamingContext is running: call ssc.start() first";
  for (let done = 0; done < batches && clock.schedule; done++) clock.tick();
  return undefined;
}
