import type { ImplicitShape } from "../../runtime/outline";
import { type Sym, TermSymbol, type TypeSymbol } from "./symbols";

export type ShapeTest = (shape: ImplicitShape) => boolean;

const NO_TERMS: readonly TermSymbol[] = [];

/** The names that one block, class or package declares. Terms and types are separate name spaces. */
export class Scope {
  private readonly termsByName = new Map<string, TermSymbol[]>();
  private readonly typesByName = new Map<string, TypeSymbol>();
  private readonly deferred = new Map<string, (() => void)[]>();
  /** An empty shape says nothing. */
  readonly implicitShapes = new Map<string, ImplicitShape>();
  private filler?: () => void;

  /** `fill` runs when the scope is first looked into. */
  fillOnDemand(fill: () => void): void {
    this.filler = fill;
  }

  /** `enter` runs when `name` is first looked up. */
  defer(name: string, implicit: ImplicitShape | undefined, enter: () => void): void {
    this.deferred.set(name, [...(this.deferred.get(name) ?? []), enter]);
    if (implicit) this.implicitShapes.set(name, implicit);
  }

  enterType(name: string, symbol: TypeSymbol): void {
    this.typesByName.set(name, symbol);
  }

  enter(symbol: Sym): void {
    if (!(symbol instanceof TermSymbol)) return this.enterType(symbol.name, symbol as TypeSymbol);
    this.termsByName.set(symbol.name, [...(this.termsByName.get(symbol.name) ?? []), symbol]);
    if (symbol.is("implicit") && !this.implicitShapes.has(symbol.name)) this.implicitShapes.set(symbol.name, {});
  }

  /** Takes over another scope's names, hiding any of its own that are spelt the same. */
  absorb(newer: Scope): void {
    for (const [name, terms] of newer.termsByName) this.termsByName.set(name, terms);
    for (const [name, type] of newer.typesByName) this.typesByName.set(name, type);
    for (const [name, shape] of newer.implicitShapes) this.implicitShapes.set(name, shape);
  }

  terms(name: string): readonly TermSymbol[] {
    this.force(name);
    return this.termsByName.get(name) ?? NO_TERMS;
  }

  type(name: string): TypeSymbol | undefined {
    this.force(name);
    return this.typesByName.get(name);
  }

  implicits(mayFit: ShapeTest): readonly TermSymbol[] {
    this.fill();
    if (this.implicitShapes.size === 0) return NO_TERMS;
    const found: TermSymbol[] = [];
    this.implicitShapes.forEach((shape, name) => {
      if (!shape.to || mayFit(shape)) found.push(...this.terms(name).filter((term) => term.is("implicit")));
    });
    return found;
  }

  names(): string[] {
    this.fill();
    return [...new Set([...this.termsByName.keys(), ...this.typesByName.keys(), ...this.deferred.keys()])];
  }

  allTerms(): TermSymbol[] {
    return this.names().flatMap((name) => this.terms(name));
  }

  private fill(): void {
    const { filler } = this;
    this.filler = undefined;
    filler?.();
  }

  private force(name: string): void {
    if (this.filler) this.fill();
    const pending = this.deferred.get(name);
    if (!pending) return;
    this.deferred.delete(name);
    for (const enter of pending) enter();
  }
}
