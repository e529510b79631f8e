// Cuts rows into ranges of about equal size, at bounds that are taken from a sample of their keys.
import { mapRecords } from "../../engine/fusion";
import type { RDD } from "../../engine/rdd";
import { recordsOf } from "../../engine/records";
import type { Iterator } from "../../runtime/collection/iterator";
import { Tuple2 } from "../../runtime/tuples";
import { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import { everyBucket, shuffleOf } from "./adaptive-shuffle";
import { type Query, type Rows, collectPartitions, withStep } from "./operator";
import { type Ordered, keyComparator } from "./ordering";

const SAMPLES_PER_PARTITION = 300;

export function bucketByRange(
  { order, input, bounds }: Ordered & { readonly bounds: readonly Row[] },
  rows: Rows,
  compiler: RowCompiler,
): Iterator<Tuple2> {
  const [keyOf, compare] = [compiler.projection(order, input), keyComparator(order, compiler)];
  return mapRecords((row: Row) => {
    const key = keyOf(row);
    let [low, high] = [0, bounds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(key, bounds[middle]) > 0) low = middle + 1;
      else high = middle;
    }
    return new Tuple2(low, row);
  }, rows);
}

/** Evenly spaced keys, each followed by the number of rows that it stands for. */
export function sampleKeys(
  { order, input, size }: Ordered & { readonly size: number },
  rows: Rows,
  compiler: RowCompiler,
): Rows {
  const keyOf = compiler.projection(order, input);
  let keys: Row[] = [];
  let [seen, stride] = [0, 1];
  rows.foreach((row) => {
    if (seen++ % stride === 0) keys.push(keyOf(row));
    if (keys.length === 2 * size) [keys, stride] = [keys.filter((_, index) => index % 2 === 0), 2 * stride];
  });
  return recordsOf(keys.map((key) => [...key, stride]));
}

export function byRange(rdd: RDD<Row>, ordered: Ordered, partitions: number, query: Query): RDD<Row> {
  const compare = keyComparator(ordered.order, new RowCompiler(query.context));
  const size = Math.ceil((SAMPLES_PER_PARTITION * partitions) / Math.max(1, rdd.partitions.length));
  const samples = collectPartitions(withStep(rdd, query, sampleKeys, { ...ordered, size }))
    .flat(1)
    .sort(compare);
  const weightOf = (sample: Row): number => sample[ordered.order.length] as number;
  const share = samples.reduce((total, sample) => total + weightOf(sample), 0) / Math.min(partitions, samples.length);
  const bounds: Row[] = [];
  let weight = 0;
  for (const sample of samples) {
    weight += weightOf(sample);
    const isDue = weight >= share * (bounds.length + 1) && bounds.length < Math.min(partitions, samples.length) - 1;
    if (isDue && (bounds.length === 0 || compare(sample, bounds[bounds.length - 1]) > 0)) bounds.push(sample);
  }
  return everyBucket(shuffleOf(withStep(rdd, query, bucketByRange, { ...ordered, bounds }), bounds.length + 1));
}
