import { parse } from "../../compiler/syntax/parser";
import { isExpr, syntheticVal } from "../../compiler/syntax/trees";
import { classNamed } from "../../compiler/typer/definitions";
import { baseType } from "../../compiler/typer/type-maps";
import { typeText } from "../../compiler/typer/type-text";
import type { RDD } from "../../engine/rdd";
import { rehearse } from "../../engine/rehearsal";
import { activeContext, shellContext } from "../../engine/spark-context";
import { environment } from "../../runtime/environment";
import { writeFile } from "../../storage/local/files";
import type { Failure } from "../failure";
import { type Interpreter, compileFailure } from "../interpreter";
import { consoleSource } from "../source";
import { diagramOf } from "./diagram";
import { pageOf } from "./page";
import { traceOf } from "./trace";

const USAGE = "usage: :trace [--html FILE] EXPRESSION, where the expression is an RDD\n";

export function runTrace(interpreter: Interpreter, argument: string): Failure | void {
  const [, quotedFile, bareFile, expression] = /^(?:--html\s+(?:"([^"]+)"|(\S+))\s*)?(.*)$/s.exec(
    argument,
  ) as RegExpExecArray;
  const file = quotedFile ?? bareFile;
  const source = consoleSource(expression);
  const { stats, errors, unfinished } = parse(expression);
  if (errors.length > 0 || unfinished) {
    return compileFailure(source, unfinished ? [unfinished] : errors, 0, "syntax-error");
  }
  if (stats.length !== 1 || !isExpr(stats[0])) return { outcome: "syntax-error", text: USAGE };

  const { compiler } = interpreter;
  const checked = compiler.check([syntheticVal("traced", stats[0])]);
  if (checked.errors.length > 0) return compileFailure(source, checked.errors);
  const [symbol] = checked.scope.terms("traced");
  if (!baseType(symbol.info, classNamed("org.apache.spark.rdd.RDD"))) {
    const advice = "Leave out the action, such as collect; for a DataFrame, add .rdd";
    return {
      outcome: "compile-error",
      text: `:trace needs an RDD, and this is ${typeText(symbol.info)}.\n${advice}\n`,
    };
  }

  return interpreter.guarded(() => {
    const context = activeContext() ?? shellContext();
    const trace = rehearse(
      () => context.setAside(),
      () => {
        compiler.run(compiler.emit(checked));
        return traceOf(expression, compiler.valueOf(symbol) as RDD);
      },
    );
    if (file) writeFile(file, new TextEncoder().encode(pageOf(trace)), "replace");
    environment().out(file ? `Wrote ${file}\n` : diagramOf(trace));
  });
}
