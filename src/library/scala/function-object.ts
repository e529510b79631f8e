import type { Seq } from "../../runtime/collection/seq";
import type { Option } from "../../runtime/option";
import { NO_MATCH, type PartialFunction as Partial, PartialFunctionLiteral } from "../../runtime/partial-function";
import { productElements } from "../../runtime/product";
import { type Tuple, tupleOf } from "../../runtime/tuples";

type Unary<A = unknown, B = unknown> = (x: A) => B;

export const Function$ = {
  const: <A>(x: A): A => x,
  chain(functions: Seq<Unary>): Unary {
    return (x) => functions.asArray().reduce((result: unknown, f) => f(result), x);
  },
  unlift: <A, B>(f: Unary<A, Option<B>>): Partial<A, B> =>
    new PartialFunctionLiteral<A, B>(
      (x) => !f(x).isEmpty(),
      (x) => {
        const result = f(x);
        return result.isEmpty() ? NO_MATCH : result.get();
      },
    ),
  uncurried(f: Unary<unknown, Unary>): (a: unknown, b: unknown) => unknown {
    return (a, b) => f(a)(b);
  },
  tupled(f: (...elements: unknown[]) => unknown): Unary<Tuple> {
    return (tuple) => f(...productElements(tuple));
  },
  untupled(f: Unary<Tuple>): (...elements: unknown[]) => unknown {
    return (...elements) => f(tupleOf(elements));
  },
};
