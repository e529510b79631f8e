// Where a stage's tasks run. Starting threads takes longer than a whole lab does, so a stage begins on the driver's thread
// unless its input is large, and moves to the workers only if it proves slow.
import { areTasksPinned } from "../runtime/driver-state";
import { environment, perShell } from "../runtime/environment";
import { isRehearsing } from "./rehearsal";
import type { Stage } from "./stage";

const LARGE_INPUT = 2 * 1024 * 1024;
const LARGE_INPUT_ONCE_STARTED = 128 * 1024;
const SLOW_MILLISECONDS = 150;

const threads = perShell(() => ({ started: false }));

/** `inputSize` is about how many bytes the stage reads. */
export function runTasks(stage: Stage, inputSize: number): void {
  const { conf } = environment();
  const threshold = threads().started ? LARGE_INPUT_ONCE_STARTED : LARGE_INPUT;
  const isLarge = inputSize >= threshold || conf.get("sparklab.threads.force") === "true";
  const start = Date.now();
  let mayShip = conf.get("sparklab.threads") !== "0" && !isRehearsing() && !areTasksPinned();
  for (let task = stage.nextTask; task; task = stage.nextTask) {
    const isSlow = Date.now() - start > SLOW_MILLISECONDS && task !== stage.tasks.at(-1);
    if (mayShip && (isLarge || isSlow)) {
      mayShip = false;
      threads().started = true;
      (require("./workers/dispatch") as typeof import("./workers/dispatch")).runOnWorkers(stage);
    } else {
      stage.runOnDriver(task);
    }
  }
}
