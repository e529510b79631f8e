import { environment, perShell } from "../runtime/environment";

const PREFIX = "spark.hadoop.";

/** What `sc.hadoopConfiguration` holds. It starts from `--conf spark.hadoop.NAME=VALUE`. */
export const hadoopSettings = perShell(() => {
  const given = [...environment().conf].filter(([key]) => key.startsWith(PREFIX));
  return new Map(given.map(([key, value]) => [key.slice(PREFIX.length), value]));
});
