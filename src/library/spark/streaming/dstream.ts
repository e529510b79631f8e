import { withCallSite } from "../../../engine/call-site";
import { SparkException, requireThat } from "../../../engine/exceptions";
import { type Combine, take } from "../../../engine/operations/actions";
import { saveAsTextFile } from "../../../engine/operations/save";
import type { RDD as Rdd } from "../../../engine/rdd";
import { union } from "../../../engine/rdds/regrouped-rdds";
import { clean } from "../../../engine/serialization/serialize";
import type { StorageLevel } from "../../../engine/storage-level";
import type { ClassTag } from "../../../runtime/arrays";
import type { Elements } from "../../../runtime/collection/iterable";
import type { Iterator } from "../../../runtime/collection/iterator";
import { listOf } from "../../../runtime/collection/list";
import { type Vector, vectorOf } from "../../../runtime/collection/vector";
import { environment } from "../../../runtime/environment";
import { UnsupportedOperationException } from "../../../runtime/exceptions";
import { stringOf } from "../../../runtime/reflection";
import type { DStream as Stream, InputDStream as Input } from "../../../streaming/dstream";
import { ConstantInputDStream as Constant } from "../../../streaming/sources/queue";
import type { StreamingContext } from "../../../streaming/streaming-context";
import { WindowedDStream } from "../../../streaming/windows";
import { holding, operations } from "../operations";
import { RDD } from "../rdd";
import * as compose from "./compositions";
import { PairStreamView } from "./pair-dstream";
import { combined, derived, transformedBySpark } from "./stream-kinds";
import { Duration, Time, millisOf } from "./time";

type Op = Combine<unknown>;

const RULE = "-".repeat(43);

function output(self: Stream, act: (rdd: Rdd, time: number) => void): void {
  (self.graph as StreamingContext).addOutput({ stream: self, act });
}

function print(self: Stream, count: number = 10): void {
  output(self, (rdd, time) => {
    const first = take(rdd, count + 1).map(stringOf);
    const rows = first.length > count ? [...first.slice(0, count), "..."] : first;
    environment().out(`${[RULE, `Time: ${time} ms`, RULE, ...rows].join("\n")}\n\n`);
  });
}

function saving(save: (rdd: Rdd, path: string) => void): (self: Stream, prefix: string, suffix?: string) => void {
  return (self, prefix, suffix) => {
    const [before, after] = [prefix ? `${prefix}-` : "", suffix ? `.${suffix}` : ""];
    output(self, (rdd, time) => save(rdd, `${before}${time}${after}`));
  };
}

export function transformed(parents: readonly Stream[], f: (rdds: Rdd[], time: Time) => Rdd | null): Stream {
  return combined("Transformed", parents, (rdds, time) => {
    const result = withCallSite(undefined, () => f(rdds, new Time(time)));
    if (result) return result;
    throw new SparkException(
      "Transform function must not return null. Return SparkContext.emptyRDD() instead to represent no element as " +
        "the result of transformation.",
    );
  });
}

export function unionOf(streams: readonly Stream[]): Stream {
  requireThat(streams.length > 0, "List of DStreams to union is empty");
  return combined("Union", streams, (rdds) => holding(rdds[0], union(rdds[0].context, rdds)));
}

function refuseOnceStarted({ graph }: Stream, what: string): void {
  if (graph.state !== "ACTIVE") return;
  throw new UnsupportedOperationException(`Cannot change ${what} of a DStream after streaming context has started`);
}

export const DStream = operations({
  slideDuration: (self: Stream) => new Duration(self.slideDuration),
  dependencies: (self: Stream) => listOf(self.parents),
  context: (self: Stream) => self.graph,

  persist(self: Stream, level?: StorageLevel): Stream {
    refuseOnceStarted(self, "storage level");
    self.persist(level);
    return self;
  },

  checkpoint(self: Stream, interval: Duration): Stream {
    refuseOnceStarted(self, "checkpoint interval");
    self.persist();
    self.checkpointInterval = millisOf(interval);
    return self;
  },

  map(self: Stream, f: (record: unknown) => unknown, tag: ClassTag): Stream {
    clean(f);
    return derived("Mapped", self, (rdd) => RDD.map(rdd, f, tag));
  },

  flatMap(self: Stream, f: (record: unknown) => Elements, tag: ClassTag): Stream {
    clean(f);
    return derived("FlatMapped", self, (rdd) => RDD.flatMap(rdd, f, tag));
  },

  filter(self: Stream, f: (record: unknown) => boolean): Stream {
    clean(f);
    return derived("Filtered", self, (rdd) => RDD.filter(rdd, f));
  },

  mapPartitions(
    self: Stream,
    f: (...records: unknown[]) => Iterator,
    preserves: boolean | undefined,
    tag: ClassTag,
  ): Stream {
    clean(f);
    return derived("MapPartitioned", self, (rdd) => RDD.mapPartitions(rdd, f, preserves, tag));
  },

  glom: (self: Stream) => derived("Glommed", self, RDD.glom),
  repartition: (self: Stream, count: number) =>
    transformedBySpark("repartition at DStream.scala:578", [self], ([rdd]) => RDD.repartition(rdd, count)),
  union: (self: Stream, that: Stream) => unionOf([self, that]),
  reduce: compose.reduce<unknown>,
  count: compose.count,
  countByValue: compose.countByValue,

  transform: (self: Stream, f: (rdd: Rdd) => Rdd) => transformed([self], ([rdd]) => f(rdd)),
  transform$timed: (self: Stream, f: (rdd: Rdd, time: Time) => Rdd) =>
    transformed([self], ([rdd], time) => f(rdd, time)),
  transformWith: (self: Stream, other: Stream, f: (a: Rdd, b: Rdd) => Rdd) =>
    transformed([self, other], ([a, b]) => f(a, b)),
  transformWith$timed: (self: Stream, other: Stream, f: (a: Rdd, b: Rdd, time: Time) => Rdd) =>
    transformed([self, other], ([a, b], time) => f(a, b, time)),

  window: (self: Stream, length: Duration, slide?: Duration) =>
    new WindowedDStream(self, compose.windowOf(self, length, slide)),
  reduceByWindow: (self: Stream, f: Op, length: Duration, slide: Duration) =>
    compose.reduceByWindow(self, f, compose.windowOf(self, length, slide)),
  reduceByWindow$inverse: (self: Stream, add: Op, subtract: Op, length: Duration, slide: Duration) =>
    compose.slide(self, { add, subtract }, compose.windowOf(self, length, slide)),
  countByWindow: (self: Stream, length: Duration, slide: Duration) =>
    compose.countByWindow(self, compose.windowOf(self, length, slide)),
  countByValueAndWindow: (self: Stream, length: Duration, slide: Duration, partitionCount?: number) =>
    compose.countByValueAndWindow(self, compose.windowOf(self, length, slide), partitionCount),

  /** The batches that are still remembered. Making one now would take its data from the batch that it belongs to. */
  slice(self: Stream, from: Time, to: Time): Vector<Rdd> {
    if (self.rememberDuration === 0) throw new SparkException(`${self} has not been initialized`);
    const isWanted = (time: number): boolean => time > millisOf(from) - self.slideDuration && time <= millisOf(to);
    return vectorOf([...self.batches].flatMap(([time, rdd]) => (rdd && isWanted(time) ? [rdd] : [])));
  },

  print,
  foreachRDD: (self: Stream, f: (rdd: Rdd) => unknown) => output(self, (rdd) => f(rdd)),
  foreachRDD$timed: (self: Stream, f: (rdd: Rdd, time: Time) => unknown) =>
    output(self, (rdd, time) => f(rdd, new Time(time))),
  saveAsTextFiles: saving(saveAsTextFile),
  saveAsObjectFiles: saving((rdd, path) =>
    (require("../saving") as typeof import("../saving")).RDD.saveAsObjectFile(rdd, path),
  ),
});

export const DStream$ = {
  toPairDStreamFunctions: (stream: compose.PairStream, keyTag: ClassTag) => new PairStreamView(stream, keyTag),
};

export const InputDStream = { id: (self: Input) => self.id };

export const ConstantInputDStream = {
  create(context: StreamingContext, rdd: Rdd | null): Stream {
    requireThat(rdd !== null, "parameter rdd null is illegal, which will lead to NPE in the following transformation");
    return new Constant(context, rdd);
  },
};
