import { withCallSite, withOperation } from "../../../engine/call-site";
import { SparkException } from "../../../engine/exceptions";
import type { RDD } from "../../../engine/rdd";
import { mapPartitions } from "../../../engine/rdds/map-partitions-rdd";
import { parallelize } from "../../../engine/rdds/parallel-collection-rdd";
import { identity } from "../../../engine/records";
import { SparkContext as Spark } from "../../../engine/spark-context";
import { ClassTag } from "../../../runtime/arrays";
import { ArrayBuffer } from "../../../runtime/collection/array-buffer";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import type { MutableQueue } from "../../../runtime/collection/mutable-seqs";
import { environment, note } from "../../../runtime/environment";
import { Unsupported } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { optionOf } from "../../../runtime/option";
import { batchClock } from "../../../streaming/batch-clock";
import { CheckpointFolder, type Manifest } from "../../../streaming/checkpoint";
import type { DStream } from "../../../streaming/dstream";
import { FileInputDStream } from "../../../streaming/sources/files";
import { QueueInputDStream } from "../../../streaming/sources/queue";
import { StreamingContext as Context } from "../../../streaming/streaming-context";
import { Enum, enumStatics } from "../../java/lang/enum";
import { operations } from "../operations";
import { SparkConf } from "../spark-conf";
import { SparkContext } from "../spark-context";
import { transformed, unionOf } from "./dstream";
import { derived } from "./stream-kinds";
import { type Duration, type Time, millisOf } from "./time";

export class StreamingContextState extends Enum {
  static override readonly className = "org.apache.spark.streaming.StreamingContextState";
}

export const StreamingContextState$ = enumStatics(
  ["INITIALIZED", "ACTIVE", "STOPPED"],
  (name, ordinal) => new StreamingContextState(name, ordinal),
);

function create(source: Spark | SparkConf, batchDuration: Duration): Context {
  return new Context(source instanceof Spark ? source : SparkContext.create(source), millisOf(batchDuration));
}

function queueStream(
  self: Context,
  queue: MutableQueue<RDD>,
  oneAtATime: boolean = true,
  fallback: RDD | ClassTag | null,
): DStream {
  const dequeue = (): RDD[] =>
    Array.from({ length: Math.min(queue.length(), oneAtATime ? 1 : Infinity) }, () => queue.removeFirst());
  const empty = (): RDD =>
    withCallSite("makeRDD at StreamingContext.scala:473", () => parallelize(self.sparkContext, [], 1));
  const whenEmpty = fallback instanceof ClassTag ? empty() : fallback;
  return new QueueInputDStream(self, dequeue, oneAtATime, whenEmpty);
}

function refuse(feature: string): () => never {
  return () => {
    throw new Unsupported(feature);
  };
}

/** Only these name what they make: batches run inside the waits, and must not be named after those. */
const STREAM_MAKERS = operations({
  socketTextStream(self: Context, host: string, port: number): DStream {
    const { SocketInputDStream } =
      require("../../../streaming/sources/socket") as typeof import("../../../streaming/sources/socket");
    return new SocketInputDStream(self, host, port);
  },

  textFileStream: (self: Context, directory: string) =>
    derived("Mapped", new FileInputDStream(self, directory), (files) => mapPartitions(files, identity)),
  queueStream,
  receiverStream: refuse("custom receivers: feed a queueStream instead"),
  addStreamingListener: refuse("StreamingListener"),
  union: (_self: Context, streams: Elements<DStream>) => unionOf(elementsOf(streams)),
  transform: (_self: Context, streams: Elements<DStream>, f: (rdds: unknown, time: Time) => RDD) =>
    transformed(elementsOf(streams), (rdds, time) => f(new ArrayBuffer(rdds), time)),
});

export const StreamingContext = {
  create,
  onMaster: (master: string, name: string, batchDuration: Duration) =>
    create(new SparkConf().setMaster(master).setAppName(name), batchDuration),
  fromCheckpoint: refuse("a StreamingContext made from a checkpoint alone: use StreamingContext.getOrCreate"),

  sparkContext: (self: Context) => self.sparkContext,
  remember: (self: Context, duration: Duration) => self.remember(millisOf(duration)),
  checkpoint: (self: Context, directory: string | null) => self.checkpointIn(directory),

  ...STREAM_MAKERS,

  getState: (self: Context) => StreamingContextState$[self.state],
  start: (self: Context) => withOperation("start", () => self.start()),
  awaitTermination: (self: Context) => self.awaitTermination(Infinity),
  awaitTerminationOrTimeout: (self: Context, timeout: Long) =>
    self.awaitTermination(timeout < 0 ? Infinity : Number(timeout)),

  stop(self: Context, stopSparkContext?: boolean, gracefully?: boolean): void {
    self.stop(gracefully);
    const { sparkContext } = self;
    const byDefault = sparkContext.settings.get("spark.streaming.stopSparkContextByDefault") !== "false";
    if (stopSparkContext ?? byDefault) sparkContext.stop();
  },
};

/** Spark would not call `build` at all, so what it prints is dropped. */
function silently(build: () => Context): Context {
  const current = environment();
  const { out } = current;
  current.out = () => {};
  try {
    return build();
  } finally {
    current.out = out;
  }
}

function readManifest(folder: CheckpointFolder, forgiving: boolean): Manifest | undefined {
  try {
    return folder.read();
  } catch (thrown) {
    if (!forgiving || !(thrown instanceof SparkException)) throw thrown;
    note(`${thrown.getMessage()}. Starting afresh.`);
    return undefined;
  }
}

/** A checkpoint holds no code, so the streams are built again before they are given their past. */
function getOrCreate(path: string, build: () => Context, _conf?: unknown, createOnError: boolean = false): Context {
  const folder = new CheckpointFolder(path);
  const manifest = readManifest(folder, createOnError);
  if (!manifest) return build();
  note(
    `recovering from the checkpoint in ${path}. Unlike Spark, sparklab calls your function again to rebuild the streams.`,
  );
  const context = silently(build);
  context.recoverFrom(folder, manifest);
  return context;
}

function active(): Context | undefined {
  return batchClock().schedule as Context | undefined;
}

export const StreamingContext$ = {
  getActive: () => optionOf(active()),
  getActiveOrCreate: (build: () => Context) => active() ?? build(),
  getActiveOrRecover: (...args: Parameters<typeof getOrCreate>) => active() ?? getOrCreate(...args),
  getOrCreate,
};
