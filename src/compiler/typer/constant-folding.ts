// scalac computes an operation on literals while typing, and it shows: `1 + 2` fits a Byte, and is `Int(3)` in an error.
import type { Constant } from "../syntax/trees";
import { classOf } from "./type-maps";
import { type Typed, literalOf } from "./typed-trees";

const OPERATIONS = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
]);

function compute(operator: string, a: Constant, b: Constant, result: string | undefined): Constant | undefined {
  if (a.tag === "String" && b.tag === "String" && operator === "+") return { tag: "String", value: a.value + b.value };
  if (typeof a.value !== "number" || typeof b.value !== "number") return undefined;
  const value = OPERATIONS.get(operator)?.(a.value, b.value);
  if (value === undefined || !Number.isFinite(value)) return undefined;
  if (result === "Int") return { tag: "Int", value: operator === "*" ? Math.imul(a.value, b.value) : value | 0 };
  return result === "Double" ? { tag: "Double", value } : undefined;
}

export function folded(tree: Typed): Typed {
  if (tree.kind !== "Call" || tree.receiver?.kind !== "Literal" || tree.args[0]?.kind !== "Literal") return tree;
  const constant = compute(tree.symbol.name, tree.receiver.constant, tree.args[0].constant, classOf(tree.type)?.name);
  return constant ? literalOf(constant, tree.pos) : tree;
}
