import { EngineError } from "../shell/engine-error";
import { COMMANDS, type Command, SHELL } from "./commands";
import { CommandError, isScript } from "./files";
import { type Flag, UsageError, columns, describeFlags, didYouMean, parseArguments } from "./flags";
import { err, out } from "./standard-streams";
import { VERSION } from "./version";

const HELP: Flag = { name: "--help", alias: "-h", help: "show this help" };
const LISTED = COMMANDS.filter(({ summary }) => summary);

function spelt({ name }: Command): string {
  return `sparklab ${name}`.trim();
}

function helpFor(command: Command): string {
  const usage = `Usage: ${spelt(command)} [FLAGS] ${command.operands}`.trimEnd();
  const flags = `Flags:\n${describeFlags([...command.flags, HELP])}`;
  if (command !== SHELL) return `${usage}\n\n${command.details}\n\n${flags}`;
  const commands = columns(LISTED.map(({ name, operands, summary }) => [`${name} ${operands}`, summary!]));
  const closing = "spark-shell's other flags are accepted too. `sparklab COMMAND --help` describes a command.";
  return `${usage}\n       sparklab COMMAND [FLAGS] ...\n\n${command.details}\n\nCommands:\n${commands}\n${flags}\n${closing}\n`;
}

/** The command, and the words that are for it. Flags may come before its name: `sparklab --hdfs hdfs fs -ls`. */
function commandIn(words: readonly string[]): [Command, string[]] {
  if (words[0] === "help") return commandIn([...words.slice(1), "--help"]);
  const flags = [SHELL, ...COMMANDS].flatMap((command) => command.flags);
  const takesValue = (word: string): boolean =>
    flags.some((flag) => flag.value && [flag.name, flag.alias].includes(word));
  let at = 0;
  while (words[at]?.startsWith("-")) at += takesValue(words[at]) ? 2 : 1;
  const command = COMMANDS.find(({ name }) => name === words[at]);
  return command ? [command, words.toSpliced(at, 1)] : [SHELL, [...words]];
}

function unknownCommand(word: string): UsageError {
  if (isScript(word)) return new UsageError(`to run a script, type: sparklab run ${word}`);
  const names = LISTED.map(({ name }) => name);
  return new UsageError(`unknown command '${word}'${didYouMean(word, names)}`);
}

async function execute(command: Command, words: readonly string[]): Promise<number> {
  const args = parseArguments(words, [...command.flags, HELP], command.flagsEnd);
  if (command === SHELL && args.operands.length > 0) throw unknownCommand(args.operands[0]);
  if (args.has("--help")) out(helpFor(command));
  else if (args.has("--version")) out(`sparklab ${VERSION}\n`);
  else return command.run(args);
  return 0;
}

function report(error: unknown, command: Command): number {
  if (error instanceof UsageError) {
    err(`sparklab: ${error.message}\nTry '${spelt(command)} --help'.\n`);
    return 2;
  }
  const isExpected = error instanceof CommandError || error instanceof EngineError;
  err(`sparklab: ${isExpected ? error.message : `internal error: ${String(error)}`}\n`);
  if (process.env.SPARKLAB_DEBUG) err(`${(error as Error).stack}\n`);
  return 1;
}

export async function main(words: readonly string[]): Promise<never> {
  const [command, rest] = commandIn(words);
  process.exit(await execute(command, rest).catch((error: unknown) => report(error, command)));
}
