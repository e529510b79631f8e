// Combining values by key under a memory budget. When the table outgrows the budget, its entries are dealt into buckets
// on disk by their hash codes, and it starts again. At the end each bucket is combined by itself, in the same way.
import { Box } from "../../runtime/boxes";
import type { Iterator } from "../../runtime/collection/iterator";
import { hash } from "../../runtime/equality";
import { Tuple2 } from "../../runtime/tuples";
import { BlockWriter, PairBlockIterator } from "../blocks";
import { keyHash } from "../partitioner";
import { ChainIterator, TabulatedIterator, identity } from "../records";
import { SizeTracker } from "../size-estimator";
import type { TaskContext } from "../task-context";
import type { Aggregator } from "./aggregator";
import { AppendOnlyMap, type KeyEquality } from "./append-only-map";
import { BUCKETS, bucketOf, budgetAt } from "./buckets";

/** A table with more keys than this is too large for the processor's cache. */
const MAX_CACHED_KEYS = 2048;
const BATCH_SIZE = 64;

/** Whether nothing can change the value while it waits in a batch. */
function isSettled(value: unknown): boolean {
  if (typeof value !== "object" || value instanceof Box) return true;
  return value instanceof Tuple2 && isSettled(value._1) && isSettled(value._2);
}

/**
 * Combines in memory, and hands the table to `overflow` whenever it has outgrown its budget. A large table spends its
 * time waiting for memory, so records wait in a batch whose entries are all fetched at once.
 */
export class CombiningTable {
  private table: AppendOnlyMap<unknown>;
  private readonly tracker: SizeTracker;
  private waiting: unknown[] = new Array(2 * BATCH_SIZE);
  private readonly hashes = new Int32Array(BATCH_SIZE);
  private waitingCount = 0;

  constructor(
    private readonly aggregator: Aggregator,
    budget: number,
    private readonly overflow: (full: AppendOnlyMap<unknown>) => void,
    /** If given, keys are hashed with Scala's `##`. */
    private readonly alsoEqual?: KeyEquality,
  ) {
    this.table = new AppendOnlyMap(alsoEqual);
    this.tracker = new SizeTracker(budget);
  }

  insert(key: unknown, value: unknown): void {
    const at = this.waitingCount++;
    this.hashes[at] = this.alsoEqual ? hash(key) : keyHash(key);
    this.waiting[2 * at] = key;
    this.waiting[2 * at + 1] = value;
    if (at === BATCH_SIZE - 1) this.table.prefetch(this.hashes);
    else if (this.table.keys.length > MAX_CACHED_KEYS && isSettled(value)) return;
    this.combineWaiting();
  }

  /** Gives the table, and starts again. */
  finish(): AppendOnlyMap<unknown> {
    this.combineWaiting();
    const { table } = this;
    this.table = new AppendOnlyMap(this.alsoEqual);
    return table;
  }

  private combineWaiting(): void {
    const { table, aggregator, waiting, waitingCount } = this;
    const { values } = table;
    let isDue = false;
    this.waitingCount = 0;
    for (let i = 0; i < waitingCount; i++) {
      const entry = table.entryOf(waiting[2 * i], this.hashes[i]);
      if (entry === values.length) values.push(aggregator.createCombiner(waiting[2 * i + 1]));
      else values[entry] = aggregator.mergeValue(values[entry], waiting[2 * i + 1]);
      if (this.tracker.isDue()) isDue = true;
    }
    // A young array is cheaper to store young objects in than an old one.
    if (waitingCount === BATCH_SIZE) this.waiting = waiting.slice();
    if (isDue && this.tracker.exceeds(table)) this.overflow(this.finish());
  }
}

/** The aggregator whose values are another's combiners. */
export function ofCombiners({ mergeCombiners }: Aggregator): Aggregator {
  return { createCombiner: identity, mergeValue: mergeCombiners, mergeCombiners };
}

export class Aggregation extends CombiningTable {
  private buckets: BlockWriter | undefined = undefined;
  private readonly merging: Aggregator;

  constructor(
    aggregator: Aggregator,
    private readonly task: TaskContext,
    private readonly depth = 0,
  ) {
    super(aggregator, budgetAt(depth, task), (full) => this.spill(full));
    this.merging = ofCombiners(aggregator);
  }

  results(): Iterator<Tuple2> {
    const table = this.finish();
    if (this.buckets) {
      this.spill(table);
      return new ChainIterator(this.combineBuckets(this.buckets));
    }
    const { keys, values } = table;
    const entries = table.entriesInSlotOrder();
    return new TabulatedIterator(entries.length, (i) => new Tuple2(keys[entries[i]], values[entries[i]]));
  }

  private spill({ keys, values }: AppendOnlyMap<unknown>): void {
    const buckets = (this.buckets ??= new BlockWriter(BUCKETS, "exact", this.task.host));
    keys.forEach((key, entry) => {
      buckets.writePair(bucketOf(key, this.depth), key, values[entry]);
    });
  }

  private *combineBuckets(buckets: BlockWriter): Generator<Iterator<Tuple2>> {
    for (const bucket of buckets.finish()) {
      this.task.metrics.spilledBytes += bucket.size;
      const part = new Aggregation(this.merging, this.task, this.depth + 1);
      new PairBlockIterator([bucket]).foreachPair((key, combiner) => part.insert(key, combiner));
      yield part.results();
    }
  }
}
