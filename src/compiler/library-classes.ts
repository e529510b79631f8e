import type { Library } from "../runtime/outline";
import { loaderFor } from "./compiler";
import { ClassSymbol } from "./typer/symbols";

/** Every package, class, trait and object that the signatures declare, for the build and for checks of the library. */
export function libraryOwners(library: Library): ClassSymbol[] {
  const nestedNames = new Set<string>();
  const collectNames = (body: number): void => {
    for (const outline of library.body(body)) {
      if (outline.body === undefined) continue;
      nestedNames.add(outline.name);
      collectNames(outline.body);
    }
  };
  library.packages.forEach(collectNames);

  const within = ({ declarations, kind }: ClassSymbol): ClassSymbol[] =>
    declarations
      .names()
      .filter((name) => kind === "package" || nestedNames.has(name))
      .flatMap((name) => [declarations.type(name), ...declarations.terms(name).map((term) => term.moduleClass)])
      .filter((symbol) => symbol instanceof ClassSymbol)
      .flatMap((cls) => [cls, ...within(cls)]);
  const { root } = loaderFor(library);
  return [root, ...within(root)];
}

export function libraryClasses(library: Library): ClassSymbol[] {
  return libraryOwners(library).filter((cls) => cls.kind !== "package");
}
