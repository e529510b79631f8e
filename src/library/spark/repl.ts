import { type SparkContext, shellContext } from "../../engine/spark-context";
import { currentTask } from "../../engine/task-context";

export const Main$ = {
  /** Null in a task, as in Spark, where the prompt's `sc` is transient. */
  get sc(): SparkContext | null {
    return currentTask() ? null : shellContext();
  },
};
