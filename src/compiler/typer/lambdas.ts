// Function literals, `{ case ... }` literals, and methods used as functions.
import { anonymousInstance } from "../syntax/desugar";
import {
  type Cases,
  type Expr,
  FROM_LAMBDA,
  type Lambda,
  NO_MODIFIERS,
  type Param,
  SYNTHETIC,
  apply,
  ident,
  splice,
  syntheticVal,
  typeSplice,
} from "../syntax/trees";
import { undefinedMembers } from "./class-checks";
import type { Context } from "./context";
import { MAX_ARITY, classNamed, functionType, isFunctionClass, nothingType, seqType, tupleType } from "./definitions";
import { missingParameterType } from "./messages";
import { typedCases } from "./patterns";
import { isStable } from "./references";
import { Scope } from "./scope";
import { isWeakSubtype } from "./subtyping";
import { TermSymbol } from "./symbols";
import { asFunctionType, classOf, isClass, mapParts, seenFrom, substitute, typeArgsOf, widen } from "./type-maps";
import { typeText } from "./type-text";
import { resolveType } from "./type-trees";
import {
  type Argument,
  type Call,
  type Overloaded,
  type Typed,
  type TypedStatement,
  blockOf,
  errorTree,
  localRef,
} from "./typed-trees";
import { ERROR, type Type, WILDCARD, allParams, isFullyDefined, mentions, typeRef } from "./types";

interface ExpectedFunction {
  readonly params: readonly Type[];
  readonly result: Type;
  /** The one abstract method of a trait, if that and not a function type is what is expected. */
  readonly method?: TermSymbol;
}

export function expectedFunction(expected: Type): ExpectedFunction | undefined {
  const cls = classOf(expected);
  if (!cls || isFunctionClass(cls)) return asFunctionType(expected);
  if (cls.kind !== "trait" && !(cls.is("abstract") && !cls.linkage)) return undefined;
  const [method, ...others] = undefinedMembers(cls);
  const type = method && seenFrom(method.info, expected, method);
  // A signature marks few of its members as abstract, so an inherited one says nothing about the rest.
  if (cls.linkage && method?.owner !== cls) return undefined;
  if (others.length > 0 || type?.kind !== "method" || type.result.kind === "method") return undefined;
  return { params: type.params.map((param) => widen(param.type)), result: type.result, method };
}

export function typedLambda(cx: Context, tree: Lambda, expected: Type): Typed {
  if (tree.params.length > MAX_ARITY) {
    return cx.error(tree.pos, `functions may not have more than ${MAX_ARITY} parameters`);
  }
  const { body } = tree;
  if (isClass(expected, "scala.PartialFunction") && body.kind === "Match" && body.selector.kind === "Ident") {
    return typedCaseLambda(cx, { kind: "Cases", pos: tree.pos, cases: body.cases }, expected);
  }
  const candidate = expectedFunction(expected);
  const wanted = candidate?.params.length === tree.params.length ? candidate : undefined;
  const scope = new Scope();
  const params = tree.params.map((param, index) => {
    const type = paramType(cx, tree, param, wanted?.params[index] ?? (expected === ERROR ? ERROR : WILDCARD), expected);
    const symbol = new TermSymbol("val", { ...param, owner: undefined }, () => type);
    if (param.name !== "_") scope.enter(symbol);
    return symbol;
  });
  if (params.some((param) => param.info === ERROR)) return errorTree(tree.pos);
  return finished(cx, tree.pos, params, cx.binding({ scope }).typed(body, wanted?.result), wanted, expected);
}

function paramType(cx: Context, lambda: Lambda, param: Param, offered: Type, expected: Type): Type {
  if (param.type) return resolveType(cx, param.type);
  if (isFullyDefined(offered)) return widen(offered);
  return typeAsArgument(cx, lambda, param) ?? cx.error(param.pos, missingParameterType(lambda, param, expected)).type;
}

/** In `x => f(x)`, the parameter can take its type from `f`. */
function typeAsArgument(cx: Context, { body, params }: Lambda, param: Param): Type | undefined {
  if (body.kind !== "Apply") return undefined;
  const index = body.args.findIndex((arg) => arg.kind === "Ident" && arg.name === param.name);
  const isOwn = (tree: Expr): boolean =>
    tree.kind === "Select"
      ? isOwn(tree.qualifier)
      : tree.kind === "Ident" && params.some(({ name }) => name === tree.name);
  if (index < 0 || isOwn(body.fun)) return undefined;
  const fun = cx.attempt((trial) => trial.typed(body.fun, WILDCARD, "function")).result;
  const open = fun.kind === "Call" ? (fun.undetermined ?? []) : [];
  const type = fun.type.kind === "method" ? fun.type.params[index]?.type : asFunctionType(fun.type)?.params[index];
  const formal = type && substitute(type, open, []);
  return formal && isFullyDefined(formal) ? formal : undefined;
}

function finished(
  cx: Context,
  pos: number,
  params: TermSymbol[],
  body: Typed,
  wanted: ExpectedFunction | undefined,
  expected: Type,
): Typed {
  const type = functionType(
    params.map((param) => param.info),
    widen(body.type),
  );
  const lambda: Typed = { kind: "Lambda", pos, type, params, body };
  return wanted?.method && body.type !== ERROR ? implementation(cx, lambda, wanted.method, expected) : lambda;
}

/** `new Trait { def method(args) = lambda(args) }` */
function implementation(cx: Context, lambda: Typed, method: TermSymbol, expected: Type): Typed {
  const { pos } = lambda;
  const own = asFunctionType(lambda.type) as ExpectedFunction;
  // What the expected type leaves open, the lambda's own types settle.
  const declared =
    method.info.kind === "method" ? [...method.info.params.map(({ type }) => type), method.info.result] : [];
  const actual = [...own.params, own.result];
  const typeParams = classOf(expected)?.typeParams ?? [];
  let next = 0;
  const parent = mapParts(widen(expected), (arg) => {
    const param = typeParams[next++];
    const index = declared.findIndex((type) => type.kind === "ref" && type.symbol === param);
    return isFullyDefined(arg) && arg.kind !== "bounds" ? arg : (actual[index] ?? arg);
  });
  const params = own.params.map((type, index): Param => ({
    name: `x$${index}`,
    pos,
    type: typeSplice(type, pos),
    modifiers: NO_MODIFIERS,
  }));
  const args = params.map(({ name }) => ident(name, pos));
  const body = apply(ident("lambda$", pos), args);
  const member = {
    kind: "DefDef",
    pos,
    modifiers: NO_MODIFIERS,
    name: method.name,
    typeParams: [],
    paramLists: [{ params, implicit: false }],
    body,
  } as const;
  const template = { parents: [{ type: typeSplice(parent, pos), argLists: [] }], body: [member], bodyStart: pos };
  const instance = anonymousInstance(template, { ...SYNTHETIC, annotations: [{ name: FROM_LAMBDA }] }, pos);
  return cx.typed({ ...instance, stats: [syntheticVal("lambda$", splice(lambda)), ...instance.stats] });
}

export function typedCaseLambda(cx: Context, { pos, cases }: Cases, expected: Type): Typed {
  if (expected === ERROR) return errorTree(pos);
  const isPartial = isClass(expected, "scala.PartialFunction");
  const [from, to] = typeArgsOf(expected);
  const wanted: ExpectedFunction | undefined = isPartial ? { params: [from], result: to } : expectedFunction(expected);
  if (!wanted?.params.length || !wanted.params.every(isFullyDefined)) {
    const rule = "The argument types of an anonymous function must be fully known. (SLS 8.5)";
    return cx.error(
      pos,
      `missing parameter type for expanded function\n${rule}\nExpected type was: ${typeText(expected)}`,
    );
  }
  const params = wanted.params.map((type) => cx.temporary(widen(type)));
  const input = params.length === 1 ? params[0] : cx.temporary(tupleType(params.map((param) => param.info)));
  const typed = typedCases(cx, cases, input, wanted.result);
  if (isPartial) {
    const type = typeRef(classNamed("scala.PartialFunction"), [input.info, widen(typed.type)]);
    return { kind: "PartialLambda", pos, type, input, cases: typed.cases };
  }
  const elements = params.map((param) => localRef(param, pos));
  const selector: Typed = params.length === 1 ? elements[0] : { kind: "Tuple", pos, type: input.info, elements };
  return finished(cx, pos, params, { kind: "Match", pos, input, selector, ...typed }, wanted, expected);
}

/** Makes `x => method(x)`. The receiver and the arguments that the method already has are evaluated once, first. */
export function etaExpand(cx: Context, method: Call | Overloaded, arity: number, expected: Type): Typed {
  const { pos } = method;
  const stats: TypedStatement[] = [];
  const evaluated = (value: Typed): Typed => {
    if (isStable(value) || ["Literal", "Super", "Lambda"].includes(value.kind)) return value;
    const symbol = cx.temporary(value.type);
    stats.push({ kind: "ValDef", symbol, value });
    return localRef(symbol, pos);
  };
  const alternatives = method.kind === "Call" ? [method] : method.alternatives;
  const receiver = alternatives[0].receiver && evaluated(alternatives[0].receiver);
  const isValue = (arg: Argument, call: Call, index: number): arg is Typed =>
    "type" in arg && !allParams(call.symbol.info)[index].byName;
  const calls = alternatives.map((call) => ({
    ...call,
    receiver,
    args: call.args.map((arg, index) => (isValue(arg, call, index) ? evaluated(arg) : arg)),
  }));
  const fun = method.kind === "Call" ? calls[0] : { ...method, alternatives: calls };

  const wanted = expectedFunction(expected);
  const formals = fun.type.kind === "method" ? fun.type.params : [];
  const params = Array.from({ length: arity }, (_, index): Param => {
    const isOffered = wanted?.params.length === arity && isFullyDefined(wanted.params[index]);
    const formal = formals[index] && (formals[index].repeated ? seqType(formals[index].type) : formals[index].type);
    const open = fun.kind === "Call" ? (fun.undetermined ?? []) : [];
    const own =
      formal && !(isOffered && mentions(formal, open)) ? substitute(formal, open, open.map(nothingType)) : undefined;
    const type =
      own && !(isOffered && isWeakSubtype(wanted.params[index], formals[index].type))
        ? typeSplice(own, pos)
        : undefined;
    return { name: `x$${index + 1}`, pos, type, modifiers: SYNTHETIC };
  });
  const args = params.map(({ name, type }, index): Expr =>
    type && formals[index].repeated ? { kind: "Splat", pos, value: ident(name, pos) } : ident(name, pos),
  );
  const call = apply(splice(fun), args);
  const rest = fun.type.kind === "method" ? fun.type.result : undefined;
  const body: Expr = rest?.kind === "method" && !rest.implicit ? { kind: "MethodValue", pos, method: call } : call;
  // A polymorphic method is typed by its arguments alone, so its result is never converted.
  const isPolymorphic =
    fun.kind === "Call" && !!fun.undetermined?.length && wanted && !wanted.method && !isFullyDefined(wanted.result);
  const lambda = typedLambda(
    cx,
    { kind: "Lambda", pos, params, body },
    isPolymorphic ? functionType(wanted.params, WILDCARD) : expected,
  );
  return lambda.kind === "Error" ? lambda : blockOf(stats, lambda);
}
