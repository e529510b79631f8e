// From a type as written to a type.
import {
  NO_MODIFIERS,
  type Param,
  type ParamList,
  type Statement,
  type TypeName,
  type TypeParam,
  type TypeTree,
} from "../syntax/trees";
import type { Context } from "./context";
import {
  MAX_ARITY,
  anyType,
  functionType,
  nothingType,
  objectType,
  rootPackage,
  seqType,
  tupleType,
} from "./definitions";
import { lookUpType } from "./lookup";
import { notAMember, notFound } from "./messages";
import { isStable, preciseType } from "./references";
import { Scope } from "./scope";
import { AbstractType, type Sym, TermSymbol, type TypeSymbol, ownerClassOf } from "./symbols";
import { isClass, typeMember, widen } from "./type-maps";
import { symbolText, typeText } from "./type-text";
import { ERROR, type MethodParam, type Type, typeRef } from "./types";

export function anyRefType(): Type {
  const scala = rootPackage().declarations.terms("scala")[0].moduleClass;
  return typeRef(scala?.declarations.type("AnyRef") as TypeSymbol);
}

/** A type of values: a generic class must have its arguments. */
export function resolveType(cx: Context, tree: TypeTree): Type {
  const type = resolveConstructor(cx, tree);
  if (type.kind !== "ref" || type.args.length > 0 || type.symbol.typeParams.length === 0) return type;
  return cx.error(tree.pos, `${symbolText(type.symbol)} takes type parameters`).type;
}

/** A type, or a generic class without its arguments. */
export function resolveConstructor(cx: Context, tree: TypeTree): Type {
  const all = (trees: readonly TypeTree[]): Type[] => trees.map((part) => resolveType(cx, part));
  switch (tree.kind) {
    case "TypeSplice":
      return tree.type;
    case "TypeOf":
      return widen(cx.typed(tree.value).type);
    case "TypeName":
      return resolveName(cx, tree);
    case "AppliedType":
      return resolveApplied(cx, resolveConstructor(cx, tree.constructor), tree.args, tree.pos);
    case "FunctionType":
      if (tree.params.length > MAX_ARITY) {
        return cx.error(tree.pos, `functions may not have more than ${MAX_ARITY} parameters`).type;
      }
      return functionType(all(tree.params), resolveType(cx, tree.result));
    case "TupleType":
      if (tree.elements.length > MAX_ARITY) return cx.error(tree.pos, tooManyElements(tree.elements.length)).type;
      return tupleType(all(tree.elements));
    case "ByNameType":
      return cx.error(tree.pos, "sparklab does not support by-name parameters in function types").type;
    case "RepeatedType":
      return seqType(resolveType(cx, tree.type));
    case "WildcardType":
      return { kind: "bounds", ...resolveBounds(cx, tree) };
    case "CompoundType": {
      const parents = tree.parents.length > 0 ? all(tree.parents) : [anyRefType()];
      return { kind: "refined", parents, members: tree.refinement.flatMap((member) => structuralMember(cx, member)) };
    }
    case "SingletonType": {
      const path = cx.typed(tree.path);
      return isStable(path) || path.kind === "Error"
        ? preciseType(path)
        : cx.error(tree.pos, "stable identifier required").type;
    }
    case "Projection": {
      const qualifier = resolveType(cx, tree.qualifier);
      const symbol = typeMember(qualifier, tree.name);
      if (symbol) return memberType(symbol, qualifier);
      return qualifier === ERROR
        ? ERROR
        : cx.error(tree.pos, `type ${tree.name} is not a member of ${typeText(qualifier)}`).type;
    }
  }
}

export function tooManyElements(count: number): string {
  return `too many elements for tuple: ${count}, allowed: ${MAX_ARITY}`;
}

function memberType(symbol: TypeSymbol, prefix: Type | undefined): Type {
  return typeRef(symbol, [], ownerClassOf(symbol)?.isSingleton === false ? prefix : undefined);
}

function resolveName(cx: Context, { qualifier, name, pos }: TypeName): Type {
  if (!qualifier) {
    const binding = lookUpType(cx, name);
    if (!binding) return cx.error(pos, notFound(cx, name, "type")).type;
    return memberType(binding.found, binding.receiver && preciseType(binding.receiver));
  }
  const path = cx.typed(qualifier, undefined, "qualifier");
  if (path.type === ERROR) return ERROR;
  const symbol = typeMember(path.type, name);
  return symbol ? memberType(symbol, preciseType(path)) : cx.error(pos, notAMember(cx, path, name, true)).type;
}

function resolveApplied(cx: Context, constructor: Type, args: readonly TypeTree[], pos: number): Type {
  if (constructor.kind !== "ref") return ERROR;
  const { typeParams } = constructor.symbol;
  if (typeParams.length === 0) return cx.error(pos, `${typeText(constructor)} does not take type parameters`).type;
  if (typeParams.length !== args.length) {
    return cx.error(pos, `wrong number of type arguments for ${typeText(constructor)}, should be ${typeParams.length}`)
      .type;
  }
  return { ...constructor, args: resolveArguments(cx, typeParams, args) };
}

export function resolveArguments(cx: Context, params: readonly AbstractType[], args: readonly TypeTree[]): Type[] {
  return args.map((arg, index) =>
    params[index].typeParams.length > 0 ? resolveConstructor(cx, arg) : resolveType(cx, arg),
  );
}

export function resolveBounds(cx: Context, tree: { lower?: TypeTree; upper?: TypeTree }): { lower: Type; upper: Type } {
  return {
    lower: tree.lower ? resolveType(cx, tree.lower) : nothingType(),
    upper: tree.upper ? resolveType(cx, tree.upper) : anyType(),
  };
}

/** Makes symbols for type parameters, and a context that sees them. */
export function enterTypeParams(outer: Context, trees: readonly TypeParam[], owner?: Sym): [AbstractType[], Context] {
  if (trees.length === 0) return [[], outer];
  const scope = new Scope();
  const cx = outer.binding({ scope });
  const symbols = trees.map((tree) => {
    const [typeParams, inner] = enterTypeParams(cx, tree.typeParams);
    const symbol = new AbstractType({ name: tree.name, pos: tree.pos, owner }, tree.variance, () =>
      resolveBounds(inner, tree),
    );
    symbol.typeParams = typeParams;
    scope.enter(symbol);
    return symbol;
  });
  return [symbols, cx];
}

function resolveParam(cx: Context, { name, type: tree, defaultValue, pos }: Param, index: number): MethodParam {
  if (!tree) return { name, type: cx.error(pos, "missing parameter type").type };
  const type = resolveType(cx, tree.kind === "ByNameType" || tree.kind === "RepeatedType" ? tree.type : tree);
  const takesAnything =
    cx.settings.linkage?.isJava && isClass(type, "java.lang.Object") && tree.kind !== "RepeatedType";
  return {
    name: cx.settings.linkage?.isJava ? `x$${index + 1}` : name,
    type: takesAnything ? anyType() : type,
    byName: tree.kind === "ByNameType",
    repeated: tree.kind === "RepeatedType",
    hasDefault: defaultValue !== undefined,
  };
}

export interface ResolvedList {
  readonly params: readonly MethodParam[];
  readonly implicit: boolean;
}

export function resolveLists(cx: Context, lists: readonly ParamList[]): ResolvedList[] {
  return lists.map(({ params, implicit }) => ({
    implicit,
    params: params.map((param, index) => resolveParam(cx, param, index)),
  }));
}

export function methodTypeOf(typeParams: readonly AbstractType[], lists: readonly ResolvedList[], result: Type): Type {
  const method = lists.reduceRight<Type>((rest, list) => ({ kind: "method", ...list, result: rest }), result);
  return typeParams.length > 0 ? { kind: "poly", typeParams, result: method } : method;
}

function structuralMember(outer: Context, tree: Statement): TermSymbol[] {
  if (tree.kind !== "DefDef" && tree.kind !== "ValDef") return [];
  const [typeParams, cx] = enterTypeParams(outer, tree.kind === "DefDef" ? tree.typeParams : []);
  const result = tree.type ? resolveType(cx, tree.type) : objectType();
  const info = methodTypeOf(typeParams, resolveLists(cx, tree.kind === "DefDef" ? tree.paramLists : []), result);
  const declaration = { name: tree.name, owner: undefined, modifiers: NO_MODIFIERS };
  return [new TermSymbol(tree.kind === "DefDef" ? "def" : "val", declaration, () => info)];
}
