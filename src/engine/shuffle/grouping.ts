// `groupByKey` and `cogroup`. Appending each value to its key's own buffer would scatter writes all over the heap, so the
// values are logged as they come, each with its group's number, and a counting sort gathers them at the end. A log that
// outgrows its budget is dealt into buckets on disk, as is all that follows, and each bucket is grouped by itself.
import { CompactBuffer } from "../../runtime/collection/compact-buffer";
import type { Iterator } from "../../runtime/collection/iterator";
import { Tuple2 } from "../../runtime/tuples";
import { BlockWriter, PairBlockIterator, foreachPair } from "../blocks";
import { ChainIterator, TabulatedIterator } from "../records";
import { SizeTracker } from "../size-estimator";
import type { TaskContext } from "../task-context";
import { AppendOnlyMap } from "./append-only-map";
import { BUCKETS, bucketOf, budgetAt } from "./buckets";
import { IntList, PackedValues } from "./packed-values";
import { identityPermutation } from "./radix-sort";

/** A key, with a group for each side. */
export type Groups = Tuple2<unknown, CompactBuffer[]>;

class GroupLog {
  readonly table = new AppendOnlyMap<never>();
  private readonly values = new PackedValues();
  /** For each value: its key's entry times the number of sides, plus its side. */
  private readonly owners = new IntList();

  constructor(private readonly sideCount: number) {}

  get packedSize(): number {
    return 2 * this.values.size + Int32Array.BYTES_PER_ELEMENT * this.owners.length;
  }

  append(side: number, key: unknown, value: unknown): void {
    this.owners.push(this.table.entryOf(key) * this.sideCount + side);
    this.values.push(value);
  }

  replay(sink: (side: number, key: unknown, value: unknown) => void): void {
    const values = this.values.drain(identityPermutation(this.owners.length));
    for (const owner of this.owners.view()) {
      sink(owner % this.sideCount, this.table.keys[Math.floor(owner / this.sideCount)], values.next());
    }
  }

  groups(): Iterator<Groups> {
    const { sideCount, table } = this;
    const entries = table.entriesInSlotOrder();
    const sizes = new Int32Array(entries.length * sideCount);
    const owners = this.owners.view();
    for (let i = 0; i < owners.length; i++) sizes[owners[i]]++;
    const ownersInOrder = sizes.map((_, i) => entries[Math.floor(i / sideCount)] * sideCount + (i % sideCount));
    const values = this.values.drainByGroup(owners, ownersInOrder);
    return new TabulatedIterator(entries.length, (i) => {
      const groups: CompactBuffer[] = [];
      for (let side = 0; side < sideCount; side++) groups.push(takeGroup(values, sizes[entries[i] * sideCount + side]));
      return new Tuple2(table.keys[entries[i]], groups);
    });
  }
}

function takeGroup(values: Iterator, size: number): CompactBuffer {
  const group: unknown[] = [];
  for (let i = 0; i < size; i++) group.push(values.next());
  return new CompactBuffer(group);
}

function* groupBuckets(
  buckets: BlockWriter,
  sideCount: number,
  task: TaskContext,
  depth: number,
): Generator<Iterator<Groups>> {
  const blocks = buckets.finish();
  for (const block of blocks) task.metrics.spilledBytes += block.size;
  while (blocks.length > 0) {
    const sides = blocks.splice(0, sideCount).map((block) => new PairBlockIterator([block]));
    yield groupPairs(sides, task, depth + 1);
  }
}

/** Keys come in the order of Spark's table, and values in the order in which they arrived. */
export function groupPairs(sides: readonly Iterator<Tuple2>[], task: TaskContext, depth = 0): Iterator<Groups> {
  const tracker = new SizeTracker(budgetAt(depth, task));
  let log = new GroupLog(sides.length);
  let buckets: BlockWriter | undefined;

  function deal(side: number, key: unknown, value: unknown): void {
    buckets ??= new BlockWriter(BUCKETS * sides.length, "exact", task.host);
    buckets.writePair(bucketOf(key, depth) * sides.length + side, key, value);
  }

  sides.forEach((records, side) =>
    foreachPair(records, (key, value) => {
      if (buckets) return deal(side, key, value);
      log.append(side, key, value);
      if (!tracker.isDue() || !tracker.exceeds(log.table, log.packedSize)) return;
      log.replay(deal);
      log = new GroupLog(sides.length);
    }),
  );
  return buckets ? new ChainIterator(groupBuckets(buckets, sides.length, task, depth)) : log.groups();
}
