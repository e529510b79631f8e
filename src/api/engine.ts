// Opens a shell on either engine.
import type { Shell, ShellOptions } from "../shell/shell";

/** Plain data, so that it can be handed to another process. */
export interface Engine {
  readonly name: "sparklab" | "spark";
  readonly conf: readonly (readonly [key: string, value: string])[];
  /** Further arguments for a real spark-shell. */
  readonly sparkFlags: readonly string[];
}

export type Surroundings = Omit<ShellOptions, "conf">;

export function settingOf({ conf }: Engine, key: string): string | undefined {
  return new Map(conf).get(key);
}

export function withSetting(engine: Engine, key: string, value: string): Engine {
  return { ...engine, conf: [...engine.conf, [key, value]] };
}

/** A `repeatable` shell gives the same replies on every run and every machine. */
export async function openShell(engine: Engine, surroundings: Surroundings, repeatable = false): Promise<Shell> {
  const options: ShellOptions = {
    ...surroundings,
    variables: repeatable ? { ...surroundings.variables, TZ: "UTC" } : surroundings.variables,
    conf: new Map(repeatable ? [["sparklab.clock", "virtual"], ...engine.conf] : engine.conf),
  };
  if (engine.name === "sparklab") {
    return (require("../shell/local-shell") as typeof import("../shell/local-shell")).createShell(options);
  }
  const { startSparkShell } = require("../cluster/spark-shell") as typeof import("../cluster/spark-shell");
  return startSparkShell(options, { flags: engine.sparkFlags, repeatable });
}
