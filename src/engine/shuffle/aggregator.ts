import { identity } from "../records";

/** How the values of one key become one. Each function is a closure, a static, or `bound` from those. */
export interface Aggregator<V = unknown, C = unknown> {
  createCombiner(value: V): C;
  mergeValue(combiner: C, value: V): C;
  mergeCombiners(first: C, second: C): C;
}

/** `"group"` gathers the values of each key into a CompactBuffer. */
export type Combining = Aggregator | "group";

export function reducing<V>(f: (a: V, b: V) => V): Aggregator<V, V> {
  return { createCombiner: identity, mergeValue: f, mergeCombiners: f };
}
