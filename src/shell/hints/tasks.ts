// What happens because a closure runs in a task, on a copy of all that it captured.
import { ownerClassOf } from "../../compiler/typer/symbols";
import { forEachTree } from "../../compiler/typer/traversal";
import type { Typed } from "../../compiler/typer/typed-trees";
import { JobAborted, NotSerializableException } from "../../engine/exceptions";
import { staticsOf } from "../../runtime/scala-object";
import { type Hint, callsIn, latestInput } from "./hint";

export const failedRecord: Hint = ({ throwable }) => {
  if (!(throwable instanceof JobAborted) || !throwable.input) return undefined;
  const { path, lineNumber, text } = throwable.input;
  const place = `the task failed on line ${lineNumber} of ${path.replace(/.*\//, "")}: ${text.length > 100 ? `${text.slice(0, 97)}...` : text}`;
  const isHeader =
    lineNumber === 1 &&
    throwable.getCause()?.toString().includes("NumberFormatException") &&
    !/(?:^|[,;\t|])\s*-?\d/.test(text);
  if (!isHeader) {
    return text.trim() === "" ? `${place}(an empty line)\nSkip such lines with .filter(_.nonEmpty)` : place;
  }
  return `${place}\nThis is the header. Skip it with .filter(!_.startsWith(${JSON.stringify(/^[^,;\t|]*/.exec(text)?.[0])}))`;
};

export const notSerializable: Hint = (situation) => {
  const { throwable, compiler, stats, reply } = situation;
  if (!reply.includes("Task not serializable")) return undefined;
  const cause = throwable?.getCause();
  if (!(cause instanceof NotSerializableException) || !compiler) {
    return "the function uses an object that cannot be sent to the tasks. Create it inside the function, or make its class extend Serializable.";
  }
  const className = staticsOf(cause.culprit)
    .className.replace(/\$$/, "")
    .replace(/.*[.$]/, "");
  const holder = callsIn(stats).find(
    ({ symbol }) =>
      symbol.kind !== "def" && compiler.isEarlierDefinition(symbol) && compiler.valueOf(symbol) === cause.culprit,
  );
  const name = holder?.symbol.name;
  const definition = latestInput(situation, (input) =>
    new RegExp(
      `\\b(?:${name ? `va[lr] ${name.replace(/\W/g, ".")}` : `(?:class|object) ${className.replace(/\W/g, ".")}`})\\b`,
    ).test(input),
  );
  const what = name ? `${name}, a ${className}` : `a ${className}`;
  const cure =
    className === "SparkContext"
      ? "Only the driver can use sc."
      : `Create it inside the function, or let ${className} extend Serializable.`;
  return `the function captured ${what}${definition ? `, from: ${definition}` : ""}\n${cure}`;
};

const RUNS_IN_TASKS = /^org\.apache\.spark\.(?:rdd\.|sql\.Dataset$)/;

export const changedInTask: Hint = ({ stats, throwable }) => {
  const closures = callsIn(stats)
    .filter(({ symbol }) => RUNS_IN_TASKS.test(ownerClassOf(symbol)?.fullName ?? ""))
    .flatMap(({ args }) => args.filter((arg): arg is Typed => arg.kind === "Lambda"));
  for (const closure of throwable ? [] : closures) {
    const own = new Set<unknown>();
    let changed: string | undefined;
    forEachTree(closure, (tree) => {
      if (tree.kind === "ValDef") own.add(tree.symbol);
      if (tree.kind === "Assign" && !tree.target.receiver && !own.has(tree.target.symbol)) {
        changed ??= tree.target.symbol.name;
      }
    });
    if (changed) {
      return `each task changes its own copy of ${changed}, so the one here stays as it was.\nUse an accumulator: val acc = sc.longAccumulator, acc.add(...) in the task, then acc.value`;
    }
  }
  return undefined;
};

export const secondContext: Hint = ({ reply }) =>
  reply.includes("Only one SparkContext should be running")
    ? "the shell has already made a SparkContext, called sc. Use it, or call sc.stop() first."
    : undefined;
