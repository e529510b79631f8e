import { spawnSync } from "node:child_process";
import { environment } from "../../runtime/environment";
import { IOException } from "../../runtime/exceptions";
import { SecurityException } from "../exceptions";

export interface Finished {
  /** Standard output, then standard error. */
  readonly output: string;
  readonly status: number;
}

/** Runs a program directly, with no command shell between, as `:sh` does in spark-shell. */
export function runProcess([program, ...args]: readonly string[]): Finished {
  const { cwd, conf, variables } = environment();
  if (conf.has("sparklab.confine")) throw new SecurityException(`cannot run ${program}: --confine allows no process`);
  const result = spawnSync(program, args, { cwd, env: variables, encoding: "utf8", input: "", maxBuffer: 2 ** 28 });
  if (!result.error) return { output: result.stdout + result.stderr, status: result.status ?? 1 };
  const isMissing = "code" in result.error && result.error.code === "ENOENT";
  throw new IOException(`Cannot run program "${program}": ${isMissing ? "error=2, No such file or directory" : result.error.message}`);
}
