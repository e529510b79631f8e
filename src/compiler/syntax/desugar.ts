// For-comprehensions and pattern definitions, rewritten as the language specification says.
import {
  ANONYMOUS_CLASS,
  type Block,
  type ClassDef,
  type Expr,
  type Modifiers,
  NO_MODIFIERS,
  type Param,
  type Pattern,
  SYNTHETIC,
  type Template,
  type TypeTree,
  UNIT,
  type ValDef,
  apply,
  ident,
  literal,
  select,
} from "./trees";

export type Enumerator =
  | { readonly kind: "generator" | "definition"; readonly pos: number; readonly pattern: Pattern; readonly value: Expr }
  | { readonly kind: "guard"; readonly condition: Expr };
type Binding = Extract<Enumerator, { pattern: Pattern }>;
type FreshName = () => string;

function boundNames(pattern: Pattern): { name: string; pos: number }[] {
  switch (pattern.kind) {
    case "Bind":
      return [pattern, ...boundNames(pattern.pattern)];
    case "TuplePattern":
      return pattern.elements.flatMap(boundNames);
    case "Extractor":
      return pattern.args.flatMap(boundNames);
    default:
      return [];
  }
}

/** The name and type of a pattern that is only `x`, `_` or `x: T`. Where nothing is matched, `X` binds too. */
export function asVariable(pattern: Pattern): { name: string; type?: TypeTree } | undefined {
  if (pattern.kind === "Value" && pattern.value.kind === "Ident") return { name: pattern.value.name };
  const [name, inner] = pattern.kind === "Bind" ? [pattern.name, pattern.pattern] : ["_", pattern];
  if (inner.kind === "TypeTest") return { name, type: inner.type };
  return inner.kind === "Wildcard" ? { name } : undefined;
}

function tupleOf(elements: Expr[], pos: number): Expr {
  if (elements.length === 0) return literal(UNIT, pos);
  return elements.length === 1 ? elements[0] : { kind: "Tuple", pos, elements };
}

export interface PatternDefinition {
  readonly modifiers: Modifiers;
  readonly mutable: boolean;
  readonly pattern: Pattern;
  readonly type?: TypeTree;
  readonly value: Expr;
}

/** `val (a, b) = e` is `val x = e match { case (a, b) => (a, b) }; val a = x._1; val b = x._2`. */
export function patternDefinition(definition: PatternDefinition, freshName: FreshName): ValDef[] {
  const { modifiers, mutable, pattern, type, value } = definition;
  const { pos } = pattern;
  const variable = asVariable(pattern);
  if (variable && variable.name !== "_") {
    return [{ kind: "ValDef", pos, modifiers, mutable, name: variable.name, type: type ?? variable.type, value }];
  }
  const names = boundNames(pattern);
  const selector: Expr = type ? { kind: "Ascription", pos: value.pos, value, type } : value;
  const body = tupleOf(
    names.map((bound) => ident(bound.name, bound.pos)),
    pos,
  );
  const match: Expr = { kind: "Match", pos, selector, cases: [{ pattern, body }] };
  if (names.length === 1) return [{ kind: "ValDef", pos, modifiers, mutable, name: names[0].name, value: match }];

  const whole = freshName();
  const flags = modifiers.flags.includes("lazy") ? ([...SYNTHETIC.flags, "lazy"] as const) : SYNTHETIC.flags;
  const parts = names.map(({ name, pos }, index): ValDef => {
    return { kind: "ValDef", pos, modifiers, mutable, name, value: select(ident(whole, pos), `_${index + 1}`) };
  });
  return [
    { kind: "ValDef", pos, modifiers: { ...SYNTHETIC, flags }, mutable: false, name: whole, value: match },
    ...parts,
  ];
}

function closureOver(pattern: Pattern, body: Expr): Expr {
  const { pos } = pattern;
  const variable = asVariable(pattern);
  if (!variable) return { kind: "Cases", pos, cases: [{ pattern, body }] };
  const param: Param = { ...variable, pos, modifiers: NO_MODIFIERS };
  return { kind: "Lambda", pos, params: [param], body };
}

/** A generator passes over the elements that its pattern does not match. */
export function generator(pattern: Pattern, source: Expr, pos: number): Enumerator {
  if (asVariable(pattern)) return { kind: "generator", pos, pattern, value: source };
  const cases = [
    { pattern, body: literal({ tag: "Boolean", value: true }, pos) },
    { pattern: { kind: "Wildcard", pos } as const, body: literal({ tag: "Boolean", value: false }, pos) },
  ];
  const value = apply(select(source, "withFilter"), [{ kind: "Cases", pos: pattern.pos, cases }]);
  return { kind: "generator", pos, pattern, value };
}

export function forComprehension(
  enumerators: readonly Enumerator[],
  body: Expr,
  yields: boolean,
  freshName: FreshName,
): Expr {
  const [first, second, ...rest] = enumerators as [Binding, ...Enumerator[]];
  const call = (method: string, inner: Expr, pattern = first.pattern): Expr =>
    apply(select(first.value, method), [closureOver(pattern, inner)], first.pos);
  const proceed = (remaining: readonly Enumerator[]): Expr => forComprehension(remaining, body, yields, freshName);

  if (!second) return call(yields ? "map" : "foreach", body);
  if (second.kind === "guard") return proceed([{ ...first, value: call("withFilter", second.condition) }, ...rest]);
  if (second.kind === "generator") return call(yields ? "flatMap" : "foreach", proceed([second, ...rest]));

  // `p <- e; q = v` is `(p, q) <- e.map { case x @ p => val y @ q = v; (x, y) }`.
  const following = enumerators.slice(1);
  const end = following.findIndex((enumerator) => enumerator.kind !== "definition");
  const definitions = (end < 0 ? following : following.slice(0, end)) as Binding[];
  const patterns = [first, ...definitions].map(({ pattern }) => named(pattern, freshName));
  const stats = definitions.flatMap(({ value }, index) =>
    patternDefinition({ modifiers: NO_MODIFIERS, mutable: false, pattern: patterns[index + 1], value }, freshName),
  );
  const { pos } = first;
  const result = tupleOf(
    patterns.map(({ name }) => ident(name, pos)),
    pos,
  );
  const value = call("map", { kind: "Block", pos, stats, result }, patterns[0]);
  const pattern: Pattern = { kind: "TuplePattern", pos, elements: patterns };
  return proceed([{ kind: "generator", pos, pattern, value }, ...following.slice(definitions.length)]);
}

function named(pattern: Pattern, freshName: FreshName): Extract<Pattern, { kind: "Bind" }> {
  const { pos } = pattern;
  if (pattern.kind === "Bind") return pattern;
  if (pattern.kind === "Value" && pattern.value.kind === "Ident") {
    return { kind: "Bind", pos, name: pattern.value.name, pattern: { kind: "Wildcard", pos } };
  }
  return { kind: "Bind", pos, name: freshName(), pattern };
}

/** `new Parent { ... }` is a block that defines a class, and creates its one instance. */
export function anonymousInstance(template: Template, modifiers: Modifiers, pos: number): Block {
  const definition: ClassDef = {
    kind: "ClassDef",
    pos,
    modifiers,
    name: ANONYMOUS_CLASS,
    isTrait: false,
    typeParams: [],
    constructorModifiers: NO_MODIFIERS,
    paramLists: [],
    template,
  };
  const creation = apply({ kind: "New", pos, type: { kind: "TypeName", pos, name: ANONYMOUS_CLASS } }, []);
  return { kind: "Block", pos, stats: [definition], result: creation };
}
