// The items that may make up a given share of a column, found in one pass with a bounded number of counters: a new item
// that finds no room takes one off every counter.
import { bound } from "../../../engine/bound";
import { HashMap } from "../../../runtime/collection/hash-map";
import { hash } from "../../../runtime/equality";
import { registerStatics } from "../../../runtime/statics";
import { Hashed } from "../../../sql/functions/aggregate/hashed";
import type { UserAggregate } from "../../../sql/plans/expression";
import { ArrayType, type DataType, isNumeric } from "../../../sql/types/data-type";
import { HASH_SEED, hasherOf } from "../../../sql/types/hash";
import { type Key, keyOf } from "../../../sql/types/ordering";
import type { Value } from "../../../sql/types/value";
import { externalFromSql } from "./from-sql";
import type { BoundAggregate } from "./user-functions";

type Counters = Map<Key, readonly [item: Value, count: number]>;

/** Spark keeps its counters in a Scala hash map. */
function inMapOrder(counters: Counters, type: DataType): Value[] {
  const [box, murmur] = [externalFromSql(type), hasherOf(type)];
  const codeOf = (item: Value): number => {
    if (item !== null && type.kind === "string") return murmur(item, HASH_SEED);
    return hash(isNumeric(type) ? box(item) : item);
  };
  const map = new HashMap<Hashed, number>();
  for (const [item, count] of counters.values()) map.update(new Hashed(item, codeOf(item)), count);
  return map.asArray().map(({ _1: { value } }) => value);
}

function bindFrequentItems(capacity: number, [type]: readonly DataType[]): BoundAggregate {
  const key = keyOf(type);
  const add = (counters: Counters, item: Value, count: number): Counters => {
    counters.set(key(item), [item, count + (counters.get(key(item))?.[1] ?? 0)]);
    if (counters.size <= capacity) return counters;
    const least = Math.min(...[...counters.values()].map(([, each]) => each));
    for (const [at, [other, each]] of counters) {
      if (each > least) counters.set(at, [other, each - least]);
      else counters.delete(at);
    }
    return counters;
  };
  return {
    zero: () => new Map(),
    update: (counters: Counters, item) => add(counters, item, 1),
    merge: (counters: Counters, other: Counters) =>
      [...other.values()].reduce((all, [item, count]) => add(all, item, count), counters),
    result: (counters: Counters) => inMapOrder(counters, type),
  };
}

export function frequentItems(type: DataType, nullable: boolean, support: number): UserAggregate {
  const bind = bound(bindFrequentItems, Math.floor(1 / support));
  return {
    role: "aggregate",
    name: "collect_frequent_items",
    type: new ArrayType(type, nullable),
    nullable: false,
    bind,
  };
}

registerStatics("spark.sql", { bindFrequentItems });
