// Definitions that a user puts in a package. The library's packages are shared by all shells and never change, so each
// package on the path is made anew, and inherits the members of the one that it hides.
import type { Statement } from "../syntax/trees";
import type { TypedStatements } from "./blocks";
import type { Context } from "./context";
import { lookUpTerm } from "./lookup";
import { membersNamed } from "./members";
import { enterStatements } from "./namer";
import { Scope } from "./scope";
import { ClassSymbol, Completion, TermSymbol } from "./symbols";
import { ownType } from "./type-maps";

export function enterPackage(name: string, owner: ClassSymbol | undefined, scope: Scope): ClassSymbol {
  const cls = new ClassSymbol("package", { name, owner }, new Scope());
  cls.module = new TermSymbol("package", { name: name || "_root_", owner }, () => ownType(cls));
  cls.module.moduleClass = cls;
  scope.enter(cls.module);
  return cls;
}

/** The resulting scope holds only the outermost package. */
export function typedPackaging(outer: Context, path: readonly string[], trees: readonly Statement[]): TypedStatements {
  const scope = new Scope();
  let owner: ClassSymbol | undefined;
  let hidden: ClassSymbol | undefined;
  for (const name of path) {
    const namesakes = owner ? hidden && membersNamed(ownType(hidden), name) : lookUpTerm(outer, name)?.found;
    hidden = namesakes?.find(({ kind }) => kind === "package")?.moduleClass;
    const parents = hidden ? [ownType(hidden)] : [];
    owner = enterPackage(name, owner, owner?.declarations ?? scope);
    owner.parents = new Completion(owner, () => parents);
  }
  const cx = outer.binding({ scope });
  const inside = cx.binding({ cls: owner }).with({ owner });
  const { entered } = enterStatements(inside, trees, (owner as ClassSymbol).declarations);
  return { stats: entered.flatMap((finish) => finish()), scope, cx };
}
