// Finds the results of `split` of which only some fields are read. See `runtime/text/fields.ts`.
import type { FieldUse } from "../../runtime/text/fields";
import { type TermSymbol, ownerClassOf } from "../typer/symbols";
import { childrenOf } from "../typer/traversal";
import type { Argument, Call, Lambda, Typed, TypedStatement } from "../typer/typed-trees";
import type { Emitter } from "./emitter";
import { stringLiteral } from "./output";

/** A regular expression that is one literal character. */
const ONE_CHARACTER = /^(?:([^.$|()[{^?*+\\])|\\([.$|()[{^?*+\\]))$/;
const MAX_INDEX = 1000;

function isCallOf(tree: TypedStatement, owner: string, name: string): tree is Call & { receiver: Typed } {
  return (
    tree.kind === "Call" &&
    tree.symbol.name === name &&
    tree.args.length === 1 &&
    ownerClassOf(tree.symbol)?.fullName === owner
  );
}

function splitOf(tree: Typed): { text: Typed; separator: string } | undefined {
  if (!isCallOf(tree, "java.lang.String", "split")) return undefined;
  const [pattern] = tree.args;
  const match =
    pattern.kind === "Literal" && pattern.constant.tag === "String" ? ONE_CHARACTER.exec(pattern.constant.value) : null;
  return match ? { text: tree.receiver, separator: match[1] ?? match[2] } : undefined;
}

export function constantIndex(index: Argument): number[] | undefined {
  if (index.kind !== "Literal" || index.constant.tag !== "Int") return undefined;
  return index.constant.value >= 0 && index.constant.value <= MAX_INDEX ? [index.constant.value] : undefined;
}

/** The arrays that are only ever indexed by constants, each with its indices in order. */
export function fieldsRead(stats: readonly TypedStatement[]): Map<TermSymbol, number[]> {
  const reads = new Map<TermSymbol, number[]>();
  // What the top level defines, later inputs may use.
  const usedWhole = new Set(stats.flatMap((stat) => (stat.kind === "ValDef" ? [stat.symbol] : [])));

  function visit(tree: TypedStatement): void {
    const array = isCallOf(tree, "scala.Array", "apply") ? tree.receiver : undefined;
    const index = array && constantIndex((tree as Call).args[0]);
    if (index && array.kind === "Call" && !array.receiver && array.args.length === 0) {
      const indices = [...new Set([...(reads.get(array.symbol) ?? []), ...index])].sort((a, b) => a - b);
      reads.set(array.symbol, indices);
      return;
    }
    if (tree.kind === "Call") usedWhole.add(tree.symbol);
    for (const child of childrenOf(tree)) visit(child);
  }

  stats.forEach(visit);
  return new Map([...reads].filter(([symbol]) => !usedWhole.has(symbol)));
}

/** The code for `tree`, if it is a split and only the fields `reads` are needed. */
export function partialSplit(e: Emitter, tree: Typed, reads: readonly number[] | undefined): string | undefined {
  const split = reads && splitOf(tree);
  return (
    split &&
    e.out.call("splitFields", stringLiteral(split.separator), JSON.stringify(reads), e.value(split.text, "boxed"))
  );
}

/** Marks the closure `code` with how `lambda` uses its argument. */
export function markFieldUse(e: Emitter, { params, body }: Lambda, code: string): string {
  if (params.length !== 1) return code;
  const split = splitOf(body);
  const splitsArgument = split?.text.kind === "Call" && split.text.symbol === params[0];
  const use: FieldUse = splitsArgument ? { splitsAt: split.separator } : { reads: e.fieldsRead.get(params[0]) };
  return (use.splitsAt ?? use.reads) ? e.out.call("withFieldUse", code, JSON.stringify(use)) : code;
}
