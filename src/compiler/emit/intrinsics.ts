// The methods that belong to the language rather than to the library, and compile to operators.
import { isFunctionClass, primitiveNamed } from "../typer/definitions";
import { ownerClassOf } from "../typer/symbols";
import { classOf, isClass, typeArgsOf } from "../typer/type-maps";
import type { Call, Typed } from "../typer/typed-trees";
import type { Emitter } from "./emitter";
import { constantIndex, partialSplit } from "./field-use";
import { nonNullArray } from "./null-checks";
import { concatenation, primitiveOperation } from "./primitives";
import { type Representation, erasedName, representationOf } from "./representation";
import { castTo, instanceTest } from "./type-tests";

export interface Value {
  readonly code: string;
  readonly representation: Representation;
}

type Intrinsic = (e: Emitter, call: Call, receiver: Typed, args: readonly Typed[]) => Value;

function boxedOperands(e: Emitter, trees: readonly Typed[]): string[] {
  return e.out.operands(trees.map((tree) => () => e.value(tree, "boxed")));
}

function comparison(negated: boolean, byIdentity: boolean): Intrinsic {
  return (e, _call, receiver, [that]) => {
    const [a, b] = boxedOperands(e, [receiver, that]);
    const isPlain = [receiver, that].some(
      ({ type }) => isClass(type, "java.lang.String") || isClass(type, "scala.Null"),
    );
    const code =
      byIdentity || isPlain
        ? `(${a} ${negated ? "!==" : "==="} ${b})`
        : `(${negated ? "!" : ""}${e.out.call("equals", a, b)})`;
    return { code, representation: "Boolean" };
  };
}

const INTRINSICS = new Map<string, Intrinsic>(
  Object.entries({
    "scala.Any.==": comparison(false, false),
    "scala.Any.!=": comparison(true, false),
    "java.lang.Object.eq": comparison(false, true),
    "java.lang.Object.ne": comparison(true, true),
    "scala.Any.isInstanceOf": (e, call, receiver) => ({
      code: instanceTest(e, receiver, call.typeArgs?.[0] ?? call.type),
      representation: "Boolean",
    }),
    "scala.Any.asInstanceOf": (e, call, receiver) => ({
      code: castTo(e, receiver, call.type),
      representation: representationOf(call.type),
    }),
    "scala.Predef$.classOf": (e, call) => ({
      code: `${e.out.classTag(erasedName(typeArgsOf(call.type)[0]))}.runtimeClass()`,
      representation: "boxed",
    }),
    "java.lang.String.+": (e, _call, receiver, args) => ({
      code: concatenation(e, [receiver, ...args]),
      representation: "boxed",
    }),
    "scala.Array.length": (e, _call, receiver) => ({
      code: `${nonNullArray(e, receiver, "length")}.length`,
      representation: "Int",
    }),
    "scala.Array.apply": (e, _call, receiver, [index]) => {
      const array = (): string =>
        partialSplit(e, receiver, constantIndex(index)) ?? nonNullArray(e, receiver, "load from");
      return {
        code: e.out.call("arrayGet", ...e.out.operands([array, () => e.value(index, "boxed")])),
        representation: "boxed",
      };
    },
    "scala.Array.update": (e, _call, receiver, args) => {
      const array = (): string => nonNullArray(e, receiver, "store to");
      const operands = e.out.operands([array, ...args.map((arg) => () => e.value(arg, "boxed"))]);
      return { code: e.out.call("arraySet", ...operands), representation: "Unit" };
    },
  } satisfies Record<string, Intrinsic>),
);

export function isIntrinsic(owner: string, name: string): boolean {
  return (
    INTRINSICS.has(`${owner}.${name}`) ||
    primitiveNamed(owner) !== undefined ||
    (/^scala\.Function\d+$/.test(owner) && name === "apply")
  );
}

export function intrinsicCall(e: Emitter, call: Call): Value | undefined {
  const { symbol } = call;
  const owner = ownerClassOf(symbol);
  if (!owner || !isIntrinsic(owner.fullName, symbol.name)) return undefined;
  const receiver = call.receiver as Typed;
  const args = call.args as readonly Typed[];
  const primitive = primitiveNamed(owner.fullName);
  if (primitive) return { code: primitiveOperation(e, call, primitive), representation: representationOf(call.type) };
  if (!isFunctionClass(owner)) return INTRINSICS.get(`${owner.fullName}.${symbol.name}`)?.(e, call, receiver, args);

  const [fun, ...values] = boxedOperands(e, [receiver, ...args]);
  const cls = classOf(receiver.type);
  const callee = isFunctionClass(cls) ? fun : cls ? `${fun}.apply` : e.out.call("asFunction", fun);
  return { code: `${callee}(${values.join(", ")})`, representation: "boxed" };
}
