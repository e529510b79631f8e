import type { TermSymbol } from "../typer/symbols";
import { childrenOf } from "../typer/traversal";
import type { TypedStatement } from "../typer/typed-trees";
import { allParams } from "../typer/types";

/** The `var`s that are defined and used within one JavaScript function. Every other one lives in a `Ref`. */
export function unsharedVariables(stats: readonly TypedStatement[]): Set<TermSymbol> {
  const homes = new Map<TermSymbol, object>();
  const users = new Map<TermSymbol, Set<object>>();

  const visit = (tree: TypedStatement, outer: object | undefined): void => {
    if (tree.kind === "ValDef" && tree.symbol.kind === "var" && outer) homes.set(tree.symbol, outer);
    if (tree.kind === "Call" && tree.symbol.kind === "var") {
      users.set(tree.symbol, (users.get(tree.symbol) ?? new Set<object>()).add(outer ?? stats));
    }
    const isFunction =
      ["Lambda", "PartialLambda", "DefDef", "ClassDef"].includes(tree.kind) ||
      (tree.kind === "ValDef" && tree.symbol.is("lazy"));
    const params = tree.kind === "Call" && tree.args.length > 0 ? allParams(tree.symbol.info) : [];
    const thunks = tree.kind === "Call" ? tree.args.filter((_, index) => params[index]?.byName) : [];
    for (const child of childrenOf(tree)) {
      visit(child, isFunction ? tree : thunks.some((arg) => arg === child) ? child : (outer ?? stats));
    }
  };
  // What the top level defines, later inputs may capture.
  for (const stat of stats) visit(stat, undefined);
  return new Set(
    [...homes]
      .filter(([variable, home]) => [...(users.get(variable) ?? [])].every((user) => user === home))
      .map(([variable]) => variable),
  );
}
