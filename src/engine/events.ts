import { perShell } from "../runtime/environment";
import { logEvent } from "./job-log";
import type { RDD } from "./rdd";
import { isRehearsing } from "./rehearsal";
import type { TaskMetrics } from "./task-context";

export interface JobInfo {
  readonly id: number;
  readonly callSite: string;
  readonly rdd: RDD;
}

export interface StageInfo {
  readonly id: number;
  readonly job: JobInfo;
  /** The last RDD of the stage. */
  readonly rdd: RDD;
  /** The shuffle that it writes, unless it is the job's last. */
  readonly shuffleId?: number;
  readonly taskCount: number;
}

export type SchedulerEvent =
  | { readonly kind: "jobStarted"; readonly job: JobInfo }
  | { readonly kind: "jobEnded"; readonly job: JobInfo; readonly succeeded: boolean }
  | { readonly kind: "stageSkipped" | "stageStarted" | "stageEnded"; readonly stage: StageInfo }
  /** A task is about to print. */
  | { readonly kind: "taskPrinting" }
  | { readonly kind: "taskEnded"; readonly stage: StageInfo; readonly partition: number; readonly metrics: TaskMetrics }
  /** Sent before each task, and a few times a second while workers run. */
  | { readonly kind: "progress"; readonly stage: StageInfo; readonly finished: number; readonly running: number };

export type SchedulerListener = (event: SchedulerEvent) => void;

export const schedulerListeners = perShell(() => new Set<SchedulerListener>());

export function emit(event: SchedulerEvent): void {
  if (!isRehearsing()) logEvent(event);
  for (const listener of schedulerListeners()) listener(event);
}
