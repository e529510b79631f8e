import { type Engine, settingOf } from "../../api/engine";
import { onCopyOf, withSubject } from "../../api/rehearsal";
import { painter } from "../../shell/colour";
import { DocumentError, applyEdits, formatOf } from "../../transcript/document";
import { type ExchangeResult, type ReplayOptions, exchangesToReplay, replayExchanges } from "../../transcript/replay";
import { describeFailure, tally } from "../../transcript/report";
import { engineOf } from "../engine-flags";
import { CommandError, isScript, readText } from "../files";
import { Arguments, UsageError } from "../flags";
import { folderOf, recordScript } from "../recording";
import { feedbackDefaults } from "../sitting";
import { STDOUT, err, out, wantsColour } from "../standard-streams";

async function replay(text: string, folder: string, engine: Engine, options: ReplayOptions): Promise<ExchangeResult[]> {
  const exchanges = exchangesToReplay(text, options);
  const results: ExchangeResult[] = [];
  await onCopyOf(folder, text, engine, (stage) =>
    withSubject(stage, engine.name === "spark" ? { err } : {}, async (subject) => {
      for await (const result of replayExchanges(exchanges, subject, options)) results.push(result);
    }),
  );
  return results;
}

/** The document with Spark's replies in it, and the line where each of its exchanges stands in the original. */
interface Reference {
  readonly text: string;
  readonly lines: readonly number[];
}

async function askSpark(path: string, folder: string, spark: Engine, options: ReplayOptions): Promise<Reference> {
  const original = readText(path, settingOf(spark, "sparklab.encoding"));
  if (!isScript(path)) {
    const results = await replay(original, folder, spark, { ...options, update: true });
    const edits = results.flatMap(({ edit }) => edit ?? []);
    return { text: applyEdits(original, edits), lines: results.map(({ line }) => line) };
  }
  const text = (await recordScript(original, folder, spark)).transcript;
  const scriptLines = original.split("\n");
  let found = 0;
  const typed = exchangesToReplay(text, options).flatMap((exchange) =>
    exchange.kind === "typed" ? [exchange.input[0]] : [],
  );
  const lines = typed
    .filter((line) => !/^\s*\/\//.test(line))
    .map((line) => (found = scriptLines.indexOf(line, found) + 1));
  return { text, lines };
}

export async function compareCommand(args: Arguments): Promise<number> {
  if (args.operands.length !== 1) throw new UsageError("compare needs one file");
  const [path] = args.operands;
  const folder = folderOf(args);
  const options = {
    format: isScript(path) ? "transcript" : formatOf(path),
    loose: args.has("--loose"),
    update: false,
  } as const;
  const onSpark = new Arguments([...args.flags, ["--engine", "spark"]], []);
  const spark = engineOf(onSpark, { ...feedbackDefaults(true), "sparklab.hints": "false" });
  const conf = spark.conf.filter(([key, value]) => key !== "spark.master" || /^local(?:\[|$)/.test(value));

  try {
    const reference = await askSpark(path, folder, spark, options);
    const exchanges = await replay(reference.text, folder, { name: "sparklab", conf, sparkFlags: [] }, options);
    const paint = painter(wantsColour(STDOUT));
    for (const [at, exchange] of exchanges.entries()) {
      if (exchange.status !== "failed") continue;
      const reason = exchange.reason ?? `the reply differs (${paint.red("- Spark")}, ${paint.green("+ sparklab")})`;
      out(`${describeFailure(path, { ...exchange, reason, line: reference.lines[at] ?? exchange.line }, paint)}\n`);
    }
    const { passed, failed } = tally([{ exchanges }]);
    out(`${passed} the same, ${failed} different\n`);
    return failed > 0 ? 1 : 0;
  } catch (error) {
    throw error instanceof DocumentError ? new CommandError(`${path}: ${error.message}`) : error;
  }
}
