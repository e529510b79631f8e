// The library's definitions as a flat list, for the scripts and tests that go through all of them.
import { encodeName } from "../src/compiler/syntax/names";
import { bodies, packages } from "../src/library/prepared";
import type { Outline } from "../src/runtime/outline";

/** A class, trait, object or package object, or one `@partial` piece of it. */
export interface Signature {
  readonly packageName: string;
  /** From the outermost definition to this one, with `$` after an object's name. Empty for a package object. */
  readonly path: readonly string[];
  readonly outline: Outline;
  readonly file: string;
  readonly members: readonly Outline[];
}

export const packageBodies: ReadonlyMap<string, readonly Outline[]> = new Map(
  (JSON.parse(packages) as [string, number][]).map(([name, body]) => [name, bodyOf(body)]),
);

function bodyOf(body: number): Outline[] {
  return (JSON.parse(bodies[body]) as Outline[]).filter(({ kind }) => kind !== "import");
}

function signaturesIn(outline: Outline, packageName: string, outer: readonly string[], file: string): Signature[] {
  if (outline.body === undefined) return [];
  const path =
    outline.kind === "package object" ? [] : [...outer, outline.name + (outline.kind === "object" ? "$" : "")];
  const members = bodyOf(outline.body);
  const nested = members.flatMap((member) => signaturesIn(member, packageName, path, file));
  return [{ packageName, path, outline, file, members }, ...nested];
}

export const signatures: readonly Signature[] = [...packageBodies].flatMap(([packageName, body]) =>
  body.flatMap((outline) => signaturesIn(outline, packageName, [], outline.file ?? "")),
);

/** The JVM's name for a class or object, and the package's for a package object. */
export function ownerName({ packageName, path }: Signature): string {
  const inner = path.map((name, index) => encodeName(index < path.length - 1 ? name.replace(/\$$/, "") : name));
  return [packageName, inner.join("$")].filter(Boolean).join(".");
}
