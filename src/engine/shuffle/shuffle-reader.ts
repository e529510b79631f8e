import type { Iterator } from "../../runtime/collection/iterator";
import type { Tuple2 } from "../../runtime/tuples";
import { PairBlockIterator } from "../blocks";
import type { ShuffleDependency } from "../dependency";
import type { TaskContext } from "../task-context";
import { Aggregation, ofCombiners } from "./aggregation";
import { Sorter } from "./sorter";

export function foreachPair(records: Iterator<Tuple2>, sink: (key: unknown, value: unknown) => unknown): void {
  if (records instanceof PairBlockIterator) records.foreachPair(sink);
  else records.foreach((record) => sink(record._1, record._2));
}

/** The reduce side of a shuffle: what the map tasks wrote for one reducer, combined and sorted if that was asked for. */
export function readShuffle(dependency: ShuffleDependency, reducer: number, task: TaskContext): Iterator<Tuple2> {
  const { aggregator, mapSideCombine, keyOrdering } = dependency.options;
  const blocks = task.host.shuffleBlocks(dependency.shuffleId, reducer);
  for (const block of blocks) task.metrics.shuffleRecordsRead += block.records;

  let records: Iterator<Tuple2> = new PairBlockIterator(blocks);
  if (aggregator) {
    const aggregation = new Aggregation(mapSideCombine ? ofCombiners(aggregator) : aggregator, task);
    foreachPair(records, (key, value) => aggregation.insert(key, value));
    records = aggregation.results();
  }
  if (keyOrdering) {
    const sorter = new Sorter(keyOrdering, task);
    foreachPair(records, (key, value) => sorter.insert(key, value));
    records = sorter.results();
  }
  return records;
}
