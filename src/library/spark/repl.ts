import { type SparkContext, shellContext } from "../../engine/spark-context";

export const Main$ = {
  get sc(): SparkContext {
    return shellContext();
  },
};
