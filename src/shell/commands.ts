// The colon commands. Each is one entry; a prefix that fits only one of them stands for it.
import { parse } from "../compiler/syntax/parser";
import { syntheticVal, isExpr } from "../compiler/syntax/trees";
import { typeText } from "../compiler/typer/type-text";
import { environment } from "../runtime/environment";
import { wordsOf } from "../runtime/text/words";
import { importText } from "./echo";
import type { Failure } from "./failure";
import { type Interpreter, SHELL_IMPORTS, compileFailure } from "./interpreter";
import { LineReader, MORE } from "./line-reader";
import { consoleSource } from "./source";

/** What a command may do to the shell. */
export interface Session {
  readonly interpreter: Interpreter;
  /** Every input typed so far, commands included. */
  readonly history: readonly string[];
  /** The inputs that ran without an error. */
  readonly replayable: readonly string[];
  /** Reads one line as the prompt does, colon commands included, and prints its failure. */
  feed(line: string, reader: LineReader): Failure | typeof MORE | undefined;
  beginPaste(): void;
  runPasted(text: string, name?: string): Failure | undefined;
  reset(): void;
}

export interface Command {
  readonly name: string;
  readonly usage?: string;
  readonly help: string;
  run(session: Session, argument: string): Failure | void;
}

function say(text: string): void {
  environment().out(`${text}\n`);
}

function files(): typeof import("../storage/local/files") {
  return require("../storage/local/files") as typeof import("../storage/local/files");
}

function withFile(typed: string, use: (text: string, path: string) => Failure | void): Failure | void {
  const path = typed.replace(/^(["'])(.*)\1$/, "$2").replace(/^~(?=[\\/])/, () => environment().variables.HOME ?? "~");
  if (!path) return say("File name is required.");
  const status = files().stat(path);
  if (!status || status.isDirectory) {
    return { outcome: "exception", text: `warning: File \`${path}' does not exist.\n` };
  }
  const { decodeText } = require("../storage/text/decoding") as typeof import("../storage/text/decoding");
  return use(
    decodeText(files().readFile(path), environment().conf.get("sparklab.encoding")).replace(/\r\n?/g, "\n"),
    path,
  );
}

/** Goes on after an error, as spark-shell does. */
function feedAll(session: Session, text: string, reader: LineReader): Failure | void {
  for (const line of text.replace(/\n$/, "").split("\n")) {
    const result = session.feed(line, reader);
    if (result !== MORE && (result?.outcome === "quit" || result?.outcome === "interrupted")) {
      return { ...result, text: "" };
    }
  }
}

function showType({ interpreter }: Session, text: string): Failure | void {
  const source = consoleSource(text);
  const { stats, errors, unfinished } = parse(text);
  const last = stats.at(-1);
  if (!text) return say(":type [-v] <expression>");
  if (errors.length > 0 || unfinished) {
    return compileFailure(source, unfinished ? [unfinished] : errors, 0, "syntax-error");
  }
  if (!last || !isExpr(last)) return;
  const checked = interpreter.compiler.check([...stats.slice(0, -1), syntheticVal("$type", last)]);
  if (checked.errors.length > 0) return compileFailure(source, checked.errors, 22);
  say(typeText(checked.scope.terms("$type")[0].info));
}

function replay(session: Session): Failure | void {
  const inputs = [...session.replayable];
  if (inputs.length === 0) return say("Nothing to replay.");
  for (const input of inputs) {
    say(`Replaying: ${input}`);
    const failure = feedAll(session, input, new LineReader(consoleSource));
    if (failure) return failure;
    say("");
  }
}

function reset(session: Session): void {
  say("Resetting interpreter state.");
  if (session.replayable.length > 0) {
    say(["Forgetting this session history:", "", ...session.replayable, ""].join("\n"));
  }
  const { terms, types } = session.interpreter.compiler.definedNames();
  const named = terms.filter((name) => !/^res\d+$|\$/.test(name)).sort();
  say(`Forgetting all expression results and named terms: ${["$intp", ...named, "sc", "spark"].sort().join(", ")}`);
  if (types.length > 0) say(`Forgetting defined types: ${types.sort().join(", ")}`);
  session.reset();
}

function runProgram({ interpreter }: Session, line: string): Failure | void {
  if (!line) return say("usage: :sh <command line>");
  const source = consoleSource(`new _root_.scala.tools.nsc.interpreter.ProcessResult(${JSON.stringify(line)})`);
  return interpreter.interpret(source, parse(source.text));
}

export const COMMANDS: readonly Command[] = [
  {
    name: "help",
    usage: "[command]",
    help: "print this summary or command-specific help",
    run(_, name) {
      const shown = name ? commandsFor(name.replace(/^:/, "")) : COMMANDS;
      if (shown.length === 0) return say(`No such command '${name}'.  Type :help for help.`);
      if (name) return say(shown.map(({ help }) => `\n${help}`).join(""));
      say("All commands can be abbreviated, e.g., :he instead of :help.");
      for (const command of shown) say(`${`:${command.name} ${command.usage ?? ""}`.padEnd(25)}${command.help}`);
    },
  },
  {
    name: "history",
    usage: "[num]",
    help: "show the history (optional num is commands to show)",
    run({ history }, count) {
      const first = Math.max(0, history.length - (Number(count) || 20));
      history.slice(first).forEach((line, index) => say(`${String(first + index + 1).padStart(3)}  ${line}`));
    },
  },
  {
    name: "imports",
    help: "show import history",
    run({ interpreter }) {
      const builtIn = ["import java.lang._", "import scala._", "import scala.Predef._", ...SHELL_IMPORTS.slice(1)];
      [...builtIn, ...interpreter.imports.map(importText)].forEach((text, index) =>
        say(`${String(index + 1).padStart(2)}) ${text}`),
      );
    },
  },
  {
    name: "load",
    usage: "<path>",
    help: "interpret lines in a file",
    run: (session, argument) =>
      withFile(argument, (text, path) => {
        say(`Loading ${path}...`);
        return feedAll(session, text, new LineReader((input) => ({ text: input, name: path, indent: "" })));
      }),
  },
  {
    name: "paste",
    usage: "[path]",
    help: "enter paste mode or paste a file",
    run(session, argument) {
      if (!argument || argument === "-raw") return session.beginPaste();
      return withFile(argument.replace(/^-raw\s+/, ""), (text, path) => {
        say(`Pasting file ${path}...`);
        return session.runPasted(text, path);
      });
    },
  },
  { name: "quit", help: "exit the interpreter", run: () => ({ outcome: "quit", text: "" }) },
  { name: "replay", help: "reset the repl and replay all previous commands", run: replay },
  { name: "reset", help: "reset the repl to its initial state, forgetting all session entries", run: reset },
  {
    name: "save",
    usage: "<path>",
    help: "save replayable session to a file",
    run({ replayable }, path) {
      if (!path) return say("File name is required.");
      if (replayable.length === 0) return say("No replay commands in session");
      files().writeFile(path, new TextEncoder().encode(replayable.map((input) => `${input}\n`).join("")), "replace");
    },
  },
  { name: "sh", usage: "<command line>", help: "run a program (its result has lines and show)", run: runProgram },
  {
    name: "silent",
    help: "disable/enable automatic printing of results",
    run({ interpreter }) {
      interpreter.echoes = !interpreter.echoes;
      say(`Result printing is ${interpreter.echoes ? "on" : "off"}.`);
    },
  },
  { name: "type", usage: "<expr>", help: "display the type of an expression without evaluating it", run: showType },
  {
    name: "doc",
    usage: "<name>",
    help: "show an operation's signature, what it does, and whether it shuffles",
    run({ interpreter }, name) {
      const { documentationOf } = require("./doc/doc") as typeof import("./doc/doc");
      say(name ? documentationOf(interpreter.compiler, name) : "usage: :doc <name>, as in :doc reduceByKey");
    },
  },
  {
    name: "full",
    help: "print the last result again, uncut",
    run: ({ interpreter }) => say(interpreter.latestEcho.trimEnd() || "There is no result yet."),
  },
  {
    name: "trace",
    usage: "[--html f] <rdd>",
    help: "run an RDD, and draw what each step does with the records",
    run: ({ interpreter }, argument) =>
      (require("./trace/command") as typeof import("./trace/command")).runTrace(interpreter, argument),
  },
  {
    name: "jobs",
    help: "list the latest jobs, with their stages, shuffles, cache hits and times",
    run: () => say((require("./trace/jobs") as typeof import("./trace/jobs")).jobsText()),
  },
  {
    name: "fs",
    usage: "-<command> ...",
    help: "run a `hadoop fs` command on the storage that sc uses",
    run({ interpreter }, argument) {
      const { runFsShell } = require("../storage/fs-shell/fs-shell") as typeof import("../storage/fs-shell/fs-shell");
      return interpreter.guarded(() => runFsShell(wordsOf(argument)));
    },
  },
  {
    name: "tick",
    usage: "[num]",
    help: "move a manual streaming clock on by some batches",
    run({ interpreter }, count) {
      const { tick } = require("../streaming/batch-clock") as typeof import("../streaming/batch-clock");
      return interpreter.guarded(() => {
        const obstacle = /^\d*$/.test(count) ? tick(Number(count || 1)) : "Usage: :tick [number of batches]";
        if (obstacle) say(obstacle);
      });
    },
  },
];

/** In the order in which spark-shell offers them. Those that are not among ours are refused. */
const SPARK_SHELL_COMMANDS = wordsOf(
  "completions edit help history h? imports implicits javap line load paste power quit replay require reset save sh " +
    "settings silent type kind warnings",
);

/** spark-shell's own commands come first, so `:t` is `:type` here as it is there. */
function namesFor(prefix: string): readonly string[] {
  const own = COMMANDS.map(({ name }) => name);
  if (own.includes(prefix)) return [prefix];
  const [original, added] = [SPARK_SHELL_COMMANDS, own].map((names) => names.filter((name) => name.startsWith(prefix)));
  return original.length > 0 ? original : added;
}

function commandsFor(prefix: string): readonly Command[] {
  const names = namesFor(prefix);
  return COMMANDS.filter(({ name }) => names.includes(name));
}

export function runCommand(session: Session, line: string): Failure | void {
  const [, typed, argument] = /^\s*:(\S*)\s*(.*?)\s*$/s.exec(line) as RegExpExecArray;
  const names = namesFor(typed || "help");
  if (names.length === 0) return say(`No such command ':${typed}'.  Type :help for help.`);
  if (names.length > 1) return say(`:${typed} is ambiguous: did you mean :${names.join(" or :")}?`);
  const command = COMMANDS.find(({ name }) => name === names[0]);
  return command
    ? command.run(session, argument)
    : { outcome: "refused", text: `sparklab does not support :${names[0]}\n` };
}
