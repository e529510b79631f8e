import { type Elements, type Iterable, elementsOf } from "../../../runtime/collection/iterable";
import type { Iterator } from "../../../runtime/collection/iterator";
import { ABSENT, MutableMap, type ScalaMap } from "../../../runtime/collection/map";
import { FilteredKeys, KeySet, MappedValues, Values } from "../../../runtime/collection/map-views";
import type { ScalaSet } from "../../../runtime/collection/set";
import { MutableTreeMap, TreeMap, TreeSet } from "../../../runtime/collection/sorted";
import { subtractAll } from "./generic/growable";

function minusAll(self: ScalaMap, keys: Elements): ScalaMap {
  if (self instanceof MutableMap) return subtractAll(self.clone(), keys);
  return elementsOf(keys).reduce((map: ScalaMap, key) => map.removed(key), self);
}

function keySet(self: ScalaMap): ScalaSet {
  return self instanceof TreeMap ? new TreeSet(self.tree) : new KeySet(self);
}

/** A view of a sorted map is a sorted map, so it is computed at once. */
function sortedLike(self: ScalaMap, view: ScalaMap): ScalaMap {
  const isSorted = self instanceof TreeMap || self instanceof MutableTreeMap;
  return isSorted ? new TreeMap(self.tree).rebuild(view.asArray().slice()) : view;
}

export const MapLike = {
  getOrElse<K, V>(self: ScalaMap<K, V>, key: K, fallback: () => V): V {
    const found = self.lookup(key);
    return found === ABSENT ? fallback() : found;
  },
  "-": (self: ScalaMap, key: unknown): ScalaMap => self.removed(key),
  minusSeveral: (self: ScalaMap, first: unknown, second: unknown, rest: unknown[]): ScalaMap =>
    minusAll(self, [first, second, ...rest]),
  "--": minusAll,
  empty: (self: ScalaMap): ScalaMap => self.rebuild([]),
  keys: keySet,
  keySet,
  keysIterator: (self: ScalaMap): Iterator => new KeySet(self).iterator(),
  values: (self: ScalaMap): Iterable => new Values(self),
  valuesIterator: (self: ScalaMap): Iterator => new Values(self).iterator(),
  mapValues: (self: ScalaMap, f: (value: unknown) => unknown): ScalaMap => sortedLike(self, new MappedValues(self, f)),
  filterKeys: (self: ScalaMap, p: (key: unknown) => boolean): ScalaMap => sortedLike(self, new FilteredKeys(self, p)),
};
