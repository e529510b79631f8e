// The members that a case class, its companion and an implicit class get without writing them. Only their signatures
// are made here: the emitter expands each call in place.
import { NO_MODIFIERS } from "../syntax/trees";
import { MAX_ARITY, booleanType, classNamed, functionType, tupleType, typeNamed } from "./definitions";
import { declareSignature, matches } from "./members";
import type { Scope } from "./scope";
import { type ClassSymbol, type Declaration, TermSymbol } from "./symbols";
import { freshened, ownType, thisType } from "./type-maps";
import { methodTypeOf } from "./type-trees";
import { type MethodType, type Type, typeRef } from "./types";

type Job = NonNullable<TermSymbol["generated"]>["job"];

function generate(job: Job, cls: ClassSymbol, declaration: Declaration, info: () => Type): TermSymbol {
  const method = new TermSymbol("def", { pos: cls.pos, linkage: cls.linkage, ...declaration }, () => {
    const type = info();
    return type.kind === "poly" ? freshened(type) : type;
  });
  method.generated = { job, cls };
  declareSignature(method, () => method.info);
  return method;
}

function constructorType(cls: ClassSymbol): Type {
  return (cls.primaryConstructor as TermSymbol).info;
}

function isCaseClass(cls: ClassSymbol | undefined): cls is ClassSymbol {
  return cls?.kind === "class" && cls.is("case");
}

export function caseParents(cls: ClassSymbol): Type[] {
  return cls.is("case") ? [typeNamed("scala.Product"), typeNamed("scala.Serializable")] : [];
}

/** A companion that nobody wrote is a function, which is what lets `ids.map(Id)` compile. */
export function caseCompanionParents(companion: ClassSymbol): Type[] {
  const cls = companion.kind === "object" ? companion.companion() : undefined;
  if (!isCaseClass(cls) || companion.linkage) return [];
  const type = constructorType(cls);
  const isSimple = type.kind === "method" && type.result.kind !== "method" && type.params.length <= MAX_ARITY;
  const parents: Type[] = [typeNamed("scala.Serializable")];
  if (!isSimple || !companion.is("synthetic") || cls.is("abstract")) return parents;
  return [
    functionType(
      cls.fields.map((field) => field.info),
      type.result,
    ),
    ...parents,
  ];
}

export function enterCopy(cls: ClassSymbol): void {
  if (!isCaseClass(cls)) return;
  const withDefaults = (type: Type): Type => {
    if (type.kind === "poly") return { ...type, result: withDefaults(type.result) };
    return {
      ...(type as MethodType),
      params: (type as MethodType).params.map((param) => ({ ...param, hasDefault: true })),
    };
  };
  const copy = generate("copy", cls, { name: "copy", owner: cls }, () => withDefaults(constructorType(cls)));
  enterUnlessWritten(cls, copy, () => true);
}

export function enterCaseCompanionMembers(companion: ClassSymbol): void {
  const cls = companion.kind === "object" ? companion.companion() : undefined;
  if (!isCaseClass(cls)) return;
  const create = generate("create", cls, { name: "apply", owner: companion }, () => constructorType(cls));
  enterUnlessWritten(companion, create, (written) => matches(written, create, thisType(companion)));
  const unapply = generate("unapply", cls, { name: "unapply", owner: companion }, () => {
    const fields = cls.fields.map((field) => field.info);
    const contents = (): Type => (fields.length === 1 || fields.length > MAX_ARITY ? fields[0] : tupleType(fields));
    const result = fields.length === 0 ? booleanType() : typeRef(classNamed("scala.Option"), [contents()]);
    return methodTypeOf(cls.typeParams, [{ implicit: false, params: [{ name: "x$0", type: ownType(cls) }] }], result);
  });
  enterUnlessWritten(companion, unapply, () => true);
}

/** Deferred, because comparing signatures resolves types, which may need the scope that is being filled. */
function enterUnlessWritten(
  { declarations }: ClassSymbol,
  method: TermSymbol,
  clashes: (written: TermSymbol) => boolean,
): void {
  declarations.defer(method.name, undefined, () => {
    if (!declarations.terms(method.name).some(clashes)) declarations.enter(method);
  });
}

export function enterImplicitFactory(cls: ClassSymbol, scope: Scope): void {
  const declaration = {
    name: cls.name,
    owner: cls.owner,
    modifiers: { ...NO_MODIFIERS, flags: ["implicit" as const] },
  };
  scope.enter(generate("create", cls, declaration, () => constructorType(cls)));
}
