// From a name to what it stands for: the innermost binding wins.
import type { Bindings, Context, ImportInfo } from "./context";
import { isPrivate, membersNamed } from "./members";
import type { ClassSymbol, TermSymbol, TypeSymbol } from "./symbols";
import { thisType, typeMember } from "./type-maps";
import type { Typed } from "./typed-trees";

export interface Found<T> {
  readonly found: T;
  /** What the name is a member of, if it is not local. */
  readonly receiver?: Typed;
}

export function thisOf(cls: ClassSymbol, pos: number): Typed {
  return { kind: "This", pos, cls, type: thisType(cls) };
}

/** The member that an import makes visible under `name`. */
export function importedName({ selectors }: ImportInfo, name: string): string | undefined {
  const explicit = selectors.find((selector) => (selector.rename ?? selector.name) === name);
  if (explicit) return explicit.name;
  const isHidden = selectors.some((selector) => selector.name === name);
  return !isHidden && selectors.some((selector) => selector.name === "_") ? name : undefined;
}

interface NameSpace<T> {
  inScope(scope: NonNullable<Bindings["scope"]>, name: string): T | undefined;
  inValue(receiver: Typed, name: string): T | undefined;
}

const nonEmpty = (terms: readonly TermSymbol[]): readonly TermSymbol[] | undefined =>
  terms.length > 0 ? terms : undefined;

const TERMS: NameSpace<readonly TermSymbol[]> = {
  inScope: (scope, name) => nonEmpty(scope.terms(name)),
  inValue(receiver, name) {
    const members = membersNamed(receiver.type, name);
    return nonEmpty(
      receiver.kind === "This" ? members : members.filter((member) => !isPrivate(member) && !isUniversal(member)),
    );
  },
};

const TYPES: NameSpace<TypeSymbol> = {
  inScope: (scope, name) => scope.type(name),
  inValue: (receiver, name) => typeMember(receiver.type, name),
};

/** `toString` and its kin, which no import brings in. */
function isUniversal(member: TermSymbol): boolean {
  const { fullName } = member.owner as ClassSymbol;
  return fullName === "scala.Any" || fullName === "java.lang.Object";
}

function find<T>(cx: Context, name: string, space: NameSpace<T>): Found<T> | undefined {
  for (let link = cx.bindings; link; link = link.outer) {
    const { scope, cls, imported } = link;
    if (scope) {
      const found = space.inScope(scope, name);
      if (found) return { found };
    } else if (cls) {
      const receiver = thisOf(cls, 0);
      const found = space.inValue(receiver, name);
      if (found) return { found, receiver };
    } else if (imported) {
      const original = importedName(imported, name);
      if (original === undefined || isOutranked(link, name, space)) continue;
      const receiver = imported.qualifier();
      const found = receiver.kind === "Error" ? undefined : space.inValue(receiver, original);
      if (found) return { found, receiver };
    }
  }
  return undefined;
}

/** In one scope, a definition beats an import, and an import by name beats a wildcard, whichever comes first. */
function isOutranked<T>({ imported, outer }: Bindings, name: string, space: NameSpace<T>): boolean {
  const scope = imported?.beside;
  if (!scope) return false;
  if (space.inScope(scope, name)) return true;
  const names = ({ selectors }: ImportInfo): boolean =>
    selectors.some((selector) => (selector.rename ?? selector.name) === name);
  if (names(imported)) return false;
  for (let link = outer; link?.imported?.beside === scope; link = link.outer) {
    const earlier = link.imported;
    if (names(earlier) && space.inValue(earlier.qualifier(), importedName(earlier, name) as string)) return true;
  }
  return false;
}

export function lookUpTerm(cx: Context, name: string): Found<readonly TermSymbol[]> | undefined {
  return find(cx, name, TERMS);
}

export function lookUpType(cx: Context, name: string): Found<TypeSymbol> | undefined {
  return find(cx, name, TYPES);
}

/** The classes around a tree, the innermost first, each with the name of its `self =>`. */
export function enclosingClasses(cx: Context): { cls: ClassSymbol; selfName?: string }[] {
  const classes: { cls: ClassSymbol; selfName?: string }[] = [];
  for (let link = cx.bindings; link; link = link.outer) {
    if (link.cls && link.cls.kind !== "package") classes.push({ cls: link.cls, selfName: link.selfName });
  }
  return classes;
}
