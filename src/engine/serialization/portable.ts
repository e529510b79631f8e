// Serialized values refer to things of their own thread. To leave it, for a worker or for a file, the table of references
// is serialized in its turn, `shared` objects and all, until only things with names are left: statics and classes.
import { type UserClass, isUserClass } from "../../runtime/closure";
import { JavaClass } from "../../runtime/java-class";
import { staticNameOf, staticNamed } from "../../runtime/statics";
import type { Serialized } from "./format";
import "./runtime-statics";
import { deserialize, serialize } from "./serialize";
import type { Origin } from "./value-reader";

export type Name =
  | { readonly static: string }
  | { readonly javaClass: string }
  | { readonly userClass: number | string }
  /** A closure's source, or the names of fields. */
  | { readonly text: string | readonly string[] };

/** Fit for `postMessage`. */
export interface Portable {
  readonly bytes: Uint8Array;
  readonly table: Uint8Array;
  readonly names: readonly Name[];
}

/** How the two sides tell a user's classes apart. */
export interface ClassNaming {
  keyOf(type: UserClass): number | string | undefined;
  classOf(key: number | string): UserClass | undefined;
}

/** Something has no name that the other side knows: a hand-written closure, say, or a class that a task defined. */
export class NotPortable extends Error {}

export function nameOf(value: unknown, classes: ClassNaming): Name | undefined {
  if (value instanceof JavaClass) return { javaClass: value.name };
  const name = staticNameOf(value as object);
  if (name !== undefined) return { static: name };
  if (typeof value === "string" || Array.isArray(value)) return { text: value };
  const key = isUserClass(value) ? classes.keyOf(value) : undefined;
  return key === undefined ? undefined : { userClass: key };
}

export function valueNamed(name: Name, classes: ClassNaming): unknown {
  if ("text" in name) return name.text;
  if ("javaClass" in name) return JavaClass.named(name.javaClass);
  return "static" in name ? staticNamed(name.static) : classes.classOf(name.userClass);
}

function describe(value: unknown): string {
  const { className, name } = (typeof value === "object" ? value?.constructor : value) as Record<
    string,
    string | undefined
  >;
  return className ?? (name || String(value).slice(0, 60));
}

export function toPortable({ bytes, references }: Serialized, classes: ClassNaming): Portable {
  const table = serialize(references, "deep");
  const names = table.references.map((value) => {
    const name = nameOf(value, classes);
    if (!name) throw new NotPortable(describe(value));
    return name;
  });
  return { bytes: bytes.slice(), table: table.bytes.slice(), names };
}

export function fromPortable({ bytes, table, names }: Portable, classes: ClassNaming, origin?: Origin): Serialized {
  const named = names.map((name) => {
    const value = valueNamed(name, classes);
    if (value === undefined) throw new NotPortable(String(Object.values(name)[0]));
    return value;
  });
  return { bytes, references: deserialize({ bytes: table, references: named }, origin) };
}
