import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { type Engine, settingOf } from "../../api/engine";
import { onCopyOf } from "../../api/workspace";
import { painter } from "../../shell/colour";
import { attempt } from "../../storage/attempt";
import { decodeText } from "../../storage/text/decoding";
import { applyEdits, formatOf } from "../../transcript/document";
import { junitReport } from "../../transcript/junit";
import { type ExchangeResult, SKIP_REASONS, editsOf, exchangesToReplay } from "../../transcript/replay";
import { type FileResult, describeFile, tally } from "../../transcript/report";
import { defaultPaths, documentsIn, filesUnder } from "../discovery";
import { encodeLike } from "../encoding";
import { engineOf } from "../engine-flags";
import { CommandError, readBytes, reasonOf, writeAtomically } from "../files";
import type { Arguments } from "../flags";
import { folderOf } from "../recording";
import { replayInProcess } from "../replay-process";
import { STDOUT, err, out, wantsColour } from "../standard-streams";
import { changesSince, snapshotOf } from "../watch";

const DEFAULT_SECONDS = 300;
const INTERRUPTED = 130;

interface Settings {
  readonly engine: Engine;
  readonly folder: string;
  readonly loose: boolean;
  readonly update: boolean;
  readonly seconds: number;
  readonly jobs: number;
  readonly junit?: string;
}

/** Skipped, and not because the author asked. */
function isPassedOver({ status, reason }: ExchangeResult): boolean {
  return status === "skipped" && reason !== SKIP_REASONS.marked;
}

async function testFile(path: string, { engine, folder, loose, update, seconds }: Settings): Promise<FileResult> {
  const started = Date.now();
  let exchanges: readonly ExchangeResult[] = [];
  let error: string | undefined;
  try {
    const encoding = settingOf(engine, "sparklab.encoding");
    const bytes = readBytes(path);
    const text = decodeText(bytes, encoding);
    const options = { format: formatOf(path), loose, update };
    const job = { exchanges: exchangesToReplay(text, options), options };
    ({ exchanges, error } = await onCopyOf(folder, text, engine, (workspace) =>
      replayInProcess({ ...job, workspace }, seconds),
    ));
    if (!error && exchanges.every(isPassedOver)) error = "it has no exchange: all that looked like one was passed over";

    const edits = editsOf(exchanges);
    if (update && !error && edits.length > 0) {
      if (!readBytes(path).equals(bytes)) throw new CommandError("it changed during the replay, and was not updated");
      writeAtomically(path, encodeLike(bytes, applyEdits(text, edits), encoding));
    }
  } catch (thrown) {
    error = reasonOf(thrown);
  }
  return { path, exchanges, error, seconds: (Date.now() - started) / 1000 };
}

/** Starts `task` for each item, `jobs` at a time. */
function inParallel<T, R>(items: readonly T[], jobs: number, task: (item: T) => Promise<R>): Promise<R>[] {
  const waiting: (() => void)[] = [];
  return items.map(async (item, at) => {
    if (at >= jobs) await new Promise<void>((start) => waiting.push(start));
    return task(item).finally(() => waiting.shift()?.());
  });
}

/** A reply that has been rewritten passes from now on. */
function afterUpdate(file: FileResult): FileResult {
  const mended = (exchange: ExchangeResult): ExchangeResult =>
    exchange.edit ? { ...exchange, status: "passed" } : exchange;
  return { ...file, exchanges: file.exchanges.map(mended) };
}

async function testFiles(paths: readonly string[], settings: Settings): Promise<number> {
  const paint = painter(wantsColour(STDOUT));
  const files: FileResult[] = [];
  for (const pending of inParallel(paths, settings.jobs, (path) => testFile(path, settings))) {
    const file = await pending;
    const updated = settings.update && !file.error;
    out(describeFile(file, updated, paint));
    files.push(updated ? afterUpdate(file) : file);
  }
  const { passed, failed } = tally(files);
  out(`${passed} passed, ${failed} failed\n`);
  const { junit } = settings;
  if (junit !== undefined) {
    attempt(() => mkdirSync(dirname(junit), { recursive: true }));
    writeAtomically(junit, junitReport(files));
  }
  return failed > 0 ? 1 : 0;
}

/** A change to a document replays that document. A change to any other file may be data, and replays them all. */
async function watch(paths: readonly string[], settings: Settings): Promise<never> {
  const report = settings.junit && resolve(settings.junit);
  const watched = (): string[] =>
    [...documentsIn(paths), ...filesUnder(settings.folder)]
      .map((path) => resolve(path))
      .filter((path) => path !== report);
  for (let due = documentsIn(paths); ;) {
    const before = snapshotOf(watched());
    await testFiles(due, settings);
    err("Watching for changes. Ctrl-C stops.\n");
    const changed = await changesSince(before, watched);
    const documents = documentsIn(paths);
    const changedDocuments = documents.filter((path) => changed.includes(resolve(path)));
    due = changedDocuments.length === changed.length ? changedDocuments : documents;
  }
}

export async function testCommand(args: Arguments): Promise<number> {
  const engine = engineOf(args);
  const settings: Settings = {
    engine,
    folder: folderOf(args),
    loose: args.has("--loose"),
    update: args.has("--update"),
    seconds: args.positiveNumber("--timeout") ?? DEFAULT_SECONDS,
    // A JVM takes a gigabyte, and on a cluster one shell takes every core.
    jobs: args.positiveNumber("--jobs") ?? (engine.name === "spark" ? 1 : availableParallelism()),
    junit: args.get("--junit"),
  };
  const paths = args.operands.length > 0 ? args.operands : defaultPaths();
  const documents = documentsIn(paths);
  if (documents.length === 0) throw new CommandError(`no transcript or handout in ${paths.join(", ")}`);

  // Leaving through `exit` lets each replay stop its process and remove its folder.
  process.setMaxListeners(0);
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(INTERRUPTED));
  return args.has("--watch") ? watch(paths, settings) : testFiles(documents, settings);
}
