import { ImmutableHashMap, hashMapOf } from "../../../../runtime/collection/immutable-map";
import { ListMap } from "../../../../runtime/collection/linked";
import type { ScalaMap } from "../../../../runtime/collection/map";
import { MapWithDefault } from "../../../../runtime/collection/map-views";
import { Tuple2 } from "../../../../runtime/tuples";
import type { CanBuildFrom } from "../generic/can-build-from";
import { Companion } from "../generic/companions";
import { GenericMapTemplate } from "../generic/templates";
import { MapLike as AnyMapLike } from "../map-like";

export { Map$ } from "../hierarchy";
export { ListMap };

export const MapLike = {
  ...AnyMapLike,
  transform<K, V>(self: ScalaMap<K, V>, f: (key: K, value: V) => V, bf: CanBuildFrom<Tuple2>): unknown {
    const entries = self.asArray().map(({ _1: key, _2: value }) => new Tuple2(key, f(key, value)));
    return self instanceof ImmutableHashMap ? self.rebuild(entries) : bf.buildFrom(self, entries);
  },
  withDefault: <K, V>(self: ScalaMap<K, V>, compute: (key: K) => V): ScalaMap<K, V> =>
    new MapWithDefault(self, { compute }),
  withDefaultValue: <K, V>(self: ScalaMap<K, V>, value: V): ScalaMap<K, V> => new MapWithDefault(self, { value }),
};

export const HashMap = {
  create: (): ImmutableHashMap => new ImmutableHashMap(),
  plusAll: GenericMapTemplate.plusAll,
  merged(
    self: ImmutableHashMap,
    that: ImmutableHashMap,
    merge: ((a: Tuple2, b: Tuple2) => Tuple2) | null,
  ): ImmutableHashMap {
    return that.asArray().reduce((merged, theirs) => {
      if (!self.contains(theirs._1)) return merged.updated(theirs._1, theirs._2);
      const ours = new Tuple2(theirs._1, self.apply(theirs._1));
      return merge ? merged.updated(theirs._1, merge(ours, theirs)._2) : merged;
    }, self);
  },
};

export const HashMap$ = new Companion<Tuple2>(hashMapOf);
export const ListMap$ = new Companion<Tuple2>((entries) => new ListMap(entries));
