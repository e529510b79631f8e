// Which calls of a method to itself become jumps.
import type { Context } from "./context";
import { ownerClassOf } from "./symbols";
import { forEachTree } from "./traversal";
import { primitiveOf } from "./type-maps";
import { symbolText } from "./type-text";
import type { Call, DefDef, Typed } from "./typed-trees";

function canBeOverridden({ symbol }: DefDef): boolean {
  const owner = ownerClassOf(symbol);
  return !!owner && owner.kind !== "object" && !owner.is("final") && !symbol.is("final") && !symbol.is("private");
}

export function isShortCircuit(call: Call): boolean {
  return (
    (call.symbol.name === "&&" || call.symbol.name === "||") &&
    !!call.receiver &&
    primitiveOf(call.receiver.type) === "Boolean"
  );
}

function inTailPosition(tree: Typed): Typed[] {
  switch (tree.kind) {
    case "Block":
      return inTailPosition(tree.result);
    case "If":
      return [tree.thenBranch, tree.elseBranch].flatMap(inTailPosition);
    case "Match":
      return tree.cases.flatMap(({ body }) => inTailPosition(body));
    case "Try":
      return tree.finalizer ? [] : tree.cases.flatMap(({ body }) => inTailPosition(body));
    case "Return":
      return inTailPosition(tree.value);
    default:
      return tree.kind === "Call" && isShortCircuit(tree) ? inTailPosition(tree.args[0] as Typed) : [tree];
  }
}

export function tailCallsOf(method: DefDef): Set<Call> {
  if (!method.body || canBeOverridden(method)) return new Set();
  return new Set(
    inTailPosition(method.body).filter((tree): tree is Call => tree.kind === "Call" && tree.symbol === method.symbol),
  );
}

export function checkTailRecursion(cx: Context, method: DefDef): void {
  const lead = `could not optimize @tailrec annotated ${symbolText(method.symbol)}`;
  if (canBeOverridden(method)) {
    return cx.lateError(method.symbol.pos, `${lead}: it is neither private nor final so can be overridden`);
  }
  const jumps = tailCallsOf(method);
  const others: number[] = [];
  const visit = (tree: Typed, pos: number): void =>
    forEachTree(tree, (part) => {
      if (part.kind === "Call" && part.symbol === method.symbol && !jumps.has(part)) others.push(pos);
    });
  // The caret stands at the outermost expression that keeps the call from the tail.
  for (const tail of method.body ? inTailPosition(method.body) : []) visit(tail, tail.pos);
  if (method.body) visit(method.body, method.symbol.pos);
  if (others.length > 0) cx.lateError(others[0], `${lead}: it contains a recursive call not in tail position`);
  else if (jumps.size === 0) cx.lateError(method.symbol.pos, "@tailrec annotated method contains no recursive calls");
}
