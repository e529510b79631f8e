// `mapWithState`. One RDD holds both what a batch emitted and the state after it, so that the user's function runs once
// however many outputs read either. Each record is (key, (time of its last update, state)) or (key, (EMITTED, value)).
import { bound } from "../engine/bound";
import { type Pairs, mapValues, partitionBy } from "../engine/operations/pairs";
import type { Partitioner } from "../engine/partitioner";
import type { RDD } from "../engine/rdd";
import { flatMap } from "../engine/rdds/map-partitions-rdd";
import { parallelize } from "../engine/rdds/parallel-collection-rdd";
import { zipPartitions } from "../engine/rdds/zipped-rdds";
import { recordsOf } from "../engine/records";
import { AppendOnlyMap } from "../engine/shuffle/append-only-map";
import type { Iterator } from "../runtime/collection/iterator";
import { None, type Option, Some } from "../runtime/option";
import { registerStatics } from "../runtime/statics";
import { Tuple2 } from "../runtime/tuples";
import { DStream } from "./dstream";
import { hold } from "./held-rdd";
import { State } from "./state";

const EMITTED = null;
/** Spark looks for idle keys only when it checkpoints the state, which is at every tenth batch. */
const BATCHES_BETWEEN_SCANS = 10;

type Stamped = Tuple2<number | typeof EMITTED, unknown>;
type Entry = Tuple2<unknown, Stamped>;

export interface Mapping {
  /** It has to be shippable. */
  readonly map: (time: number, key: unknown, value: Option, state: State) => Option;
  readonly partitioner: Partitioner;
  readonly timeout?: number;
  readonly initial?: Pairs;
}

interface Step {
  readonly map: Mapping["map"];
  readonly time: number;
  /** Whether merely meeting a key counts as an update. */
  readonly refreshes: boolean;
  /** Keys last updated before this time expire. */
  readonly expiry: number;
}

function advance({ map, time, refreshes, expiry }: Step, inputs: Iterator<never>[]): Iterator<Entry> {
  const [previous, fresh] = [inputs[0] as Iterator<Entry>, inputs[1] as Iterator<Tuple2>];
  const results: Entry[] = [];
  const call = (key: unknown, value: Option, state: State): void => {
    const result = map(time, key, value, state);
    if (!result.isEmpty()) results.push(new Tuple2(key, new Tuple2(EMITTED, result.get())));
  };
  const old = new AppendOnlyMap<Stamped>();
  previous.foreach(({ _1: key, _2: stamped }) => {
    if (stamped._1 !== EMITTED) old.values[old.entryOf(key)] = stamped;
  });
  // Undefined for a key that was removed.
  const changed = new AppendOnlyMap<Stamped | undefined>();
  fresh.foreach(({ _1: key, _2: value }) => {
    const latest = changed.find(key);
    const before: Stamped | undefined = latest >= 0 ? changed.values[latest] : old.values[old.find(key)];
    const state = new State(before ? new Some(before._2) : None);
    call(key, new Some(value), state);
    if (state.removed) changed.values[changed.entryOf(key)] = undefined;
    else if (state.updated || (refreshes && before)) {
      changed.values[changed.entryOf(key)] = new Tuple2(time, state.get());
    }
  });
  const carry = (key: unknown, stamped: Stamped | undefined): void => {
    if (stamped && (stamped._1 as number) < expiry) call(key, None, new State(new Some(stamped._2), true));
    else if (stamped) results.push(new Tuple2(key, stamped));
  };
  // Spark's order: the untouched keys as they were, then the others as its hash table has them.
  old.keys.forEach((key, entry) => {
    if (changed.find(key) < 0) carry(key, old.values[entry]);
  });
  for (const entry of changed.entriesInSlotOrder()) carry(changed.keys[entry], changed.values[entry]);
  return recordsOf(results);
}

function stamp(time: number, state: unknown): Stamped {
  return new Tuple2(time, state);
}

export class InternalMapWithStateDStream extends DStream<Entry> {
  static override readonly className = "org.apache.spark.streaming.dstream.InternalMapWithStateDStream";
  override readonly isStateful = true;
  override hasMemory = true;

  constructor(
    private readonly parent: DStream<Tuple2>,
    private readonly mapping: Mapping,
  ) {
    super(parent.graph, [parent]);
  }

  protected compute(time: number): RDD<Entry> {
    const { map, partitioner, timeout } = this.mapping;
    const none = (): Pairs => parallelize<Tuple2>(this.graph.sparkContext, [], 1);
    const previous =
      this.at(time - this.slideDuration) ?? mapValues(this.mapping.initial ?? none(), bound(stamp, time));
    const inputs = [previous, this.parent.at(time) ?? none()].map((rdd) => partitionBy(rdd, partitioner));
    const scanInterval = this.checkpointInterval ?? BATCHES_BETWEEN_SCANS * this.slideDuration;
    const scans = (time - this.graph.zeroTime) % scanInterval === 0;
    const expiry = timeout !== undefined && scans ? time - timeout : -Infinity;
    const step: Step = { map, time, refreshes: timeout !== undefined, expiry };
    return hold(zipPartitions(inputs, bound(advance, step), true));
  }
}

function emittedPart({ _2: stamped }: Entry): unknown[] {
  return stamped._1 === EMITTED ? [stamped._2] : [];
}

function statePart({ _1: key, _2: stamped }: Entry): Tuple2[] {
  return stamped._1 === EMITTED ? [] : [new Tuple2(key, stamped._2)];
}

export function emittedOf(entries: RDD): RDD {
  return flatMap(entries as RDD<Entry>, emittedPart);
}

export function statesOf(entries: RDD): Pairs {
  return flatMap(entries as RDD<Entry>, statePart);
}

registerStatics("streaming", { advance, stamp, emittedPart, statePart });
