import type { Block, Statement } from "../syntax/trees";
import type { Context } from "./context";
import { isFunctionClass } from "./definitions";
import { isPrivate, overriddenBy } from "./members";
import { enterStatements } from "./namer";
import { Scope } from "./scope";
import { ClassSymbol, type TermSymbol } from "./symbols";
import { forEachTree } from "./traversal";
import { classOf, mapParts, widen } from "./type-maps";
import { symbolText } from "./type-text";
import type { Typed, TypedStatement } from "./typed-trees";
import { type Type, intersection, isFullyDefined } from "./types";

export interface TypedStatements {
  readonly stats: TypedStatement[];
  readonly scope: Scope;
  /** The context after the last statement. */
  readonly cx: Context;
}

export function typedStatements(outer: Context, trees: readonly Statement[]): TypedStatements {
  const scope = new Scope();
  const { entered, cx } = enterStatements(outer.binding({ scope }).with({ owner: undefined }), trees, scope);
  return { stats: entered.flatMap((finish) => finish()), scope, cx };
}

export function typedBlock(outer: Context, tree: Block, expected: Type): Typed {
  const { stats, scope, cx } = typedStatements(outer, tree.stats);
  const isAnonymous = scope.type("$anon") !== undefined;
  const result = cx.typed(tree.result, isAnonymous ? undefined : expected);
  checkForwardReferences(cx, stats);
  const type = asSeenOutside(result.type, scope, isFullyDefined(expected));
  const becomesFunction = isAnonymous && isFunctionClass(classOf(type));
  return {
    kind: "Block",
    pos: tree.pos,
    type,
    stats,
    result: becomesFunction ? { kind: "AsFunction", pos: tree.pos, type, value: result } : result,
  };
}

/** A block's type must not name what the block defines. */
function asSeenOutside(type: Type, scope: Scope, isExpected: boolean): Type {
  if (type.kind === "constant") return isExpected ? type : widen(type);
  if (type.kind === "singleton" && scope.terms(type.symbol.name).includes(type.symbol)) {
    return asSeenOutside(type.underlying, scope, false);
  }
  const isAnonymous = type.kind === "ref" && type.symbol instanceof ClassSymbol && type.symbol === scope.type("$anon");
  return isAnonymous
    ? structuralType(type.symbol as ClassSymbol)
    : mapParts(type, (part) => asSeenOutside(part, scope, false));
}

function structuralType(cls: ClassSymbol): Type {
  const all = cls.parents.get();
  // The superclass goes without saying if the first trait brings it.
  const isImplied =
    all.length > 1 &&
    (classOf(all[0])?.fullName === "java.lang.Object" || classOf(all[1])?.parents.get()[0] === all[0]);
  const parents = isImplied ? all.slice(1) : all;
  const members = cls.declarations
    .allTerms()
    .filter((member) => !isPrivate(member) && overriddenBy(member).length === 0);
  return members.length > 0 ? { kind: "refined", parents, members } : intersection(parents);
}

function definedBy(stat: TypedStatement): TermSymbol | undefined {
  return stat.kind === "ValDef" || stat.kind === "DefDef" ? stat.symbol : undefined;
}

/** A statement may use a later definition only if no strict value is defined from there to that one. */
function checkForwardReferences(cx: Context, stats: readonly TypedStatement[]): void {
  const indices = new Map(stats.map((stat, index) => [definedBy(stat), index]));
  const isStrict = (stat: TypedStatement): boolean => stat.kind === "ValDef" && !stat.symbol.is("lazy");
  if (!stats.some((stat) => isStrict(stat) && !definedBy(stat)?.is("synthetic"))) return;
  stats.forEach((stat, from) =>
    forEachTree(stat, (tree) => {
      const to = tree.kind === "Call" ? (indices.get(tree.symbol) ?? -1) : -1;
      const crossed = to < from ? undefined : stats.slice(from, to + 1).find(isStrict);
      if (crossed && tree.kind === "Call") {
        cx.lateError(
          tree.pos,
          `forward reference extends over definition of ${symbolText(definedBy(crossed) as TermSymbol)}`,
        );
      }
    }),
  );
}
