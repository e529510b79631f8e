// Implicit search. A candidate is tried by typing a use of it, on trial, which may start searches of its own. Cheap tests
// on types come first, and a candidate that could not beat the best one so far is not tried at all.
import { apply, splice } from "../syntax/trees";
import type { Context } from "./context";
import { classNamed, functionType, isNumeric, primitiveNamed } from "./definitions";
import { type Candidate, candidatesInScope, candidatesOfTypes, isHidden } from "./implicit-candidates";
import { type Solution, Variables } from "./inference";
import { membersNamed } from "./members";
import { isAccessible, referenceTo } from "./references";
import type { ShapeTest } from "./scope";
import { invariantArgumentOf, isMoreSpecific, mostSpecific, shapeOf } from "./specificity";
import { isSubtype, isWeakSubtype } from "./subtyping";
import type { AbstractType, ClassSymbol } from "./symbols";
import { materialize } from "./tags";
import {
  asFunctionType,
  baseType,
  classOf,
  classTypesOf,
  isClass,
  linearization,
  primitiveOf,
  widen,
  withWildcards,
} from "./type-maps";
import { type Call, type Typed, localRef } from "./typed-trees";
import { type Type, WILDCARD, isErroneous, isFullyDefined, partsOf } from "./types";

export type Search =
  | { readonly kind: "found"; readonly tree: Typed; readonly solution?: Solution }
  | { readonly kind: "ambiguous"; readonly first: Call; readonly second: Call }
  | { readonly kind: "diverged"; readonly start: Call }
  | { readonly kind: "missing" };
const MISSING: Search = { kind: "missing" };

export function treeOf(search: Search): Typed | undefined {
  return search.kind === "found" ? search.tree : undefined;
}

type Found = Extract<Search, { kind: "found" }>;

interface Goal {
  readonly pos: number;
  /** The types whose companions are searched. */
  readonly types: readonly Type[];
  readonly mayFit: ShapeTest;
  isPlausible(reference: Call): boolean;
  attempt(cx: Context, reference: Call): Found | undefined;
}

/** Ends every search under way but the outermost, which goes on to its next candidate. */
class Divergence {}

function sizeOf(type: Type): number {
  return partsOf(type).reduce((size, part) => size + sizeOf(part), 1);
}

function searchAmong(cx: Context, candidates: readonly Candidate[], goal: Goal): Search {
  const size = goal.types.reduce((sum, type) => sum + sizeOf(type), 0);
  const { openImplicits } = cx.settings;
  const successes: [Call, Found][] = [];
  let diverged: Call | undefined;
  for (const candidate of candidates) {
    const { symbol, receiver } = candidate;
    if (symbol.completion.inProgress) continue;
    const reference = referenceTo(cx, symbol, receiver, goal.pos);
    if (isErroneous(reference.type) || !goal.isPlausible(reference)) continue;
    if (isHidden(cx, candidate) || !isAccessible(cx, symbol, receiver)) continue;
    if (successes.some(([leader]) => leader.symbol === symbol || isMoreSpecific(leader, reference))) continue;
    if (openImplicits.some((open) => open.candidate === symbol && open.size <= size)) {
      diverged = reference;
      continue;
    }
    try {
      const inner = cx.with({ openImplicits: [...openImplicits, { candidate: symbol, size }], allowsViews: false });
      const trial = inner.attempt((quiet) => goal.attempt(quiet, reference));
      if (trial.succeeded && trial.result) successes.push([reference, trial.result]);
    } catch (thrown) {
      // As in scalac, an inner search forgives one divergence, which keeps it from trying every route to infinity.
      if (!(thrown instanceof Divergence) || (openImplicits.length > 0 && diverged)) throw thrown;
      diverged = reference;
    }
  }
  const [best, rival] = successes.length > 0 ? mostSpecific(successes, ([reference]) => reference) : [];
  if (best && !rival) return best[1];
  if (diverged && openImplicits.length > 0) throw new Divergence();
  if (diverged) return { kind: "diverged", start: diverged };
  if (!best || !rival) return MISSING;
  // scalac meets a scope's definitions from last to first, but the shell imports earlier inputs' in reverse.
  const [first, second] = best[0].symbol.isFromEarlierInput ? [best[0], rival[0]] : [rival[0], best[0]];
  return { kind: "ambiguous", first, second };
}

function search(cx: Context, goal: Goal, between?: () => Found | undefined): Search {
  const inScope = searchAmong(cx, candidatesInScope(cx, goal.mayFit), goal);
  if (inScope.kind === "found" || inScope.kind === "ambiguous") return inScope;
  const inCompanions = between?.() ?? searchAmong(cx, candidatesOfTypes(goal.types, goal.pos, goal.mayFit), goal);
  return inCompanions.kind === "missing" ? inScope : inCompanions;
}

function giving(wanted: Type): ShapeTest {
  const name = classOf(wanted)?.fullName;
  if (name === undefined) return () => true;
  const argument = invariantArgumentOf(wanted);
  return ({ to = {} }) => Object.hasOwn(to, name) && (argument === "*" || to[name] === "*" || to[name] === argument);
}

function converting(from: Type, to: Type): ShapeTest {
  const bases = classTypesOf(from).flatMap((ref) =>
    linearization(ref.symbol as ClassSymbol).map((base) => base.fullName),
  );
  const isOpen = !isFullyDefined(from) || bases[0] === "scala.Nothing";
  const widens = (name: string): boolean => isNumeric(primitiveOf(from)) && isNumeric(primitiveNamed(name));
  const mayGive = giving(to);
  return (shape) =>
    !!shape.from &&
    (isOpen || shape.from === "*" || bases.includes(shape.from) || widens(shape.from)) &&
    mayGive(shape);
}

/** The one parameter of a conversion, with `?` for its type parameters, and its result likewise. */
function asConversion({ type, symbol }: Call): { from: Type; to: Type } | undefined {
  const { typeParams, params, result } = shapeOf(type);
  if (params) {
    return params.length === 1
      ? { from: withWildcards(params[0].type, typeParams), to: withWildcards(result, typeParams) }
      : undefined;
  }
  const args = symbol.linkage ? undefined : baseType(result, classNamed("scala.Function1"))?.args;
  return args && { from: withWildcards(args[0], typeParams), to: withWildcards(args[1], typeParams) };
}

function applyConversion(cx: Context, conversion: Call, value: Typed, expected: Type): Typed {
  const fun = shapeOf(conversion.type).params ? conversion : cx.typed(splice(conversion));
  return cx.typed(apply(splice(fun), [splice(value)], value.pos), expected);
}

/** Finds a value for an implicit parameter, and with it the type parameters in `undetermined` that it settles. */
export function searchValue(cx: Context, type: Type, undetermined: readonly AbstractType[], pos: number): Search {
  const wanted = withWildcards(type, undetermined);
  const wantedFunction = asFunctionType(wanted);
  const view =
    wantedFunction?.params.length === 1 ? { from: wantedFunction.params[0], to: wantedFunction.result } : undefined;

  const mayGive = giving(wanted);
  const mayConvert = view ? converting(view.from, view.to) : () => false;
  const use = (quiet: Context, reference: Call): Typed => {
    if (!view || !shapeOf(reference.type).params) return quiet.typed(splice(reference), wanted);
    const param = quiet.temporary(view.from);
    const body = applyConversion(quiet, reference, localRef(param, pos), view.to);
    return { kind: "Lambda", pos, type: functionType([view.from], widen(body.type)), params: [param], body };
  };
  const goal: Goal = {
    pos,
    types: [wanted],
    mayFit: (shape) => (shape.from ? mayConvert(shape) : mayGive(shape)),
    isPlausible(reference) {
      const { typeParams, params, result } = shapeOf(reference.type);
      if (!params?.length) return isSubtype(withWildcards(result, typeParams), wanted);
      const conversion = view && asConversion(reference);
      return !!conversion && isSubtype(view.from, conversion.from) && isSubtype(conversion.to, view.to);
    },
    attempt(quiet, reference) {
      const tree = use(quiet, reference);
      const variables = new Variables(undetermined);
      if (!isSubtype(tree.type, variables.in(type))) return undefined;
      const solution = variables.solve(
        (param) => variables.hasOnlyUpperBounds(param),
        (param) => variables.isUnconstrained(param),
      );
      return { kind: "found", tree, solution };
    },
  };
  return search(cx, goal, () => {
    const tree = materialize(cx, type, undetermined, pos, (inner) => searchValue(cx, inner, [], pos));
    return tree && { kind: "found", tree };
  });
}

function searchView(
  cx: Context,
  value: Typed,
  expected: Type,
  related: readonly Type[],
  fits: (to: Type) => boolean,
  finish: Finish,
): Search {
  const from = widen(value.type);
  if (!cx.settings.allowsViews || isErroneous(from) || isClass(from, "scala.Null") || isClass(from, "scala.Nothing")) {
    return MISSING;
  }
  // A number is widened for a conversion only if none takes it as it is.
  for (const conforms of primitiveOf(from) ? [isSubtype, isWeakSubtype] : [isSubtype]) {
    const result = search(cx, {
      pos: value.pos,
      types: [from, expected, ...related],
      mayFit: converting(from, expected),
      isPlausible(reference) {
        const conversion = asConversion(reference);
        return !!conversion && conforms(from, conversion.from) && fits(conversion.to);
      },
      attempt(quiet, reference) {
        const tree = finish(quiet, applyConversion(quiet, reference, value, expected));
        return tree && { kind: "found", tree };
      },
    });
    if (result.kind !== "missing") return result;
  }
  return MISSING;
}

/** Goes on from a converted value, or turns the conversion down. */
type Finish = (cx: Context, converted: Typed) => Typed | undefined;

/** Converts a value to a type that it does not conform to. */
export function convertTo(cx: Context, value: Typed, expected: Type): Typed | undefined {
  const target = classOf(expected)?.fullName;
  if (target === "java.lang.Object" || target === "scala.AnyVal") return undefined;
  return treeOf(
    searchView(
      cx,
      value,
      expected,
      [],
      (to) => isSubtype(to, expected),
      (_, converted) => converted,
    ),
  );
}

/** Converts a value to something that has a member called `name`, which `finish` may also put to use. */
export function convertToHave(
  cx: Context,
  value: Typed,
  name: string,
  finish: Finish = (_, converted) => converted,
  argumentTypes: readonly Type[] = [],
): Search {
  const hasMember = (type: Type): boolean => membersNamed(type, name).length > 0;
  return searchView(
    cx,
    value,
    WILDCARD,
    argumentTypes,
    (to) => to.kind === "wildcard" || hasMember(to),
    (quiet, converted) => (hasMember(converted.type) ? finish(quiet, converted) : undefined),
  );
}

/** Every type that some conversion gives the value. */
export function conversionsOf(cx: Context, value: Typed): Type[] {
  const types: Type[] = [];
  searchView(
    cx,
    value,
    WILDCARD,
    [],
    (to) => !primitiveOf(to),
    (_, converted) => void types.push(converted.type),
  );
  return types;
}
