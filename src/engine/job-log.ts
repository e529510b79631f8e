// What the latest jobs did, for `:jobs`.
import { perShell } from "../runtime/environment";
import type { JobInfo, SchedulerEvent, StageInfo } from "./events";
import type { TaskMetrics } from "./task-context";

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

function addJob({ id, callSite }: JobInfo, started: number): void {
  const jobs = recentJobs();
  // Ctrl-C leaves no time to say so, so a job counts as cancelled until it ends.
  jobs.push({ id, callSite, stages: [], started, milliseconds: 0, status: "cancelled" });
  if (jobs.length > KEPT_JOBS) jobs.shift();
}

function newStage({ id, rdd, taskCount }: StageInfo, isSkipped: boolean, started: number): LoggedStage {
  const operation = rdd.creationSite.replace(/ at .*/, "");
  const counts = { recordsRead: 0, recordsWritten: 0, bytesWritten: 0, cacheHits: 0, milliseconds: 0 };
  return { id, tasks: taskCount, operation, isSkipped, started, ...counts };
}

function addTask(stage: LoggedStage, metrics: TaskMetrics, now: number): void {
  stage.recordsRead += metrics.shuffleRecordsRead;
  stage.recordsWritten += metrics.shuffleRecordsWritten;
  stage.bytesWritten += metrics.shuffleBytesWritten;
  stage.cacheHits += metrics.cacheHits;
  stage.milliseconds = now - stage.started;
}

export function logEvent(event: SchedulerEvent): void {
  if (event.kind === "progress" || event.kind === "taskPrinting") return;
  const now = Date.now();
  if (event.kind === "jobStarted") return addJob(event.job, now);

  const jobId = event.kind === "jobEnded" ? event.job.id : event.stage.job.id;
  const job = recentJobs().findLast(({ id }) => id === jobId);
  if (!job) return;
  job.milliseconds = now - job.started;
  if (event.kind === "jobEnded") {
    job.status = event.succeeded ? "succeeded" : "failed";
    return;
  }
  const stage = job.stages.findLast(({ id }) => id === event.stage.id);
  if (!stage) job.stages.push(newStage(event.stage, event.kind === "stageSkipped", now));
  else if (event.kind === "taskEnded") addTask(stage, event.metrics, now);
}
