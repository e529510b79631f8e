// Combining values by key under a memory budget. When the table outgrows the budget, its entries are dealt into buckets
// on disk by their hash codes, and it starts again. At the end each bucket is combined by itself, in the same way.
import type { Iterator } from "../../runtime/collection/iterator";
import { finalizeHash } from "../../runtime/murmur-hash3";
import { Tuple2 } from "../../runtime/tuples";
import { BlockWriter, PairBlockIterator } from "../blocks";
import { keyHash } from "../partitioner";
import { ChainIterator, TabulatedIterator } from "../records";
import { SizeTracker } from "../size-estimator";
import type { TaskContext } from "../task-context";
import { type Aggregator, identity } from "./aggregator";
import { AppendOnlyMap } from "./append-only-map";

const BUCKETS = 16;
/** By this depth, what is too large is the values of a few keys, and no dealing can part those. */
const MAX_DEPTH = 3;

/** Combines in memory, and hands the table to `overflow` whenever it has outgrown its budget. */
export class CombiningTable {
  table = new AppendOnlyMap<unknown>();
  private readonly tracker: SizeTracker;

  constructor(
    private readonly aggregator: Aggregator,
    budget: number,
    private readonly overflow: (full: AppendOnlyMap<unknown>) => void,
  ) {
    this.tracker = new SizeTracker(budget);
  }

  insert(key: unknown, value: unknown): void {
    const { table, aggregator } = this;
    const { values } = table;
    const entry = table.entryOf(key);
    if (entry === values.length) values.push(aggregator.createCombiner(value));
    else values[entry] = aggregator.mergeValue(values[entry], value);
    if (this.tracker.isDue() && this.tracker.exceeds(table)) {
      this.overflow(table);
      this.table = new AppendOnlyMap();
    }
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
    super(aggregator, depth < MAX_DEPTH ? task.identity.memory : Infinity, (full) => this.spill(full));
    this.merging = ofCombiners(aggregator);
  }

  results(): Iterator<Tuple2> {
    if (this.buckets) return new ChainIterator(this.combineBuckets(this.buckets));
    const { keys, values } = this.table;
    const entries = this.table.entriesInSlotOrder();
    return new TabulatedIterator(entries.length, (i) => new Tuple2(keys[entries[i]], values[entries[i]]));
  }

  private spill({ keys, values }: AppendOnlyMap<unknown>): void {
    const buckets = (this.buckets ??= new BlockWriter(BUCKETS, "exact", this.task.host));
    keys.forEach((key, entry) => {
      buckets.writePair(finalizeHash(keyHash(key), this.depth) & (BUCKETS - 1), key, values[entry]);
    });
  }

  private *combineBuckets(buckets: BlockWriter): Generator<Iterator<Tuple2>> {
    this.spill(this.table);
    this.table = new AppendOnlyMap();
    for (const bucket of buckets.finish()) {
      this.task.metrics.spilledBytes += bucket.size;
      const part = new Aggregation(this.merging, this.task, this.depth + 1);
      new PairBlockIterator([bucket]).foreachPair((key, combiner) => part.insert(key, combiner));
      yield part.results();
    }
  }
}
