// One pass of an aggregation over a partition, in bounded memory. A partial pass hands on its groups whenever its table
// is full. A later pass must give each key once, so it deals what does not fit into buckets on disk, by key, and then
// aggregates each bucket by itself.
import { BlockIterator, BlockWriter } from "../../engine/blocks";
import { BatchIterator, ChainIterator, type Sink } from "../../engine/records";
import { BUCKETS, bucketOf, budgetAt } from "../../engine/shuffle/buckets";
import { SizeTracker } from "../../engine/size-estimator";
import type { TaskContext } from "../../engine/task-context";
import type { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import { isFloatingPoint } from "../types/data-type";
import { containsType } from "../types/nested-types";
import { BucketedRows } from "./adaptive-shuffle";
import { type AggregatePass, Groups } from "./groups";
import type { Rows } from "./operator";
import { asSortReceives, ascending } from "./ordering";

/** A partial pass gives up its groups at this many, and starts again. */
const MAX_PARTIAL_GROUPS = 1 << 20;
const MAX_EXACT_GROUPS = 1 << 17;
const MIN_REDUCTION = 2;

/** Its rows are made as they are pushed; pulling one makes them all. */
class PushedRows extends BatchIterator<Row> {
  constructor(private produce: ((sink: Sink<Row>) => void) | undefined) {
    super([]);
  }

  override hasNext(): boolean {
    if (this.produce) {
      const rows: Row[] = [];
      this.foreach((row) => rows.push(row));
      this.batch = rows;
    }
    return super.hasNext();
  }

  override foreach(sink: Sink<Row>): void {
    const { produce } = this;
    this.produce = undefined;
    if (produce) produce(sink);
    else super.foreach(sink);
  }
}

/** Call it after each row that is added. */
function hasOutgrown(groups: Groups, tracker: SizeTracker): boolean {
  return tracker.isDue() && groups.size > 1 && tracker.exceeds(undefined, groups.estimatedBytes());
}

/**
 * Where a full table shows that keys seldom repeat, the remaining rows are passed on one by one. That would change how
 * a sum of doubles is rounded, so such a pass keeps a larger table, and never gives up.
 */
function partialPass(pass: AggregatePass, groups: Groups, rows: Rows, task: TaskContext, sink: Sink<Row>): void {
  const isExact = pass.functions.every(({ call }) => !containsType(call.type, isFloatingPoint));
  const capacity = isExact ? MAX_EXACT_GROUPS : MAX_PARTIAL_GROUPS;
  const tracker = new SizeTracker(task.identity.memory);
  let added = 0;
  let givenUp = false;
  rows.foreach((row) => {
    if (givenUp) return sink(groups.single(row));
    groups.add(row);
    added++;
    if (groups.size < capacity && !hasOutgrown(groups, tracker)) return;
    givenUp = isExact && added < MIN_REDUCTION * groups.size;
    added = 0;
    groups.drain(sink);
  });
  groups.drain(sink);
}

/**
 * The rows are keys and states, as the groups are, so both can be dealt alike. The groups go first and every later row
 * follows, which leaves each key's states to be merged in the same order as in memory.
 */
function* mergingPass(groups: Groups, rows: Rows, task: TaskContext, depth: number = 0): Generator<Rows> {
  const tracker = new SizeTracker(budgetAt(depth, task));
  let buckets: BlockWriter | undefined;
  const deal = (row: Row): void => {
    buckets ??= new BlockWriter(BUCKETS, "exact", task.host);
    buckets.write(bucketOf(groups.hashOf(row), depth), row);
  };
  rows.foreach((row) => {
    if (buckets) return deal(row);
    groups.add(row);
    if (hasOutgrown(groups, tracker)) groups.drainStates(deal);
  });
  if (!buckets) return yield new PushedRows((sink) => groups.drain(sink));
  for (const bucket of buckets.finish()) {
    task.metrics.spilledBytes += bucket.size;
    yield* mergingPass(groups, new BlockIterator<Row>([bucket]), task, depth + 1);
  }
}

export function aggregateRows(pass: AggregatePass, input: Rows, compiler: RowCompiler, task: TaskContext): Rows {
  // Spark sorts the rows for such a buffer, which can change which of them is a group's first.
  const ordered = { order: ascending(pass.keys), input: pass.input };
  const rows = pass.buffer === "variable" ? asSortReceives(ordered, input, compiler) : input;
  const groups = new Groups(pass, compiler);
  if (pass.phase === "partial") return new PushedRows((sink) => partialPass(pass, groups, rows, task, sink));
  const parts = rows instanceof BucketedRows && pass.buffer === "fixed" && pass.keys.length > 0 ? rows.buckets : [rows];
  return new ChainIterator(parts.map((part) => new ChainIterator(mergingPass(groups, part, task))));
}
