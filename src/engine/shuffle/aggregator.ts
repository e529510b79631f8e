import { CompactBuffer } from "../../runtime/collection/compact-buffer";
import { registerStatics } from "../../runtime/statics";

/** How the values of one key become one. Each function is a closure, a static, or `bound` from those. */
export interface Aggregator<V = unknown, C = unknown> {
  createCombiner(value: V): C;
  mergeValue(combiner: C, value: V): C;
  mergeCombiners(first: C, second: C): C;
}

export function identity<T>(value: T): T {
  return value;
}

export function reducing<V>(f: (a: V, b: V) => V): Aggregator<V, V> {
  return { createCombiner: identity, mergeValue: f, mergeCombiners: f };
}

export const GROUPING: Aggregator<unknown, CompactBuffer<unknown>> = {
  createCombiner: (value) => new CompactBuffer([value]),
  mergeValue(group, value) {
    group.array.push(value);
    return group;
  },
  mergeCombiners(first, second) {
    for (const value of second.array) first.array.push(value);
    return first;
  },
};

registerStatics("engine", { identity, GROUPING });
