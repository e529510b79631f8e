// The implicit values that the compiler makes itself: a type's class, and a description of the whole type.
import { type Expr, apply, splice, typeSplice } from "../syntax/trees";
import type { Context } from "./context";
import { isTupleClass, nothingType } from "./definitions";
import { isSameType } from "./subtyping";
import type { AbstractType, ClassSymbol } from "./symbols";
import { classOf, classTypesOf, normalize, seenFrom, substitute, typeArgsOf } from "./type-maps";
import { type Typed, localRef } from "./typed-trees";
import { type Type, type TypeRef, WILDCARD } from "./types";

const CLASS_TAGS = ["scala.reflect.ClassTag", "scala.reflect.Manifest"];
const TYPE_TAG = "scala.reflect.runtime.universe.TypeTag";

/** Looks for a tag that is in scope, as a generic method's callers must supply one for its type parameter. */
type FindTag = (tag: Type) => { readonly kind: string; readonly tree?: Typed };

export function materialize(
  cx: Context,
  wanted: Type,
  undetermined: readonly AbstractType[],
  pos: number,
  find: FindTag,
): Typed | undefined {
  const name = classOf(wanted)?.fullName ?? "";
  if (name !== TYPE_TAG && !CLASS_TAGS.includes(name)) return undefined;
  const type = normalize(substitute(wanted, undetermined, undetermined.map(nothingType))) as TypeRef;
  const [of] = type.args;
  if (name !== TYPE_TAG) return hasKnownClass(of) ? { kind: "ClassTag", pos, type, of } : undefined;
  const isAbstract = (part: Type): boolean => normalize(part).kind === "ref" && !classOf(part);

  const describe = (part: Type, enclosing: readonly Type[]): Typed | undefined => {
    const tagType = { ...type, args: [part] };
    if (isAbstract(part)) return part === of ? undefined : find(tagType).tree;
    const args = typeArgsOf(part).map((arg) => describe(arg, enclosing));
    if (args.includes(undefined)) return undefined;
    const tag = { kind: "TypeTag", pos, type: tagType, of: part, args: args as Typed[] } as const;
    const cls = classOf(part);
    const isProduct = cls?.kind === "class" && (isTupleClass(cls) || (cls.is("case") && !cls.linkage));
    if (!isProduct || enclosing.length > 20 || enclosing.some((outer) => isSameType(outer, part))) return tag;
    const types = cls.fields.map((field) => seenFrom(field.info, part, field));
    const fields = cls.fields.map((field, index): [string, Typed] => [
      field.name,
      describe(types[index], [...enclosing, part]) as Typed,
    ]);
    return { ...tag, fields, construct: constructorOf(cx, cls, part, types, pos) };
  };
  return describe(of, []);
}

function hasKnownClass(type: Type): boolean {
  if (normalize(type).kind === "refined") return classTypesOf(type).length > 0;
  return classOf(type) !== undefined;
}

function constructorOf(
  cx: Context,
  cls: ClassSymbol,
  type: Type,
  fields: readonly Type[],
  pos: number,
): Typed | undefined {
  const params = fields.map((field) => cx.temporary(field));
  const creation: Expr = { kind: "New", pos, type: typeSplice(type, pos) };
  const args = params.map((param) => splice(localRef(param, pos)));
  const body = cx.with({ constructing: cls }).attempt((trial) => trial.typed(apply(creation, args)));
  return body.succeeded ? { kind: "Lambda", pos, type: WILDCARD, params, body: body.result } : undefined;
}
