// The error messages that take more than a line to put together, in scalac's words.
import { encodeName } from "../syntax/names";
import type { Expr, Lambda, Param } from "../syntax/trees";
import type { Context } from "./context";
import { isTupleClass } from "./definitions";
import { lookUpType } from "./lookup";
import { isArrayConstructor } from "./references";
import { isSameType, isSubtype } from "./subtyping";
import { AbstractType, ClassSymbol, type Sym, type TermSymbol, ownerClassOf } from "./symbols";
import {
  asFunctionType,
  baseType,
  classOf,
  classTypesOf,
  dealias,
  isClass,
  linearization,
  normalize,
  primitiveOf,
  typeArgsOf,
  widen,
} from "./type-maps";
import { locatedText, qualifiedName, symbolText, typeText } from "./type-text";
import type { Call, Typed } from "./typed-trees";
import { type Type, finalResult, isErroneous, partsOf, typeRef } from "./types";

export function unsupported(feature: string): string {
  return `sparklab does not support ${feature}`;
}

export function isRefusal(message: string): boolean {
  return message.startsWith(unsupported(""));
}

export const DEFAULTS_NOTE = "\nError occurred in an application involving default arguments.";

/** scalac goes on adding this note after such an application, to the errors in what is selected from it. */
export function defaultsNote(cx: Context, tree: Typed | undefined): string {
  if (cx.settings.isSilent || tree?.kind !== "Call") return "";
  if (tree.usedDefaults) return DEFAULTS_NOTE;
  const isView = tree.symbol.is("implicit") && tree.args.length > 0;
  if (isView) return defaultsNote(cx, tree.args[0] as Typed);
  return tree.isApplied ? "" : defaultsNote(cx, tree.receiver);
}

/** For a pattern that names a case class's companion. */
export function classPatternNote(found: Type): string {
  const cls = classOf(found)?.module && classOf(found)?.companion();
  if (!cls?.is("case")) return "";
  return `\nNote: if you intended to match against the class, try \`case ${cls.name}(${cls.fields.map(() => "_").join(",")})\``;
}

export function notAValue({ kind, fullName }: ClassSymbol): string {
  return `${kind === "package" ? kind : "class"} ${fullName.replace(/\$$/, "")} is not a value`;
}

export function foundAndRequired(found: Type, required: Type): string {
  const [foundText, requiredText] = distinguished(found, required);
  const alias = (type: Type, text: string): string => {
    const expansion = typeText(dealias(type));
    const isNews = type.kind === "ref" && !expansion.includes(text.replace(/\[.*/, "")) && !text.includes("(in ");
    return isNews ? `${text}\n    (which expands to)  ${expansion}` : text;
  };

  return `;\n found   : ${alias(found, foundText)}${underlyingNote(found)}\n required: ${alias(required, requiredText)}`;
}

/** The names under which the types mention both a class and one that a later input put in its place. */
function redefinedNames(types: readonly Type[]): string[] {
  const symbolsIn = (type: Type): Sym[] => [
    ...(type.kind === "ref" ? [type.symbol] : []),
    ...partsOf(type).flatMap(symbolsIn),
  ];
  const classes = [...new Set(types.flatMap(symbolsIn))].filter(
    (symbol) => symbol instanceof ClassSymbol && !symbol.owner && !symbol.isSingleton,
  );
  const names = classes.map(({ name }) => name);
  return names.filter((name, index) => names.indexOf(name) !== index);
}

/** Two classes of one name are told apart by where they come from. */
function distinguished(found: Type, required: Type): [string, string] {
  const redefined = redefinedNames([found, required]);
  if (redefined.length > 0) {
    const marked = (type: Type): string =>
      typeText(type).replace(/[\p{L}\d_$.]+/gu, (name) => (redefined.includes(name) ? `${name}(in class $iw)` : name));
    return [marked(found), marked(required)];
  }
  const [a, b] = [classOf(found), classOf(required)];
  if (!a?.linkage || !b?.linkage || a === b || a.name !== b.name) return [typeText(found), typeText(required)];
  const located = (type: Type, cls: ClassSymbol): string => {
    const home = ownerClassOf(cls)?.fullName ?? "";
    return `${typeText(normalize(type)).replace(`${home}.`, "")} (in ${home})`;
  };
  return [located(found, a), located(required, b)];
}

export function typeMismatch(cx: Context, pos: number, found: Type, required: Type, note = ""): Typed {
  if (isErroneous(found) || isErroneous(required)) return { kind: "Error", pos, type: { kind: "error" } };
  if (isClass(found, "scala.Null") && primitiveOf(required)) {
    return cx.error(pos, "an expression of type Null is ineligible for implicit conversion");
  }
  return cx.error(pos, `type mismatch${foundAndRequired(found, required)}${varianceNote(found, required)}${note}`);
}

function varianceNote(found: Type, required: Type): string {
  const cls = classOf(required);
  const base = cls && baseType(found, cls);
  if (!base) return "";
  const wanted = typeArgsOf(required);
  for (const [index, param] of cls.typeParams.entries()) {
    const [have, want] = [base.args[index], wanted[index]];
    if (param.variance !== 0 || !have || !want || isSameType(have, want)) continue;
    const isBelow = isSubtype(have, want);
    if (!isBelow && !isSubtype(want, have)) continue;
    const relation = `${typeText(have)} ${isBelow ? "<:" : ">:"} ${typeText(want)}`;
    const whole = base.symbol === classOf(found) ? "" : ` (and ${typeText(found)} <: ${typeText(base)})`;
    const advice =
      cls.linkage?.isJava || cls.fullName === "scala.Array"
        ? `investigate a wildcard type such as \`_ ${isBelow ? "<:" : ">:"} ${typeText(want)}\`. (SLS 3.2.10)`
        : `define ${param.name} as ${isBelow ? "+" : "-"}${param.name} instead. (SLS 4.5)`;
    const subject = `${cls.linkage?.isJava ? "Java-defined " : ""}${symbolText(cls)}`;
    return `\nNote: ${relation}${whole}, but ${subject} is invariant in type ${param.name}.\nYou may wish to ${advice}`;
  }
  return "";
}

/** "is not a member", unless it is one in real Scala or Spark. */
export function notAMember(cx: Context, qualifier: Typed, name: string, isType = false): string {
  cx.settings.onUnknownName?.(cx, name, qualifier);
  const type = widen(qualifier.type);
  const cls = classOf(type);
  for (const ref of classTypesOf(type)) {
    const real = linearization(ref.symbol as ClassSymbol).find((base) => base.fullName !== "");
    const owner = real?.kind === "package" ? real.fullName : real?.jvmName;
    if (owner && cx.settings.library.hasRealMember(owner, name)) {
      return unsupported(`${real?.fullName.replace(/\$$/, "")}.${name}`);
    }
  }
  if (cls?.kind === "package") {
    return `${isType ? "type" : "object"} ${name} is not a member of package ${qualifiedName(cls) || "<root>"}`;
  }
  const isParameter = type.kind === "ref" && type.symbol instanceof AbstractType && !type.symbol.isMember;
  const target = cls?.kind === "object" ? `object ${typeText(type).replace(/\.type$/, "")}` : typeText(type);
  return `${isType ? "type" : "value"} ${name} is not a member of ${isParameter ? "type parameter " : ""}${target}`;
}

/** "not found", unless an import in scope would have found it in real Scala or Spark. */
export function notFound(cx: Context, name: string, space: "value" | "type"): string {
  cx.settings.onUnknownName?.(cx, name);
  for (let link = cx.bindings; link; link = link.outer) {
    if (!link.imported?.selectors.some((selector) => selector.name === "_")) continue;
    const qualifier = link.imported.qualifier();
    const cls = classOf(qualifier.type);
    const isDeclared = cls && (cls.declarations.type(name) ?? cls.declarations.terms(name)[0]);
    const message = cls && !isDeclared ? notAMember(cx, qualifier, name) : "";
    if (isRefusal(message)) return message;
  }
  // To scalac every Java class has an object, for its static members.
  const type = space === "value" ? lookUpType(cx, name)?.found : undefined;
  const cls = type && classOf(typeRef(type));
  const isJavas = cls?.linkage?.isJava && (cls === type || cls.fullName === `java.lang.${name}`);
  return isJavas ? notAValue(cls) : `not found: ${space} ${name}`;
}

export function missingArguments({ symbol }: Call): string {
  if (symbol.kind === "constructor") return `missing argument list for ${locatedText(symbol)}`;
  const lists = (type: Type): string => {
    if (type.kind === "poly") return lists(type.result);
    return type.kind === "method" ? `(${type.params.map(() => "_").join(",")})${lists(type.result)}` : "";
  };
  const { name } = symbol;
  return `missing argument list for ${locatedText(symbol)}
Unapplied methods are only converted to functions when a function type is expected.
You can make this conversion explicit by writing \`${name} _\` or \`${name}${lists(symbol.info)}\` instead of \`${name}\`.`;
}

/** `method add: (a: Int, b: Int)Int` */
export function methodText({ symbol, type }: Call): string {
  const home = symbol.name === "apply" && symbol.owner ? ` in ${symbolText(symbol.owner)}` : "";
  const shown = isArrayConstructor(symbol) && type.kind === "method" ? { ...type, result: finalResult(type) } : type;
  return `${symbolText(symbol)}: ${typeText(shown)}${home}`;
}

export function missingParameterType(lambda: Lambda, param: Param, expected: Type): string {
  const failed = lambda.params.indexOf(param);
  const note = failed === 0 ? tupleNote(lambda, expected) : "";
  if (!lambda.expanded) return `missing parameter type${note}`;
  const params = lambda.params.map(({ name }, index) => (index <= failed ? `${name}: <error>` : name));
  return `missing parameter type for expanded function ((${params.join(", ")}) => ${exprText(lambda.body)})${note}`;
}

function tupleNote({ params }: Lambda, expected: Type): string {
  const [only, ...others] = asFunctionType(expected)?.params ?? [];
  if (!only || others.length > 0 || !isTupleClass(classOf(only)) || typeArgsOf(only).length !== params.length) {
    return "";
  }
  return `
Note: The expected type requires a one-argument function accepting a ${params.length}-Tuple.
      Consider a pattern matching anonymous function, \`{ case (${params.map(({ name }) => name).join(", ")}) =>  ... }\``;
}

/** An expression as scalac prints its trees: with no infix calls, and operators under their JVM names. */
export function exprText(tree: Expr): string {
  switch (tree.kind) {
    case "Ident":
      return encodeName(tree.name);
    case "Select":
      return `${exprText(tree.qualifier)}.${encodeName(tree.name)}`;
    case "Apply":
      return `${exprText(tree.fun)}(${tree.args.map(exprText).join(", ")})`;
    case "Tuple":
      return `scala.Tuple${tree.elements.length}(${tree.elements.map(exprText).join(", ")})`;
    case "Literal":
      return typeText({ kind: "constant", constant: tree.constant }).replace(/^\w+\((.*)\)$/s, "$1");
    default:
      return "<expression>";
  }
}

export function cannotBeAccessed(member: TermSymbol, receiver: Type): string {
  const owner = classOf(receiver);
  const target = owner?.kind === "object" ? `object ${owner.name}` : typeText(widen(receiver));
  const message = `${locatedText(member)} cannot be accessed in ${member.kind === "constructor" ? "class $iw" : target}`;
  if (!member.is("protected")) return message;
  return `${message}
 Access to protected ${symbolText(member)} not permitted because
 enclosing class $iw is not a subclass of
 ${symbolText(member.owner as ClassSymbol)} where target is defined`;
}

export function ambiguousViews(
  from: Type,
  name: string,
  args: readonly Type[],
  [first, second]: readonly Call[],
): string {
  const wanted = `?{def ${name}(${args.map((arg, index) => `x$${index + 1}: ? >: ${typeText(arg)}`).join(",")}): ?}`;
  const describe = ({ symbol, type }: Call): string => `${locatedText(symbol)} of type ${typeText(type)}`;
  return `type mismatch;
 found   : ${typeText(from)}${underlyingNote(from)}
 required: ${wanted}
Note that implicit conversions are not applicable because they are ambiguous:
 both ${describe(first)}
 and ${describe(second)}
 are possible conversion functions from ${typeText(from)} to ${wanted}`;
}

function underlyingNote(type: Type): string {
  return type.kind === "singleton" ? ` (with underlying type ${typeText(widen(type))})` : "";
}
