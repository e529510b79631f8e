// Aggregates that keep their values. `collect_set` gives them, and `mode` breaks its ties, in the order of the hash table
// that Spark keeps them in.
import { AppendOnlyMap } from "../../../engine/shuffle/append-only-map";
import { HashSet } from "../../../runtime/collection/hash-set";
import { ArrayType } from "../../types/data-type";
import { containsType } from "../../types/nested-types";
import { type Key, keyOf } from "../../types/ordering";
import type { Value } from "../../types/value";
import { type Aggregator, type Family, TypeMismatch } from "../entry";
import { ANY } from "../parameters";
import type { Binding } from "../signature";
import { type Aggregation, aggregate } from "./definition";
import { Hashed, hashCodeOf } from "./hashed";

function collectList({ types: [type] }: Binding): Aggregation {
  const aggregator: Aggregator<Value[]> = {
    skipsNulls: true,
    initial: () => [],
    update(values, value: Value) {
      values.push(value);
      return values;
    },
    merge: (values, later) => values.concat(later),
    result: (values) => values.slice(),
  };
  return { type: new ArrayType(type, false), nullable: false, buffer: "object", aggregator };
}

function inSetOrder(elements: readonly Hashed[]): Hashed[] {
  const set = new HashSet<Hashed>();
  for (const element of elements) set.add(element);
  return set.asArray();
}

function collectSet({ types: [type] }: Binding): Aggregation {
  if (containsType(type, ({ kind }) => kind === "map")) {
    throw new TypeMismatch("UNSUPPORTED_INPUT_TYPE", 'The input of `collect_set` can\'t be "MAP" type data.');
  }
  const [key, code] = [keyOf(type), hashCodeOf(type)];
  // One set for each task. Spark writes each out and reads it back before merging, and each step reorders collisions.
  const aggregator: Aggregator<Map<Key, Value>[]> = {
    skipsNulls: true,
    initial: () => [new Map()],
    update(sets, value: Value) {
      sets[sets.length - 1].set(key(value), value);
      return sets;
    },
    merge: (sets, later) => sets.concat(later),
    result(sets) {
      const merged = new Map<Key, Hashed>();
      for (const set of sets) {
        const elements = Array.from(set.values(), (value) => new Hashed(value, code(value)));
        for (const element of inSetOrder(inSetOrder(elements))) merged.set(key(element.value), element);
      }
      return inSetOrder([...merged.values()]).map(({ value }) => value);
    },
  };
  return { type: new ArrayType(type, false), nullable: false, buffer: "object", aggregator };
}

type Tally = Map<Key, { readonly value: Value; count: number }>;

function mode({ types: [type] }: Binding): Aggregation {
  const [key, code] = [keyOf(type), hashCodeOf(type)];
  const add = (tally: Tally, value: Value, times: number): Tally =>
    tally.set(key(value), { value, count: (tally.get(key(value))?.count ?? 0) + times });
  const aggregator: Aggregator<Tally> = {
    skipsNulls: true,
    initial: () => new Map(),
    update: (tally, value: Value) => add(tally, value, 1),
    merge: (tally, later) => [...later.values()].reduce((all, { value, count }) => add(all, value, count), tally),
    result(tally) {
      const entries = [...tally.values()];
      const table = new AppendOnlyMap();
      for (const { value } of entries) table.entryOf(new Hashed(value, code(value)));
      const ordered = Array.from(table.entriesInSlotOrder(), (entry) => entries[entry]);
      return ordered.length === 0
        ? null
        : ordered.reduce((best, entry) => (entry.count > best.count ? entry : best)).value;
    },
  };
  return { type, buffer: "object", aggregator };
}

const list = aggregate([ANY], collectList, { name: "collect_list" });

export const collections: Family = {
  collect_list: list,
  array_agg: list,
  collect_set: aggregate([ANY], collectSet),
  mode: aggregate([ANY], mode),
};
