import { None, type Option, Some } from "../../runtime/option";
import {
  NO_MATCH,
  type PartialFunction as Partial,
  PartialFunctionLiteral,
  applyIfDefined,
} from "../../runtime/partial-function";

type Unary<A = unknown, B = unknown> = (x: A) => B;

export function lifted<A, B>(pf: Partial<A, B>, x: A): Option<B> {
  const result = applyIfDefined(pf, x);
  return result === NO_MATCH ? None : new Some(result);
}

function applyOrElse<A, B, C>(self: Partial<A, B>, x: A, fallback: Unary<A, C>): B | C {
  const result = applyIfDefined(self, x);
  return result === NO_MATCH ? fallback(x) : result;
}

function andThen<A, B, C>(self: Partial<A, B>, next: Unary<B, C>): Partial<A, C> {
  return new PartialFunctionLiteral<A, C>(
    (x) => self.isDefinedAt(x),
    (x) => {
      const result = applyIfDefined(self, x);
      return result === NO_MATCH ? NO_MATCH : next(result);
    },
  );
}

export const PartialFunction = {
  // The JVM's is an object of a class, which prints as such and not as a lambda.
  lift: <A, B>(self: Partial<A, B>): Unary<A, Option<B>> =>
    Object.assign((x: A) => lifted(self, x), { target: "<function1>" }),
  applyOrElse,
  orElse: <A, B>(self: Partial<A, B>, that: Partial<A, B>): Partial<A, B> =>
    new PartialFunctionLiteral<A, B>(
      (x) => self.isDefinedAt(x) || that.isDefinedAt(x),
      (x) => applyOrElse(self, x, () => applyIfDefined(that, x)),
    ),
  andThen,
  runWith<A, B>(self: Partial<A, B>, action: Unary<B>): Unary<A, boolean> {
    const composed = andThen(self, action);
    return (x) => applyIfDefined(composed, x) !== NO_MATCH;
  },
};

export const PartialFunction$ = {
  empty: (): Partial =>
    new PartialFunctionLiteral(
      () => false,
      () => NO_MATCH,
    ),
  cond: <A>(x: A, pf: Partial<A, boolean>): boolean => applyIfDefined(pf, x) === true,
  condOpt: <A, B>(x: A, pf: Partial<A, B>): Option<B> => lifted(pf, x),
};
