// Serialized values refer to things of their own thread. To leave it, for a worker or for a file, the table of references
// is serialized in its turn, `shared` objects and all, until only things with names are left: statics and classes.
import { JavaClass } from "../../runtime/java-class";
import { registerRemainingStatics, staticNameOf, staticNamed } from "../../runtime/statics";
import type { Serialized } from "./format";
import "./runtime-statics";
import { deserialize, serialize } from "./serialize";
import type { Origin } from "./value-reader";

export type Name =
  | { readonly static: string }
  | { readonly javaClass: string }
  | { readonly own: number | string }
  /** A closure's source, or the names of fields. */
  | { readonly text: string | readonly string[] };

/** Fit for `postMessage`. */
export interface Portable {
  readonly bytes: Uint8Array;
  readonly table: Uint8Array;
  readonly names: readonly Name[];
}

/** How the two sides tell a user's own definitions apart. */
export interface Naming {
  keyOf(value: object): number | string | undefined;
  valueFor(key: number | string): object | undefined;
}

/** Something has no name that the other side knows: a hand-written closure, say, or a class that a task defined. */
export class NotPortable extends Error {}

export function nameOf(value: unknown, naming: Naming): Name | undefined {
  if (value instanceof JavaClass) return { javaClass: value.name };
  const name = staticNameOf(value as object);
  if (name !== undefined) return { static: name };
  const key = Object(value) === value ? naming.keyOf(value as object) : undefined;
  return key === undefined ? undefined : { own: key };
}

export function valueNamed(name: Name, naming: Naming): unknown {
  if ("text" in name) return name.text;
  if ("javaClass" in name) return JavaClass.named(name.javaClass);
  return "static" in name ? staticNamed(name.static) : naming.valueFor(name.own);
}

function requiredName(value: unknown, naming: Naming): Name {
  const name = nameOf(value, naming);
  if (name) return name;
  if (typeof value === "string" || Array.isArray(value)) return { text: value };
  if (registerRemainingStatics()) return requiredName(value, naming);
  throw new NotPortable(describe(value));
}

function describe(value: unknown): string {
  const type = typeof value === "object" ? value?.constructor : value;
  const { className, name } = type as { className?: string; name?: string };
  return className ?? (name || String(value).slice(0, 60));
}

export function toPortable({ bytes, references }: Serialized, naming: Naming): Portable {
  const table = serialize(references, "deep");
  const names = table.references.map((value) => requiredName(value, naming));
  return { bytes: bytes.slice(), table: table.bytes.slice(), names };
}

export function fromPortable({ bytes, table, names }: Portable, naming: Naming, origin?: Origin): Serialized {
  const named = names.map((name) => {
    const value = valueNamed(name, naming);
    if (value === undefined) throw new NotPortable(String(Object.values(name)[0]));
    return value;
  });
  return { bytes, references: deserialize({ bytes: table, references: named }, origin) };
}
