import { bound } from "../../../engine/bound";
import { withOperation } from "../../../engine/call-site";
import type { Combine } from "../../../engine/operations/actions";
import * as pairs from "../../../engine/operations/pairs";
import type { Pairs } from "../../../engine/operations/pairs";
import type { Partitioner } from "../../../engine/partitioner";
import { RDD } from "../../../engine/rdd";
import { clean } from "../../../engine/serialization/serialize";
import type { Aggregator } from "../../../engine/shuffle/aggregator";
import type { ClassTag } from "../../../runtime/arrays";
import { ArrayBuffer } from "../../../runtime/collection/array-buffer";
import type { Elements } from "../../../runtime/collection/iterable";
import { type Iterator, wrapIterator } from "../../../runtime/collection/iterator";
import { flatMapped } from "../../../runtime/collection/iterators";
import { None, type Option } from "../../../runtime/option";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import { type Tuple, Tuple2 } from "../../../runtime/tuples";
import { type DStream, DerivedDStream } from "../../../streaming/dstream";
import { InternalMapWithStateDStream, emittedOf, statesOf } from "../../../streaming/map-with-state";
import { StateDStream, type Update } from "../../../streaming/update-state";
import { WindowedDStream } from "../../../streaming/windows";
import { operations, refuseArrayKeys } from "../operations";
import { type PairStream, combineByKey, partitionerFor, reduceByKey, slideByKey, windowOf } from "./compositions";
import type { StateSpec } from "./state";
import { derived, transformedBySpark } from "./stream-kinds";
import { type Duration, Time } from "./time";

type Op = Combine<unknown>;
type KeyUpdate = (time: Time, key: unknown, values: unknown, old: Option) => Option;
type PartitionUpdate = (keys: Iterator<Tuple>) => Iterator<Tuple2>;

/** The receiver of every operation on a stream of pairs. */
export class PairStreamView extends ScalaObject {
  static override readonly className = "org.apache.spark.streaming.dstream.PairDStreamFunctions";

  constructor(
    private readonly pairStream: PairStream,
    private readonly keyTag: ClassTag,
  ) {
    super();
  }

  get values(): PairStream {
    return this.pairStream;
  }

  /** The stream, for a shuffle. Keys that are unfit for one fail each batch, not the definition. */
  get keyed(): PairStream {
    const keyClass = this.keyTag.runtimeClass();
    if (!keyClass.getComponentType()) return this.pairStream;
    return derived("Mapped", this.pairStream, (rdd) => {
      refuseArrayKeys(keyClass, "combining");
      return rdd;
    });
  }
}

export class MapWithStateDStream extends DerivedDStream {
  static override readonly className = "org.apache.spark.streaming.dstream.MapWithStateDStreamImpl";

  constructor(private readonly entries: DStream) {
    super([entries], ([rdd]) => emittedOf(rdd));
  }

  stateSnapshots(): PairStream {
    return withOperation("stateSnapshots", () => derived("FlatMapped", this.entries, statesOf));
  }
}

function appendAll(group: ArrayBuffer, more: ArrayBuffer): ArrayBuffer {
  return group.addAll(more.array);
}

const GROUP_VALUES: Aggregator<unknown, ArrayBuffer> = {
  createCombiner: (value) => new ArrayBuffer([value]),
  mergeValue: (group, value) => group.addAll([value]),
  mergeCombiners: appendAll,
};

const JOIN_GROUPS: Aggregator<ArrayBuffer, ArrayBuffer> = {
  createCombiner: (group) => new ArrayBuffer([...group.array]),
  mergeValue: appendAll,
  mergeCombiners: appendAll,
};

function updateKeys(f: KeyUpdate, time: number, keys: Iterator<Tuple>): Iterator<Tuple2> {
  const now = new Time(time);
  return flatMapped(keys, (row) => {
    const key = row.productElement(0);
    const state = f(now, key, row.productElement(1), row.productElement(2) as Option);
    return state.isEmpty() ? [] : [new Tuple2(key, state.get())];
  });
}

function ignoringKey(f: (values: unknown, old: Option) => Option, ...[, , values, old]: Parameters<KeyUpdate>): Option {
  return f(values, old);
}

function updatePartition(f: PartitionUpdate, _time: number, keys: Iterator<Tuple>): Iterator<Tuple2> {
  return wrapIterator(f(keys));
}

function withState(
  { keyed }: PairStreamView,
  update: Update,
  how: unknown,
  keepsKeys: boolean,
  initial: unknown,
): PairStream {
  const options = { partitioner: partitionerFor(keyed, how), keepsKeys };
  return new StateDStream(keyed, clean(update), { ...options, initial: initial instanceof RDD ? initial : undefined });
}

type Joining = (self: PairStreamView, other: PairStream, how?: unknown) => PairStream;

function meeting(site: string, meet: (left: Pairs, right: Pairs, partitioner: Partitioner) => Pairs): Joining {
  return ({ keyed }, other, how) =>
    transformedBySpark(site, [keyed, other], ([left, right]) =>
      meet(left as Pairs, right as Pairs, partitionerFor(keyed, how)),
    );
}

function joining(site: string, kind: pairs.JoinKind): Joining {
  return meeting(site, (left, right, partitioner) => pairs.join(left, right, kind, partitioner));
}

export const PairDStreamFunctions = operations({
  create: (stream: PairStream, keyTag: ClassTag) => new PairStreamView(stream, keyTag),
  groupByKey: ({ keyed }: PairStreamView, how?: unknown) =>
    combineByKey(keyed, GROUP_VALUES, partitionerFor(keyed, how)),
  reduceByKey: ({ keyed }: PairStreamView, f: Op, how?: unknown) => reduceByKey(keyed, f, how),
  combineByKey: (
    { keyed }: PairStreamView,
    createCombiner: (value: unknown) => unknown,
    mergeValue: Op,
    mergeCombiners: Op,
    partitioner: Partitioner,
    mapSide?: boolean,
  ) => combineByKey(keyed, { createCombiner, mergeValue, mergeCombiners }, partitioner, mapSide),

  groupByKeyAndWindow({ keyed }: PairStreamView, length: Duration, slide?: Duration, how?: unknown): PairStream {
    const partitioner = partitionerFor(keyed, how);
    const groups = new WindowedDStream(combineByKey(keyed, GROUP_VALUES, partitioner), windowOf(keyed, length, slide));
    return combineByKey(groups, JOIN_GROUPS, partitioner);
  },

  reduceByKeyAndWindow: ({ keyed }: PairStreamView, f: Op, length: Duration, slide?: Duration, how?: unknown) =>
    reduceByKey(new WindowedDStream(reduceByKey(keyed, f, how), windowOf(keyed, length, slide)), f, how),

  reduceByKeyAndWindow$inverse: (
    { keyed }: PairStreamView,
    add: Op,
    subtract: Op,
    length: Duration,
    slide?: Duration,
    how?: unknown,
    keep?: ((pair: Tuple2) => boolean) | null,
  ) => slideByKey(keyed, { add, subtract, keep: keep ?? undefined }, windowOf(keyed, length, slide), how),

  mapWithState({ keyed }: PairStreamView, { map, how, timeLimit, initial }: StateSpec): DStream {
    const mapping = { map, partitioner: partitionerFor(keyed, how), timeout: timeLimit, initial };
    return new MapWithStateDStream(new InternalMapWithStateDStream(keyed, mapping));
  },

  updateStateByKey: (
    self: PairStreamView,
    f: (values: unknown, old: Option) => Option,
    how: unknown,
    initial?: unknown,
  ) => withState(self, bound(updateKeys, bound(ignoringKey, f)), how, true, initial),
  updateStateByKey$partitions: (
    self: PairStreamView,
    f: PartitionUpdate,
    how: Partitioner,
    keeps: boolean,
    initial: unknown,
  ) => withState(self, bound(updatePartition, f), how, keeps, initial),
  updateStateByKey$timed: (
    self: PairStreamView,
    f: KeyUpdate,
    how: Partitioner,
    keeps: boolean,
    initial: Option = None,
  ) => withState(self, bound(updateKeys, f), how, keeps, initial.isEmpty() ? undefined : initial.get()),

  mapValues({ values }: PairStreamView, f: (value: unknown) => unknown): PairStream {
    clean(f);
    return derived("MapValued", values, (rdd) => pairs.mapValues(rdd, f));
  },

  flatMapValues({ values }: PairStreamView, f: (value: unknown) => Elements): PairStream {
    clean(f);
    return derived("FlatMapValued", values, (rdd) => pairs.flatMapValues(rdd, f));
  },

  cogroup: meeting("cogroup at PairDStreamFunctions.scala:586", (left, right, partitioner) =>
    pairs.cogroup([left, right], partitioner),
  ),
  join: joining("join at PairDStreamFunctions.scala:618", pairs.INNER),
  leftOuterJoin: joining("leftOuterJoin at PairDStreamFunctions.scala:655", pairs.LEFT_OUTER),
  rightOuterJoin: joining("rightOuterJoin at PairDStreamFunctions.scala:692", pairs.RIGHT_OUTER),
  fullOuterJoin: joining("fullOuterJoin at PairDStreamFunctions.scala:729", pairs.FULL_OUTER),
});

registerStatics("streaming", { GROUP_VALUES, JOIN_GROUPS, updateKeys, ignoringKey, updatePartition });
