// What the latest jobs did, for `:jobs`.
import { perShell } from "../runtime/environment";
import type { SchedulerEvent } from "./events";

const KEPT_JOBS = 10;

export interface LoggedStage {
  readonly id: number;
  readonly operation: string;
  readonly tasks: number;
  readonly isSkipped: boolean;
  recordsRead: number;
  recordsWritten: number;
  bytesWritten: number;
  cacheHits: number;
  readonly started: number;
  milliseconds: number;
}

export interface LoggedJob {
  readonly id: number;
  readonly callSite: string;
  readonly stages: LoggedStage[];
  readonly started: number;
  milliseconds: number;
  status: "cancelled" | "failed" | "succeeded";
}

export const recentJobs = perShell((): LoggedJob[] => []);

export function logEvent(event: SchedulerEvent): void {
  if (event.kind === "progress" || event.kind === "taskPrinting") return;
  const jobs = recentJobs();
  const now = Date.now();
  if (event.kind === "jobStarted") {
    // Ctrl-C leaves no time to say so, so a job counts as cancelled until it ends.
    jobs.push({
      id: event.job.id,
      callSite: event.job.callSite,
      stages: [],
      started: now,
      milliseconds: 0,
      status: "cancelled",
    });
    return void jobs.splice(0, jobs.length - KEPT_JOBS);
  }
  const job = jobs.findLast(({ id }) => id === (event.kind === "jobEnded" ? event.job : event.stage.job).id);
  if (!job) return;
  job.milliseconds = now - job.started;
  if (event.kind === "jobEnded") return void (job.status = event.succeeded ? "succeeded" : "failed");

  const { id, rdd, taskCount: tasks } = event.stage;
  const stage = job.stages.findLast((known) => known.id === id);
  if (!stage) {
    const counts = { recordsRead: 0, recordsWritten: 0, bytesWritten: 0, cacheHits: 0, milliseconds: 0 };
    job.stages.push({
      id,
      tasks,
      operation: rdd.creationSite.replace(/ at .*/, ""),
      isSkipped: event.kind === "stageSkipped",
      started: now,
      ...counts,
    });
  } else if (event.kind === "taskEnded") {
    stage.recordsRead += event.metrics.shuffleRecordsRead;
    stage.recordsWritten += event.metrics.shuffleRecordsWritten;
    stage.bytesWritten += event.metrics.shuffleBytesWritten;
    stage.cacheHits += event.metrics.cacheHits;
    stage.milliseconds = now - stage.started;
  }
}
