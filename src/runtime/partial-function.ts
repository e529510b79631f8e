import { matchError } from "./reflection";
import { ScalaObject } from "./scala-object";

/** What `scala.PartialFunction` asks of an object. Seqs and Maps are partial functions too. */
export interface PartialFunction<A = unknown, B = unknown> {
  apply(x: A): B;
  isDefinedAt(x: A): boolean;
}

/** What `applyIfDefined` gives where the function is not defined. */
export const NO_MATCH: unique symbol = Symbol("no match");

/** A `{ case ... }` literal. `test` runs patterns and guards alone; `attempt` also runs the body. */
export class PartialFunctionLiteral<A = unknown, B = unknown> extends ScalaObject implements PartialFunction<A, B> {
  static override readonly className = "scala.PartialFunction";

  constructor(
    private readonly test: (x: A) => boolean,
    readonly attempt: (x: A) => B | typeof NO_MATCH,
  ) {
    super();
  }

  apply(x: A): B {
    const result = this.attempt(x);
    if (result === NO_MATCH) throw matchError(x);
    return result;
  }

  isDefinedAt(x: A): boolean {
    return this.test(x);
  }

  override toString(): string {
    return "<function1>";
  }
}

/** Runs a literal's patterns and guards once, as `applyOrElse` does. */
export function applyIfDefined<A, B>(pf: PartialFunction<A, B>, x: A): B | typeof NO_MATCH {
  if (pf instanceof PartialFunctionLiteral) return (pf as PartialFunctionLiteral<A, B>).attempt(x);
  return pf.isDefinedAt(x) ? pf.apply(x) : NO_MATCH;
}
