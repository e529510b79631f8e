// The compiler as the shell uses it: statements in, runnable code out, with each input seeing those before it.
import type { Library } from "../runtime/outline";
import * as support from "../runtime/support";
import type { Diagnostic } from "./diagnostic";
import { type Unit, emitUnit } from "./emit/emit";
import { variableOf } from "./emit/output";
import { needsBox, representationOf } from "./emit/representation";
import type { Statement } from "./syntax/trees";
import { type TypedStatements, typedStatements } from "./typer/blocks";
import { type Bindings, Context, type UnknownNameListener } from "./typer/context";
import { typeNamed } from "./typer/definitions";
import { LibraryLoader, withImports } from "./typer/library-loader";
import { typedPackaging } from "./typer/packages";
import { Scope } from "./typer/scope";
import { CyclicReference, type Sym, TermSymbol } from "./typer/symbols";
import { symbolText } from "./typer/type-text";
import { typer } from "./typer/typer";

const loaders = new WeakMap<Library, LibraryLoader>();

export function loaderFor(library: Library): LibraryLoader {
  let loader = loaders.get(library);
  if (!loader) loaders.set(library, (loader = new LibraryLoader(library, typer)));
  return loader;
}

export interface Checked extends TypedStatements {
  readonly errors: readonly Diagnostic[];
}

function distinctByPosition(errors: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<number>();
  return errors.filter(({ pos }) => !seen.has(pos) && seen.add(pos));
}

export class Compiler {
  private readonly base: Context;
  private bindings: Bindings | undefined;
  /** The definitions since the latest import, in one scope so that look-ups stay quick after thousands of inputs. */
  private latest: Scope | undefined;
  private readonly values = new Map<string, unknown>();

  constructor(
    private readonly library: Library,
    imports: readonly string[],
    private readonly isApplication = false,
  ) {
    this.base = withImports(loaderFor(library).rootContext, imports);
    this.bindings = this.base.bindings;
  }

  /** A context that sees all that has been defined, and reports to nobody. */
  context(): Context {
    return new Context({ ...this.base.settings, errors: [], lateErrors: [] }, this.bindings);
  }

  check(trees: readonly Statement[], onUnknownName?: UnknownNameListener): Checked {
    return this.checked(this.context().with({ onUnknownName }), (cx) => typedStatements(cx, trees));
  }

  checkInPackage(path: readonly string[], trees: readonly Statement[]): Checked {
    return this.checked(this.context(), (cx) => typedPackaging(cx, path, trees));
  }

  private checked(cx: Context, type: (cx: Context) => TypedStatements): Checked {
    const { errors, lateErrors } = cx.settings;
    try {
      const typed = type(cx);
      return { ...typed, errors: distinctByPosition(errors.length > 0 ? errors : lateErrors) };
    } catch (thrown) {
      if (!(thrown instanceof CyclicReference)) throw thrown;
      cx.error(thrown.symbol.pos, `illegal cyclic reference involving ${symbolText(thrown.symbol)}`);
      return { stats: [], scope: new Scope(), cx, errors };
    }
  }

  emit(checked: Checked): Unit {
    return emitUnit(checked.stats, this.library, this.isApplication);
  }

  /** Runs the unit. Its definitions have values from now on, but no later input can name them until `adopt`. */
  run({ parameters, body, constants }: Unit): void {
    const args = parameters.map((name) => (constants.has(name) ? constants.get(name) : this.values.get(name)));
    const defined = new Function(...parameters, body)(...args) as Record<string, unknown>;
    for (const [name, value] of Object.entries(defined)) this.values.set(name, value);
  }

  adopt({ scope, cx }: Pick<Checked, "scope" | "cx">): void {
    const imports: Bindings[] = [];
    for (let link = cx.bindings; link && link.scope !== scope; link = link.outer) imports.unshift(link);
    for (const { imported } of imports) {
      this.bindings = { outer: this.bindings, imported: imported && { ...imported, beside: undefined } };
      this.latest = undefined;
    }
    if (!this.latest) this.bindings = { outer: this.bindings, scope: (this.latest = new Scope()) };
    for (const term of scope.allTerms()) term.isFromEarlierInput = true;
    this.latest.absorb(scope);
  }

  /** Defines a `val` of a library class, for a value that no input made. */
  bind(name: string, className: string, value: unknown): void {
    const symbol = new TermSymbol("val", { name, owner: undefined }, () => typeNamed(className));
    const scope = new Scope();
    scope.enter(symbol);
    this.values.set(variableOf(symbol), value);
    this.adopt({ scope, cx: this.context().binding({ scope }) });
  }

  /** The boxed value of a strict `val` or `var` that has been run. */
  valueOf(symbol: TermSymbol): unknown {
    const stored = this.values.get(variableOf(symbol));
    const value = symbol.kind === "var" ? (stored as support.Ref).value : stored;
    const representation = representationOf(symbol.info);
    if (representation === "Unit") return undefined;
    return needsBox(representation) ? new support[`Boxed${representation}`](value as number) : value;
  }

  isEarlierDefinition(symbol: TermSymbol): boolean {
    return this.values.has(variableOf(symbol));
  }

  private definedScopes(): Scope[] {
    const scopes: Scope[] = [];
    for (let link = this.bindings; link && link !== this.base.bindings; link = link.outer) {
      if (link.scope) scopes.push(link.scope);
    }
    return scopes;
  }

  /** The latest term and the latest type that inputs have defined under a name. */
  definitionsNamed(name: string): Sym[] {
    const scopes = this.definedScopes();
    const [term] = scopes.flatMap((scope) => scope.terms(name));
    const [type] = scopes.flatMap((scope) => scope.type(name) ?? []);
    return [term, type].filter(Boolean);
  }

  /** The names that inputs have defined. */
  definedNames(): { terms: string[]; types: string[] } {
    const named = (has: (scope: Scope, name: string) => unknown): string[] => [
      ...new Set(this.definedScopes().flatMap((scope) => scope.names().filter((name) => has(scope, name)))),
    ];
    return { terms: named((scope, name) => scope.terms(name)[0]), types: named((scope, name) => scope.type(name)) };
  }
}
