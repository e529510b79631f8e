import { existsSync } from "node:fs";
import { type Engine, settingOf } from "../../api/engine";
import { onCopyOf, withSubject } from "../../api/workspace";
import { formatOf } from "../../transcript/document";
import { Recorder } from "../../transcript/recorder";
import { counted } from "../../transcript/report";
import { engineOf } from "../engine-flags";
import { CommandError, isScript, readText, writeAtomically } from "../files";
import { type Arguments, UsageError } from "../flags";
import { folderOf, recordScript } from "../recording";
import { feedbackDefaults, openSitting } from "../sitting";
import { STDIN, err, isTerminal, out } from "../standard-streams";

function save(path: string, recorder: Recorder): void {
  if (recorder.count === 0) throw new CommandError(`nothing was typed, so ${path} was not written`);
  writeAtomically(path, recorder.transcript);
  out(`${path}: ${counted(recorder.count, "exchange")}\n`);
}

/** The file is written after every exchange, so that a sitting that ends badly is not lost. */
async function recordSitting(path: string, folder: string, engine: Engine): Promise<void> {
  if (existsSync(path)) throw new CommandError(`${path} already exists; \`sparklab test --update\` renews its replies`);
  const sitting = openSitting(engine);
  await onCopyOf(folder, "", engine, (workspace) =>
    withSubject(workspace, sitting.surroundings, async ({ shell, cwd }) => {
      err(`Recording to ${path} until :quit, on a copy of the folder: files that you save are not kept.\n\n`);
      const recorder = new Recorder(shell, cwd, (transcript) => writeAtomically(path, transcript));
      await sitting.attend(recorder);
      save(path, recorder);
    }),
  );
}

export async function recordCommand(args: Arguments): Promise<number> {
  const paths = args.operands;
  const isLive = paths.length === 1 && formatOf(paths[0]) === "transcript";
  if (!isLive && (paths.length === 0 || !paths.every(isScript))) {
    throw new UsageError("record needs .scala files, or the name of one new .transcript");
  }
  const engine = engineOf(args, feedbackDefaults(isLive && isTerminal(STDIN)));
  if (isLive) await recordSitting(paths[0], folderOf(args), engine);
  for (const path of paths.filter(isScript)) {
    const script = readText(path, settingOf(engine, "sparklab.encoding"));
    save(path.replace(/\w+$/, "transcript"), await recordScript(script, folderOf(args), engine));
  }
  return 0;
}
