// `f(args)` and `f[types]`, where `f` may be a method, several methods, or a value with an `apply` method.
import { type Apply, type TypeApply, splice } from "../syntax/trees";
import { adapt } from "./adapt";
import { argumentName } from "./arguments";
import { folded } from "./constant-folding";
import type { Context } from "./context";
import { objectType } from "./definitions";
import { convertToHave } from "./implicits";
import { withinBounds } from "./inference";
import { membersNamed } from "./members";
import { ambiguousViews } from "./messages";
import { type Site, applyMethod } from "./method-calls";
import { applyOverloaded } from "./overloads";
import { isOnlyQualifier, preciseType, referenceToAny } from "./references";
import { memberOf, memberOfOpen } from "./selections";
import { isSubtype } from "./subtyping";
import { primitiveOf, substitute, widen } from "./type-maps";
import { symbolText, typeParamText, typeText } from "./type-text";
import { resolveArguments } from "./type-trees";
import { type Call, type Typed, errorTree } from "./typed-trees";
import { ERROR, type Type, WILDCARD, isErroneous } from "./types";

export function typedApply(cx: Context, tree: Apply, expected: Type): Typed {
  // In `(0 /: xs)(f)` the method stands in a block, which evaluates the left operand first.
  const { fun } = tree;
  if (fun.kind === "Block" && fun.isOperand) {
    return cx.typed({ ...fun, result: { ...tree, fun: fun.result } }, expected);
  }
  return folded(applyTo(cx, cx.with({ isSilent: true }).typed(fun, WILDCARD, "function"), tree, expected));
}

function isMethod(type: Type): boolean {
  return type.kind === "method" || (type.kind === "poly" && isMethod(type.result));
}

export function applyTo(cx: Context, fun: Typed, site: Site, expected: Type): Typed {
  if (fun.kind !== "Overloaded" && !isMethod(fun.type)) return applyValue(cx, fun, site, expected);
  const trial = cx.attempt((inner) => applyMethods(inner, fun, site, expected));
  const ownPositions = [fun.pos, site.pos, ...site.args.map((arg) => arg.pos)];
  const blamesArguments = trial.errors.some(({ pos }) => ownPositions.includes(pos));
  return (blamesArguments && applyOnConvertedReceiver(cx, fun, site, expected)) || trial.commit();
}

function applyMethods(cx: Context, fun: Typed, site: Site, expected: Type): Typed {
  return fun.kind === "Overloaded"
    ? applyOverloaded(cx, fun, site, expected)
    : applyMethod(cx, fun as Call, site, expected);
}

/** `2 * BigInt(3)`: the receiver's own method does not take these arguments, but that of a conversion may. */
function applyOnConvertedReceiver(cx: Context, fun: Typed, site: Site, expected: Type): Typed | undefined {
  const { receiver, symbol, args: earlier } = fun.kind === "Overloaded" ? fun.alternatives[0] : (fun as Call);
  if (!receiver || earlier.length > 0 || symbol.kind === "constructor" || !cx.settings.allowsViews) return undefined;
  if (receiver.kind === "Call" && receiver.symbol.is("implicit") && receiver.args.length > 0) return undefined;
  const isPlain = (arg: Site["args"][number]): boolean =>
    !["Lambda", "Cases", "Splat"].includes(arg.kind) && !argumentName(arg);
  const args = cx.attempt((quiet) => site.args.map((arg) => (isPlain(arg) ? splice(quiet.typed(arg)) : arg)));
  if (!args.succeeded) return undefined;
  const argumentTypes = args.result.flatMap((arg) => (arg.kind === "Splice" ? [arg.tree.type] : []));
  const converted = { ...site, args: args.result };
  const methodOf = (quiet: Context, value: Typed): Typed =>
    referenceToAny(quiet, membersNamed(value.type, symbol.name), value, fun.pos);
  const takesArguments = (quiet: Context, value: Typed): Typed | undefined => {
    const method = methodOf(quiet, value);
    if (method.kind !== "Overloaded" && !isMethod(method.type)) return undefined;
    applyMethods(quiet.with({ allowsViews: true, openImplicits: [] }), method, converted, WILDCARD);
    return value;
  };
  const search = convertToHave(cx, receiver, symbol.name, takesArguments, argumentTypes);
  if (search.kind === "found") return applyMethods(cx, methodOf(cx, search.tree), converted, expected);
  if (search.kind === "ambiguous") {
    cx.error(
      receiver.pos,
      ambiguousViews(receiver.kind === "Literal" ? receiver.type : preciseType(receiver), symbol.name, argumentTypes, [
        search.second,
        search.first,
      ]),
    );
  }
  return undefined;
}

function applyValue(cx: Context, fun: Typed, site: Site, expected: Type): Typed {
  // Java has no methods without parentheses.
  if (
    fun.kind === "Call" &&
    fun.symbol.linkage?.isJava &&
    fun.symbol.kind === "def" &&
    fun.symbol.info.kind !== "method" &&
    site.args.length === 0
  ) {
    return fun;
  }
  const value = adapt(cx, fun, WILDCARD, fun.kind === "Call" && isOnlyQualifier(fun.symbol) ? "value" : "qualifier");
  if (isErroneous(value.type)) {
    for (const arg of site.args) if (arg.kind !== "Splat") cx.typed(arg, ERROR);
    return errorTree(site.pos);
  }
  const method = memberOfOpen(cx, value, "apply", value.pos);
  const isCallable = method && (method.kind === "Overloaded" || isMethod(method.type));
  return isCallable
    ? applyTo(cx, method, site, expected)
    : cx.error(site.pos, `${typeText(widen(value.type))} does not take parameters`);
}

export function typedTypeApply(cx: Context, tree: TypeApply): Typed {
  const written = cx.typed(tree.fun, WILDCARD, "function");
  if (isErroneous(written.type)) return errorTree(tree.pos);
  const isValue = written.kind !== "Overloaded" && written.type.kind !== "poly" && written.type.kind !== "method";
  const fun = (isValue && memberOf(cx, adapt(cx, written, WILDCARD), "apply", written.pos)) || written;
  const calls = fun.kind === "Overloaded" ? fun.alternatives : fun.kind === "Call" ? [fun] : [];
  const generic = calls.filter(({ type }) => type.kind === "poly");
  const fitting = generic.filter(({ type }) => type.kind === "poly" && type.typeParams.length === tree.args.length);
  if (generic.length === 0) {
    const subject =
      written.kind === "Call" ? `${symbolText(written.symbol)}${isValue ? " of type" : ":"}` : "expression of type";
    return cx.error(tree.pos, `${subject} ${typeText(written.type)} does not take type parameters.`);
  }
  if (fitting.length === 0) {
    const [{ symbol, type }] = generic;
    const home = symbol.name === "apply" && symbol.owner ? ` in ${symbolText(symbol.owner)}` : "";
    return cx.error(tree.pos, `wrong number of type parameters for ${symbolText(symbol)}: ${typeText(type)}${home}`);
  }
  const alternatives = fitting.map((call) => withTypeArguments(cx, call, tree, fitting.length === 1));
  if (alternatives.some((call) => call.type === ERROR)) return errorTree(tree.pos);
  return alternatives.length === 1
    ? alternatives[0]
    : { kind: "Overloaded", pos: fun.pos, type: WILDCARD, alternatives };
}

function withTypeArguments(cx: Context, call: Call, tree: TypeApply, checksBounds: boolean): Call {
  if (call.type.kind !== "poly") return call;
  const { typeParams: params, result } = call.type;
  const types = resolveArguments(cx, params, tree.args);
  if (types.some(isErroneous)) return { ...call, type: ERROR };
  if (checksBounds && !withinBounds({ params, types, undetermined: [] })) {
    const bounds = params.map(typeParamText).join(",");
    cx.error(
      tree.pos,
      `type arguments [${types.map(typeText).join(",")}] do not conform to ${symbolText(call.symbol)}'s type parameter bounds [${bounds}]`,
    );
  }
  const testsPrimitive = call.symbol.name === "isInstanceOf" && call.receiver && primitiveOf(call.receiver.type);
  if (testsPrimitive && isSubtype(types[0], objectType())) {
    cx.lateError(call.pos, "isInstanceOf cannot test if value types are references.");
  }
  return { ...call, pos: tree.pos, type: substitute(result, params, types), typeArgs: types };
}
