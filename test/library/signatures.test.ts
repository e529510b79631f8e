import { implementations } from "../../src/library/prepared";
import { GroupedIterator } from "../../src/library/scala/collection/grouped-iterator";
import { NumericOps } from "../../src/library/scala/math/numeric-ops";
import { OrderingOps } from "../../src/library/scala/math/ordered";
import { SQLImplicits } from "../../src/library/spark/sql/implicits";
import { ClassTag } from "../../src/runtime/arrays";
import { Tuple2 } from "../../src/runtime/tuples";
import { describe, expect, it } from "vitest";
import { loaderFor } from "../../src/compiler/compiler";
import { isProperty, methodNameOf } from "../../src/compiler/emit/calling-convention";
import { isIntrinsic } from "../../src/compiler/emit/intrinsics";
import { libraryClasses } from "../../src/compiler/library-classes";
import { AliasSymbol, type ClassSymbol, type TermSymbol } from "../../src/compiler/typer/symbols";
import { classOf, isSubclass } from "../../src/compiler/typer/type-maps";
import * as javaIterators from "../../src/library/java/util/adapters/collection";
import * as javaMaps from "../../src/library/java/util/adapters/map";
import { library } from "../../src/library/linker";
import { ancestorsOf } from "../../src/runtime/java-class";

const classes = libraryClasses(library);
const packages = new Set<ClassSymbol>();
for (const { owner } of classes) if ((owner as ClassSymbol).kind === "package") packages.add(owner as ClassSymbol);
const owners = [...classes, ...packages];

/** Every JavaScript class that an implementation file exports, and the two that compiled code makes itself. */
const exported = [...Object.values(implementations).flatMap((load) => Object.values(load!())), Tuple2, ClassTag].filter(
  (value) => typeof value === "function" && value.prototype,
) as { prototype: object }[];

/** Traits whose instances are of a class that lives in another file and bears another name. */
const STAND_INS = new Map<string, unknown[]>([
  ["java.util.Iterator", Object.values(javaIterators)],
  ["java.util.Map.Entry", Object.values(javaMaps)],
  ["scala.collection.Iterator.GroupedIterator", [GroupedIterator]],
  ["scala.math.Integral.IntegralOps", [NumericOps]],
  ["scala.math.Ordering.Ops", [OrderingOps]],
]);

function has(holder: unknown, name: string): boolean {
  return holder !== undefined && holder !== null && name in Object(holder);
}

function isImplemented(member: TermSymbol, owner: ClassSymbol): boolean {
  const { file, exportName, isStatic } = member.linkage!;
  const implementation = library.link(file, exportName);
  const name = methodNameOf(member);
  if (member.kind === "constructor") {
    return has(implementation, member.annotation("js")?.argument ?? (isStatic ? "create" : "prototype"));
  }
  if (isStatic || owner.isSingleton) return has(implementation, name);
  if (owner.name.endsWith("SQLImplicits")) return has(new SQLImplicits(null!), name);
  // A field is made by a constructor, and a virtual method may be left to the subclasses.
  if (isProperty(member) || member.isAbstract) return true;
  const subclasses = classes
    .filter((cls) => isSubclass(cls, owner))
    .map(({ linkage }) => library.link(linkage!.file, linkage!.exportName));
  const instances = exported.filter((type) => ancestorsOf(type as object).has(owner.jvmName));
  const neighbours = [...Object.values(implementations[file]?.() ?? {}), ...(STAND_INS.get(owner.fullName) ?? [])];
  return [...subclasses, ...instances, ...neighbours].some((type) =>
    has(typeof type === "function" ? type.prototype : type, name),
  );
}

function needsImplementation(member: TermSymbol, owner: ClassSymbol): boolean {
  if (member.moduleClass || member.generated || member.isPlainParam || member.is("private")) return false;
  const isAlias = member.kind === "val" && classOf(member.info)?.kind === "object";
  return !isAlias && !isIntrinsic(owner.fullName, member.name);
}

describe("the library's signatures", () => {
  it("name only types that exist", () => {
    const { errors } = loaderFor(library).rootContext.settings;
    const faults = errors.map(({ message }) => message);
    for (const owner of owners) {
      for (const name of owner.declarations.names()) {
        const known = errors.length;
        const type = owner.declarations.type(name);
        if (type instanceof AliasSymbol) type.alias.get();
        for (const { info } of owner.declarations.terms(name)) {
          if (info.kind === "poly") info.typeParams.forEach((param) => param.bounds.get());
        }
        faults.push(...errors.slice(known).map(({ message }) => `${owner.fullName}.${name}: ${message}`));
      }
    }
    expect(faults).toEqual([]);
  });

  it("each have an implementation", () => {
    const missing = owners.flatMap((owner) =>
      owner.declarations
        .allTerms()
        .filter((member) => needsImplementation(member, owner) && !isImplemented(member, owner))
        .map((member) => `${member.linkage!.file}: ${owner.name}.${member.name}`),
    );
    expect(missing).toEqual([]);
  });
});
