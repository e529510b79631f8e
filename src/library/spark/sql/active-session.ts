import { perShell } from "../../../runtime/environment";
import { defaultZone } from "../../../runtime/time/zone";
import type { SparkSession } from "./spark-session";

/** `shell` is the prompt's `spark`, and `active` what `getOrCreate` gives. */
export const sessions = perShell((): { shell?: SparkSession; active?: SparkSession } => ({}));

export function activeZone(): string {
  return sessions().active?.session.conf.timeZone ?? defaultZone().id;
}
