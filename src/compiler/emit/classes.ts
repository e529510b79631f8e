// Classes, traits and objects.
//
// A class is a JavaScript class, and a trait a function from a superclass to a subclass, applied in the order of
// linearization. Construction has two phases, because a JVM class sets its parameters' fields before its superclass runs:
// the constructors store the parameters, and then `$initialize` runs the bodies, from the top of the hierarchy down.
import { Unsupported } from "../../runtime/exceptions";
import { ScalaObject } from "../../runtime/scala-object";
import { classNamed, isFunctionClass } from "../typer/definitions";
import { membersOfClass, overriddenBy } from "../typer/members";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { isSubclass, linearization, parentClassesOf } from "../typer/type-maps";
import type { Call, ClassDef, DefDef, Typed, TypedStatement, ValDef } from "../typer/typed-trees";
import {
  declaredName,
  fieldOf,
  hasAccessor,
  isProperty,
  methodNameOf,
  paramRepresentations,
  resultRepresentation,
} from "./calling-convention";
import { argumentsOf, constructionFrom, fieldValue, setterOf } from "./calls";
import { DISCARD, type Emitter, assigning } from "./emitter";
import { type FunctionParts, arrow, lambda, methodParts, receive } from "./functions";
import { braces, propertyKey, stringLiteral, variableOf } from "./output";
import { classValue, innerAccessor, isHoisted, selfVariable } from "./paths";
import { keyOf, represent, representationOf, zeroOf } from "./representation";

const INITIALIZE = "$initialize$";

/** The class; for a trait, its mixin; for an object, the cell that will hold its instance. */
export function classDefinition(e: Emitter, tree: ClassDef): string {
  const { out } = e;
  const cls = tree.symbol;
  const expression = (base: () => string): FunctionParts["statements"] =>
    out.block(() => out.add(`return class extends ${base()} ${braces(new ClassWriter(e, tree).members())};`));
  if (cls.kind === "trait") return arrow(e, () => ({ params: ["Base"], statements: expression(() => "Base") }));
  const definition = (): string =>
    out.call(
      "defineClass",
      arrow(e, () => ({ params: [], statements: expression(() => superclassOf(e, cls)) })),
    );
  if (cls.kind === "class") return definition();
  const type = out.held(definition());
  const create = arrow(e, () => ({ params: ["cell"], statements: [`return new ${out.use(type)}(cell);`] }));
  return `new ${out.support(isStatic(e, cls) ? "StaticLazy" : "Lazy")}(${create})`;
}

function isStatic(e: Emitter, cls: ClassSymbol): boolean {
  return e.isApplication && cls.kind === "object" && isHoisted(cls);
}

function superclassOf(e: Emitter, cls: ClassSymbol): string {
  const [superclass] = parentClassesOf(cls);
  const traits = linearization(cls).filter((base) => base !== cls && !isSubclass(superclass, base));
  return traits.reduceRight(
    (base, trait) => {
      if (!trait.linkage) return `${classValue(e, trait)}(${base})`;
      const hasMethods = typeof e.out.library.link(trait.linkage.file, trait.linkage.exportName) === "function";
      return hasMethods ? e.out.call("mixIn", base, classValue(e, trait)) : base;
    },
    classValue(e, superclass),
  );
}

function method(name: string, { params, statements }: FunctionParts, prefix = ""): string {
  return `${prefix}${propertyKey(name)}(${params.join(", ")}) ${braces(statements)}`;
}

class ClassWriter {
  private readonly cls: ClassSymbol;
  private readonly self: string;

  constructor(
    private readonly e: Emitter,
    private readonly tree: ClassDef,
  ) {
    this.cls = tree.symbol;
    this.self = selfVariable(tree.symbol);
  }

  members(): string[] {
    const { e, cls, tree } = this;
    const outerSelves = e.selves;
    const initializers = tree.body.filter(runsOnConstruction);
    const isInitialized = initializers.length > 0 || linearization(cls).some((base) => base !== cls && !base.linkage);
    const constructor = cls.kind === "trait" ? [] : [this.primaryConstructor(isInitialized)];
    e.selves = [...outerSelves, cls];
    const members = [
      ...this.statics(),
      ...constructor,
      ...(initializers.length > 0 ? [this.initializer(initializers)] : []),
      ...tree.fields.flatMap((field) => this.accessors(field)),
      ...tree.body.flatMap((stat) => this.member(stat)),
      ...this.caseMembers(),
      ...this.functionMembers(),
    ];
    e.selves = outerSelves;
    return members;
  }

  private statics(): string[] {
    const { cls } = this;
    const key = `static key = ${stringLiteral(keyOf(cls))};`;
    if (cls.kind === "trait") return [key];
    return [
      key,
      `static className = ${stringLiteral(cls.jvmName)};`,
      `static ancestors = ${JSON.stringify(linearization(cls).map(keyOf))};`,
      `static serializable = ${isStatic(this.e, cls) || isSubclass(cls, classNamed("java.io.Serializable"))};`,
      `static shared = ${isStatic(this.e, cls)};`,
    ];
  }

  private withSelf(params: readonly string[], body: () => void): FunctionParts {
    const { out } = this.e;
    return { params, statements: [`const ${out.declare(this.self)} = this;`, ...out.block(body)] };
  }

  private primaryConstructor(isInitialized: boolean): string {
    const { e, cls, tree } = this;
    const { out } = e;
    const representations = cls.primaryConstructor ? paramRepresentations(cls.primaryConstructor) : [];
    let params = ["cell"];
    const statements = out.block(() => {
      if (cls.kind === "class")
        params = tree.params.map((param, index) => receive(e, param, representations[index], false));
      out.add(`super(${tree.superCall ? argumentsOf(e, tree.superCall).join(", ") : ""});`);
      if (cls.kind === "object") out.add("cell.set(this);");
      tree.fields.forEach((field, index) =>
        out.add(`this.${fieldOf(field)} = ${variableOf(tree.params[index].symbol)};`),
      );
      if (isInitialized) out.add(`if (new.target.key === ${stringLiteral(keyOf(cls))}) this.${INITIALIZE}?.();`);
    });
    return method("constructor", { params, statements });
  }

  private initializer(stats: readonly TypedStatement[]): string {
    const { e } = this;
    const body = (): void => {
      for (const stat of stats) {
        if (stat.kind !== "ValDef") e.into(stat as Typed, DISCARD);
        else
          e.into(
            stat.value as Typed,
            assigning(`${e.out.use(this.self)}.${fieldOf(stat.symbol)}`, representationOf(stat.symbol.info)),
          );
      }
    };
    const isDelayed = this.cls.kind !== "trait" && isSubclass(this.cls, classNamed("scala.DelayedInit"));
    return method(
      INITIALIZE,
      this.withSelf([], () => {
        e.out.add(`super.${INITIALIZE}?.();`);
        if (isDelayed) e.out.add(`this.delayedInit(${lambda(e, [], body)});`);
        else body();
      }),
    );
  }

  private member(stat: TypedStatement): string[] {
    if (stat.kind === "ValDef") return stat.symbol.isAbstract ? [] : this.value(stat);
    if (stat.kind === "ClassDef") return isHoisted(stat.symbol) ? [] : [this.innerClass(stat)];
    if (stat.kind !== "DefDef" || !stat.body) return [];
    if (stat.symbol.kind === "constructor") return [this.auxiliaryConstructor(stat)];
    return this.implementations(stat.symbol, methodParts(this.e, stat, this.self));
  }

  /** The member under its own name, and under that of any unrelated declaration that it also implements. */
  private implementations(member: TermSymbol, parts: FunctionParts): string[] {
    const name = methodNameOf(member);
    this.refuseIfBypassed(member, name);
    const aliases = new Set(
      overriddenBy(member)
        .map(methodNameOf)
        .filter((other) => other !== name),
    );
    const forward = { params: ["...args"], statements: [`return this[${stringLiteral(name)}](...args);`] };
    return [
      method(name, parts, isProperty(member) ? "get " : ""),
      ...[...aliases].map((alias) => method(alias, forward)),
    ];
  }

  /** The library calls a `@static` member as a plain function, which sees an override only if it calls a method of that name. */
  private refuseIfBypassed(member: TermSymbol, name: string): void {
    const { library } = this.e.out;
    const original = overriddenBy(member).find(({ linkage, isAbstract }) => linkage?.isStatic && !isAbstract);
    const isMethod = linearization(this.cls).some(({ linkage }) => {
      const type = linkage && library.link(linkage.file, linkage.exportName);
      return typeof type === "function" && name in type.prototype;
    });
    if (
      original &&
      !isMethod &&
      !(name in ScalaObject.prototype) &&
      !overriddenBy(member).some(({ isAbstract }) => isAbstract)
    ) {
      throw new Unsupported(`overriding ${original.owner?.name}.${member.name}`);
    }
  }

  private value({ symbol, value }: ValDef): string[] {
    const { e } = this;
    const representation = representationOf(symbol.info);
    const field = fieldOf(symbol);
    // A value that is read before its initializer has run is zero.
    if (!symbol.is("lazy"))
      return [`static { this.prototype.${field} = ${zeroOf(representation)}; }`, ...this.accessors(symbol)];
    const parts = this.withSelf([], () => {
      const compute = e.out.block(() => e.into(value as Typed, assigning(`this.${field}`, representation)));
      e.out.add(`if (!this.${field}$isSet) ${braces([...compute, `this.${field}$isSet = true;`])}`);
      e.out.add(`return ${represent(e.out, `this.${field}`, representation, resultRepresentation(symbol))};`);
    });
    return this.implementations(symbol, parts);
  }

  private accessors(symbol: TermSymbol): string[] {
    if (!hasAccessor(symbol)) return [];
    const { out } = this.e;
    const [stored, passed] = [representationOf(symbol.info), resultRepresentation(symbol)];
    const field = `this.${fieldOf(symbol)}`;
    const getters = this.implementations(symbol, {
      params: [],
      statements: [`return ${represent(out, field, stored, passed)};`],
    });
    if (symbol.kind !== "var") return getters;
    return [
      ...getters,
      method(setterOf(symbol), {
        params: ["value"],
        statements: [`${field} = ${represent(out, "value", passed, stored)};`],
      }),
    ];
  }

  private innerClass(tree: ClassDef): string {
    const name = innerAccessor(tree.symbol);
    const { out } = this.e;
    return method(
      name,
      this.withSelf([], () => {
        const create = out.block(() => out.add(`this.${name}$made = ${classDefinition(this.e, tree)};`));
        out.add(`if (!this.${name}$made) ${braces(create)}`);
        out.add(`return this.${name}$made;`);
      }),
    );
  }

  private auxiliaryConstructor({ symbol, params, selfCall, body }: DefDef): string {
    const { e, cls } = this;
    const representations = paramRepresentations(symbol);
    let inputs: string[] = [];
    const statements = e.out.block(() => {
      inputs = params.map((param, index) => receive(e, param, representations[index], false));
      const target = (selfCall as Call).symbol;
      const callee = target === cls.primaryConstructor ? "new this" : `this.${declaredName(target)}`;
      const args = argumentsOf(e, selfCall as Call);
      e.out.add(`const ${e.out.declare(this.self)} = ${callee}(${args.join(", ")});`);
      e.into(body as Typed, DISCARD);
      e.out.add(`return ${this.self};`);
    });
    return method(declaredName(symbol), { params: inputs, statements }, "static ");
  }

  /** Whether the class gets this member only from the top of the hierarchy, or from a trait that leaves it abstract. */
  private lacks(name: string): boolean {
    const isPlaceholder = (member: TermSymbol): boolean =>
      member.isAbstract ||
      ["scala.Any", "scala.Product", "scala.Equals"].includes(ownerClassOf(member)?.fullName ?? "");
    return membersOfClass(this.cls, name).every(isPlaceholder);
  }

  private caseMembers(): string[] {
    const { cls, e } = this;
    const { out } = e;
    if (!cls.is("case")) return [];
    const element = (field: TermSymbol): string =>
      represent(out, fieldValue(e, "this", field), representationOf(field.info), "boxed");
    const isSameClass = `(that?.constructor === this.constructor || ${out.call("isInstance", "that", stringLiteral(keyOf(cls)))})`;
    const members = {
      productArity: `() { return ${cls.fields.length}; }`,
      productElement: `(index) { switch (index) { ${cls.fields.map((field, index) => `case ${index}: return ${element(field)};`).join(" ")} default: ${out.call("noSuchElement", "index")}; } }`,
      productPrefix: `() { return ${stringLiteral(cls.name)}; }`,
      canEqual: `(that) { return ${isSameClass}; }`,
      equals: `(that) { return ${isSameClass} && ${out.call("productEquals", "this", "that")}; }`,
      hashCode: `() { return ${out.call("productHash", "this")}; }`,
      toString: `() { return ${cls.kind === "object" ? stringLiteral(cls.name) : out.call("productToString", "this")}; }`,
    };
    return Object.entries(members).flatMap(([name, rest]) => (this.lacks(name) ? [name + rest] : []));
  }

  /** What an object needs to be a function: a case class's companion is one, and any prints as one. */
  private functionMembers(): string[] {
    const { cls, e } = this;
    const companion = cls.kind === "object" && cls.is("synthetic") ? cls.companion() : undefined;
    const base = linearization(cls).find(isFunctionClass);
    const text = companion?.name ?? (base && `<function${base.typeParams.length - 1}>`);
    const members =
      text && this.lacks("toString") && cls.kind !== "trait" && !cls.is("case")
        ? [`toString() { return ${stringLiteral(text)}; }`]
        : [];
    if (!companion || !base) return members;
    const params = companion.fields.map((_, index) => `x${index}`);
    const args = companion.fields.map((field, index) =>
      represent(e.out, params[index], "boxed", representationOf(field.info)),
    );
    const parts = this.withSelf(params, () =>
      e.out.add(`return ${constructionFrom(e, companion.primaryConstructor as TermSymbol, undefined, args)};`),
    );
    return [...members, method("apply", parts)];
  }
}

function runsOnConstruction(stat: TypedStatement): boolean {
  if (stat.kind === "ValDef") return stat.value !== undefined && !stat.symbol.is("lazy");
  return stat.kind !== "DefDef" && stat.kind !== "ClassDef";
}
