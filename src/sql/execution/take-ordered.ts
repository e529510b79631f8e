// ORDER BY with a LIMIT, which keeps only the leading rows of each partition.
import { parallelize } from "../../engine/rdds/parallel-collection-rdd";
import { recordsOf } from "../../engine/records";
import { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import type { SortOrder } from "../plans/expression";
import { listText } from "../plans/plan-text";
import { type Operator, type Query, type Rows, SINGLE_PARTITION, collectPartitions, withStep } from "./operator";
import { type Ordered, type RowComparator, keyComparator } from "./ordering";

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
