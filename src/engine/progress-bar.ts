import { environment } from "../runtime/environment";
import { type SchedulerEvent, schedulerListeners } from "./events";

const DELAY_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 200;
const DEFAULT_WIDTH = 80;

/** Spark's `[Stage 3:=====>      (1 + 2) / 5]`, exactly `width` long. */
function stageBar(stageId: number, finished: number, running: number, total: number, width: number): string {
  const head = `[Stage ${stageId}:`;
  const tail = `(${finished} + ${running}) / ${total}]`;
  const room = Math.max(0, width - head.length - tail.length);
  const filled = Math.floor((room * finished) / total);
  return head + `${"=".repeat(filled)}>`.padEnd(room).slice(0, room) + tail;
}

/** Shows the running stage on standard error, once its job has taken half a second. */
class ProgressBar {
  private nextDraw = Infinity;
  private shown = "";

  hear(event: SchedulerEvent): void {
    if (event.kind === "jobStarted") this.nextDraw = Date.now() + DELAY_MILLISECONDS;
    if (event.kind === "jobEnded" || event.kind === "taskPrinting") this.erase();
    if (event.kind !== "progress" || Date.now() < this.nextDraw) return;
    const { stage, finished, running } = event;
    const width = Math.min(DEFAULT_WIDTH, Number(environment().variables.COLUMNS) || DEFAULT_WIDTH);
    this.shown = stageBar(stage.id, finished, running, stage.taskCount, width);
    this.nextDraw = Date.now() + REDRAW_MILLISECONDS;
    environment().err(`\r${this.shown}\r`);
  }

  private erase(): void {
    if (this.shown) environment().err(`\r${" ".repeat(this.shown.length)}\r`);
    this.shown = "";
  }
}

/** Gives the way to stop showing it. */
export function showProgress(): () => void {
  const bar = new ProgressBar();
  const listener = (event: SchedulerEvent): void => bar.hear(event);
  schedulerListeners().add(listener);
  return () => schedulerListeners().delete(listener);
}
