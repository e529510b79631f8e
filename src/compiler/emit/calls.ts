// Every use of a term: variables, fields, objects, methods and constructors.
import { isFunctionClass } from "../typer/definitions";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { classOf } from "../typer/type-maps";
import type { Argument, Call, Typed } from "../typer/typed-trees";
import { allParams } from "../typer/types";
import {
  declaredName,
  fieldOf,
  hasAccessor,
  isProperty,
  methodNameOf,
  paramRepresentations,
  resultRepresentation,
  rootOf,
} from "./calling-convention";
import type { Emitter } from "./emitter";
import { thunk } from "./functions";
import { type Value, intrinsicCall } from "./intrinsics";
import { nonNull } from "./null-checks";
import { property, stringLiteral, variableOf } from "./output";
import { classValue, instanceOf, selfOf } from "./paths";
import { type Representation, keyOf, represent, representationOf } from "./representation";

const boxed = (code: string): Value => ({ code, representation: "boxed" });

export function emitCall(e: Emitter, call: Call): Value {
  const { symbol, receiver } = call;
  // The library's aliases, such as `val List: immutable.List.type`, have no value of their own.
  const object =
    symbol.moduleClass ??
    (symbol.linkage && symbol.kind === "val" && symbol.info.kind === "ref" ? classOf(symbol.info) : undefined);
  if (object?.kind === "object") return boxed(instanceOf(e, object, receiver));
  if (symbol.generated) return generatedCall(e, call, symbol.generated.job, symbol.generated.cls);
  if (symbol.kind === "constructor") return boxed(construction(e, call, symbol, receiver));
  return receiver ? (intrinsicCall(e, call) ?? memberCall(e, call, receiver)) : localUse(e, call);
}

function localUse(e: Emitter, call: Call): Value {
  const { symbol } = call;
  const variable = e.out.use(variableOf(symbol));
  if (symbol.isByName) return boxed(`${variable}()`);
  const representation = resultRepresentation(symbol);
  if (symbol.kind === "def") return { code: `${variable}(${argumentsOf(e, call).join(", ")})`, representation };
  return {
    code: symbol.is("lazy") ? `${variable}.get()` : e.isShared(symbol) ? `${variable}.value` : variable,
    representation,
  };
}

function argument(
  e: Emitter,
  arg: Argument,
  method: TermSymbol,
  index: number,
  representation: Representation,
): string {
  const isLibrary = rootOf(method).linkage !== undefined && !method.generated;
  if (arg.kind === "Default") return "undefined";
  if (arg.kind === "Spread") {
    const sequence = e.value(arg.sequence, "boxed");
    return isLibrary ? e.out.call("toArray", sequence) : sequence;
  }
  if (arg.kind === "Repeated") {
    const array = `[${e.out.operands(arg.elements.map((element) => () => e.value(element, "boxed"))).join(", ")}]`;
    return isLibrary ? array : e.out.call("repeatedArguments", array);
  }
  return allParams(method.info)[index].byName
    ? thunk(e, arg)
    : e.value(arg, representation === "Unit" ? "boxed" : representation);
}

/** The arguments in the order of the parameters, evaluated in the order in which they were written, after `first`. */
export function argumentsOf(e: Emitter, call: Call, ...first: (() => string)[]): string[] {
  const { symbol, args, writtenOrder } = call;
  const representations = paramRepresentations(symbol);
  const parts = args.map((arg, index) => () => argument(e, arg, symbol, index, representations[index]));
  if (!writtenOrder) return e.out.operands([...first, ...parts]);
  const leading = first.map((part) => e.out.held(part()));
  const early = new Map(writtenOrder.map((index) => [index, e.out.held(parts[index]())]));
  return [...leading, ...e.out.operands(parts.map((part, index) => () => early.get(index) ?? part()))];
}

function receiverOf(e: Emitter, member: TermSymbol, receiver: Typed): string {
  const owner = ownerClassOf(member);
  if (member.linkage && owner?.isSingleton) return e.out.linked(member.linkage);
  const code = nonNull(e, e.value(receiver, "boxed"), receiver, member);
  return isFunctionClass(owner) && !isFunctionClass(classOf(receiver.type)) ? e.out.call("asFunction", code) : code;
}

function memberCall(e: Emitter, call: Call, receiver: Typed): Value {
  const { symbol } = call;
  const [self, ...args] = argumentsOf(e, call, () => receiverOf(e, symbol, receiver));
  if (symbol.kind !== "def" && !symbol.linkage && !hasAccessor(symbol)) {
    const field = `${self}.${fieldOf(symbol)}`;
    return symbol.isByName ? boxed(`${field}()`) : { code: field, representation: representationOf(symbol.info) };
  }
  const representation = resultRepresentation(symbol);
  const name = methodNameOf(symbol);
  if (!symbol.owner) {
    // A structural type's member may be a user's or the library's.
    const names = [name, symbol.name].map(stringLiteral);
    return { code: e.out.call("callStructural", self, ...names, `[${args.join(", ")}]`), representation };
  }
  const isUniversal = ownerClassOf(symbol)?.fullName === "scala.Any";
  if (receiver.kind === "Super" && (isUniversal || !symbol.linkage?.isStatic)) {
    return {
      code: `${property(superPrototype(e, receiver), name)}.call(${[self, ...args].join(", ")})`,
      representation,
    };
  }
  if (symbol.linkage?.isStatic) {
    return { code: `${property(e.out.linked(symbol.linkage), name)}(${[self, ...args].join(", ")})`, representation };
  }
  return {
    code: isProperty(symbol) ? property(self, name) : `${property(self, name)}(${args.join(", ")})`,
    representation,
  };
}

/** Found at run time, because what a trait's `super` is depends on the class that it is mixed into. */
function superPrototype(e: Emitter, { cls, mixin }: { cls: ClassSymbol; mixin?: ClassSymbol }): string {
  if (mixin?.linkage) return `${classValue(e, mixin)}.prototype`;
  const layer = e.out.call("layerOf", selfOf(e, cls), stringLiteral(keyOf(mixin ?? cls)));
  return mixin ? layer : `Object.getPrototypeOf(${layer})`;
}

export function emitAssignment(e: Emitter, { symbol, receiver }: Call, value: Typed): string {
  const { out } = e;
  if (!receiver) {
    const variable = out.use(variableOf(symbol)) + (e.isShared(symbol) ? ".value" : "");
    return `${variable} = ${e.value(value, representationOf(symbol.info))};`;
  }
  const [self, code] = out.operands([
    () => receiverOf(e, symbol, receiver),
    () => e.value(value, resultRepresentation(symbol)),
  ]);
  const name = methodNameOf(symbol);
  if (symbol.linkage?.isStatic) return `${property(out.linked(symbol.linkage), `${name}_=`)}(${self}, ${code});`;
  if (symbol.linkage) return `${property(self, name)} = ${code};`;
  return hasAccessor(symbol)
    ? `${property(self, setterOf(symbol))}(${code});`
    : `${self}.${fieldOf(symbol)} = ${code};`;
}

/** The name that `def x_=` has, so that a pair of methods can stand for a `var`. */
export function setterOf(variable: TermSymbol): string {
  return `${declaredName(variable)}_$eq`;
}

function construction(e: Emitter, call: Call, constructor: TermSymbol, outer: Typed | undefined): string {
  return constructionFrom(e, constructor, outer, argumentsOf(e, call));
}

export function constructionFrom(
  e: Emitter,
  constructor: TermSymbol,
  outer: Typed | undefined,
  args: readonly string[],
): string {
  const cls = constructor.owner as ClassSymbol;
  const list = `(${args.join(", ")})`;
  const factory = constructor.annotation("js")?.argument;
  if (constructor.linkage?.isStatic && cls.fullName !== "java.lang.Object") {
    return property(e.out.linked(constructor.linkage), factory ?? "create") + list;
  }
  const type = classValue(e, cls, outer);
  if (factory) return property(type, factory) + list;
  return cls.linkage || constructor === cls.primaryConstructor
    ? `new ${type}${list}`
    : `${type}.${declaredName(constructor)}${list}`;
}

/** A case class's field, in the representation that its constructor takes. */
export function fieldValue(e: Emitter, instance: string, field: TermSymbol): string {
  if (!field.linkage) return `${instance}.${fieldOf(field)}`;
  const code = isProperty(field)
    ? property(instance, methodNameOf(field))
    : `${property(instance, methodNameOf(field))}()`;
  return represent(e.out, code, resultRepresentation(field), representationOf(field.info));
}

function generatedCall(e: Emitter, call: Call, job: string, cls: ClassSymbol): Value {
  const { out } = e;
  const { receiver, symbol } = call;
  const constructor = cls.primaryConstructor as TermSymbol;
  if (job === "create") {
    const outer = symbol.name === "apply" ? (receiver?.kind === "Call" ? receiver.receiver : undefined) : receiver;
    return boxed(construction(e, { ...call, symbol: constructor }, constructor, outer));
  }
  const instance = out.held(e.value(job === "copy" ? (receiver as Typed) : (call.args[0] as Typed), "boxed"));
  const fields = cls.fields.map((field) => fieldValue(e, instance, field));
  if (job === "copy") {
    const args = argumentsOf(e, { ...call, symbol: constructor }).map((code, index) =>
      call.args[index].kind === "Default" ? fields[index] : code,
    );
    const isOwnClass = !cls.linkage && ownerClassOf(cls)?.isSingleton === false;
    return boxed(
      isOwnClass
        ? `new ${instance}.constructor(${args.join(", ")})`
        : constructionFrom(e, constructor, undefined, args),
    );
  }
  if (fields.length === 0) return { code: `(${instance} !== null)`, representation: "Boolean" };
  const elements = fields.map((code, index) => represent(out, code, representationOf(cls.fields[index].info), "boxed"));
  const contents =
    elements.length === 1 ? elements[0] : `new ${out.tupleClass(elements.length)}(${elements.join(", ")})`;
  return boxed(`(${instance} === null ? ${out.support("None")} : new ${out.support("Some")}(${contents}))`);
}
