// A row of statements. Methods, classes, objects and lazy values are created first, since earlier statements may use them.
import type { ClassSymbol, Sym } from "../typer/symbols";
import { linearization } from "../typer/type-maps";
import type { ClassDef, Typed, TypedStatement, ValDef } from "../typer/typed-trees";
import { classDefinition } from "./classes";
import { DISCARD, type Emitter, assigning, returning } from "./emitter";
import { partialSplit } from "./field-use";
import { arrow, lambda, methodParts } from "./functions";
import { variableOf } from "./output";
import { isHoisted } from "./paths";
import { representationOf, zeroOf } from "./representation";

function hoistedClasses(stats: readonly TypedStatement[]): ClassDef[] {
  return stats.flatMap((stat) =>
    stat.kind === "ClassDef" && isHoisted(stat.symbol) ? [stat, ...hoistedClasses(stat.body)] : [],
  );
}

function symbolOf(cls: ClassSymbol): Sym {
  return cls.module ?? cls;
}

/** Gives the variables that the statements define. */
export function emitStatements(e: Emitter, stats: readonly TypedStatement[], isTopLevel = false): string[] {
  const { out } = e;
  // A class has more ancestors than any class that it extends.
  const classes = hoistedClasses(stats).sort((a, b) => linearization(a.symbol).length - linearization(b.symbol).length);
  const terms = stats.filter((stat) => stat.kind === "ValDef" || stat.kind === "DefDef");
  const defined = [...terms.map(({ symbol }) => symbol), ...classes.map(({ symbol }) => symbolOf(symbol))];
  const variables = defined.map((symbol) => out.declare(variableOf(symbol)));
  const strict = terms.filter((stat): stat is ValDef => stat.kind === "ValDef" && !stat.symbol.is("lazy"));

  // What is created first may capture a value before its definition has run, and must then find zero there.
  const declaresEarly = isTopLevel || variables.length > strict.length;
  for (const { symbol } of declaresEarly ? strict : []) {
    const zero = zeroOf(representationOf(symbol.info));
    out.add(
      e.isShared(symbol)
        ? `const ${variableOf(symbol)} = new ${out.support("Ref")}(${zero});`
        : `let ${variableOf(symbol)} = ${zero};`,
    );
  }
  for (const stat of terms) {
    if (stat.kind === "DefDef") out.add(`const ${variableOf(stat.symbol)} = ${arrow(e, () => methodParts(e, stat))};`);
    else if (stat.symbol.is("lazy")) out.add(`const ${variableOf(stat.symbol)} = ${lazyCell(e, stat)};`);
  }
  for (const tree of classes) out.add(`const ${variableOf(symbolOf(tree.symbol))} = ${classDefinition(e, tree)};`);

  for (const stat of stats) {
    if (stat.kind === "ValDef") {
      if (stat.value && !stat.symbol.is("lazy")) initialize(e, stat, stat.value, declaresEarly);
    } else if (stat.kind !== "DefDef" && stat.kind !== "ClassDef") {
      e.into(stat, DISCARD);
    }
  }
  return variables;
}

function lazyCell(e: Emitter, { symbol, value }: ValDef): string {
  return `new ${e.out.support("Lazy")}(${lambda(e, [], () => e.into(value as Typed, returning(representationOf(symbol.info))))})`;
}

function initialize(e: Emitter, { symbol }: ValDef, value: Typed, isDeclared: boolean): void {
  const variable = variableOf(symbol);
  const representation = representationOf(symbol.info);
  const isShared = e.isShared(symbol);
  if (isDeclared) return e.into(value, assigning(isShared ? `${variable}.value` : variable, representation));
  const code = partialSplit(e, value, e.fieldsRead.get(symbol)) ?? e.value(value, representation);
  if (isShared) e.out.add(`const ${variable} = new ${e.out.support("Ref")}(${code});`);
  else e.out.add(`${symbol.kind === "var" ? "let" : "const"} ${variable} = ${code};`);
}
