import { bound } from "../engine/bound";
import { requireThat } from "../engine/exceptions";
import type { Combine } from "../engine/operations/actions";
import { type Pairs, mapValues } from "../engine/operations/pairs";
import type { Partitioner } from "../engine/partitioner";
import type { RDD } from "../engine/rdd";
import { CoGroupedRDD } from "../engine/rdds/cogrouped-rdds";
import { filter } from "../engine/rdds/map-partitions-rdd";
import { EmptyRDD } from "../engine/rdds/parallel-collection-rdd";
import { union } from "../engine/rdds/regrouped-rdds";
import { StorageLevel } from "../engine/storage-level";
import type { CompactBuffer } from "../runtime/collection/compact-buffer";
import { Exception } from "../runtime/exceptions";
import { registerStatics } from "../runtime/statics";
import type { Tuple2 } from "../runtime/tuples";
import { DStream } from "./dstream";
import { hold } from "./held-rdd";

export const MEMORY_ONLY_SER = new StorageLevel(false, true, false, false);

export interface Window {
  readonly length: number;
  readonly slide: number;
}

/** Why the window does not fit `parent`, if it does not. */
function misfit(kind: string, parent: DStream, { length, slide }: Window): string | undefined {
  const [name, duration] = length % parent.slideDuration !== 0 ? ["window", length] : ["slide", slide];
  if (duration % parent.slideDuration === 0) return undefined;
  const parents = `the slide duration of parent DStream (${parent.slideDuration} ms)`;
  return `The ${name} duration of ${kind} (${duration} ms) must be ${kind === "windowed DStream" ? "a " : ""}multiple of ${parents}`;
}

abstract class WindowOver<T> extends DStream<T> {
  constructor(
    protected readonly parent: DStream<T>,
    protected readonly window: Window,
  ) {
    super(parent.graph, [parent], window.slide);
    requireThat(window.slide > 0, "The slide duration of a window must be positive");
    parent.hasMemory = true;
    parent.storageLevel ??= MEMORY_ONLY_SER;
  }

  override get lookBack(): number {
    return this.window.length;
  }

  /** The time of the earliest batch in the window that ends at `time`. */
  protected startOf(time: number): number {
    return time - this.window.length + this.parent.slideDuration;
  }
}

export class WindowedDStream<T> extends WindowOver<T> {
  static override readonly className = "org.apache.spark.streaming.dstream.WindowedDStream";

  constructor(parent: DStream<T>, window: Window) {
    const problem = misfit("windowed DStream", parent, window);
    if (problem) throw new Exception(problem);
    super(parent, window);
  }

  protected compute(time: number): RDD<T> {
    const rdds = this.parent.slice(this.startOf(time), time);
    return Object.assign(union(this.graph.sparkContext, rdds), { elementClass: rdds.at(0)?.elementClass });
  }
}

export interface Reduction<V> {
  readonly add: Combine<V>;
  readonly subtract: Combine<V>;
  readonly keep?: (pair: Tuple2<unknown, V>) => boolean;
}

/** A key's groups are: its value in the last window, in each batch that has left, and in each batch that has come. */
function slideValue<V>({ add, subtract }: Reduction<V>, leftCount: number, groups: CompactBuffer<V>[]): V {
  const valuesIn = (from: number, until?: number): V[] => groups.slice(from, until).flatMap((group) => group.array);
  const total = (values: V[]): V => values.reduce((a, b) => add(a, b));
  const [previous, left, come] = [valuesIn(0, 1), valuesIn(1, 1 + leftCount), valuesIn(1 + leftCount)];
  if (previous.length === 0 && come.length === 0) {
    throw new Exception(
      "Neither previous window has value for key, nor new values found. Are you sure your key class hashes consistently?",
    );
  }
  if (previous.length === 0) return total(come);
  const remaining = left.length > 0 ? subtract(previous[0], total(left)) : previous[0];
  return come.length > 0 ? add(remaining, total(come)) : remaining;
}

/** A window that is kept up to date with an inverse function. Its parent is already reduced within each batch. */
export class ReducedWindowedDStream<V> extends WindowOver<Tuple2<unknown, V>> {
  static override readonly className = "org.apache.spark.streaming.dstream.ReducedWindowedDStream";
  override readonly isStateful = true;
  override hasMemory = true;

  constructor(
    reduced: DStream<Tuple2<unknown, V>>,
    window: Window,
    private readonly reduction: Reduction<V>,
    private readonly partitioner: Partitioner,
  ) {
    const problem = misfit("ReducedWindowedDStream", reduced, window);
    requireThat(problem === undefined, problem);
    super(reduced, window);
  }

  protected compute(time: number): Pairs<V> {
    const step = this.parent.slideDuration;
    const before = time - this.slideDuration;
    const left = this.parent.slice(this.startOf(before), this.startOf(time) - step);
    const come = this.parent.slice(before + step, time);
    const previous = this.at(before) ?? new EmptyRDD<Tuple2>(this.graph.sparkContext);
    const groups = new CoGroupedRDD([previous, ...left, ...come], this.partitioner) as Pairs<CompactBuffer<V>[]>;
    const values = mapValues(groups, bound(slideValue<V>, this.reduction, left.length));
    return hold(this.reduction.keep ? filter(values, this.reduction.keep) : values);
  }
}

registerStatics("streaming", { slideValue });
