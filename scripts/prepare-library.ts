// Writes src/library/prepared.ts: the outline of every signature file, the parents of every class, and a loader for
// every implementation. Each large text is wrapped in a function, which V8 does not compile until it is called.
import { WILDCARD } from "../src/compiler/typer/types";
import { invariantArgumentOf, shapeOf } from "../src/compiler/typer/specificity";
import type { ClassSymbol } from "../src/compiler/typer/symbols";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraryClasses } from "../src/compiler/library-classes";
import { locate } from "../src/compiler/diagnostic";
import { type Parse, parse } from "../src/compiler/syntax/parser";
import { baseType, classOf, linearization, parentClassesOf } from "../src/compiler/typer/type-maps";
import { type Statement, isDefinition } from "../src/compiler/syntax/trees";
import type { Library, Outline } from "../src/runtime/outline";
import { REGULAR_SIGNATURES } from "./regular-signatures";

const LIBRARY = join(__dirname, "../src/library");

const bodies: Outline[][] = [];
const packages = new Map<string, number>();

function addBody(members: Outline[]): number {
  return bodies.push(members) - 1;
}

function packageBody(name: string): Outline[] {
  if (!packages.has(name)) {
    if (name) packageBody(name.slice(0, Math.max(name.lastIndexOf("."), 0)));
    packages.set(name, addBody([]));
  }
  return bodies[packages.get(name) as number];
}

function outline(stat: Statement, source: string, parsed: Parse): Outline[] {
  const { start, end } = parsed.spans.get(stat) ?? { start: 0, end: 0 };
  const text = source.slice(start, end);
  if (stat.kind === "Import") return [{ kind: "import", name: "", text }];
  if (!isDefinition(stat)) return [];
  const implicit = stat.modifiers.flags.includes("implicit") ? {} : undefined;
  if (stat.kind !== "ClassDef" && stat.kind !== "ModuleDef") {
    return [{ kind: stat.kind === "TypeDef" ? "type" : "term", name: stat.name, text, implicit }];
  }
  const kind = stat.kind === "ClassDef" ? "class" : stat.isPackageObject ? "package object" : "object";
  const partial = stat.modifiers.annotations.some(({ name }) => name === "partial") || undefined;
  const body = addBody(stat.template.body.flatMap((member) => outline(member, source, parsed)));
  return [{ kind, name: stat.name, text: source.slice(start, stat.template.bodyStart), implicit, partial, body }];
}

function addFile(file: string): void {
  const source = REGULAR_SIGNATURES.get(file) ?? readFileSync(join(LIBRARY, `${file}.scala`), "utf8");
  const parsed = parse(`${source}\n;`);
  for (const { pos, message } of parsed.unfinished ? [parsed.unfinished] : parsed.errors) {
    console.error(`src/library/${file}.scala:${locate(source, pos).line}: ${message}`);
    process.exitCode = 1;
  }
  const packageName = parsed.stats.flatMap((stat) => (stat.kind === "PackageClause" ? [stat.name] : [])).join(".");
  const outlines = parsed.stats.flatMap((stat) => outline(stat, source, parsed));
  const imports = addBody(outlines.filter(({ kind }) => kind === "import"));
  for (const definition of outlines.filter(({ kind }) => kind !== "import")) {
    const inner = [packageName, definition.name].filter(Boolean).join(".");
    packageBody(definition.kind === "package object" ? inner : packageName).push({ ...definition, file, imports });
  }
}

/** Fills in the shapes, which the outlines share with the class's scope. Overloaded implicits keep theirs empty. */
function describeImplicits({ declarations }: ClassSymbol): void {
  for (const [name, shape] of declarations.implicitShapes) {
    const [implicit, ...overloads] = declarations.terms(name).filter((term) => term.is("implicit"));
    if (overloads.length > 0) continue;
    const { params, result } = shapeOf(implicit.info);
    const cls = classOf(result);
    const from = params?.length ? (classOf(params[0].type)?.fullName ?? "*") : undefined;
    if (!cls) continue;
    const to = linearization(cls).map((base) => [
      base.fullName,
      invariantArgumentOf(baseType(result, base) ?? WILDCARD),
    ]);
    Object.assign(shape, { from, to: Object.fromEntries(to) });
  }
}

const files = readdirSync(LIBRARY, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".scala"))
  .map((path) => path.slice(0, -".scala".length).replaceAll("\\", "/"))
  .concat([...REGULAR_SIGNATURES.keys()])
  .sort();
files.forEach(addFile);

const outlines: Library = {
  packages,
  body: (number) => bodies[number],
  link: () => undefined,
  hasRealMember: () => false,
};
const classes = libraryClasses(outlines);
classes.forEach(describeImplicits);
const parents = classes.map((cls) => [cls.jvmName, parentClassesOf(cls).map((parent) => parent.jvmName)]);
const literal = (value: unknown): string => JSON.stringify(JSON.stringify(value));
const loaders = files
  .filter((file) => existsSync(join(LIBRARY, `${file}.ts`)))
  .map((file) => `  "${file}": () => require("./${file}"),`);

writeFileSync(
  join(LIBRARY, "prepared.ts"),
  `// Generated by scripts/prepare-library.ts.
export const packages: string = ${literal([...packages])};
export const parents = (): string => ${literal(parents)};
export const bodies: readonly (() => string)[] = [
${bodies.map((body) => `() => ${literal(body)}`).join(",\n")}
];
export const implementations: Record<string, (() => Record<string, unknown>) | undefined> = {
${loaders.join("\n")}
};
`,
);
