// `updateStateByKey`. Each batch's state is the one before, cogrouped with the batch and passed through the user's function.
import { bound } from "../engine/bound";
import { type Pairs, groupByKey } from "../engine/operations/pairs";
import type { Partitioner } from "../engine/partitioner";
import { CoGroupedRDD } from "../engine/rdds/cogrouped-rdds";
import { mapPartitions } from "../engine/rdds/map-partitions-rdd";
import type { CompactBuffer } from "../runtime/collection/compact-buffer";
import type { Iterator } from "../runtime/collection/iterator";
import { mapped } from "../runtime/collection/iterators";
import { None, Some } from "../runtime/option";
import { registerStatics } from "../runtime/statics";
import { type Tuple, type Tuple2, tupleOf } from "../runtime/tuples";
import { DStream } from "./dstream";
import { hold } from "./held-rdd";

/** From a partition's (key, new values, old state) to its (key, new state). It has to be shippable. */
export type Update = (time: number, keys: Iterator<Tuple>) => Iterator<Tuple2>;

function updateFirst(update: Update, time: number, groups: Iterator<Tuple2>): Iterator<Tuple2> {
  const keys = mapped(groups, ({ _1: key, _2: values }) => tupleOf([key, values, None]));
  return update(time, keys);
}

function updateLater(
  update: Update,
  time: number,
  groups: Iterator<Tuple2<unknown, CompactBuffer[]>>,
): Iterator<Tuple2> {
  const keys = mapped(groups, ({ _1: key, _2: [values, old] }) => {
    const state = old.isEmpty() ? None : new Some(old.array[0]);
    return tupleOf([key, values, state]);
  });
  return update(time, keys);
}

export interface StateOptions {
  readonly partitioner: Partitioner;
  /** False where `update` may change keys. */
  readonly keepsKeys: boolean;
  readonly initial?: Pairs;
}

export class StateDStream extends DStream<Tuple2> {
  static override readonly className = "org.apache.spark.streaming.dstream.StateDStream";
  override readonly isStateful = true;
  override hasMemory = true;

  constructor(
    private readonly parent: DStream<Tuple2>,
    private readonly update: Update,
    private readonly options: StateOptions,
  ) {
    super(parent.graph, [parent]);
    this.persist();
  }

  protected compute(time: number): Pairs | undefined {
    const { partitioner, keepsKeys, initial } = this.options;
    const previous = this.at(time - this.slideDuration) ?? initial;
    const fresh = this.parent.at(time);
    if (!fresh) return previous;
    if (!previous) {
      return hold(mapPartitions(groupByKey(fresh, partitioner), bound(updateFirst, this.update, time), keepsKeys));
    }
    const groups = new CoGroupedRDD([fresh, previous], partitioner);
    return hold(mapPartitions(groups, bound(updateLater, this.update, time), keepsKeys));
  }
}

registerStatics("streaming", { updateFirst, updateLater });
