// A window is the union of its parent's latest batches or, given an inverse function, the window before it with the
// batches that have left taken out and those that have come put in.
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
import type { StorageLevel } from "../engine/storage-level";
import type { CompactBuffer } from "../runtime/collection/compact-buffer";
import { Exception } from "../runtime/exceptions";
import { registerStatics } from "../runtime/statics";
import type { Tuple2 } from "../runtime/tuples";
import { DStream } from "./dstream";
import { hold } from "./held-rdd";

export interface Window {
  readonly length: number;
  readonly slide: number;
}

/** Why the window does not fit `parent`, if it does not. Spark words it differently for each `kind` of window. */
function misfit(kind: string, multiple: string, parent: DStream, { length, slide }: Window): string | undefined {
  const step = parent.slideDuration;
  const [name, duration] = length % step !== 0 ? ["window", length] : ["slide", slide];
  if (duration % step === 0) return undefined;
  const rule = `must be ${multiple} of the slide duration of parent DStream (${step} ms)`;
  return `The ${name} duration of ${kind} (${duration} ms) ${rule}`;
}

abstract class WindowOver<T> extends DStream<T> {
  constructor(
    protected readonly parent: DStream<T>,
    protected readonly window: Window,
  ) {
    super(parent.graph, [parent], window.slide);
    requireThat(window.slide > 0, "The slide duration of a window must be positive");
    parent.hasMemory = true;
    parent.persist();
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
    const problem = misfit("windowed DStream", "a multiple", parent, window);
    if (problem) throw new Exception(problem);
    super(parent, window);
  }

  /** Windows overlap, so it is their parts that are kept. */
  override persist(level?: StorageLevel): void {
    this.parent.persist(level);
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
    const problem = misfit("ReducedWindowedDStream", "multiple", reduced, window);
    requireThat(problem === undefined, problem);
    super(reduced, window);
    this.persist();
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
