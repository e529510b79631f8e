import type { Library } from "../../runtime/outline";
import type { Diagnostic } from "../diagnostic";
import { type Expr, type ImportSelector, SYNTHETIC } from "../syntax/trees";
import type { Scope } from "./scope";
import { type ClassSymbol, type Linkage, type Sym, TermSymbol } from "./symbols";
import { type Typed, errorTree } from "./typed-trees";
import { type Type, WILDCARD } from "./types";

/** What a tree may be besides a value: a package as a qualifier, or a method that awaits its arguments. */
export type Mode = "value" | "qualifier" | "function";

/** The typer's one entry point. Its parts reach each other through it, which keeps their imports free of cycles. */
export type Typer = (cx: Context, tree: Expr, expected: Type, mode: Mode) => Typed;

export interface ImportInfo {
  readonly qualifier: () => Typed;
  readonly selectors: readonly ImportSelector[];
  /** The scope that the import stands in, whose own definitions it cannot hide. */
  readonly beside?: Scope;
}

/** An implicit search that is under way, kept to notice one that would never end. */
export interface OpenImplicit {
  readonly candidate: TermSymbol;
  readonly size: number;
}

/** Told of each name that is not found, with what it was selected from. Completion listens for its placeholder. */
export type UnknownNameListener = (cx: Context, name: string, receiver?: Typed) => void;

interface Settings {
  readonly typer: Typer;
  readonly library: Library;
  readonly errors: Diagnostic[];
  /** Errors that scalac finds after typing, and so reports only if there are no others. */
  readonly lateErrors: Diagnostic[];
  readonly owner?: Sym;
  /** The class whose constructor a subclass or another constructor is calling, so it may be abstract. */
  readonly constructing?: ClassSymbol;
  readonly method?: { readonly symbol: TermSymbol; readonly result?: Type };
  readonly linkage?: Linkage;
  readonly openImplicits: readonly OpenImplicit[];
  readonly allowsViews: boolean;
  /** Where scalac types on trial, as it does the function of an application, and so forgets what it noted on the way. */
  readonly isSilent?: boolean;
  readonly onUnknownName?: UnknownNameListener;
}

/** One link of the chain in which names are looked up: a scope, the members of a class, or an import. */
export interface Bindings {
  readonly outer?: Bindings;
  readonly scope?: Scope;
  readonly cls?: ClassSymbol;
  /** What `self =>` calls `this`. */
  readonly selfName?: string;
  readonly imported?: ImportInfo;
}

/** Where a tree stands: what it can name, who owns its definitions, and where its errors go. */
export class Context {
  constructor(
    readonly settings: Settings,
    readonly bindings?: Bindings,
  ) {}

  with(changes: Partial<Settings>): Context {
    return new Context({ ...this.settings, ...changes }, this.bindings);
  }

  binding(link: Omit<Bindings, "outer">): Context {
    return new Context(this.settings, { ...link, outer: this.bindings });
  }

  typed(tree: Expr, expected: Type = WILDCARD, mode: Mode = "value"): Typed {
    return this.settings.typer(this, tree, expected, mode);
  }

  error(pos: number, message: string): Typed {
    this.settings.errors.push({ pos, message });
    return errorTree(pos);
  }

  lateError(pos: number, message: string): void {
    this.settings.lateErrors.push({ pos, message });
  }

  /** Types something on trial. Its errors are returned, not reported, until `commit` is called. */
  attempt<T>(body: (cx: Context) => T): Attempt<T> {
    const errors: Diagnostic[] = [];
    const lateErrors: Diagnostic[] = [];
    const result = body(this.with({ errors, lateErrors, isSilent: true }));
    const commit = (): T => {
      this.settings.errors.push(...errors);
      this.settings.lateErrors.push(...lateErrors);
      return result;
    };
    return { result, errors, succeeded: errors.length === 0, commit };
  }

  /** A local value that no source text names. */
  temporary(type: Type, name = "x"): TermSymbol {
    return new TermSymbol("val", { name, owner: undefined, modifiers: SYNTHETIC }, () => type);
  }
}

export interface Attempt<T> {
  readonly result: T;
  readonly errors: readonly Diagnostic[];
  readonly succeeded: boolean;
  commit(): T;
}
