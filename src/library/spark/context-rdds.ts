// The RDDs that a context makes: of a collection, of text files, and of other RDDs.
import { bound } from "../../engine/bound";
import { requireThat } from "../../engine/exceptions";
import type { RDD } from "../../engine/rdd";
import { mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { EmptyRDD, ParallelCollectionRDD } from "../../engine/rdds/parallel-collection-rdd";
import { union } from "../../engine/rdds/regrouped-rdds";
import { TabulatedIterator } from "../../engine/records";
import type { SparkContext as Context } from "../../engine/spark-context";
import type { TaskContext } from "../../engine/task-context";
import { hadoopTextOptions, textFile } from "../../engine/text-input";
import { wholeTextFiles } from "../../engine/whole-text-files";
import type { ClassTag } from "../../runtime/arrays";
import { BoxedLong } from "../../runtime/boxes";
import { type Elements, elementsOf } from "../../runtime/collection/iterable";
import type { Iterator } from "../../runtime/collection/iterator";
import { Range } from "../../runtime/collection/range";
import { type Long, longAdd, longMultiply, longOf } from "../../runtime/long";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { holding, operations } from "./operations";

function distribute(self: Context, seq: Elements, sliceCount: number = self.defaultParallelism, tag: ClassTag): RDD {
  self.assertNotStopped();
  const contents =
    seq instanceof Range ? () => ({ start: seq.start, step: seq.step, length: seq.length() }) : () => elementsOf(seq);
  return holding(tag, new ParallelCollectionRDD(self, contents, sliceCount));
}

function rangeSlice(
  start: Long,
  step: Long,
  length: bigint,
  slices: number,
  _input: Iterator,
  _task: TaskContext,
  index: number,
): Iterator {
  const [from, until] = [index, index + 1].map((slice) => (BigInt(slice) * length) / BigInt(slices));
  const first = longOf(BigInt(start) + from * BigInt(step));
  return new TabulatedIterator(Number(until - from), (i) => new BoxedLong(longAdd(first, longMultiply(i, step))));
}

function range(self: Context, start: Long, end: Long, step: Long = 1, slices: number = self.defaultParallelism): RDD {
  self.assertNotStopped();
  requireThat(step !== 0, "step cannot be 0");
  const [span, stride] = [BigInt(end) - BigInt(start), BigInt(step)];
  const length = span > 0n === stride > 0n ? span / stride + (span % stride === 0n ? 0n : 1n) : 0n;
  // The parent only says how many numbers there are, which tells the scheduler how large the job is.
  const seeds = new ParallelCollectionRDD(self, () => ({ start: 0, step: 1, length: Number(length) }), slices);
  return mapPartitions(seeds, bound(rangeSlice, start, step, length, slices));
}

export const SparkContext = operations({
  parallelize: distribute,
  makeRDD: distribute,

  /** Each element comes with the hosts that it prefers, and has a partition to itself. */
  makeRDD$placed(self: Context, seq: Elements<Tuple2>, tag: ClassTag) {
    const elements = elementsOf(seq).map(({ _1: element }) => element);
    return distribute(self, elements, Math.max(elements.length, 1), tag);
  },

  range,
  emptyRDD: (self: Context, tag: ClassTag) => holding(tag, new EmptyRDD(self)),
  textFile: (self: Context, path: string, minPartitions?: number) =>
    textFile(self, path, hadoopTextOptions(minPartitions)),
  wholeTextFiles: (self: Context, path: string, minPartitions?: number) =>
    wholeTextFiles(self, path, hadoopTextOptions(minPartitions)),
  union: (self: Context, rdds: Elements<RDD>, tag: ClassTag) => holding(tag, union(self, elementsOf(rdds))),
  union$each: (self: Context, first: RDD, rest: RDD[], tag: ClassTag) => holding(tag, union(self, [first, ...rest])),
});

registerStatics("spark", { rangeSlice });
