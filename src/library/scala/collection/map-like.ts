import { type Elements, type Iterable, elementsOf } from "../../../runtime/collection/iterable";
import type { Iterator } from "../../../runtime/collection/iterator";
import { ABSENT, MutableMap, type ScalaMap } from "../../../runtime/collection/map";
import * as views from "../../../runtime/collection/map-views";
import type { ScalaSet } from "../../../runtime/collection/set";
import { MutableTreeMap, TreeMap, TreeSet } from "../../../runtime/collection/sorted";
import { subtractAll } from "./generic/growable";

function minusAll(self: ScalaMap, keys: Elements): ScalaMap {
  if (self instanceof MutableMap) return subtractAll(self.clone(), keys);
  return elementsOf(keys).reduce((map: ScalaMap, key) => map.removed(key), self);
}

function keySet(self: ScalaMap): ScalaSet {
  if (self instanceof TreeMap) return new TreeSet(self.tree);
  return views.neverChanges(self) ? new views.KeySet(self) : new views.LiveKeySet(self);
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
  keysIterator: (self: ScalaMap): Iterator => new views.KeySet(self).iterator(),
  values: (self: ScalaMap): Iterable => new views.Values(self),
  valuesIterator: (self: ScalaMap): Iterator => new views.Values(self).iterator(),
  mapValues: (self: ScalaMap, f: (value: unknown) => unknown): ScalaMap =>
    sortedLike(self, new (views.neverChanges(self) ? views.MappedValues : views.LiveMappedValues)(self, f)),
  filterKeys: (self: ScalaMap, p: (key: unknown) => boolean): ScalaMap =>
    sortedLike(self, new (views.neverChanges(self) ? views.FilteredKeys : views.LiveFilteredKeys)(self, p)),
};
