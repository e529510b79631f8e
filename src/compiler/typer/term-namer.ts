// Symbols for values and methods. A definition with no declared type is typed the moment that its type is asked for.
import {
  type DefDef,
  type Definition,
  type Expr,
  type ParamList,
  type ValDef,
  apply,
  typeSplice,
} from "../syntax/trees";
import type { Context } from "./context";
import { seqType } from "./definitions";
import { declareSignature, overriddenBy, signatureOf } from "./members";
import { Scope } from "./scope";
import { AbstractType, type ClassSymbol, Completion, type Declaration, TermSymbol, ownerClassOf } from "./symbols";
import { checkTailRecursion } from "./tail-calls";
import { ownType, seenFrom, substitute, thisType, widen } from "./type-maps";
import { type ResolvedList, enterTypeParams, methodTypeOf, resolveLists, resolveType } from "./type-trees";
import type { Call, Parameter, Typed, TypedStatement } from "./typed-trees";
import { type MethodParam, type Type, WILDCARD, finalResult, typeRef } from "./types";

/** Types a statement whose symbols have been entered. */
export type Entered = () => readonly TypedStatement[];

export function declarationOf({ settings }: Context, { name, pos, modifiers }: Definition): Declaration {
  return { name, pos, modifiers, owner: settings.owner, linkage: settings.linkage };
}

export function once<T>(compute: () => T): () => T {
  let known: [T] | undefined;
  return () => (known ??= [compute()])[0];
}

/** A member that states no type is typed against the one that it inherits. */
function inheritedResult(member: TermSymbol, typeParams: readonly AbstractType[] = []): Type {
  const [inherited] = overriddenBy(member);
  if (!inherited || inherited.completion.inProgress) return WILDCARD;
  const info = seenFrom(inherited.info, thisType(member.owner as ClassSymbol), inherited);
  const renamed =
    info.kind === "poly"
      ? substitute(
          info.result,
          info.typeParams,
          typeParams.map((param) => typeRef(param)),
        )
      : info;
  return finalResult(renamed);
}

export function enterVal(outer: Context, tree: ValDef, scope: Scope): Entered {
  const cx = outer.with({ owner: undefined });
  const written = tree.value === "zero" ? undefined : tree.value;
  const declared = once(() => tree.type && resolveType(cx, tree.type));
  const value = once(() => written && cx.typed(written, declared() ?? inheritedResult(symbol)));
  const inferred = (): Type => {
    const { type } = value() as Typed;
    if (type.kind === "constant") return symbol.is("final") ? type : widen(type);
    return tree.mutable ? widen(type) : type;
  };
  const symbol: TermSymbol = new TermSymbol(
    tree.mutable ? "var" : "val",
    declarationOf(outer, tree),
    () => declared() ?? inferred(),
  );
  symbol.isAbstract = symbol.linkage ? symbol.annotation("abstract") !== undefined : !tree.value;
  scope.enter(symbol);
  return () => {
    symbol.completion.get();
    checkDefined(outer, symbol);
    return [{ kind: "ValDef", symbol, value: value() }];
  };
}

function checkDefined(cx: Context, member: TermSymbol): void {
  const owner = ownerClassOf(member);
  if (!member.isAbstract || (owner && owner.kind !== "object" && owner.name !== "$anon")) return;
  const variables = member.kind === "var" ? "\n(Note that variables need to be initialized to be defined)" : "";
  cx.error(member.pos, `only classes can have declared but undefined members${variables}`);
}

export function typeInside(param: MethodParam): Type {
  return param.repeated ? seqType(param.type) : param.type;
}

/** Makes the parameters visible. A default value sees only the lists before its own. */
export function enterParams(
  outer: Context,
  trees: readonly ParamList[],
  lists: readonly ResolvedList[],
): [() => Parameter[], Context] {
  let cx = outer;
  const params = trees.flatMap(({ params: written, implicit }, listIndex) => {
    const before = cx;
    const scope = new Scope();
    cx = cx.binding({ scope });
    return written.map(({ name, pos, defaultValue }, index) => {
      const param = lists[listIndex].params[index];
      const modifiers = { flags: implicit ? (["implicit"] as const) : [], annotations: [] };
      const symbol = new TermSymbol("val", { name, pos, modifiers, owner: undefined }, () => typeInside(param));
      symbol.isByName = param.byName ?? false;
      if (param.repeated && index < written.length - 1) outer.error(pos, "*-parameter must come last");
      if (scope.terms(name).length > 0) outer.error(pos, `${name} is already defined as value ${name}`);
      scope.enter(symbol);
      return (): Parameter => ({
        symbol,
        defaultValue: defaultValue && typedDefault(before, defaultValue, param.type),
      });
    });
  });
  return [() => params.map((finish) => finish()), cx];
}

/** `def f[T](x: T = 0)` is allowed, so a default need not fit a type parameter. */
function typedDefault(cx: Context, value: Expr, type: Type): Typed {
  const strict = cx.attempt((trial) => trial.typed(value, type));
  const isGeneric = type.kind === "ref" && type.symbol instanceof AbstractType;
  return strict.succeeded || !isGeneric ? strict.commit() : cx.typed(value);
}

const writtenParams = new WeakMap<TermSymbol, readonly ParamList[]>();

/** An overriding method inherits default values, and the `()` that it left out. */
function completedLists(method: TermSymbol, own: readonly ParamList[]): readonly ParamList[] {
  const inherited = method.linkage ? [] : overriddenBy(method);
  if (own.length === 0) {
    return inherited.some((other) => signatureOf(other)?.kind === "method") ? [{ params: [], implicit: false }] : own;
  }
  return own.map((list, listIndex) => ({
    ...list,
    params: list.params.map((param, index) => {
      const defaults = inherited.map((other) => writtenParams.get(other)?.[listIndex]?.params[index]?.defaultValue);
      return { ...param, defaultValue: param.defaultValue ?? defaults.find(Boolean) };
    }),
  }));
}

export function enterDef(outer: Context, tree: DefDef, scope: Scope): Entered {
  const isConstructor = tree.name === "this" && outer.settings.owner !== undefined;
  const cls = outer.settings.owner as ClassSymbol;
  const symbol: TermSymbol = new TermSymbol(isConstructor ? "constructor" : "def", declarationOf(outer, tree), () =>
    methodTypeOf(isConstructor ? cls.typeParams : typeParams, lists(), declared() ?? inferred()),
  );
  const [typeParams, cx] = enterTypeParams(outer.with({ owner: undefined }), tree.typeParams);
  const ownLists = new Completion(symbol, () => resolveLists(cx, tree.paramLists));
  const paramTrees = once(() => completedLists(symbol, tree.paramLists));
  const lists = once((): ResolvedList[] =>
    paramTrees().map(({ params, implicit }, listIndex) => ({
      implicit,
      params: params.map((param, index) => ({
        ...ownLists.get()[listIndex].params[index],
        hasDefault: !!param.defaultValue,
      })),
    })),
  );
  const inside = once(() => enterParams(cx, paramTrees(), lists()));
  const declared = once(() =>
    isConstructor ? ownType(cls) : tree.type && resolveType(symbol.linkage ? cx : inside()[1], tree.type),
  );
  const body = once((): Typed | undefined => {
    const result = declared();
    const bodyContext = inside()[1].with({ method: { symbol, result } });
    return tree.body && bodyContext.typed(tree.body, result ?? inheritedResult(symbol, typeParams));
  });
  const inferred = (): Type => {
    const { type } = body() as Typed;
    return type.kind === "this" ? ownType(type.symbol) : widen(type);
  };

  symbol.isAbstract = symbol.linkage ? symbol.annotation("abstract") !== undefined : !tree.body;
  symbol.hasOwnStatements = isConstructor && tree.body?.kind === "Block";
  declareSignature(symbol, () => methodTypeOf(typeParams, ownLists.get(), WILDCARD));
  if (!symbol.linkage) writtenParams.set(symbol, tree.paramLists);
  scope.enter(symbol);
  return () => {
    symbol.completion.get();
    typeParams.forEach((param) => param.bounds.get());
    checkDefined(outer, symbol);
    const params = inside()[0]();
    if (isConstructor) return [{ kind: "DefDef", symbol, params, ...typedConstructorBody(inside()[1], cls, tree) }];
    const definition = { kind: "DefDef", symbol, params, body: body() } as const;
    if (symbol.annotation("tailrec")) checkTailRecursion(cx, definition);
    return [definition];
  };
}

/** An auxiliary constructor begins with `this(...)`. */
function typedConstructorBody(cx: Context, cls: ClassSymbol, tree: DefDef): { selfCall?: Call; body?: Typed } {
  const [first, ...rest] = tree.body?.kind === "Block" ? [...tree.body.stats, tree.body.result] : [tree.body];
  const asCreation = (call: Expr): Expr | undefined => {
    if (call.kind === "This") return { kind: "New", pos: call.pos, type: typeSplice(ownType(cls), call.pos) };
    const fun = call.kind === "Apply" ? asCreation(call.fun) : undefined;
    return fun && call.kind === "Apply" ? apply(fun, call.args, call.pos) : undefined;
  };
  const creation = first?.kind === "Apply" ? asCreation(first) : undefined;
  if (!creation) {
    return {
      body: cx.error(
        first?.pos ?? tree.pos,
        "'this' expected: an auxiliary constructor must call another constructor first",
      ),
    };
  }
  const selfCall = cx.with({ constructing: cls }).typed(creation);
  const result: Expr = { kind: "Literal", pos: tree.pos, constant: { tag: "Unit", value: undefined } };
  const body = cx.typed({ kind: "Block", pos: tree.pos, stats: rest as Expr[], result });
  return { selfCall: selfCall.kind === "Call" ? selfCall : undefined, body };
}
