// The only place where Scala code can start a program.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { environment } from "../../runtime/environment";
import { IOException, IllegalArgumentException } from "../../runtime/exceptions";
import { SecurityException } from "../exceptions";

export interface Finished {
  readonly output: string;
  readonly status: number;
}

/** Runs a program directly, with no command shell between. */
function run(
  [program, ...args]: readonly string[],
  input: string,
  extra: ReadonlyMap<string, string>,
): SpawnSyncReturns<string> {
  const { cwd, conf, variables } = environment();
  if (conf.has("sparklab.confine")) throw new SecurityException(`cannot run ${program}: --confine allows no process`);
  if (!program) throw new IllegalArgumentException("Empty command");
  if ([program, ...args].some((word) => word.includes("\0"))) {
    throw new IOException("invalid null character in command");
  }
  const env = { ...variables, ...Object.fromEntries(extra) };
  const result = spawnSync(program, args, { cwd, env, encoding: "utf8", input, maxBuffer: 2 ** 28 });
  // A program may end without reading all its input.
  if (!result.error || ("code" in result.error && result.error.code === "EPIPE")) return result;
  const isMissing = "code" in result.error && result.error.code === "ENOENT";
  throw new IOException(
    `Cannot run program "${program}": ${isMissing ? "error=2, No such file or directory" : result.error.message}`,
  );
}

/** For `:sh`. The output is standard output, then standard error. */
export function runProcess(command: readonly string[]): Finished {
  const { stdout, stderr, status } = run(command, "", new Map());
  return { output: stdout + stderr, status: status ?? 1 };
}

/** For `RDD.pipe` and `sys.process`. The program's standard error goes to the shell's. */
export function pipeThrough(
  command: readonly string[],
  input: string,
  variables: ReadonlyMap<string, string>,
): Finished {
  const { stdout, stderr, status } = run(command, input, variables);
  if (stderr) environment().err(stderr);
  return { output: stdout, status: status ?? 1 };
}

export function outputLines(output: string): string[] {
  return output === "" ? [] : output.replace(/\r?\n$/, "").split(/\r?\n/);
}
