// One complete input, from statements to its reply: name its result, compile it, run it, echo it, keep what it defined.
import { type Checked, Compiler } from "../compiler/compiler";
import { type Diagnostic, locate } from "../compiler/diagnostic";
import { type Parse, parse } from "../compiler/syntax/parser";
import { scan } from "../compiler/syntax/scanner";
import {
  type Expr,
  type Import,
  SYNTHETIC,
  type Statement,
  isDefinition,
  isExpr,
  pathText,
} from "../compiler/syntax/trees";
import { lookUpTerm, lookUpType } from "../compiler/typer/lookup";
import { isRefusal } from "../compiler/typer/messages";
import { ClassSymbol } from "../compiler/typer/symbols";
import { type TypedStatement } from "../compiler/typer/typed-trees";
import { library } from "../library/linker";
import { announce, environment } from "../runtime/environment";
import { echoOf, truncated } from "./echo";
import { type Failure, INTERRUPTED, failureOf } from "./failure";
import { mayStandInPackage } from "./program";
import type { ShellOptions } from "./shell";
import { type Source, errorText } from "./source";

export const SHELL_IMPORTS = [
  "import org.apache.spark.repl.Main.{sc, spark, sqlContext}",
  "import org.apache.spark.SparkContext._",
  "import spark.implicits._",
  "import spark.sql",
  "import org.apache.spark.sql.functions._",
];

/** How many lines spark-shell puts above an input, before it adds one for each import and each earlier name used. */
const WRAPPER_LINES = 21;

export interface InterpreterOptions {
  readonly interruptibly: ShellOptions["interruptibly"];
  readonly isApplication?: boolean;
}

/** An input as it is compiled: its last expression is a `val`, and each assignment is read back for the echo. */
interface Request {
  readonly source: Source;
  readonly trees: readonly Statement[];
  /** Of the package that a paste puts its definitions in. */
  readonly path?: readonly string[];
  readonly resultName?: string;
  readonly readBacks: ReadonlyMap<Statement, string>;
}

export class Interpreter {
  readonly compiler: Compiler;
  echoes = true;
  /** The value that a line which starts with a dot goes on from. */
  latestName?: string;
  /** The latest echo, before it was cut. */
  latestEcho = "";
  /** The latest input, if it compiled. */
  latestStats?: readonly TypedStatement[];
  readonly imports: Import[] = [];
  private results = 0;
  private readBacks = 0;

  constructor(private readonly options: InterpreterOptions) {
    this.compiler = new Compiler(library, options.isApplication ? [] : SHELL_IMPORTS, options.isApplication);
  }

  /** Prints the echo, and gives the failure, if there is one, for the caller to print. */
  interpret(source: Source, parsed: Parse): Failure | undefined {
    const path = packagePathOf(parsed.stats);
    const request = path ? { source, trees: parsed.stats, readBacks: new Map(), path } : this.request(source, parsed);
    const failure = "outcome" in request ? request : this.process(request);
    if (failure?.throwable) this.compiler.bind("lastException", "java.lang.Throwable", failure.throwable);
    return failure;
  }

  /** spark-shell takes a name for an input before it finds that there is only a comment so far. */
  skipResultNames(count: number): void {
    this.results += count;
  }

  /** Runs some statements of a file as they are, and prints only what they print. */
  execute(source: Source, trees: readonly Statement[]): Failure | undefined {
    return this.process({ source, trees, readBacks: new Map() });
  }

  private process(request: Request): Failure | undefined {
    const { source, trees, path } = request;
    try {
      const checked = path ? this.compiler.checkInPackage(path, trees) : this.compiler.check(trees);
      const linesAbove = source.isFile || path ? 0 : this.linesAbove(source);
      if (checked.errors.length > 0) {
        const failure = compileFailure(source, checked.errors, linesAbove);
        return path ? { ...failure, text: `${failure.text}There were compilation errors!\n` } : failure;
      }
      this.latestStats = checked.stats;
      const unit = this.compiler.emit(checked);
      const { line } = locate(source.text, outermostCall(request.trees));
      environment().callSite = `${source.name.replace(/.*[\\/]/, "")}:${line + linesAbove}`;
      return this.guarded(() => {
        this.compiler.run(unit);
        if (path) this.compiler.adopt(checked);
        else this.finish(request, checked);
      });
    } catch (thrown) {
      const isTooDeep = thrown instanceof RangeError && thrown.message.includes("call stack");
      return isTooDeep
        ? { outcome: "refused", text: "sparklab does not support an expression nested this deeply\n" }
        : failureOf(thrown);
    }
  }

  /** Runs Scala code, or anything else that Ctrl-C should be able to stop. */
  guarded(body: () => void): Failure | undefined {
    let failure: Failure | undefined;
    const attempt = (): void => {
      try {
        body();
      } catch (thrown) {
        failure = failureOf(thrown);
      }
    };
    const { interruptibly = (run) => (run(), true) } = this.options;
    if (interruptibly(attempt)) return failure;
    announce("interrupted");
    return INTERRUPTED;
  }

  private request(written: Source, parsed: Parse): Request | Failure {
    const last = parsed.stats.at(-1);
    const isResult =
      last && isExpr(last) && !(last.kind === "Assign" && ["Ident", "Select"].includes(last.target.kind));
    const resultName = isResult ? `res${this.results++}` : undefined;
    let text = resultName ? withResultNamed(written.text, parsed, resultName) : written.text;
    const { stats, errors, unfinished } = resultName ? parse(text) : parsed;
    if (errors.length > 0 || unfinished) {
      return compileFailure({ ...written, text }, unfinished ? [unfinished] : errors, 0, "syntax-error");
    }
    const trees = [...stats];
    const readBacks = new Map<Statement, string>();
    for (const assignment of stats.filter(isEchoedAssignment)) {
      const name = `$ires${this.readBacks++}`;
      const line = `val ${name} = ${pathText(assignment.target).replace(/[^.]+/g, (part) => (/^[\w$]+$/.test(part) ? part : `\`${part}\``))}`;
      const [definition] = parse(`${" ".repeat(text.length)}\n${line}`).stats;
      if (!definition || !isDefinition(definition)) continue;
      text += `\n${line}`;
      trees.push({ ...definition, modifiers: SYNTHETIC });
      readBacks.set(assignment, name);
    }
    return { source: { ...written, text }, trees, resultName, readBacks };
  }

  /** The line numbers that spark-shell reports count its own wrapper, which imports each earlier name that is used. */
  private linesAbove({ text }: Source): number {
    const names = new Set(scan(text).tokens.flatMap(({ kind, text: name }) => (kind === "identifier" ? [name] : [])));
    const imported = [...names].flatMap((name) => this.compiler.definitionsNamed(name));
    return (
      WRAPPER_LINES + this.imports.length + imported.length + ["sc", "spark"].filter((name) => names.has(name)).length
    );
  }

  private finish(request: Request, checked: Checked): void {
    const { trees, source } = request;
    const { compiler } = this;
    const isShown = this.echoes && !source.isFile;
    const echo = isShown ? echoOf({ ...request, scope: checked.scope, compiler }) : "";
    const warnings = isShown ? trees.flatMap((tree) => this.companionWarning(tree, checked)) : [];
    compiler.adopt(checked);
    this.imports.push(...trees.filter((tree) => tree.kind === "Import"));
    const named = trees.findLast(
      (tree) => tree.kind === "ModuleDef" || (tree.kind === "ValDef" && !tree.modifiers.flags.includes("synthetic")),
    );
    if (named && isDefinition(named)) this.latestName = named.name;
    if (echo) this.latestEcho = echo;
    environment().out(truncated(echo) + warnings.join(""));
  }

  private companionWarning(tree: Statement, { scope }: Checked): string[] {
    if (tree.kind !== "ClassDef" && tree.kind !== "ModuleDef") return [];
    const { name } = tree;
    const cx = this.compiler.context();
    const isObject = tree.kind === "ModuleDef";
    const earlier = isObject ? lookUpType(cx, name)?.found : lookUpTerm(cx, name)?.found[0].moduleClass;
    const hasOwn = isObject ? scope.type(name) : scope.terms(name).some((term) => !term.is("synthetic"));
    if (!(earlier instanceof ClassSymbol) || earlier.linkage || earlier.owner || earlier.is("synthetic") || hasOwn) {
      return [];
    }
    const kind = isObject ? "object" : tree.isTrait ? "trait" : "class";
    return [
      `warning: previously defined ${earlier.kind} ${name} is not a companion to ${kind} ${name}.\n`,
      "Companions must be defined together; you may wish to use :paste mode for this.\n",
    ];
  }
}

function packagePathOf(stats: readonly Statement[]): string[] | undefined {
  const path = stats.flatMap((stat) => (stat.kind === "PackageClause" ? stat.name.split(".") : []));
  return path.length > 0 && stats.every(mayStandInPackage) ? path : undefined;
}

function isPath(tree: Expr): boolean {
  return tree.kind === "Ident" || (tree.kind === "Select" && isPath(tree.qualifier));
}

function isEchoedAssignment(stat: Statement): stat is Extract<Statement, { kind: "Assign" }> {
  return stat.kind === "Assign" && isPath(stat.target);
}

export function compileFailure(
  source: Source,
  errors: readonly Diagnostic[],
  linesAbove = 0,
  outcome: Failure["outcome"] = "compile-error",
): Failure {
  const isRefused = errors.some(({ message }) => isRefusal(message));
  return {
    outcome: isRefused ? "refused" : outcome,
    text: errors.map((error) => errorText(source, error, linesAbove)).join(""),
  };
}

/** The text as spark-shell rewrites it, which shows in errors: the last expression gets a line of its own. */
function withResultNamed(text: string, { stats, spans }: Parse, name: string): string {
  const start = stats.length > 1 ? (spans.get(stats[stats.length - 1])?.start ?? 0) : 0;
  const cut = text.slice(0, start).search(/[^;\n]*$/);
  const isClean = /^\s*$/.test(text.slice(cut, start));
  return `${start > 0 ? `${text.slice(0, isClean ? cut : start)};\n` : ""}val ${name} =\n${text.slice(isClean ? cut : start)}`;
}

/** Where the operation that gives the input its value stands. */
function outermostCall(trees: readonly Statement[]): number {
  const last = trees.findLast((tree) => !isDefinition(tree) || !tree.name.startsWith("$ires"));
  return last?.kind === "ValDef" && typeof last.value === "object" ? last.value.pos : (last?.pos ?? 0);
}
