// The engine's own closures. A hand-written JavaScript closure cannot be copied or sent to another thread, but a static
// function beside the values of its first parameters can.
import type { AnyFunction } from "../runtime/closure";

export interface Bound extends AnyFunction {
  readonly code: AnyFunction;
  readonly values: readonly unknown[];
}

/** `code` with its first arguments given. To run on a worker, `code` has to be registered as a static. */
export function bound<Given extends unknown[], Rest extends unknown[], R>(
  code: (...args: [...Given, ...Rest]) => R,
  ...values: Given
): (...rest: Rest) => R {
  const applied = (code as (...args: unknown[]) => R).bind(undefined, ...values);
  return Object.assign(applied, { code, values });
}

export function isBound(value: object): value is Bound {
  return Object.hasOwn(value, "values") && Object.hasOwn(value, "code");
}
