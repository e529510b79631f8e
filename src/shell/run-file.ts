// `sparklab run`: only what the file prints, up to its first error.
import { locate } from "../compiler/diagnostic";
import { parse } from "../compiler/syntax/parser";
import {
  type Expr,
  type Statement,
  apply,
  ident,
  literal,
  rooted,
  select,
  syntheticVal,
} from "../compiler/syntax/trees";
import type { Failure } from "./failure";
import { Interpreter, type InterpreterOptions, compileFailure } from "./interpreter";
import { mainObjectOf, stepsOf } from "./program";
import { type Source, refuseIfTooLong } from "./source";

export interface Run {
  readonly text: string;
  readonly fileName: string;
  readonly args: readonly string[];
}

function stringArray(values: readonly string[]): Expr {
  const fun: Expr = {
    kind: "TypeApply",
    pos: 0,
    fun: rooted("scala.Array", 0),
    args: [{ kind: "TypeName", pos: 0, qualifier: rooted("java.lang", 0), name: "String" }],
  };
  const args = values.map((value) => literal({ tag: "String", value }, 0));
  return apply(fun, args);
}

export function runFile(
  shell: Interpreter,
  run: Run,
  conf: Map<string, string>,
  options: InterpreterOptions,
): Failure | undefined {
  refuseIfTooLong(run.text.length);
  const text = run.text.replace(/^#!.*/, "");
  const source: Source = { text, name: run.fileName, indent: "", isFile: true };
  const parsed = parse(`${text}\n`);
  const problems = parsed.unfinished ? [parsed.unfinished] : parsed.errors.slice(0, 1);
  if (problems.length > 0) return compileFailure(source, problems, 0, "syntax-error");

  const main = mainObjectOf(parsed.stats, conf.get("sparklab.mainClass"));
  if (main) conf.set("sparklab.application", "true");
  const interpreter = main ? new Interpreter({ ...options, isApplication: true }) : shell;
  const args = stringArray(run.args);
  const steps: (readonly Statement[])[] = main
    ? [[...parsed.stats, apply(select(ident(main.name, main.pos), "main"), [args])]]
    : [[syntheticVal("args", args)], ...stepsOf(parsed)];

  for (const step of steps) {
    const failure = interpreter.execute(source, step);
    if (!failure) continue;
    if (failure.outcome === "quit" || failure.text.startsWith(`${source.name}:`)) return failure;
    const { line } = locate(text, main?.pos ?? parsed.spans.get(step[0])?.start ?? 0);
    return { ...failure, text: `${source.name}:${line}: ${failure.text.replace(/ {2}\.\.\. \d+ elided\n$/, "")}` };
  }
  return undefined;
}
