import { openShell, settingOf } from "../../api/engine";
import { TimeLimit } from "../../api/interruption";
import { engineOf } from "../engine-flags";
import { readText } from "../files";
import { type Arguments, UsageError } from "../flags";
import { feedbackDefaults } from "../sitting";
import { err, out, readInput } from "../standard-streams";

/** The status that `timeout(1)` gives. */
const TIMED_OUT = 124;

export async function runCommand(args: Arguments): Promise<number> {
  const [path, ...programArguments] = args.operands;
  if (path === undefined) throw new UsageError("run needs a file");
  const engine = engineOf(args, feedbackDefaults(true));
  const source = readText(path, settingOf(engine, "sparklab.encoding"));

  const seconds = args.positiveNumber("--timeout");
  const limit = seconds === undefined ? undefined : new TimeLimit(seconds);
  const giveUp = (): never => {
    err(`sparklab: ${path} was stopped at its time limit of ${seconds} s\n`);
    process.exit(TIMED_OUT);
  };
  // Real Spark runs in another process, so a timer can fire meanwhile; our own engine has to be interrupted.
  if (limit) setTimeout(giveUp, limit.seconds * 1000);

  const { interruptibly } = limit ?? {};
  const shell = await openShell(engine, {
    out,
    err,
    readInput,
    cwd: process.cwd(),
    variables: process.env,
    interruptibly,
  });
  const { outcome, exitStatus = 0 } = await shell.run(source, path, programArguments).finally(() => shell.close());
  if (limit?.exceeded) giveUp();
  return outcome === "ok" || outcome === "quit" ? exitStatus : 1;
}
