import { HashMap } from "../../../../runtime/collection/hash-map";
import { HashSet } from "../../../../runtime/collection/hash-set";
import { LinkedHashMap } from "../../../../runtime/collection/linked";
import { ABSENT, type MutableMap } from "../../../../runtime/collection/map";
import { MutableMapWithDefault } from "../../../../runtime/collection/map-views";
import type { MutableSet } from "../../../../runtime/collection/set";
import type { Option } from "../../../../runtime/option";
import type { Tuple2 } from "../../../../runtime/tuples";
import { Companion } from "../generic/companions";

function getOrElseUpdate<K, V>(self: MutableMap<K, V>, key: K, compute: () => V): V {
  const found = self.lookup(key);
  if (found !== ABSENT) return found;
  const value = compute();
  self.update(key, value);
  return value;
}

export const MapLike = {
  update: <K, V>(self: MutableMap<K, V>, key: K, value: V): void => self.update(key, value),
  put<K, V>(self: MutableMap<K, V>, key: K, value: V): Option<V> {
    const previous = self.get(key);
    self.update(key, value);
    return previous;
  },
  remove<K, V>(self: MutableMap<K, V>, key: K): Option<V> {
    const previous = self.get(key);
    self.subtract(key);
    return previous;
  },
  getOrElseUpdate,
  retain<K, V>(self: MutableMap<K, V>, p: (key: K, value: V) => boolean): MutableMap<K, V> {
    for (const { _1: key, _2: value } of self.asArray()) {
      if (!p(key, value)) self.subtract(key);
    }
    return self;
  },
  transform<K, V>(self: MutableMap<K, V>, f: (key: K, value: V) => V): MutableMap<K, V> {
    for (const { _1: key, _2: value } of self.asArray()) self.update(key, f(key, value));
    return self;
  },
  withDefault: <K, V>(self: MutableMap<K, V>, compute: (key: K) => V): MutableMap<K, V> =>
    new MutableMapWithDefault(self, { compute }),
  withDefaultValue: <K, V>(self: MutableMap<K, V>, value: V): MutableMap<K, V> =>
    new MutableMapWithDefault(self, { value }),
};

export const Map$ = new Companion<Tuple2>((entries) => new HashMap().addAll(entries));
export const LinkedHashMap$ = new Companion<Tuple2>((entries) => new LinkedHashMap().addAll(entries));
export { HashMap, LinkedHashMap, Map$ as HashMap$ };

type Bindings = MutableMap<unknown, MutableSet>;

export const MultiMap = {
  addBinding(self: Bindings, key: unknown, value: unknown): Bindings {
    getOrElseUpdate(self, key, () => new HashSet()).add(value);
    return self;
  },
  removeBinding(self: Bindings, key: unknown, value: unknown): Bindings {
    const values = self.lookup(key);
    if (values !== ABSENT && values.subtract(value) && values.isEmpty()) self.subtract(key);
    return self;
  },
  entryExists(self: Bindings, key: unknown, p: (value: unknown) => boolean): boolean {
    const values = self.lookup(key);
    return values !== ABSENT && values.asArray().some((value) => p(value));
  },
};
