// LIMIT and OFFSET, and ORDER BY with a LIMIT, which keeps only the leading rows of each partition.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { parallelize } from "../../engine/rdds/parallel-collection-rdd";
import { gather, recordsOf } from "../../engine/records";
import { sliced } from "../../runtime/collection/iterators";
import { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import type { SortOrder } from "../plans/expression";
import { listText } from "../plans/plan-text";
import { clustered } from "./exchange";
import {
  type Operator,
  type Query,
  type Rows,
  SINGLE_PARTITION,
  collectPartitions,
  stepOperator,
  withStep,
} from "./operator";
import { type Ordered, type RowComparator, keyComparator } from "./ordering";

const SCALE_UP_FACTOR = 4;

export function sliceRows([from, until]: readonly [number, number], rows: Rows): Rows {
  return sliced(rows, from, until);
}

export function firstRows(count: number, rows: Rows): Row[] {
  return gather(sliced(rows, 0, count));
}

/** Reads more and more partitions until there are enough rows. */
function take(rdd: RDD<Row>, count: number): Row[] {
  let rows: Row[] = [];
  for (let next = 0; rows.length < count && next < rdd.partitions.length;) {
    const partitions = rdd.partitions
      .slice(next, next + Math.max(1, next * SCALE_UP_FACTOR))
      .map((_, offset) => next + offset);
    rows = rows.concat(
      ...rdd.context.runJob(rdd, bound(firstRows, count - rows.length), { partitions, readsLittle: true }),
    );
    next += partitions.length;
  }
  return rows.slice(0, count);
}

export function limit(count: number, child: Operator, query: Query): Operator {
  const local = stepOperator(child, query, sliceRows, [0, count], { text: () => `LocalLimit ${count}` });
  const collect = (): Row[] => child.collect?.().slice(0, count) ?? take(child.execute(), count);
  return stepOperator(clustered([], local, query), query, sliceRows, [0, count], {
    text: () => `GlobalLimit ${count}`,
    collect,
  });
}

export function offset(count: number, child: Operator, query: Query): Operator {
  return stepOperator(clustered([], child, query), query, sliceRows, [count, Infinity], {
    text: () => `Offset ${count}`,
  });
}

/** Quickselect, with the pivots that Spark's takes, since they decide which of several tied rows are kept. */
function moveLeastToFront(buffer: Row[], count: number, compare: RowComparator): void {
  const swap = (i: number, j: number): void => void ([buffer[i], buffer[j]] = [buffer[j], buffer[i]]);
  for (let left = 0, right = buffer.length - 1; left < right;) {
    swap((left + right + 1) >>> 1, right);
    let boundary = left;
    for (let i = left; i < right; i++) if (compare(buffer[i], buffer[right]) < 0) swap(boundary++, i);
    swap(right, boundary);
    if (boundary === count) return;
    if (boundary > count) right = boundary - 1;
    else left = Math.max(boundary, left + 1);
  }
}

/** Each row of the result is a key, with its row as a last element. */
export function leastRows(
  { order, input, count }: Ordered & { readonly count: number },
  rows: Rows,
  compiler: RowCompiler,
): Rows {
  const [keyOf, compare] = [compiler.projection(order, input), keyComparator(order, compiler)];
  const buffer: Row[] = [];
  let threshold: Row | undefined;
  rows.foreach((row) => {
    const key = keyOf(row);
    if (threshold && compare(key, threshold) >= 0) return;
    buffer.push([...key, row]);
    if (buffer.length === 2 * count) {
      moveLeastToFront(buffer, count, compare);
      buffer.length = count;
    }
    if (buffer.length === count) threshold = buffer.reduce((a, b) => (compare(a, b) >= 0 ? a : b));
  });
  return recordsOf(buffer.sort(compare).slice(0, count));
}

/** Of two tied rows, the one from the list that has waited goes first. */
function merged(first: readonly Row[], second: readonly Row[], compare: RowComparator): Row[] {
  const result: Row[] = [];
  let [waiting, other] = [first.toReversed(), second.toReversed()];
  while (waiting.length > 0 || other.length > 0) {
    const takesOther =
      waiting.length === 0 || (other.length > 0 && compare(other[other.length - 1], waiting[waiting.length - 1]) < 0);
    if (!takesOther) [waiting, other] = [other, waiting];
    result.push(other.pop() as Row);
  }
  return result;
}

export function takeOrdered(
  count: number,
  order: readonly SortOrder[],
  child: Operator,
  query: Query,
  isRoot: boolean,
): Operator {
  const collect = (): Row[] => {
    const compare = keyComparator(order, new RowCompiler(query.context));
    const partitions = collectPartitions(
      withStep(child.execute(), query, leastRows, { order, input: child.output, count }),
    );
    const all = isRoot
      ? partitions.reduce((a, b) => merged(a, b, compare).slice(0, count), [])
      : partitions.flat(1).sort(compare);
    return all.slice(0, count).map((keyed) => keyed[order.length] as Row);
  };
  return {
    text: () => `TakeOrdered(limit=${count}, orderBy=${listText(order)})`,
    children: [child],
    output: child.output,
    clusterings: SINGLE_PARTITION,
    execute: () => parallelize(query.session.context, collect(), 1),
    collect,
  };
}
