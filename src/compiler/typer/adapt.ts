// Makes a typed tree fit the place where it stands. A method becomes a value by getting `()`, its implicit arguments or
// a lambda around it; a value gets the expected type by widening, discarding or an implicit conversion.
import { type Constant, select, splice, typeSplice } from "../syntax/trees";
import type { Context, Mode } from "./context";
import { type NumericName, anyType, isFunctionClass, isNumeric, widensTo } from "./definitions";
import { applyImplicitArguments, solved } from "./implicit-arguments";
import { convertTo } from "./implicits";
import { solveExpression, withinBounds } from "./inference";
import { etaExpand, expectedFunction } from "./lambdas";
import { defaultsNote, missingArguments, notAValue, typeMismatch } from "./messages";
import { isOnlyQualifier, isStable, preciseType } from "./references";
import { isMoreSpecific, mostSpecific, shapeOf } from "./specificity";
import { isSubtype } from "./subtyping";
import type { ClassSymbol } from "./symbols";
import { baseType, classOf, freshened, isClass, primitiveOf, widen } from "./type-maps";
import { locatedText, memberTypeText, typeText } from "./type-text";
import { type Call, type Overloaded, type Typed, blockOf, errorTree, literalOf, unitLiteral } from "./typed-trees";
import { type Type, WILDCARD, allParams, containsType, finalResult, mentions } from "./types";

export function adapt(cx: Context, tree: Typed, expected: Type, mode: Mode = "value"): Typed {
  if (mode === "function") return tree;
  if (tree.kind === "Overloaded") return adaptOverloaded(cx, tree, expected);
  if (tree.kind !== "Call") return conform(cx, tree, expected);
  if (mode === "value" && isOnlyQualifier(tree.symbol)) {
    return cx.error(tree.pos, notAValue(tree.symbol.moduleClass as ClassSymbol));
  }
  const call = opened(tree);
  if (call.type.kind === "method") return adaptMethod(cx, call, expected);
  if (call.tainted || call.type.kind === "error") return errorTree(call.pos);
  if (!call.undetermined?.length) return conform(cx, checked(cx, extrapolated(call), expected), expected);
  // In `Set() + 1`, the member's arguments settle the receiver's type.
  if (mode === "qualifier" && classOf(call.type)) return call;
  const solution = solveExpression(call.undetermined, call.type, expected);
  if (cx.settings.openImplicits.length > 0 && !withinBounds(solution)) {
    return cx.error(call.pos, "type arguments out of bounds");
  }
  return conform(cx, checked(cx, solved(call, solution), expected), expected);
}

/** What a method gives of a `Set[_]` is known by the wildcard's bound: `head` is an Any, and `toList` a `List[Any]`. */
function extrapolated(call: Call): Call {
  const bounded = (type: Type): Type => {
    if (type.kind === "bounds") return type.upper;
    if (type.kind !== "ref") return type;
    const { typeParams } = type.symbol;
    return { ...type, args: type.args.map((arg, index) => (typeParams[index]?.variance === 1 ? bounded(arg) : arg)) };
  };
  const isOpen = call.symbol.kind === "def" && containsType(call.type, (part) => part.kind === "bounds");
  return isOpen ? { ...call, type: bounded(call.type) } : call;
}

/** Nothing vouches for the result of a method like `getAs[T]`, so the JVM casts it wherever it is used as a T. */
function checked(cx: Context, call: Call, expected: Type): Typed {
  const { info, owner } = call.symbol;
  const result = finalResult(info);
  const isUnvouched =
    info.kind === "poly" &&
    result.kind === "ref" &&
    info.typeParams.some((param) => param === result.symbol) &&
    !allParams(info).some(({ type }) => mentions(type, [result.symbol]));
  const isUsedAsIs = ["scala.Any", "scala.Unit", "java.lang.Object"].includes(classOf(expected)?.fullName ?? "");
  if (!isUnvouched || isUsedAsIs || owner?.name === "Any") return call;
  const { pos } = call;
  const cast = select(splice({ kind: "Retype", pos, type: anyType(), value: call }), "asInstanceOf");
  return cx.typed({ kind: "TypeApply", pos, fun: cast, args: [typeSplice(call.type, pos)] });
}

/** Starts inference for a polymorphic method: its type parameters become undetermined. */
export function opened(call: Call): Call {
  if (call.type.kind !== "poly") return call;
  const { typeParams, result } = freshened(call.type);
  return {
    ...call,
    type: result,
    undetermined: [...(call.undetermined ?? []), ...typeParams],
    ofReceiver: call.undetermined,
  };
}

function adaptMethod(cx: Context, call: Call, expected: Type): Typed {
  if (call.type.kind !== "method") return call;
  const { params, implicit, result } = call.type;
  if (implicit) return adapt(cx, withImplicitArguments(cx, call, expected), expected);
  const wanted = expectedFunction(expected);
  if (params.length === 0 && wanted?.params.length !== 0) return adapt(cx, { ...call, type: result }, expected);
  if (wanted && call.symbol.kind !== "constructor") {
    return conform(cx, etaExpand(cx, call, params.length, expected), expected);
  }
  return expected.kind === "error" || call.tainted ? errorTree(call.pos) : cx.error(call.pos, missingArguments(call));
}

/** Where no implicit gives the expected type, scalac looks for any, and then converts or blames the result. */
function withImplicitArguments(cx: Context, call: Call, expected: Type): Typed {
  const isGuided = expected !== WILDCARD && !!call.undetermined?.length && cx.settings.openImplicits.length === 0;
  if (!isGuided) return applyImplicitArguments(cx, call, expected);
  const guided = cx.attempt((trial) => applyImplicitArguments(trial, call, expected));
  const free = guided.succeeded ? undefined : cx.attempt((trial) => applyImplicitArguments(trial, call, WILDCARD));
  return (free?.succeeded ? free : guided).commit();
}

function adaptOverloaded(cx: Context, tree: Overloaded, expected: Type): Typed {
  const { alternatives } = tree;
  const arity = expectedFunction(expected)?.params.length;
  const paramsOf = (alternative: Call): number => shapeOf(alternative.type).params?.length ?? 0;
  const takers = arity ? alternatives.filter((alternative) => paramsOf(alternative) === arity) : [];
  if (arity && takers.length > 0) {
    return conform(cx, etaExpand(cx, takers.length === 1 ? takers[0] : tree, arity, expected), expected);
  }
  const bare = alternatives.filter((alternative) => paramsOf(alternative) === 0);
  if (expected.kind === "error") return errorTree(tree.pos);
  const [best, rival] = mostSpecific(bare.length > 0 ? bare : alternatives.toReversed(), (alternative) => alternative);
  if (!rival) return adapt(cx, best, expected);
  const earliest = alternatives.find(
    (other) => other !== best && !isMoreSpecific(best, other) && isMoreSpecific(other, rival),
  );
  return cx.error(tree.pos, ambiguousOverload(best, earliest ?? rival, `expected type ${typeText(expected)}`));
}

export function ambiguousOverload(first: Call, second: Call, what: string): string {
  const describe = ({ symbol, type }: Call): string => `${locatedText(symbol)} of type ${memberTypeText(symbol, type)}`;
  return `ambiguous reference to overloaded definition,\nboth ${describe(first)}\nand  ${describe(second)}\nmatch ${what}`;
}

export function conform(cx: Context, tree: Typed, expected: Type): Typed {
  if (expected === WILDCARD) return tree;
  if (isSubtype(tree.type, expected)) return asFunctionIfWanted(tree, expected);
  if (isSubtype(preciseType(tree), expected)) {
    return { kind: "Retype", pos: tree.pos, type: preciseType(tree), value: tree };
  }
  if (isClass(expected, "scala.Unit")) return blockOf([tree], unitLiteral(tree.pos));
  const wantsPath = isStable(tree) && (expected.kind === "singleton" || isClass(expected, "scala.Nothing"));
  const found = wantsPath ? preciseType(tree) : tree.type;
  const converted = convertNumber(tree, expected) ?? convertTo(cx, tree, expected);
  return converted ?? typeMismatch(cx, tree.pos, found, expected, defaultsNote(cx, tree));
}

function asFunctionIfWanted(tree: Typed, expected: Type): Typed {
  const cls = classOf(tree.type);
  const isObject = isFunctionClass(classOf(expected)) && !isFunctionClass(cls) && tree.kind !== "Error";
  if (!isObject || cls?.fullName === "scala.Nothing" || cls?.fullName === "scala.Null") return tree;
  return { kind: "AsFunction", pos: tree.pos, type: asFunctionTypeOf(tree.type, expected), value: tree };
}

function asFunctionTypeOf(type: Type, expected: Type): Type {
  return baseType(type, classOf(expected) as ClassSymbol) ?? expected;
}

const RANGES: Partial<Record<NumericName, [number, number]>> = {
  Byte: [-128, 127],
  Short: [-32768, 32767],
  Char: [0, 65535],
};

/** Numeric widening, and the narrowing of an Int literal that fits. */
export function convertNumber(tree: Typed, expected: Type): Typed | undefined {
  const [from, to] = [primitiveOf(tree.type), primitiveOf(expected)];
  if (!isNumeric(from) || !isNumeric(to)) return undefined;
  const value = tree.kind === "Literal" ? Number(tree.constant.value) : NaN;
  const [min, max] = RANGES[to] ?? [NaN, NaN];
  if (!widensTo(from, to) && !(from === "Int" && value >= min && value <= max)) return undefined;
  if (tree.kind !== "Literal") return { kind: "Convert", pos: tree.pos, type: widen(expected), value: tree };
  const constant: Constant =
    to === "Long" ? { tag: to, value: BigInt(value) } : { tag: to, value: to === "Float" ? Math.fround(value) : value };
  return literalOf(constant, tree.pos);
}
