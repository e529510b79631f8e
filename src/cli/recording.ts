// What `record`, `compare` and `test` share: the folder that they copy, and typing a script.
import type { Engine } from "../api/engine";
import { onCopyOf, withSubject } from "../api/workspace";
import { keysOfScript, runPiped } from "../terminal/piped";
import { Recorder } from "../transcript/recorder";
import { isFolder } from "./files";
import { type Arguments, UsageError } from "./flags";
import { err } from "./standard-streams";

export function folderOf(args: Arguments): string {
  const folder = args.get("--dir") ?? ".";
  if (!isFolder(folder)) throw new UsageError(`--dir takes a folder that exists, not '${folder}'`);
  return folder;
}

export function recordScript(script: string, folder: string, engine: Engine): Promise<Recorder> {
  return onCopyOf(folder, script, engine, (workspace) =>
    withSubject(workspace, { err }, async ({ shell, cwd }) => {
      const recorder = new Recorder(shell, cwd);
      await runPiped(recorder, keysOfScript(script), () => {});
      return recorder;
    }),
  );
}
