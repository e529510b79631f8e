// Types and symbols in scalac's words.
import { doubleToString, floatToString } from "../../runtime/number-text";
import type { Constant } from "../syntax/trees";
import { isFunctionClass, isTupleClass } from "./definitions";
import { AbstractType, AliasSymbol, ClassSymbol, type Sym, TermSymbol, type TypeSymbol, ownerClassOf } from "./symbols";
import { asFunctionType, classOf, isClass, widen } from "./type-maps";
import type { MethodParam, MethodType, Type, TypeRef } from "./types";

const OMITTED_OWNERS = new Set(["scala", "java.lang", "scala.Predef$"]);
const SHORTHANDS = new Set(
  ["immutable.List", "Seq", "Traversable", "Iterable", "mutable.StringBuilder", "IndexedSeq", "Iterator"].map(
    (name) => `scala.collection.${name}`,
  ),
);

export function typeText(type: Type): string {
  switch (type.kind) {
    case "ref":
      return refText(type);
    case "constant":
      return `${typeText(widen(type))}(${constantText(type.constant)})`;
    case "singleton":
      return `${qualifiedName(type.symbol)}.type`;
    case "this":
      return `${type.symbol.name}.this.type`;
    case "refined": {
      const members =
        type.members.length > 0 ? `{${type.members.map((member) => declarationText(member)).join("; ")}}` : "";
      return type.parents.map(typeText).join(" with ") + members;
    }
    case "bounds":
      return `_${boundsText(type)}`;
    case "method":
      return `(${paramsText(type).join(", ")})${typeText(type.result)}`;
    case "poly":
      return `${typeParamsText(type.typeParams)}${type.result.kind === "method" ? "" : "=> "}${typeText(type.result)}`;
    case "variable":
      return `?${type.constraint.param.name}`;
    case "wildcard":
      return "?";
    case "error":
      return "<error>";
  }
}

function constantText(constant: Constant): string {
  switch (constant.tag) {
    case "String":
      return JSON.stringify(constant.value).replaceAll("'", "\\'");
    case "Char":
      return `'${JSON.stringify(String.fromCharCode(constant.value)).slice(1, -1)}'`;
    case "Long":
      return `${constant.value}L`;
    case "Double":
      return doubleToString(constant.value);
    case "Float":
      return floatToString(constant.value);
    default:
      return String(constant.value);
  }
}

function refText(type: TypeRef): string {
  const { symbol, args } = type;
  if (isTupleClass(symbol) && args.length > 0) {
    return `(${args.map(typeText).join(", ")}${args.length === 1 ? "," : ""})`;
  }
  if (isFunctionClass(symbol) && args.length > 0) return functionText(args.slice(0, -1), args[args.length - 1]);
  if (symbol instanceof ClassSymbol && symbol.isSingleton) return `${qualifiedName(symbol)}.type`;
  if (isInfix(type)) return `${operandText(args[0])} ${symbol.name} ${operandText(args[1])}`;
  const name = type.prefix ? prefixText(type.prefix) + symbol.name : qualifiedName(symbol);
  return args.length > 0 ? `${name}[${args.map(typeText).join(",")}]` : name;
}

function isInfix(type: Type): boolean {
  return type.kind === "ref" && type.args.length === 2 && !/^[\p{L}_$]/u.test(type.symbol.name);
}

function operandText(type: Type): string {
  return isInfix(type) ? `(${typeText(type)})` : typeText(type);
}

function prefixText(prefix: Type): string {
  const text = typeText(prefix);
  if (prefix.kind === "this" && prefix.symbol.name === "$anon") return "this.";
  return text.endsWith(".type") ? text.slice(0, -"type".length) : `${text}#`;
}

function functionText(params: readonly Type[], result: Type): string {
  const needsParentheses = params.length !== 1 || asFunctionType(params[0]) || isTupleClass(classOf(params[0]));
  const left = params.map(typeText).join(", ");
  const right = asFunctionType(result) ? `(${typeText(result)})` : typeText(result);
  return `${needsParentheses ? `(${left})` : left} => ${right}`;
}

export function qualifiedName(symbol: Sym): string {
  const owner = ownerClassOf(symbol);
  const isParameter = symbol instanceof AbstractType && !symbol.isMember;
  const isShorthand = symbol instanceof ClassSymbol && SHORTHANDS.has(symbol.fullName);
  if (!owner?.name || isParameter || isShorthand || OMITTED_OWNERS.has(owner.fullName)) return symbol.name;
  // The real `universe` is a value in a package object, whose path scalac prints without its `scala.`.
  if (owner.fullName === "scala.reflect.runtime.universe$") return `reflect.runtime.universe.${symbol.name}`;
  if (!owner.isSingleton) return `${owner.name}.this.${symbol.name}`;
  return `${owner.kind === "package" ? owner.fullName : qualifiedName(owner)}.${symbol.name}`;
}

function paramsText({ params, implicit }: MethodType): string[] {
  return params.map((param) => (implicit ? "implicit " : "") + paramText(param));
}

function paramText({ name, type, byName, repeated }: MethodParam): string {
  return `${name}: ${byName ? "=> " : ""}${typeText(type)}${repeated ? "*" : ""}`;
}

function boundsText({ lower, upper }: { lower: Type; upper: Type }): string {
  const below = isClass(lower, "scala.Nothing") ? "" : ` >: ${typeText(lower)}`;
  return below + (isClass(upper, "scala.Any") ? "" : ` <: ${typeText(upper)}`);
}

export function typeParamText(param: AbstractType): string {
  return param.name + typeParamsText(param.typeParams) + boundsText(param.bounds.get());
}

function typeParamsText(params: TypeSymbol["typeParams"]): string {
  return params.length === 0 ? "" : `[${params.map(typeParamText).join(", ")}]`;
}

/** `def area(scale: Int): Double` */
export function declarationText(member: TermSymbol, type: Type = member.info): string {
  const rest = (part: Type): string => {
    if (part.kind === "poly") return typeParamsText(part.typeParams) + rest(part.result);
    if (part.kind !== "method") return `: ${typeText(part)}`;
    return `(${paramsText(part).join(",")})${rest(part.result)}`;
  };
  return `${member.kind === "constructor" ? "def" : member.kind} ${member.name}${rest(type)}`;
}

/** A member's type as errors show it, with `=>` for a method that has no parameters. */
export function memberTypeText(member: TermSymbol, type: Type = member.info): string {
  const isMember = member.isFromEarlierInput || (member.owner instanceof ClassSymbol && !member.isPlainParam);
  const isAccessor = member.kind === "def" || isMember;
  const isNullary = type.kind !== "method" && type.kind !== "poly" && member.kind !== "object";
  return (isAccessor && isNullary ? "=> " : "") + typeText(type);
}

const TERM_WORDS = {
  val: "value",
  var: "variable",
  def: "method",
  constructor: "constructor",
  object: "object",
  package: "package",
};

/** `method map` */
export function symbolText(symbol: Sym): string {
  if (symbol instanceof TermSymbol) {
    const name = symbol.kind === "constructor" ? symbol.owner?.name : symbol.name;
    return `${symbol.is("lazy") ? "lazy " : ""}${TERM_WORDS[symbol.kind]} ${name}`;
  }
  if (!(symbol instanceof ClassSymbol)) return `type ${symbol.name}`;
  return symbol.name === "$anon" ? "anonymous class $anon" : `${symbol.kind} ${symbol.name}`;
}

/** `method map in class List` */
export function locatedText(symbol: Sym): string {
  const owner = ownerClassOf(symbol);
  return (
    symbolText(symbol) + (owner && !(symbol instanceof AliasSymbol && !owner.name) ? ` in ${symbolText(owner)}` : "")
  );
}
