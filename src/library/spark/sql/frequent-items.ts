// The items that may make up a given share of a column, found in one pass with a bounded number of counters: a new item
// that finds no room takes one off every counter.
import { bound } from "../../../engine/bound";
import { HashMap } from "../../../runtime/collection/hash-map";
import { hash } from "../../../runtime/equality";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { UserAggregate } from "../../../sql/plans/expression";
import { ArrayType, type DataType, isNumeric } from "../../../sql/types/data-type";
import { HASH_SEED, hasherOf } from "../../../sql/types/hash";
import { type Key, keyOf } from "../../../sql/types/ordering";
import type { Value } from "../../../sql/types/value";
import { externalFromSql } from "./from-sql";

type Counters = Map<Key, readonly [item: Value, count: number]>;

class Hashed extends ScalaObject {
  constructor(private readonly code: number) {
    super();
  }

  override hashCode(): number {
    return this.code;
  }
}

/** Spark keeps its counters in a Scala hash map. */
function inMapOrder(items: readonly Value[], type: DataType): Value[] {
  const [box, murmur] = [externalFromSql(type), hasherOf(type)];
  const map = new HashMap<Hashed, Value>();
  for (const item of items) {
    map.update(
      new Hashed(
        item !== null && type.kind === "string" ? murmur(item, HASH_SEED) : hash(isNumeric(type) ? box(item) : item),
      ),
      item,
    );
  }
  return map.asArray().map((entry) => entry._2);
}

function bindFrequentItems(capacity: number, [type]: readonly DataType[]): ReturnType<UserAggregate["bind"]> {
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
    update: (counters, item) => add(counters as Counters, item, 1),
    merge: (counters, other) =>
      [...(other as Counters).values()].reduce((all, [item, count]) => add(all, item, count), counters as Counters),
    result: (counters) =>
      inMapOrder(
        [...(counters as Counters).values()].map(([item]) => item),
        type,
      ),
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
