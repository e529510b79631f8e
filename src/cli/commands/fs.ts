import { withEnvironment } from "../../runtime/environment";
import { runFsShell } from "../../storage/fs-shell/fs-shell";
import { engineOf } from "../engine-flags";
import type { Arguments } from "../flags";
import { STDERR, err, inputChunks, isTerminal, out } from "../standard-streams";

export function fsCommand(args: Arguments): number {
  const conf = new Map(engineOf(args).conf);
  const environment = { out, err, cwd: process.cwd(), variables: process.env, conf, callSite: "" };
  const progress = isTerminal(STDERR) ? (line: string): void => err(`\r${line}\x1b[K`) : undefined;
  return withEnvironment(environment, () => runFsShell(args.operands, { out, input: inputChunks, progress }));
}
