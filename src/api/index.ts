// The package's exports: create a shell, evaluate text, replay a transcript.
import { resolve } from "node:path";
import type { Reply, Shell } from "../shell/shell";
import { type Format, applyEdits } from "../transcript/document";
import { type ExchangeResult, editsOf } from "../transcript/replay";
import { tally } from "../transcript/report";
import { type Engine, openShell } from "./engine";
import { TimeLimit } from "./interruption";
import { replayOnCopy } from "./workspace";

export type { ExchangeResult, Format, Reply };

export interface Options {
  /** The working folder. The default is the process's. */
  readonly cwd?: string;
  /** Spark's settings, and sparklab's own under `sparklab.`. */
  readonly conf?: Readonly<Record<string, string>>;
  /** Allows no file outside this folder, no process and no network. */
  readonly confine?: string;
  /** In seconds: for each call on a shell, or for the whole of a replay. Code that runs longer is `interrupted`. */
  readonly timeout?: number;
}

export interface ShellSettings extends Options {
  /** Receives standard output as it is written. Each reply holds it too. */
  readonly onOutput?: (text: string) => void;
  /** Receives standard error: notes, hints, and the error that stops a script. */
  readonly onError?: (text: string) => void;
}

export interface ScalaShell {
  /** Runs Scala as one unit, as `:paste` does. An error in it is a reply, not a rejection. */
  evaluate(code: string): Promise<Reply>;
  /** Runs a script as `sparklab run` does. What it defines stays defined. */
  run(source: string, fileName?: string, args?: readonly string[]): Promise<Reply>;
  close(): Promise<void>;
}

export interface ReplaySettings extends Options {
  /** The default is `transcript`. */
  readonly format?: Format;
  readonly loose?: boolean;
  /** Asks for `updated`. */
  readonly update?: boolean;
}

export interface ReplayResult {
  readonly passed: number;
  readonly failed: number;
  readonly exchanges: readonly ExchangeResult[];
  /** The text, with the replies that differ rewritten. */
  readonly updated?: string;
}

function engineOf({ conf = {}, confine }: Options): Engine {
  const limit = confine === undefined ? {} : { "sparklab.confine": resolve(confine) };
  return { name: "sparklab", conf: Object.entries({ ...conf, ...limit }), sparkFlags: [] };
}

function limitOf({ timeout }: Options): TimeLimit | undefined {
  if (timeout === undefined) return undefined;
  if (!(timeout > 0 && timeout <= 1e6)) {
    throw new RangeError(`timeout is ${timeout}, and must be above 0, up to a million`);
  }
  return new TimeLimit(timeout);
}

export async function createShell(settings: ShellSettings = {}): Promise<ScalaShell> {
  const { cwd = ".", onOutput = (): void => {}, onError = (): void => {} } = settings;
  const limit = limitOf(settings);
  const surroundings = { out: onOutput, err: onError, cwd: resolve(cwd), variables: process.env };
  const shell = await openShell(engineOf(settings), { ...surroundings, interruptibly: limit?.interruptibly });
  const timed = (): Shell => {
    limit?.restart();
    return shell;
  };
  return {
    evaluate: (code) => timed().paste(code),
    run: (source, fileName = "script.scala", args = []) => timed().run(source, fileName, args),
    close: () => timed().close(),
  };
}

/** Replays a transcript or a handout as `sparklab test` does. It rejects if the text has no exchange. */
export async function replay(text: string, settings: ReplaySettings = {}): Promise<ReplayResult> {
  const { cwd = ".", format = "transcript", loose = false, update = false } = settings;
  const options = { format, loose, update };
  const surroundings = { interruptibly: limitOf(settings)?.interruptibly };
  const exchanges = await replayOnCopy(cwd, text, engineOf(settings), options, surroundings);
  const updated = update ? applyEdits(text, editsOf(exchanges)) : undefined;
  return { ...tally([{ exchanges }]), exchanges, updated };
}
