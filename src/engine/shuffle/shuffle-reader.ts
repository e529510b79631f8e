import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import type { Tuple2 } from "../../runtime/tuples";
import { PairBlockIterator } from "../blocks";
import type { ShuffleDependency } from "../dependency";
import type { TaskContext } from "../task-context";
import { Aggregation, ofCombiners } from "./aggregation";
import type { Aggregator } from "./aggregator";
import type { KeyOrdering } from "./key-sort";
import { Sorter } from "./sorter";

export function foreachPair(records: Iterator<Tuple2>, sink: (key: unknown, value: unknown) => unknown): void {
  if (records instanceof PairBlockIterator) records.foreachPair(sink);
  else records.foreach((record) => sink(record._1, record._2));
}

export function combinePairs(aggregator: Aggregator, records: Iterator<Tuple2>, task: TaskContext): Iterator<Tuple2> {
  const aggregation = new Aggregation(aggregator, task);
  foreachPair(records, (key, value) => aggregation.insert(key, value));
  return aggregation.results();
}

export function sortPairs(ordering: KeyOrdering, records: Iterator<Tuple2>, task: TaskContext): Iterator<Tuple2> {
  const sorter = new Sorter(ordering, task);
  foreachPair(records, (key, value) => sorter.insert(key, value));
  return sorter.results();
}

/** The reduce side of a shuffle: what the map tasks wrote for one reducer, combined and sorted if that was asked for. */
export function readShuffle(dependency: ShuffleDependency, reducer: number, task: TaskContext): Iterator<Tuple2> {
  const { aggregator, mapSideCombine, keyOrdering } = dependency.options;
  const blocks = task.host.shuffleBlocks(dependency.shuffleId, reducer);
  for (const block of blocks) task.metrics.shuffleRecordsRead += block.records;

  let records: Iterator<Tuple2> = new PairBlockIterator(blocks);
  if (aggregator) records = combinePairs(mapSideCombine ? ofCombiners(aggregator) : aggregator, records, task);
  return keyOrdering ? sortPairs(keyOrdering, records, task) : records;
}

registerStatics("engine", { combinePairs, sortPairs });
