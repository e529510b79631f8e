// Classes, traits and objects.
//
// A class is a JavaScript class, and a trait a function from a superclass to a subclass, applied in the order of
// linearization. Construction has two phases, because a JVM class sets its parameters' fields before its superclass runs:
// the constructors store the parameters, and then `$initialize` runs the bodies, from the top of the hierarchy down.
import { Unsupported } from "../../runtime/exceptions";
import { ScalaObject } from "../../runtime/scala-object";
import { classNamed } from "../typer/definitions";
import { overriddenBy } from "../typer/members";
import { type ClassSymbol, type TermSymbol, ownerClassOf } from "../typer/symbols";
import { isSubclass, linearization, parentClassesOf } from "../typer/type-maps";
import type { ClassDef, Typed, TypedStatement, ValDef } from "../typer/typed-trees";
import { auxiliaryConstructor, primaryArguments } from "./auxiliary-constructors";
import {
  fieldOf,
  hasAccessor,
  isProperty,
  methodNameOf,
  paramRepresentations,
  resultRepresentation,
} from "./calling-convention";
import { setterOf } from "./calls";
import { DISCARD, type Emitter, assigning } from "./emitter";
import { type FunctionParts, arrow, lambda, method, methodParts, receive } from "./functions";
import { generatedMembers } from "./generated-members";
import { braces, stringLiteral, variableOf } from "./output";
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
  const define = arrow(e, () => ({ params: [], statements: expression(() => superclassOf(e, cls)) }));
  const definition = out.call("defineClass", define);
  if (cls.kind === "class") return definition;
  const type = out.held(definition);
  const create = arrow(e, () => ({ params: ["cell"], statements: [`return new ${out.use(type)}(cell);`] }));
  return `new ${out.support(isStatic(e, cls) ? "StaticLazy" : "Lazy")}(${create})`;
}

function isInPackage(cls: ClassSymbol | undefined): boolean {
  return !!cls && (cls.kind === "package" || isInPackage(ownerClassOf(cls)));
}

/** At the prompt an object is a member of the input's wrapper. Only outside it is there one for the whole JVM. */
function isStatic(e: Emitter, cls: ClassSymbol): boolean {
  return cls.kind === "object" && isHoisted(cls) && (e.isApplication || isInPackage(cls));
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

/** A value that is read before its initializer has run is zero. */
function zeroUntilSet(value: TermSymbol): string {
  return `static { this.prototype.${fieldOf(value)} = ${zeroOf(representationOf(value.info))}; }`;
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
      ...generatedMembers(e, cls),
    ];
    e.selves = outerSelves;
    return members;
  }

  private statics(): string[] {
    const { cls } = this;
    const key = `static key = ${stringLiteral(keyOf(cls))};`;
    if (cls.kind === "trait") return [key, ...this.transients()];
    return [
      key,
      ...this.transients(),
      `static className = ${stringLiteral(cls.jvmName)};`,
      `static ancestors = ${JSON.stringify(linearization(cls).map(keyOf))};`,
      `static serializable = ${isStatic(this.e, cls) || isSubclass(cls, classNamed("java.io.Serializable"))};`,
      `static shared = ${isStatic(this.e, cls)};`,
    ];
  }

  /** A copy lacks these fields, so it finds zero in its prototype, and computes a `lazy val` again. */
  private transients(): string[] {
    const { fields, body } = this.tree;
    const values = [...fields, ...body.flatMap((stat) => (stat.kind === "ValDef" ? [stat.symbol] : []))];
    const transients = values.filter((value) => value.annotation("transient"));
    if (transients.length === 0) return [];
    const names = transients.flatMap((value) => [fieldOf(value), `${fieldOf(value)}$isSet`]);
    return [
      `static transient = [...(super.transient ?? []), ${names.map(stringLiteral).join(", ")}];`,
      ...transients.filter((value) => fields.includes(value)).map(zeroUntilSet),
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
      if (cls.kind === "class") {
        params = tree.params.map((param, index) => receive(e, param, representations[index], false));
      }
      const superclass = (): string => classValue(e, parentClassesOf(cls)[0]);
      out.add(`super(${tree.superCall ? primaryArguments(e, tree.superCall, superclass) : ""});`);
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
        else {
          e.into(
            stat.value as Typed,
            assigning(`${e.out.use(this.self)}.${fieldOf(stat.symbol)}`, representationOf(stat.symbol.info)),
          );
        }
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
    if (stat.symbol.kind === "constructor") return auxiliaryConstructor(this.e, stat);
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
    if (!symbol.is("lazy")) return [zeroUntilSet(symbol), ...this.accessors(symbol)];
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
}

function runsOnConstruction(stat: TypedStatement): boolean {
  if (stat.kind === "ValDef") return stat.value !== undefined && !stat.symbol.is("lazy");
  return stat.kind !== "DefDef" && stat.kind !== "ClassDef";
}
