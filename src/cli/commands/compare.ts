import { type Engine, settingOf } from "../../api/engine";
import { replayOnCopy } from "../../api/workspace";
import { painter } from "../../shell/colour";
import { DocumentError, applyEdits, formatOf } from "../../transcript/document";
import { type ReplayOptions, editsOf, exchangesToReplay } from "../../transcript/replay";
import { describeFailure, tally } from "../../transcript/report";
import { engineOf } from "../engine-flags";
import { CommandError, isScript, readText } from "../files";
import { Arguments, UsageError } from "../flags";
import { folderOf, recordScript } from "../recording";
import { feedbackDefaults } from "../sitting";
import { STDOUT, err, out, wantsColour } from "../standard-streams";

/** The document with Spark's replies in it, and the line where each of its exchanges stands in the original. */
interface Reference {
  readonly text: string;
  readonly lines: readonly number[];
}

/** Where each input of a script's transcript stands in the script. */
function linesInScript(script: string, transcript: string, options: ReplayOptions): number[] {
  const scriptLines = script.split("\n");
  const lines: number[] = [];
  for (const exchange of exchangesToReplay(transcript, options)) {
    if (exchange.kind !== "typed" || /^\s*\/\//.test(exchange.input[0])) continue;
    lines.push(scriptLines.indexOf(exchange.input[0], lines.at(-1)) + 1);
  }
  return lines;
}

async function askSpark(path: string, folder: string, spark: Engine, options: ReplayOptions): Promise<Reference> {
  const original = readText(path, settingOf(spark, "sparklab.encoding"));
  if (isScript(path)) {
    const { transcript } = await recordScript(original, folder, spark);
    return { text: transcript, lines: linesInScript(original, transcript, options) };
  }
  const results = await replayOnCopy(folder, original, spark, { ...options, update: true }, { err });
  return { text: applyEdits(original, editsOf(results)), lines: results.map(({ line }) => line) };
}

export async function compareCommand(args: Arguments): Promise<number> {
  if (args.operands.length !== 1) throw new UsageError("compare needs one file");
  const [path] = args.operands;
  const folder = folderOf(args);
  const format = isScript(path) ? "transcript" : formatOf(path);
  const options: ReplayOptions = { format, loose: args.has("--loose"), update: false };
  const onSpark = new Arguments([...args.flags, ["--engine", "spark"]], []);
  const spark = engineOf(onSpark, { ...feedbackDefaults(true), "sparklab.hints": "false" });
  const conf = spark.conf.filter(([key, value]) => key !== "spark.master" || /^local(?:\[|$)/.test(value));

  try {
    const reference = await askSpark(path, folder, spark, options);
    const exchanges = await replayOnCopy(folder, reference.text, { name: "sparklab", conf, sparkFlags: [] }, options);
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
