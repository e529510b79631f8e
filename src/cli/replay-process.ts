// Each file of `sparklab test` is replayed in a process of its own, so that files run in parallel and one that hangs or
// runs out of memory costs only itself. The job goes in as JSON, and results come back a line each as they are known.
import { spawn } from "node:child_process";
import { type Workspace, withSubject } from "../api/workspace";
import type { Exchange } from "../transcript/exchange";
import { type ExchangeResult, type ReplayOptions, replayExchanges } from "../transcript/replay";
import type { FileResult } from "../transcript/report";
import { err, inputChunks, out } from "./standard-streams";

export interface ReplayJob {
  readonly workspace: Workspace;
  readonly exchanges: readonly Exchange[];
  readonly options: ReplayOptions;
}

/** The child's side. */
export async function serveReplayJob(): Promise<number> {
  const { workspace, exchanges, options } = JSON.parse(Buffer.concat([...inputChunks()]).toString()) as ReplayJob;
  await withSubject(workspace, { err }, async (subject) => {
    for await (const result of replayExchanges(exchanges, subject, options)) out(`${JSON.stringify(result)}\n`);
  });
  return 0;
}

function whyItEnded(errors: string, status: number | null, signal: string | null): string {
  if (errors.includes("heap out of memory")) return "the shell ran out of memory";
  return /^sparklab: (.*)\n$/m.exec(errors)?.[1] ?? `the shell ended with ${signal ?? `status ${status}`}`;
}

export function replayInProcess(job: ReplayJob, seconds: number): Promise<Pick<FileResult, "exchanges" | "error">> {
  const child = spawn(process.execPath, [...process.execArgv, process.argv[1], "replay-job"], {
    env: { ...process.env, TZ: "UTC" },
  });
  const stop = (): boolean => child.kill();
  const timer = setTimeout(stop, seconds * 1000);
  process.once("exit", stop);

  let output = "";
  let errors = "";
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (errors = (errors + text).slice(-10_000)));
  // A child that ends before it has read its job is reported by its status.
  child.stdin.on("error", () => {}).end(JSON.stringify(job));

  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      clearTimeout(timer);
      process.off("exit", stop);
      const lines = output.split("\n").slice(0, -1);
      const exchanges = lines.map((line) => JSON.parse(line) as ExchangeResult);
      if (status === 0) return resolve({ exchanges });
      const reason = child.killed ? `stopped at the time limit of ${seconds} s` : whyItEnded(errors, status, signal);
      const running = job.exchanges.find(({ line }) => line >= (exchanges.at(-1)?.line ?? 0));
      // A child that failed before its first result may never have reached the first exchange.
      const hadBegun = child.killed || lines.length > 0;
      resolve({ exchanges, error: running && hadBegun ? `line ${running.line + 1}: ${reason}` : reason });
    });
  });
}
