// Makes the symbols for a row of statements before any of them is typed, so that they can refer to each other.
import {
  type ClassDef,
  type Definition,
  type Import,
  type ModuleDef,
  SYNTHETIC,
  type Statement,
  type TypeDef,
  isDefinition,
} from "../syntax/trees";
import { withBeanAccessors } from "./bean-properties";
import { type ClassPiece, enterClass, enterModule } from "./class-namer";
import type { Context, ImportInfo } from "./context";
import { membersNamed } from "./members";
import { notAMember } from "./messages";
import { isStable } from "./references";
import type { Scope } from "./scope";
import { AbstractType, AliasSymbol } from "./symbols";
import { type Entered, declarationOf, enterDef, enterVal } from "./term-namer";
import { typeMember } from "./type-maps";
import { symbolText } from "./type-text";
import { enterTypeParams, resolveBounds, resolveType } from "./type-trees";
import { type Typed, errorTree } from "./typed-trees";

export interface EnteredStatements {
  readonly entered: readonly Entered[];
  /** The context after the last statement, with its imports. */
  readonly cx: Context;
}

/** `outer` must already see `scope`, as a scope or as the members of a class. */
export function enterStatements(outer: Context, stats: readonly Statement[], scope: Scope): EnteredStatements {
  let cx = outer;
  const entered = withCompanions(stats).map((stat): Entered => {
    const here = cx;
    if (isDefinition(stat)) return enterUserDefinition(here, stat, scope);
    if (stat.kind === "PackageClause") return () => [];
    if (stat.kind !== "Import") return () => [here.with({ owner: undefined }).typed(stat)];
    const imported = importOf(here, stat, scope);
    cx = here.binding({ imported });
    return () => checkImport(here, imported, stat.pos);
  });
  return { entered, cx };
}

/** The object that a case class gets if it has none. */
export function companionFor({ name, pos }: ClassDef): ModuleDef {
  return { kind: "ModuleDef", name, pos, modifiers: SYNTHETIC, template: { parents: [], body: [], bodyStart: pos } };
}

function withCompanions(stats: readonly Statement[]): Statement[] {
  const objects = new Set(stats.map((stat) => stat.kind === "ModuleDef" && stat.name));
  return stats.flatMap((stat) => {
    const lacksOne = stat.kind === "ClassDef" && stat.modifiers.flags.includes("case") && !objects.has(stat.name);
    return lacksOne ? [stat, companionFor(stat)] : [stat];
  });
}

function enterUserDefinition(cx: Context, tree: Definition, scope: Scope): Entered {
  const isType = tree.kind === "ClassDef" || tree.kind === "TypeDef";
  const namesakes = scope.terms(tree.name);
  const earlier = isType ? scope.type(tree.name) : namesakes[0];
  // A member that is a value has an accessor, which is one more overload.
  const isAccessor = tree.kind === "ValDef" && cx.settings.owner && namesakes.every((term) => term.kind === "def");
  const mayOverload = isAccessor || (tree.kind === "DefDef" && namesakes.every((term) => term.kind !== "object"));
  if (earlier && !mayOverload) {
    const caseWord = earlier.is("case") ? "case " : "";
    return () => [cx.error(tree.pos, `${tree.name} is already defined as ${caseWord}${symbolText(earlier)}`)];
  }
  if (tree.kind !== "ClassDef" && tree.kind !== "ModuleDef") return enterSimpleDefinition(cx, tree, scope);
  const piece: ClassPiece = (inside, cls) => enterStatements(inside, withBeanAccessors(tree), cls.declarations).entered;
  return tree.kind === "ClassDef" ? enterClass(cx, tree, scope, piece) : enterModule(cx, tree, scope, piece);
}

export function enterSimpleDefinition(
  cx: Context,
  tree: Exclude<Definition, ClassDef | ModuleDef>,
  scope: Scope,
): Entered {
  if (tree.kind === "TypeDef") return enterTypeDef(cx, tree, scope);
  return tree.kind === "ValDef" ? enterVal(cx, tree, scope) : enterDef(cx, tree, scope);
}

function enterTypeDef(outer: Context, tree: TypeDef, scope: Scope): Entered {
  const [typeParams, cx] = enterTypeParams(outer, tree.typeParams);
  const { alias } = tree;
  const declaration = declarationOf(outer, tree);
  const symbol = alias
    ? new AliasSymbol(declaration, () => resolveType(cx, alias))
    : new AbstractType(declaration, 0, () => resolveBounds(cx, tree), true);
  symbol.typeParams = typeParams;
  scope.enter(symbol);
  return () => {
    (symbol instanceof AliasSymbol ? symbol.alias : symbol.bounds).get();
    return [];
  };
}

export function importOf(cx: Context, tree: Import, beside?: Scope): ImportInfo {
  let qualifier: Typed | undefined;
  const resolve = (): Typed => {
    if (qualifier) return qualifier;
    // Resolving the path may look a name up through this very import.
    qualifier = errorTree(tree.pos);
    const path = cx.typed(tree.qualifier, undefined, "qualifier");
    const isPath = isStable(path) || path.kind === "Error";
    return (qualifier = isPath
      ? path
      : cx.error(
          path.pos,
          `stable identifier required, but ${path.kind === "Call" ? path.symbol.name : "an expression"} found.`,
        ));
  };
  return { qualifier: resolve, selectors: tree.selectors, beside };
}

function checkImport(cx: Context, { qualifier, selectors }: ImportInfo, pos: number): [] {
  const path = qualifier();
  for (const { name } of path.kind === "Error" ? [] : selectors) {
    if (name === "_" || membersNamed(path.type, name).length > 0 || typeMember(path.type, name)) continue;
    cx.error(pos, notAMember(cx, path, name));
  }
  return [];
}
