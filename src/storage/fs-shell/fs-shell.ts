// `hadoop fs`, with its output, its messages and its exit status.
import { environment } from "../../runtime/environment";
import { Throwable, Unsupported } from "../../runtime/exceptions";
import { hadoopSettings } from "../settings";
import { decoderFor } from "../text/decoding";
import * as changing from "./changing";
import { type Command, type FsShellIo, type Invocation, UsageError } from "./command";
import * as copying from "./copying";
import * as display from "./display";
import { count, du, ls, stat, test } from "./listing";

export type { FsShellIo };

const WRONG_USAGE = 255;
const USAGE = "Usage: hadoop fs [generic options]";

const COMMANDS = new Map<string, Command>(
  Object.entries({
    ...changing,
    ...copying,
    ...display,
    ...{ count, du, ls, stat, test },
    copyFromLocal: copying.put,
    copyToLocal: copying.get,
  }).sort(([a], [b]) => (a < b ? -1 : 1)),
);

/** An old name, and the words that replace it. */
const DEPRECATED = new Map(Object.entries({ rmr: "-rm -r", lsr: "ls -R", dus: "du -s" }));

const NOT_SUPPORTED = `checksum concat createSnapshot deleteSnapshot df expunge find getfacl getfattr moveToLocal
  renameSnapshot setfacl setfattr touch truncate`.split(/\s+/);

function usageOf(names: readonly string[]): string {
  if (names.length > 0) return names.map((name) => `${USAGE} -${name} ${COMMANDS.get(name)?.usage}\n`).join("");
  return `${USAGE}\n${[...COMMANDS].map(([name, { usage }]) => `\t[-${name} ${usage}]\n`).join("")}`;
}

function parse(command: Command, words: readonly string[]): Pick<Invocation, "flags" | "args"> {
  const known = command.flags.split(" ");
  const flags = new Set<string>();
  const args = [...words];
  while (args[0]?.startsWith("-") && args[0] !== "-") {
    const flag = args[0].slice(1);
    // A mode may begin with a dash.
    if (command === changing.chmod && !known.includes(flag)) break;
    args.shift();
    if (flag === "-") break;
    if (known.includes(`${flag}=`)) args.shift();
    else if (known.includes(flag)) flags.add(flag);
    else throw new UsageError(`Illegal option -${flag}`);
  }
  const [min, max] = command.arity;
  if (args.length < min) throw new UsageError(`Not enough arguments: expected ${min} but got ${args.length}`);
  if (args.length > max) throw new UsageError(`Too many arguments: expected ${max} but got ${args.length}`);
  return { flags, args };
}

function execute(name: string, command: Command, words: readonly string[], io: FsShellIo): number {
  let failed = false;
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof Throwable || thrown instanceof Unsupported)) throw thrown;
      const message = thrown instanceof Throwable ? thrown.getMessage() : thrown.message;
      environment().err(`${name}: ${String(message).split("\n")[0]}\n`);
      failed = true;
    }
  };
  const println = (line: string): void => io.out(Buffer.from(`${line}\n`));
  let status = 0;
  attempt(() => (status = command.run({ ...parse(command, words), io, println, attempt }) ?? 0));
  return failed ? 1 : status;
}

function dispatch([word, ...words]: readonly string[], io: FsShellIo): number {
  const complain = (text: string): number => {
    environment().err(text);
    return WRONG_USAGE;
  };
  if (word === undefined) return complain(usageOf([]));
  const name = word.startsWith("-") ? word.slice(1) : "";
  if (["help", "usage", "-help"].includes(name)) {
    const topics = words.map((asked) => asked.replace(/^-/, "")).filter((asked) => COMMANDS.has(asked));
    io.out(Buffer.from(usageOf(topics)));
    return 0;
  }
  const replacement = DEPRECATED.get(name);
  if (replacement) environment().err(`${name}: DEPRECATED: Please use '${replacement}' instead.\n`);
  const [current, ...implied] = replacement?.replace(/^-/, "").split(" ") ?? [name];
  const command = COMMANDS.get(current);
  if (NOT_SUPPORTED.includes(name)) return complain(`${new Unsupported(`hadoop fs ${word}`).message}\n`);
  if (!command) {
    const hint = COMMANDS.has(word) ? `Did you mean -${word}?  This command begins with a dash.\n` : "";
    return complain(`${word}: Unknown command\n${hint}${usageOf([])}`);
  }
  try {
    return execute(name, command, [...implied, ...words], io);
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    return complain(`${word}: ${thrown.message}\n${usageOf([])}\n${usageOf([current])}`);
  }
}

/** Takes `-D NAME=VALUE` and `-fs URI` off the front of `words`. */
function takeGenericOptions(words: string[]): [string, string][] {
  const settings: [string, string][] = [];
  while (words.length > 1 && /^-(?:D|fs$)/.test(words[0])) {
    const option = words.shift() as string;
    const value = (option.startsWith("-D") && option.slice(2)) || (words.shift() as string);
    const [name, ...rest] = option === "-fs" ? ["fs.defaultFS", value] : value.split("=");
    settings.push([name, rest.join("=")]);
  }
  return settings;
}

/** Runs one command, and gives its exit status. Without `io`, what it prints goes to the shell's standard output. */
export function runFsShell(args: readonly string[], io?: FsShellIo): number {
  const words = [...args];
  const settings = hadoopSettings();
  const before = [...settings];
  const decoder = decoderFor("utf-8");
  try {
    for (const [name, value] of takeGenericOptions(words)) settings.set(name, value);
    return dispatch(words, io ?? { out: (bytes) => environment().out(decoder.decode(bytes)) });
  } finally {
    if (!io) environment().out(decoder.finish());
    settings.clear();
    for (const [name, value] of before) settings.set(name, value);
  }
}
