import { type LoggedJob, type LoggedStage, recentJobs } from "../../engine/job-log";
import { counted } from "./trace";

function stageLine(stage: LoggedStage): string {
  const name = `  Stage ${stage.id}, to ${stage.operation}: `;
  if (stage.isSkipped) return `${name}skipped, its shuffle was already written`;
  const facts = [
    counted(stage.tasks, "task"),
    stage.recordsRead > 0 && `read ${counted(stage.recordsRead, "shuffled record")}`,
    stage.recordsWritten > 0 &&
      `shuffled ${counted(stage.recordsWritten, "record")} (${counted(stage.bytesWritten, "byte")})`,
    stage.cacheHits > 0 && counted(stage.cacheHits, "cache hit"),
    `${stage.milliseconds} ms`,
  ];
  return name + facts.filter(Boolean).join(", ");
}

function jobLines({ id, callSite, status, milliseconds, stages }: LoggedJob): string[] {
  return [`Job ${id}: ${callSite}, ${status} in ${milliseconds} ms`, ...stages.map(stageLine)];
}

export function jobsText(): string {
  return (
    recentJobs().flatMap(jobLines).join("\n") ||
    "No job has run yet. Only an action, such as count or collect, starts one."
  );
}
