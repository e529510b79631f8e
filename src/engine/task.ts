// The one way in which a task runs, on the driver's thread or on a worker.
import type { Iterator } from "../runtime/collection/iterator";
import type { AccumulatorV2 } from "./accumulator";
import type { CachedPartition } from "./cache";
import type { Partition, RDD } from "./rdd";
import type { Serialized } from "./serialization/format";
import { deserialize, serialize } from "./serialization/serialize";
import { type TaskContext, type TaskMetrics, withTask } from "./task-context";

/** What a job does with each partition. Like a step, it is a compiled closure, a static, or `bound` from those. */
export type Action<T, R> = (records: Iterator<T>, task: TaskContext) => R;

export interface StageWork<T = unknown, R = unknown> {
  readonly rdd: RDD<T>;
  readonly action: Action<T, R>;
}

export interface TaskOutcome {
  readonly result: Serialized;
  readonly accumulators: readonly AccumulatorV2[];
  readonly newlyCached: readonly CachedPartition[];
  readonly metrics: TaskMetrics;
}

export function runTask(work: Serialized, partition: Serialized, task: TaskContext): TaskOutcome {
  const result = withTask(task, () => {
    try {
      const { rdd, action } = deserialize<StageWork>(work);
      return action(rdd.iterator(deserialize<Partition>(partition), task), task);
    } finally {
      for (const listener of task.completionListeners.toReversed()) listener();
    }
  });
  const { accumulators, newlyCached, metrics } = task;
  return { result: serialize(result), accumulators, newlyCached, metrics };
}
