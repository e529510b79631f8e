import { type Throwable, asThrowable } from "../runtime/exceptions";
import { mergeIntoOriginal } from "./accumulator";
import { isRehearsing } from "./rehearsal";
import type { SparkContext } from "./spark-context";
import { type StageInfo, emit } from "./events";
import { JobAborted, NotSerializableException, outOfMemory } from "./exceptions";
import type { Serialized } from "./serialization/format";
import { deserialize, serialize } from "./serialization/serialize";
import { estimateSize } from "./size-estimator";
import { type Action, type TaskOutcome, runTask } from "./task";
import { TaskContext, type TaskIdentity } from "./task-context";

const ABORTED = "Job aborted due to stage failure: ";

function serializeOrAbort(value: unknown, problem: string): Serialized {
  try {
    return serialize(value);
  } catch (thrown) {
    const cause = asThrowable(thrown);
    if (!cause) throw thrown;
    const reason =
      cause instanceof NotSerializableException
        ? problem + cause.toString().split("\n")[0]
        : `Task serialization failed: ${cause}`;
    throw new JobAborted(ABORTED + reason, cause);
  }
}

/** A stage while it runs. Wherever its tasks ran, their outcomes are accepted in order. */
export class Stage<R = unknown> {
  readonly results: R[] = [];
  readonly work: Serialized;
  readonly tasks: readonly TaskIdentity[];
  readonly context: SparkContext;
  private resultSize = 0;

  constructor(
    readonly info: StageInfo,
    action: Action<never, R>,
    partitionIndices: readonly number[],
  ) {
    const { rdd, id: stageId } = info;
    this.context = rdd.context;
    this.work = serializeOrAbort({ rdd, action }, "Task not serializable: ");
    this.tasks = partitionIndices.map((partitionIndex) => ({
      stageId,
      taskId: this.context.newId("task"),
      partitionIndex,
      partitionCount: rdd.partitions.length,
      memory: this.context.taskMemory,
    }));
  }

  /** The first task whose outcome has not been accepted. */
  get nextTask(): TaskIdentity | undefined {
    return this.tasks.at(this.results.length);
  }

  partitionOf({ taskId, partitionIndex }: TaskIdentity): Serialized {
    const problem = `Failed to serialize task ${taskId}, not attempting to retry it. Exception during serialization: `;
    return serializeOrAbort(this.info.rdd.partitions[partitionIndex], problem);
  }

  reportProgress(finished: number, running: number): void {
    emit({ kind: "progress", stage: this.info, finished, running });
  }

  runOnDriver(identity: TaskIdentity): void {
    this.reportProgress(this.results.length, 1);
    const partition = this.partitionOf(identity);
    const task = new TaskContext(identity, this.context.blocks);
    let outcome: TaskOutcome;
    try {
      outcome = runTask(this.work, partition, task);
    } catch (thrown) {
      const cause = asThrowable(thrown);
      if (!cause) throw thrown;
      throw Object.assign(this.failure(identity, cause), { input: task.currentInput?.() });
    }
    this.accept(identity, outcome);
  }

  accept({ partitionIndex }: TaskIdentity, { result, accumulators, newlyCached, metrics }: TaskOutcome): void {
    for (const cached of newlyCached) this.context.blocks.keepCached(cached);
    if (!isRehearsing()) accumulators.forEach(mergeIntoOriginal);
    const value = deserialize<R>(result);
    this.resultSize += estimateSize(value);
    if (this.resultSize > this.context.memory) throw outOfMemory();
    this.results.push(value);
    emit({ kind: "taskEnded", stage: this.info, partition: partitionIndex, metrics });
  }

  failure(task: TaskIdentity, cause: Throwable): JobAborted {
    const number = this.tasks.indexOf(task);
    const attempt = `${number}.0 in stage ${this.info.id}.0 (TID ${task.taskId})`;
    const reason =
      cause instanceof NotSerializableException
        ? `task ${attempt} had a not serializable result: ${cause.getMessage()}`
        : `Task ${number} in stage ${this.info.id}.0 failed 1 times, most recent failure: ` +
          `Lost task ${attempt} (localhost executor driver): ${cause}`;
    return new JobAborted(ABORTED + reason, cause);
  }
}
