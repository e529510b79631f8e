// A symbol is what a name refers to. All that takes work to find out is a `Completion`, computed when first asked for:
// that lets definitions refer to each other in any order, and leaves the unused library unread.
import { encodeName } from "../syntax/names";
import { FROM_LAMBDA, type Modifier, type Modifiers, NO_MODIFIERS, type Variance } from "../syntax/trees";
import type { Scope } from "./scope";
import type { Type } from "./types";

/** Thrown when a completion needs its own result. */
export class CyclicReference {
  constructor(readonly symbol: Sym) {}
}

export class Completion<T> {
  private value?: T;
  private running = false;

  constructor(
    private readonly symbol: Sym,
    private compute: (() => T) | undefined,
  ) {}

  get inProgress(): boolean {
    return this.running;
  }

  get(): T {
    if (!this.compute) return this.value as T;
    if (this.running) throw new CyclicReference(this.symbol);
    this.running = true;
    try {
      this.value = this.compute();
      this.compute = undefined;
      return this.value;
    } finally {
      this.running = false;
    }
  }
}

/** Where a library definition is implemented. A member has the linkage of the piece that declares it. */
export interface Linkage {
  readonly file: string;
  readonly exportName: string;
  readonly isStatic: boolean;
  readonly isJava: boolean;
}

export interface Declaration {
  readonly name: string;
  readonly owner: Sym | undefined;
  readonly pos?: number;
  readonly modifiers?: Modifiers;
  readonly linkage?: Linkage;
}

let lastId = 0;

export abstract class Sym {
  readonly id = ++lastId;
  readonly name: string;
  readonly owner: Sym | undefined;
  readonly pos: number;
  readonly modifiers: Modifiers;
  /** Absent from what users define. */
  readonly linkage?: Linkage;

  constructor(declaration: Declaration) {
    this.name = declaration.name;
    this.owner = declaration.owner;
    this.pos = declaration.pos ?? 0;
    this.modifiers = declaration.modifiers ?? NO_MODIFIERS;
    this.linkage = declaration.linkage;
  }

  is(flag: Modifier): boolean {
    return this.modifiers.flags.includes(flag);
  }

  annotation(name: string): { readonly argument?: string } | undefined {
    return this.modifiers.annotations.find((annotation) => annotation.name === name);
  }
}

export type TermKind = "val" | "var" | "def" | "constructor" | "object" | "package";

export class TermSymbol extends Sym {
  readonly completion: Completion<Type>;
  isAbstract = false;
  isByName = false;
  /** A class parameter that is not a `val`: only the instance itself can see it. */
  isPlainParam = false;
  /** Defined by an earlier input, which to scalac makes it a member of that input's wrapper. */
  isFromEarlierInput = false;
  /** An auxiliary constructor that does more than call another. */
  hasOwnStatements = false;
  /** Set on the methods that a case class or an implicit class gets without writing them. */
  generated?: { readonly job: "create" | "copy" | "unapply"; readonly cls: ClassSymbol };
  /** The class of an object or a package. */
  moduleClass?: ClassSymbol;
  /** scalac renames a private member that the companion uses, after which later inputs cannot find it. */
  isExpanded = false;

  constructor(
    readonly kind: TermKind,
    declaration: Declaration,
    complete: () => Type,
  ) {
    super(declaration);
    this.completion = new Completion(this, complete);
  }

  /** The declared type: for a method with no parameters, its result. */
  get info(): Type {
    return this.completion.get();
  }

  get isStable(): boolean {
    return this.kind !== "var" && this.kind !== "def" && this.kind !== "constructor" && !this.isByName;
  }
}

export abstract class TypeSymbol extends Sym {
  typeParams: readonly AbstractType[] = [];
}

/** A type parameter, or a type member with no definition. */
export class AbstractType extends TypeSymbol {
  readonly bounds: Completion<{ readonly lower: Type; readonly upper: Type }>;

  constructor(
    declaration: Declaration,
    readonly variance: Variance,
    bounds: () => { readonly lower: Type; readonly upper: Type },
    readonly isMember = false,
  ) {
    super(declaration);
    this.bounds = new Completion(this, bounds);
  }
}

export class AliasSymbol extends TypeSymbol {
  readonly alias: Completion<Type>;

  constructor(declaration: Declaration, alias: () => Type) {
    super(declaration);
    this.alias = new Completion(this, alias);
  }
}

export type ClassKind = "class" | "trait" | "object" | "package";

export class ClassSymbol extends TypeSymbol {
  /** Dotted, as Scala code names it; an object's ends in `$`. Empty for a user's class, so it is never taken for the library's. */
  readonly fullName: string;
  parents = new Completion<readonly Type[]>(this, () => []);
  selfType = new Completion<Type | undefined>(this, () => undefined);
  /** The object or package that this is the class of. */
  module?: TermSymbol;
  primaryConstructor?: TermSymbol;
  hasParameterList = false;
  /** Of an anonymous class, whose JVM name starts with it. */
  enclosingClass?: ClassSymbol;
  /** The members made of the first parameter list. */
  fields: TermSymbol[] = [];
  /** The companion's class. */
  companion: () => ClassSymbol | undefined = () => undefined;

  constructor(
    readonly kind: ClassKind,
    declaration: Declaration,
    readonly declarations: Scope,
  ) {
    super(declaration);
    this.fullName = this.linkage || kind === "package" ? this.qualified(".", this.name) : "";
  }

  /** As `getClass.getName` gives it. */
  get jvmName(): string {
    if (this.name === "$anon") {
      const outer = this.enclosingClass?.jvmName.replace(/\$?$/, "$") ?? "";
      return `${outer}${this.annotation(FROM_LAMBDA) ? "$anonfun" : "$anon"}$1`;
    }
    const encoded = encodeName(this.name);
    const outer = this.owner instanceof ClassSymbol && this.owner.kind !== "package" ? this.owner : undefined;
    if (!outer) return this.qualified(".", encoded);
    return `${outer.jvmName.replace(/\$$/, "")}$${encoded}${this.kind === "object" ? "$" : ""}`;
  }

  private qualified(separator: string, name: string): string {
    const prefix = this.owner instanceof ClassSymbol ? this.owner.fullName.replace(/\$$/, "") : "";
    return `${prefix ? prefix + separator : ""}${name}${this.kind === "object" ? "$" : ""}`;
  }

  /** An object or a package: a class with one instance, whose members need no prefix to tell them apart. */
  get isSingleton(): boolean {
    return this.kind === "object" || this.kind === "package";
  }
}

export function ownerClassOf(symbol: Sym): ClassSymbol | undefined {
  return symbol.owner instanceof ClassSymbol ? symbol.owner : undefined;
}
