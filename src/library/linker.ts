// The library at run time: its outlines for the compiler, and its implementations, each loaded when first linked.
import { declareParents } from "../runtime/java-class";
import type { Library, Outline } from "../runtime/outline";
import { declareRemainingStatics, declareStaticResolver, registerStatic, registerStatics } from "../runtime/statics";
import * as support from "../runtime/support";
import { bodies, implementations, packages, parents } from "./prepared";
import { hasRealMember } from "./real-members";

const parsedBodies = new Map<number, readonly Outline[]>();
const loaded = new Map<string, Record<string, unknown>>();
let parentTable: Map<string, readonly string[]> | undefined;

function exportsOf(file: string): Record<string, unknown> {
  let exports = loaded.get(file);
  if (!exports) {
    loaded.set(file, (exports = implementations[file]?.() ?? {}));
    registerStatics(`library:${file}`, exports);
  }
  return exports;
}

registerStatics("support", support);
registerStatic("support/NO_MATCH", support.NO_MATCH as unknown as object);
declareStaticResolver(
  (name) => void (name.startsWith("library:") && exportsOf(name.slice("library:".length, name.lastIndexOf("/")))),
);
declareRemainingStatics(() =>
  Object.keys(implementations)
    .filter((file) => /^(?:scala|java)\//.test(file))
    .forEach(exportsOf),
);
declareParents(
  (className) => (parentTable ??= new Map(JSON.parse(parents()) as [string, string[]][])).get(className) ?? [],
);

export const library: Library = {
  packages: new Map(JSON.parse(packages) as [string, number][]),
  body(number) {
    let body = parsedBodies.get(number);
    if (!body) parsedBodies.set(number, (body = JSON.parse(bodies[number]()) as Outline[]));
    return body;
  },
  link: (file, name) => exportsOf(file)[name],
  hasRealMember,
};
