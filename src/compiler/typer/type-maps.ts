// Ways to get one type from another: substitution, expanding aliases, and seeing a type as one of its base classes.
import { type PrimitiveName, anyType, classOfConstant, isFunctionClass, primitiveNamed } from "./definitions";
import { AbstractType, AliasSymbol, ClassSymbol, type Sym, type TypeSymbol, ownerClassOf } from "./symbols";
import { type PolyType, type Type, type TypeRef, WILDCARD, intersection, typeRef } from "./types";

/** Rebuilds a type with `f` applied to the types directly inside it. */
export function mapParts(type: Type, f: (part: Type) => Type): Type {
  switch (type.kind) {
    case "ref":
      if (type.args.length === 0 && !type.prefix) return type;
      return typeRef(type.symbol, type.args.map(f), type.prefix && f(type.prefix));
    case "variable":
      return { ...type, args: type.args.map(f) };
    case "bounds":
      return { kind: "bounds", lower: f(type.lower), upper: f(type.upper) };
    case "method":
      return {
        ...type,
        params: type.params.map((param) => ({ ...param, type: f(param.type) })),
        result: f(type.result),
      };
    case "poly":
      return freshened(type, f);
    case "refined":
      return { ...type, parents: type.parents.map(f) };
    default:
      return type;
  }
}

/** The same polymorphic type over new type parameters, with `f` applied to their bounds and to the result. */
export function freshened(type: PolyType, f: (part: Type) => Type = (part) => part): PolyType {
  const renamed = (part: Type): Type => f(substitute(part, type.typeParams, refs));
  const typeParams = type.typeParams.map((param) => {
    const fresh = new AbstractType(param, param.variance, () => {
      const { lower, upper } = param.bounds.get();
      return { lower: renamed(lower), upper: renamed(upper) };
    });
    fresh.typeParams = param.typeParams;
    return fresh;
  });
  const refs = typeParams.map((param) => typeRef(param));
  return { kind: "poly", typeParams, result: renamed(type.result) };
}

/** Gives a type constructor its arguments. */
export function applied(constructor: Type, args: readonly Type[]): Type {
  if (args.length === 0) return constructor;
  return constructor.kind === "ref" || constructor.kind === "variable" ? { ...constructor, args } : constructor;
}

export function substitute(type: Type, from: readonly TypeSymbol[], to: readonly Type[]): Type {
  if (from.length === 0) return type;
  const map = (part: Type): Type => {
    const index = part.kind === "ref" ? from.indexOf(part.symbol) : -1;
    return index < 0 ? mapParts(part, map) : applied(to[index] ?? WILDCARD, (part as TypeRef).args.map(map));
  };
  return map(type);
}

export function withWildcards(type: Type, params: readonly TypeSymbol[]): Type {
  return substitute(type, params, []);
}

/** The class with its own type parameters as arguments. */
export function ownType(cls: ClassSymbol): TypeRef {
  const args = cls.typeParams.map((param) => typeRef(param));
  return typeRef(cls, args, prefixInside(cls));
}

export function thisType(cls: ClassSymbol): Type {
  return cls.isSingleton ? ownType(cls) : { kind: "this", symbol: cls };
}

/** The prefix of a type member, as seen from inside the class that declares it. */
function prefixInside(symbol: TypeSymbol): Type | undefined {
  const owner = ownerClassOf(symbol);
  return owner && !owner.isSingleton ? thisType(owner) : undefined;
}

/** Drops what a type knows about one particular value: `Int(5)` is an Int, and `buffer.type` an ArrayBuffer. */
export function widen(type: Type): Type {
  switch (type.kind) {
    case "constant":
      return classOfConstant(type.constant);
    case "singleton":
      return widen(type.underlying);
    case "bounds":
      return widen(type.upper);
    case "this": {
      const self = type.symbol.selfType.get();
      return self ? intersection([ownType(type.symbol), self]) : ownType(type.symbol);
    }
    default:
      return type;
  }
}

export function dealias(type: Type): Type {
  if (type.kind !== "ref" || !(type.symbol instanceof AliasSymbol)) return type;
  const alias = seenFrom(type.symbol.alias.get(), type.prefix, type.symbol);
  if (type.args.length < type.symbol.typeParams.length) {
    return alias.kind === "ref" ? dealias({ ...alias, args: [] }) : type;
  }
  return dealias(substitute(alias, type.symbol.typeParams, type.args));
}

export function normalize(type: Type): Type {
  const next = dealias(widen(type));
  return next === type ? type : normalize(next);
}

export function boundOf(type: TypeRef, side: "lower" | "upper"): Type {
  const symbol = type.symbol as AbstractType;
  const bound = seenFrom(symbol.bounds.get()[side], type.prefix, symbol);
  return substitute(bound, symbol.typeParams, type.args);
}

/** The class types whose members a value of this type has: one, unless the type is an intersection. */
export function classTypesOf(type: Type): TypeRef[] {
  const normal = normalize(type);
  if (normal.kind === "refined") return normal.parents.flatMap(classTypesOf);
  if (normal.kind !== "ref") return [anyType() as TypeRef];
  return normal.symbol instanceof ClassSymbol ? [normal] : classTypesOf(boundOf(normal, "upper"));
}

/** The class that the type names directly, behind aliases. A type parameter names none. */
export function classOf(type: Type): ClassSymbol | undefined {
  const normal = normalize(type);
  return normal.kind === "ref" && normal.symbol instanceof ClassSymbol ? normal.symbol : undefined;
}

export function isClass(type: Type, fullName: string): boolean {
  return classOf(type)?.fullName === fullName;
}

export function primitiveOf(type: Type): PrimitiveName | undefined {
  return primitiveNamed(classOf(type)?.fullName ?? "");
}

export function typeArgsOf(type: Type): readonly Type[] {
  const normal = normalize(type);
  return normal.kind === "ref" ? normal.args : [];
}

export function asFunctionType(type: Type): { params: readonly Type[]; result: Type } | undefined {
  if (!isFunctionClass(classOf(type))) return undefined;
  const args = typeArgsOf(type);
  return { params: args.slice(0, -1), result: args[args.length - 1] };
}

export function parentClassesOf(cls: ClassSymbol): ClassSymbol[] {
  return cls.parents.get().flatMap((parent) => classOf(parent) ?? []);
}

const linearizations = new WeakMap<ClassSymbol, readonly ClassSymbol[]>();

/** The class and all that it extends, in the order in which their members override each other. */
export function linearization(cls: ClassSymbol): readonly ClassSymbol[] {
  let result = linearizations.get(cls);
  if (result) return result;
  // While its parents are being resolved, a class is known to have only its own members.
  if (cls.parents.inProgress) return [cls];
  const inherited = new Set(parentClassesOf(cls).flatMap((parent) => linearization(parent).toReversed()));
  linearizations.set(cls, (result = [cls, ...[...inherited].reverse()]));
  return result;
}

export function isSubclass(cls: ClassSymbol, base: ClassSymbol): boolean {
  return cls === base || linearization(cls).includes(base);
}

const ownBaseTypes = new WeakMap<ClassSymbol, Map<ClassSymbol, TypeRef>>();

/** Of several routes to one base class, the parent mixed in last is the most specific by convention. */
function ownBaseType(cls: ClassSymbol, base: ClassSymbol): TypeRef {
  let known = ownBaseTypes.get(cls);
  if (!known) ownBaseTypes.set(cls, (known = new Map()));
  let result = known.get(base);
  if (!result) {
    const routes = cls.parents.get().flatMap((parent) => baseType(parent, base) ?? []);
    known.set(base, (result = routes.reduce((best, route) => (isLessSpecific(route, best) ? best : route))));
  }
  return result;
}

function isLessSpecific(a: TypeRef, b: TypeRef): boolean {
  return a.args.some((arg, index) => {
    const [general, specific] = [classOf(arg), classOf(b.args[index] ?? arg)];
    const covariant = a.symbol.typeParams[index]?.variance === 1;
    return covariant && general && specific && general !== specific && isSubclass(specific, general);
  });
}

/** `List[Int]` as a `Seq` is `Seq[Int]`. */
export function baseType(type: Type, base: ClassSymbol): TypeRef | undefined {
  for (const ref of classTypesOf(type)) {
    const cls = ref.symbol as ClassSymbol;
    if (cls === base) return ref;
    if (!isSubclass(cls, base)) continue;
    const own = ownBaseType(cls, base);
    return own.args.length === 0 && !own.prefix ? own : (seenFromClass(own, ref, cls) as TypeRef);
  }
  return undefined;
}

/** The type of a member, written inside its class, as it looks on a value of type `prefix`. */
export function seenFrom(type: Type, prefix: Type | undefined, member: Sym): Type {
  const owner = ownerClassOf(member);
  return prefix && owner ? seenFromClass(type, prefix, owner) : type;
}

function seenFromClass(type: Type, receiver: Type, owner: ClassSymbol): Type {
  if (owner.isSingleton) return type;
  const selves = new Map<Sym, Type>();
  const args = new Map<Sym, Type>();
  let prefix: Type | undefined = receiver;
  for (let cls: ClassSymbol | undefined = owner; cls && prefix; cls = ownerClassOf(cls)) {
    const base: TypeRef | undefined = baseType(prefix, cls);
    if (!base) break;
    selves.set(cls, prefix);
    cls.typeParams.forEach((param, index) => args.set(param, base.args[index] ?? WILDCARD));
    prefix = base.prefix;
  }
  const map = (part: Type): Type => {
    if (part.kind === "bounds") return mapParts(part, (bound) => widen(map(bound)));
    if (part.kind === "this") return dealias(selves.get(part.symbol) ?? part);
    const argument = part.kind === "ref" && args.get(part.symbol);
    return argument ? applied(argument, part.args.map(map)) : rebound(mapParts(part, map));
  };
  return map(type);
}

/** An abstract type member, on a prefix whose class defines it, is that definition. */
function rebound(type: Type): Type {
  if (type.kind !== "ref" || !type.prefix || !(type.symbol instanceof AbstractType)) return type;
  const symbol = typeMember(type.prefix, type.symbol.name) ?? type.symbol;
  return { ...type, symbol };
}

export function typeMember(type: Type, name: string): TypeSymbol | undefined {
  for (const ref of classTypesOf(type)) {
    for (const cls of linearization(ref.symbol as ClassSymbol)) {
      const found = cls.declarations.type(name);
      if (found) return found;
    }
  }
  return undefined;
}
