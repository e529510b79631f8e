// Local type inference, by scalac's steps, since they decide both what compiles and what an error shows.
//
// To type `f(args)` against an expected type, `prototypes` first takes from that type what it can, and leaves `?` for the
// rest. The arguments are typed against those. `solveApplication` then finds the type parameters from the arguments'
// types. One that comes out as Nothing stays undetermined, for a later parameter list or an implicit search to settle.
import { MAX_ARITY, anyType, functionType } from "./definitions";
import { glb, lub, weakLub } from "./lub";
import { isSubtype, isWeakSubtype, tentatively } from "./subtyping";
import type { AbstractType } from "./symbols";
import { applied, asFunctionType, dealias, isClass, mapParts, substitute, widen, withWildcards } from "./type-maps";
import { type Constraint, type MethodType, type Type, WILDCARD, isFullyDefined, mentions, typeRef } from "./types";

/** Where a type parameter occurs, as two bits. */
const COVARIANT = 1;
const CONTRAVARIANT = 2;
const INVARIANT = COVARIANT | CONTRAVARIANT;

function flip(position: number): number {
  return position === INVARIANT ? position : position ^ INVARIANT;
}

function occurrences(param: AbstractType, written: Type, position = COVARIANT): number {
  const type = dealias(written);
  const within = (types: readonly Type[], at: number): number => occurrencesInAll(param, types, at);
  switch (type.kind) {
    case "ref":
      return type.args.reduce(
        (found, arg, index) => {
          const variance = type.symbol.typeParams[index]?.variance ?? 0;
          return (
            found | occurrences(param, arg, variance === 0 ? INVARIANT : variance === 1 ? position : flip(position))
          );
        },
        type.symbol === param ? position : 0,
      );
    case "method": {
      const formals = type.params.map((formal) => formal.type);
      return within(formals, flip(position)) | occurrences(param, type.result, position);
    }
    case "refined":
      return within(type.parents, position);
    case "bounds":
      return within([type.lower, type.upper], position);
    default:
      return 0;
  }
}

function occurrencesInAll(param: AbstractType, types: readonly Type[], position = COVARIANT): number {
  return types.reduce((found, type) => found | occurrences(param, type, position), 0);
}

/** Types for some type parameters, and the parameters that are still open. */
export interface Solution {
  readonly params: readonly AbstractType[];
  readonly types: readonly Type[];
  readonly undetermined: readonly AbstractType[];
}

/** One variable for each of some type parameters. */
export class Variables {
  private readonly constraints: Constraint[];
  private readonly types: Type[];

  constructor(private readonly params: readonly AbstractType[]) {
    this.constraints = params.map((param) => ({ param, lower: [], upper: [], weakLower: [] }));
    this.types = this.constraints.map((constraint) => ({ kind: "variable", constraint, args: [] }));
  }

  in(type: Type): Type {
    return substitute(type, this.params, this.types);
  }

  /** Constrains the variables so that `result` fits the expected type, if it can. Any value fits Unit. */
  expect(result: Type, expected: Type): boolean {
    return isClass(expected, "scala.Unit") || isSubtype(this.in(result), expected);
  }

  /** Takes the least type for each variable, or the greatest where `maximize` says so. */
  solve(
    maximize: (param: AbstractType) => boolean,
    keepOpen: (param: AbstractType) => boolean = () => false,
  ): Solution {
    const solved = new Map<Constraint, Type>();
    const resolve = (type: Type): Type => {
      if (type.kind !== "variable") return mapParts(type, resolve);
      return this.constraints.includes(type.constraint)
        ? applied(solveOne(type.constraint), type.args.map(resolve))
        : WILDCARD;
    };
    const usable = (bounds: readonly Type[]): Type[] => bounds.map(resolve).filter(isFullyDefined);
    const solveOne = (constraint: Constraint): Type => {
      const known = solved.get(constraint);
      if (known) return known;
      // To take an `Array[_]` as an `Array[T]`, T has to be that very wildcard.
      const captured = constraint.lower.find((bound) => bound.kind === "bounds" && constraint.upper.includes(bound));
      solved.set(constraint, captured ?? WILDCARD);
      if (captured) return captured;
      const declared = constraint.param.bounds.get();
      const lower = usable([...constraint.lower, this.in(declared.lower)]).map(widen);
      const upper = (): Type[] => usable([...constraint.upper, this.in(declared.upper)]);
      const solution = maximize(constraint.param)
        ? glb(upper())
        : least(lower, constraint.weakLower, usable(constraint.upper));
      solved.set(constraint, solution);
      return solution;
    };

    const types = this.constraints.map(solveOne);
    const isOpen = this.params.map((param, index) => isClass(types[index], "scala.Nothing") && keepOpen(param));
    return {
      params: this.params.filter((_, index) => !isOpen[index]),
      types: types.filter((_, index) => !isOpen[index]),
      undetermined: this.params.filter((_, index) => isOpen[index]),
    };
  }

  prototypes(formals: readonly Type[]): Type[] {
    const functions = formals.filter((formal) => asFunctionType(formal));
    return this.constraints.map(({ param, lower, upper }) => {
      const position = occurrencesInAll(param, formals);
      if (position === CONTRAVARIANT && lower.length > 0) return lub(lower);
      const isPinned = lower.length > 0 && isSubtype(glb(upper), lub(lower));
      if (isPinned && !lower.every(isFullyDefined)) return WILDCARD;
      const declared = param.bounds.get().lower;
      // In `flatMap(arrays.getOrElse(_, Array()))` it is the result that is converted, not the argument.
      const isOutOfReach = (bound: Type): boolean =>
        !isFullyDefined(bound) && !isSubtype(withWildcards(declared, this.params), bound);
      if (upper.length > 0 && !upper.some(isOutOfReach) && (position === COVARIANT || isPinned)) return glb(upper);
      // `reduce[B >: A](op: (B, B) => B)` must give its lambda's parameters a type.
      const feedsLambda = occurrencesInAll(param, functions) & CONTRAVARIANT;
      return feedsLambda && !isClass(declared, "scala.Nothing") && !mentions(declared, this.params)
        ? declared
        : WILDCARD;
    });
  }

  hasOnlyUpperBounds(param: AbstractType): boolean {
    const { lower, upper, weakLower } = this.constraints[this.params.indexOf(param)];
    return upper.length > 0 && lower.length + weakLower.length === 0;
  }

  isUnconstrained(param: AbstractType): boolean {
    const { lower, upper, weakLower } = this.constraints[this.params.indexOf(param)];
    return lower.length + upper.length + weakLower.length === 0;
  }
}

/** Numbers widen to the widest among them, and to a numeric upper bound, but stay as they are beside other types. */
function least(lower: readonly Type[], weakLower: readonly Type[], upper: readonly Type[]): Type {
  if (weakLower.length === 0) return lub(lower);
  const widest = weakLub(weakLower);
  const firm = lower.filter((bound) => !isClass(bound, "scala.Nothing"));
  const target = [...firm, ...upper].find((bound) => !isSubtype(widest, bound) && isWeakSubtype(widest, bound));
  return lub([...firm, firm.length === 0 || upper.length > 0 ? (target ?? widest) : widest]);
}

/** What a call gives where it stands as a value: a function of the lists that are left, but for empty and implicit ones. */
function asValue(result: Type): Type {
  if (result.kind !== "method") return result;
  const formals = result.implicit ? [] : result.params.map((param) => param.type);
  const isFunction = formals.length > 0 && formals.length <= MAX_ARITY;
  return isFunction ? functionType(formals, asValue(result.result)) : asValue(result.result);
}

/** What the expected type alone says of each parameter's type. */
export function lenientFormals(
  params: readonly AbstractType[],
  formals: readonly Type[],
  result: Type,
  expected: Type,
): Type[] {
  const variables = new Variables(params);
  variables.expect(asValue(result), expected);
  const prototypes = variables.prototypes([...new Set(formals)]);
  return formals.map((formal) => substitute(formal, params, prototypes));
}

export interface Application {
  readonly params: readonly AbstractType[];
  readonly formals: readonly Type[];
  readonly actuals: readonly Type[];
  readonly result: Type;
  readonly expected: Type;
}

export function solveApplication({ params, formals, actuals, result, expected }: Application): Solution {
  const distinct = [...new Set(formals)];
  const solveFor = (wanted: Type): Solution => {
    const variables = new Variables(params);
    variables.expect(asValue(result), wanted);
    actuals.forEach((actual, index) => isWeakSubtype(widen(actual), variables.in(formals[index])));
    return variables.solve(
      (param) => occurrencesInAll(param, distinct) === CONTRAVARIANT && !variables.isUnconstrained(param),
      (param) => (occurrences(param, result) & CONTRAVARIANT) !== 0,
    );
  };
  const solution = solveFor(expected);
  // If the expected type cannot be met, the error should show what the arguments alone give.
  return expected === WILDCARD || accepts(solution, formals, actuals) ? solution : solveFor(WILDCARD);
}

export function accepts(solution: Solution, formals: readonly Type[], actuals: readonly Type[]): boolean {
  return actuals.every((actual, index) => isWeakSubtype(actual, openly(solution, formals[index])));
}

/** The type under a solution, with `?` for what is still undetermined. */
export function openly({ params, types, undetermined }: Solution, type: Type): Type {
  return substitute(type, [...params, ...undetermined], types);
}

/** Solves the type parameters of an expression that takes no more arguments. */
export function solveExpression(params: readonly AbstractType[], type: Type, expected: Type): Solution {
  const variables = new Variables(params);
  variables.expect(type, expected);
  return variables.solve((param) => occurrences(param, type) === CONTRAVARIANT);
}

/**
 * Solves what it can before the implicit arguments are searched for. Under a fully known expected type it asks of them no
 * more than that type does, which is how `breakOut` learns what to build.
 */
export function solveBeforeImplicits(
  params: readonly AbstractType[],
  method: MethodType,
  expected: Type,
): Solution & { fits: boolean } {
  const variables = new Variables(params);
  const fits = variables.expect(method.result, expected);
  const formals = method.params.map((param) => param.type);
  const maximize = (param: AbstractType): boolean =>
    isFullyDefined(expected) && variables.hasOnlyUpperBounds(param) && occurrencesInAll(param, formals) === COVARIANT;
  return { ...variables.solve(maximize, () => true), fits };
}

export function withinBounds({ params, types, undetermined }: Solution): boolean {
  return params.every((param, index) => {
    const args = param.typeParams.map((own) => typeRef(own));
    const { lower, upper } = param.bounds.get();
    const open = (bound: Type): Type => openly({ params, types, undetermined }, bound);
    const type = applied(types[index], args);
    return tentatively(() => isSubtype(open(lower), type) && isSubtype(type, open(upper)));
  });
}

/** The type arguments that a value of class `own` must have, if it is also a `scrutinee`. */
export function solvePattern(params: readonly AbstractType[], own: Type, scrutinee: Type): Type[] {
  const variables = new Variables(params);
  const isNarrower = isSubtype(variables.in(own), scrutinee);
  if (!isNarrower) isSubtype(scrutinee, variables.in(own));
  const { types } = variables.solve((param) => isNarrower || variables.isUnconstrained(param));
  return types.map((type) => (isFullyDefined(type) ? type : anyType()));
}
