import { type Engine, openShell, settingOf } from "../../api/engine";
import type { Shell } from "../../shell/shell";
import { engineOf } from "../engine-flags";
import { readText } from "../files";
import type { Arguments } from "../flags";
import { feedbackDefaults, openSitting } from "../sitting";
import { STDIN, isTerminal, out } from "../standard-streams";
import { VERSION } from "../version";

function banner(engine: Engine): string {
  const what = engine.name === "spark" ? "on real Spark" : "(Spark 3.5's Scala shell, without the JVM)";
  return `sparklab ${VERSION} ${what}\nSpark context available as 'sc', session as 'spark'. Type :help for more.\n\n`;
}

/** Runs the files of `-I` and then those of `-i`, as spark-shell does. Gives an exit status if one of them quits. */
async function preload(
  shell: Shell,
  lineByLine: readonly string[],
  whole: readonly string[],
): Promise<number | undefined> {
  for (const script of lineByLine) {
    for (const line of script.split("\n")) {
      const reply = await shell.type(line);
      if (reply?.outcome === "quit") return reply.exitStatus ?? 0;
    }
    if (shell.state === "pasting") await shell.endPaste();
    await shell.abandonInput();
  }
  for (const script of whole) {
    const reply = await shell.paste(script);
    if (reply.outcome === "quit") return reply.exitStatus ?? 0;
  }
  return undefined;
}

export async function shellCommand(args: Arguments): Promise<number> {
  const engine = engineOf(args, feedbackDefaults(isTerminal(STDIN)));
  const scriptsOf = (flag: string): string[] =>
    args.flags
      .filter(([name]) => name === flag)
      .map(([, path]) => readText(path, settingOf(engine, "sparklab.encoding")));
  const [lineByLine, whole] = [scriptsOf("-I"), scriptsOf("-i")];

  const sitting = openSitting(engine);
  const shell = await openShell(engine, { ...sitting.surroundings, cwd: process.cwd(), variables: process.env });
  try {
    const status = await preload(shell, lineByLine, whole);
    if (status !== undefined) return status;
    out(banner(engine));
    return await sitting.attend(shell);
  } finally {
    await shell.close();
  }
}
