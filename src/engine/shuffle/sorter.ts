// Sorting by key under a memory budget: sorted runs go to disk, and are merged. Equal keys keep their order.
import { Iterator, nextOnEmpty } from "../../runtime/collection/iterator";
import { Tuple2 } from "../../runtime/tuples";
import { type Block, BlockWriter, PairBlockIterator } from "../blocks";
import { TabulatedIterator } from "../records";
import { SizeTracker } from "../size-estimator";
import type { TaskContext } from "../task-context";
import { type KeyOrdering, sortedPositions } from "./key-sort";
import { PackedValues } from "./packed-values";

const SORTING_BYTES_PER_KEY = 24;

interface Run {
  head: Tuple2;
  readonly rest: Iterator<Tuple2>;
  readonly number: number;
}

class MergeIterator extends Iterator<Tuple2> {
  /** In descending order of their heads, so that the next record is the last one's. */
  private readonly runs: Run[] = [];

  constructor(
    sorted: readonly Iterator<Tuple2>[],
    private readonly ordering: KeyOrdering,
  ) {
    super();
    sorted.forEach((rest, number) => rest.hasNext() && this.enqueue({ head: rest.next(), rest, number }));
  }

  hasNext(): boolean {
    return this.runs.length > 0;
  }

  next(): Tuple2 {
    const run = this.runs.pop() ?? nextOnEmpty();
    const { head } = run;
    if (run.rest.hasNext()) {
      run.head = run.rest.next();
      this.enqueue(run);
    }
    return head;
  }

  private enqueue(run: Run): void {
    const { runs } = this;
    let at = runs.length;
    for (; at > 0 && this.precedes(runs[at - 1], run); at--) runs[at] = runs[at - 1];
    runs[at] = run;
  }

  private precedes(a: Run, b: Run): boolean {
    return (this.ordering.compare(a.head._1, b.head._1) || a.number - b.number) < 0;
  }
}

export class Sorter {
  private keys: unknown[] = [];
  private values = new PackedValues();
  private readonly runs: Block[] = [];
  private readonly tracker: SizeTracker;

  constructor(
    private readonly ordering: KeyOrdering,
    private readonly task: TaskContext,
  ) {
    this.tracker = new SizeTracker(task.identity.memory);
  }

  insert(key: unknown, value: unknown): void {
    const count = this.keys.push(key);
    this.values.push(value);
    if (this.tracker.isDue() && this.tracker.exceeds(this.keys, this.values.size + count * SORTING_BYTES_PER_KEY)) {
      this.spill();
    }
  }

  results(): Iterator<Tuple2> {
    const last = this.takeSorted();
    if (this.runs.length === 0) return last;
    return new MergeIterator([...this.runs.map((run) => new PairBlockIterator([run])), last], this.ordering);
  }

  private takeSorted(): Iterator<Tuple2> {
    const order = sortedPositions(this.keys, this.ordering);
    const keys = this.keys.slice();
    for (let i = 0; i < keys.length; i++) keys[i] = this.keys[order[i]];
    const values = this.values.drain(order);
    this.keys = [];
    this.values = new PackedValues();
    return new TabulatedIterator(keys.length, (i) => new Tuple2(keys[i], values.next()));
  }

  private spill(): void {
    const writer = new BlockWriter(1, "exact", this.task.host);
    this.takeSorted().foreach((pair) => writer.writePair(0, pair._1, pair._2));
    const [run] = writer.finish();
    this.runs.push(run);
    this.task.metrics.spilledBytes += run.size;
  }
}
