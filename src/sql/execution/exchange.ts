// The operators that move rows between partitions, and the sort.
import type { ShuffleDependency } from "../../engine/dependency";
import { mapRecords } from "../../engine/fusion";
import { XORShiftRandom } from "../../engine/random/xor-shift-random";
import { Sorter } from "../../engine/shuffle/sorter";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import { intOrdering } from "../../runtime/ordering";
import { Tuple2 } from "../../runtime/tuples";
import { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import type { Attribute, Expression, SortOrder } from "../plans/expression";
import { typeOf } from "../plans/output";
import { listText } from "../plans/plan-text";
import { sameExpression } from "../plans/signature";
import { hashRow } from "../types/hash";
import { unsafeRowHash } from "../types/unsafe-row";
import { coalesced, everyBucket, isAdaptive, shuffleOf, targetSize, writeBuckets } from "./adaptive-shuffle";
import { type Operator, type Query, type Rows, SINGLE_PARTITION, stepOperator, withStep } from "./operator";
import { sortRows } from "./ordering";
import { byRange } from "./range-partitioning";

interface Bucketing {
  readonly keys: readonly Expression[];
  readonly input: readonly Attribute[];
  readonly buckets: number;
}

export function bucketByHash({ keys, input, buckets }: Bucketing, rows: Rows, compiler: RowCompiler): Iterator<Tuple2> {
  if (buckets === 1) return mapRecords((row: Row) => new Tuple2(0, row), rows);
  const [keyOf, hash] = [compiler.projection(keys, input), hashRow(keys.map(typeOf))];
  return mapRecords((row: Row) => new Tuple2(((hash(keyOf(row)) % buckets) + buckets) % buckets, row), rows);
}

export function bucketInTurn(
  { input, buckets }: Bucketing,
  rows: Rows,
  _compiler: RowCompiler,
  task: TaskContext,
  partition: number,
): Iterator<Tuple2> {
  const types = input.map(typeOf);
  const sorter = new Sorter(intOrdering, task);
  rows.foreach((row) => sorter.insert(unsafeRowHash(row, types), row));
  let turn = new XORShiftRandom(partition).nextInt(buckets);
  return mapRecords((pair: Tuple2) => new Tuple2(++turn % buckets, pair._2), sorter.results());
}

export function hashShuffle(
  keys: readonly Expression[],
  child: Operator,
  buckets: number,
  query: Query,
): ShuffleDependency {
  return shuffleOf(withStep(child.execute(), query, bucketByHash, { keys, input: child.output, buckets }), buckets);
}

function exchange(
  child: Operator,
  text: () => string,
  clusterings: Operator["clusterings"],
  execute: Operator["execute"],
): Operator {
  return { text: () => `Exchange ${text()}`, children: [child], output: child.output, clusterings, execute };
}

export function singlePartition(child: Operator, query: Query): Operator {
  return exchange(
    child,
    () => "SinglePartition",
    SINGLE_PARTITION,
    () => everyBucket(hashShuffle([], child, 1, query)),
  );
}

/** Without a number of partitions, small ones are merged. */
export function hashExchange(
  keys: readonly Expression[],
  child: Operator,
  query: Query,
  partitions?: number,
): Operator {
  const buckets = partitions ?? query.session.conf.shufflePartitions;
  const text = (): string => `hashpartitioning(${listText(keys).slice(1, -1)}, ${buckets})`;
  return exchange(child, text, [keys], () => {
    const shuffle = hashShuffle(keys, child, buckets, query);
    return partitions === undefined ? coalesced([shuffle], query.session)[0] : everyBucket(shuffle);
  });
}

export function roundRobinExchange(buckets: number, child: Operator, query: Query): Operator {
  return exchange(
    child,
    () => `RoundRobinPartitioning(${buckets})`,
    [],
    () => {
      return everyBucket(
        shuffleOf(withStep(child.execute(), query, bucketInTurn, { keys: [], input: child.output, buckets }), buckets),
      );
    },
  );
}

/** The rows are first gathered, so that the child runs once, and its size can decide the number of ranges. */
export function rangeExchange(
  order: readonly SortOrder[],
  child: Operator,
  query: Query,
  partitions?: number,
): Operator {
  const { session } = query;
  const most = partitions ?? session.conf.shufflePartitions;
  return exchange(
    child,
    () => `rangepartitioning(${listText(order).slice(1, -1)}, ${most})`,
    [order.map((item) => item.child)],
    () => {
      const gathered = hashShuffle([], child, 1, query);
      const [size] = writeBuckets(gathered);
      const count =
        partitions === undefined && isAdaptive(session)
          ? Math.min(most, Math.floor(size / targetSize(size, session) + 0.01))
          : most;
      return count <= 1
        ? everyBucket(gathered)
        : byRange(everyBucket(gathered), { order, input: child.output }, count, query);
    },
  );
}

/** The child, shuffled unless rows with equal keys share a partition already. */
export function clustered(keys: readonly Expression[], child: Operator, query: Query): Operator {
  const isKey = (part: Expression): boolean => keys.some((key) => sameExpression(key, part));
  if (child.clusterings.some((clustering) => clustering.every(isKey))) {
    return { ...child, execute: () => child.execute(true) };
  }
  return keys.length === 0 ? singlePartition(child, query) : hashExchange(keys, child, query);
}

export function sort(order: readonly SortOrder[], global: boolean, child: Operator, query: Query): Operator {
  const isSingle = child.clusterings.some((keys) => keys.length === 0);
  const input = global && !isSingle ? rangeExchange(order, child, query) : child;
  return stepOperator(
    input,
    query,
    sortRows,
    { order, input: child.output },
    { text: () => `Sort ${listText(order)}, ${global}` },
  );
}
