import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { PairBlockIterator, foreachPair } from "../blocks";
import { type ShuffleDependency, mapSideAggregator } from "../dependency";
import { mapRecords } from "../fusion";
import { inVariedOrder } from "../shuffle-order";
import type { TaskContext } from "../task-context";
import { Aggregation, ofCombiners } from "./aggregation";
import type { Combining } from "./aggregator";
import { groupPairs } from "./grouping";
import type { KeyOrdering } from "./key-sort";
import { Sorter } from "./sorter";

export function combinePairs(how: Combining, records: Iterator<Tuple2>, task: TaskContext): Iterator<Tuple2> {
  if (how === "group") {
    return mapRecords(({ _1: key, _2: groups }) => new Tuple2(key, groups[0]), groupPairs([records], task));
  }
  const aggregation = new Aggregation(how, task);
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
  const { aggregator, keyOrdering } = dependency.options;
  const written = task.host.shuffleBlocks(dependency.shuffleId, reducer, reducer + 1);
  const blocks = inVariedOrder(written, `blocks ${reducer}`);
  for (const block of blocks) task.metrics.shuffleRecordsRead += block.records;

  let records: Iterator<Tuple2> = new PairBlockIterator(blocks);
  const early = mapSideAggregator(dependency.options);
  if (aggregator) records = combinePairs(early ? ofCombiners(early) : aggregator, records, task);
  return keyOrdering ? sortPairs(keyOrdering, records, task) : records;
}

registerStatics("engine", { combinePairs, sortPairs });
