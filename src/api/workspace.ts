// The conditions under which transcripts are recorded and replayed: a copy of the folder, and a shell that repeats.
import { existsSync, realpathSync } from "node:fs";
import { relative, resolve } from "node:path";
import { withEnvironment } from "../runtime/environment";
import type { Reply } from "../shell/shell";
import { staysWithin } from "../storage/confinement";
import {
  type ExchangeResult,
  type ReplayOptions,
  type Subject,
  exchangesToReplay,
  replayExchanges,
} from "../transcript/replay";
import { ScratchFolder } from "../transcript/scratch-folder";
import { type Engine, type Surroundings, openShell, settingOf, withSetting } from "./engine";

export interface Workspace {
  readonly cwd: string;
  /** With the folders that its settings name moved to their copies. */
  readonly engine: Engine;
}

function workspaceIn(engine: Engine, folder: string, scratch: ScratchFolder): Workspace {
  const original = realpathSync(folder);
  const copyOf = (path: string): string => resolve(scratch.cwd, relative(original, realpathSync(path)));
  let moved = withSetting(engine, "sparklab.scratch", scratch.root);

  const hdfs = settingOf(engine, "sparklab.hdfs");
  const standIn = hdfs !== undefined && !hdfs.includes("://") ? resolve(hdfs) : undefined;
  if (standIn && existsSync(standIn)) {
    const copy = staysWithin(original, standIn) ? copyOf(standIn) : scratch.include(standIn);
    moved = withSetting(moved, "sparklab.hdfs", copy);
  }
  // A limit that lies wholly elsewhere stays as it is, and then allows nothing of the copy either.
  const limit = settingOf(engine, "sparklab.confine");
  if (limit && staysWithin(original, limit)) moved = withSetting(moved, "sparklab.confine", copyOf(limit));
  else if (limit && staysWithin(limit, original)) moved = withSetting(moved, "sparklab.confine", scratch.cwd);
  return { cwd: scratch.cwd, engine: moved };
}

/** Runs `body` on a copy of `folder` that suits the document `text`, and removes the copy however the process ends. */
export async function onCopyOf<T>(
  folder: string,
  text: string,
  engine: Engine,
  body: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const named = ["sparklab.hdfs", "sparklab.confine"].map((key) => `${settingOf(engine, key) ?? ""}/`);
  const scratch = new ScratchFolder(folder, [text, ...named].join("\n"));
  const remove = (): void => scratch.remove();
  process.once("exit", remove);
  try {
    return await body(workspaceIn(engine, folder, scratch));
  } finally {
    process.off("exit", remove);
    remove();
  }
}

function runFs({ cwd, engine }: Workspace, args: readonly string[]): Reply {
  const { runFsShell } = require("../storage/fs-shell/fs-shell") as typeof import("../storage/fs-shell/fs-shell");
  let text = "";
  const print = (more: string): void => void (text += more);
  const variables = { ...process.env, TZ: "UTC" };
  const environment = { out: print, err: print, cwd, variables, conf: new Map(engine.conf), callSite: "" };
  const status = withEnvironment(environment, () => runFsShell(args));
  return { text, outcome: status === 0 ? "ok" : "exception" };
}

/** Runs `body` with a shell in the workspace. It prints nowhere unless `surroundings` say where. */
export async function withSubject<T>(
  { cwd, engine }: Workspace,
  surroundings: Partial<Surroundings>,
  body: (subject: Subject) => Promise<T>,
): Promise<T> {
  const silent = (): void => {};
  const unwatched = { out: silent, err: silent, variables: process.env };
  const shell = await openShell(engine, { ...unwatched, ...surroundings, cwd }, true);
  try {
    const fs = (args: readonly string[]): Reply => runFs({ cwd, engine }, args);
    return await body({ shell, cwd, reportsOrder: engine.name === "sparklab", fs });
  } finally {
    await shell.close();
  }
}

/** Replays the document `text` in this process, on a copy of `folder`. */
export async function replayOnCopy(
  folder: string,
  text: string,
  engine: Engine,
  options: ReplayOptions,
  surroundings: Partial<Surroundings> = {},
): Promise<ExchangeResult[]> {
  const exchanges = exchangesToReplay(text, options);
  const results: ExchangeResult[] = [];
  await onCopyOf(folder, text, engine, (workspace) =>
    withSubject(workspace, surroundings, async (subject) => {
      for await (const result of replayExchanges(exchanges, subject, options)) results.push(result);
    }),
  );
  return results;
}
