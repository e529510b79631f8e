import { SparkContext } from "../../src/engine/spark-context";
import { announce, withEnvironment } from "../../src/runtime/environment";

/** Runs `body` with a context of its own, all on this thread. */
export function withContext<T>(body: (sc: SparkContext) => T, settings: Record<string, string> = {}): T {
  const conf = new Map([["sparklab.threads", "0"]]);
  const environment = { out() {}, err() {}, cwd: process.cwd(), variables: {}, conf, callSite: "<test>:1" };
  return withEnvironment(environment, () => {
    try {
      return body(
        new SparkContext(
          new Map(Object.entries({ "spark.master": "local[2]", "spark.app.name": "test", ...settings })),
        ),
      );
    } finally {
      announce("closed");
    }
  });
}
