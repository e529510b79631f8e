import { type TaskContext as Task, currentTask } from "../../engine/task-context";

export { SparkException, SparkUnsupportedOperationException } from "../../engine/exceptions";

export const TaskContext = {
  partitionId: (self: Task): number => self.partitionId(),
  numPartitions: (self: Task): number => self.identity.partitionCount,
  stageId: (self: Task): number => self.identity.stageId,
  stageAttemptNumber: (): number => 0,
  attemptNumber: (): number => 0,
  taskAttemptId: (self: Task): number => self.identity.taskId,

  addTaskCompletionListener(self: Task, listener: (task: Task) => unknown): Task {
    self.completionListeners.push(() => listener(self));
    return self;
  },
};

export const TaskContext$ = {
  get: (): Task | null => currentTask() ?? null,
  getPartitionId: (): number => currentTask()?.partitionId() ?? 0,
};
