import { bound } from "../../engine/bound";
import { Broadcast } from "../../engine/broadcast";
import { requireThat } from "../../engine/exceptions";
import { RDD } from "../../engine/rdd";
import { mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { EmptyRDD, ParallelCollectionRDD } from "../../engine/rdds/parallel-collection-rdd";
import { union } from "../../engine/rdds/regrouped-rdds";
import { TabulatedIterator } from "../../engine/records";
import { clean, serialize } from "../../engine/serialization/serialize";
import { SPARK_VERSION, SparkContext as Context, activeContext } from "../../engine/spark-context";
import type { TaskContext } from "../../engine/task-context";
import { hadoopTextOptions, textFile, wholeTextFiles } from "../../engine/text-input";
import type { ClassTag } from "../../runtime/arrays";
import { BoxedLong } from "../../runtime/boxes";
import { mapOf } from "../../runtime/collection/immutable-map";
import { type Elements, elementsOf } from "../../runtime/collection/iterable";
import type { Iterator } from "../../runtime/collection/iterator";
import { Range } from "../../runtime/collection/range";
import { type Long, longAdd, longMultiply, longOf } from "../../runtime/long";
import { None, optionOf } from "../../runtime/option";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { locate } from "../../storage/locate";
import { hadoopSettings } from "../../storage/settings";
import { loginName } from "../../storage/user";
import { holding, operations } from "./operations";
import { SparkConf } from "./spark-conf";

const LOG_LEVELS = ["ALL", "DEBUG", "ERROR", "FATAL", "TRACE", "WARN", "INFO", "OFF"];
const HADOOP_PREFIX = "spark.hadoop.";

function create(conf: SparkConf = new SparkConf()): Context {
  // At the prompt, `sc` counts as running whether or not it has been used.
  activeContext();
  const context = new Context(new Map(conf.settings));
  for (const { _1: key, _2: value } of conf.getAllWithPrefix(HADOOP_PREFIX)) hadoopSettings().set(key, value);
  return context;
}

function applicationId(self: Context): string {
  return `local-${self.startTime}`;
}

function setLocalProperty(self: Context, key: string, value: string | null): void {
  if (value === null) self.localProperties.delete(key);
  else self.localProperties.set(key, value);
}

function setJobGroup(self: Context, id: string | null, description: string | null): void {
  setLocalProperty(self, "spark.jobGroup.id", id);
  setLocalProperty(self, "spark.job.description", description);
}

function distribute(self: Context, seq: Elements, sliceCount: number = self.defaultParallelism, tag: ClassTag): RDD {
  self.assertNotStopped();
  if (!(seq instanceof Range)) return holding(tag, new ParallelCollectionRDD(self, () => elementsOf(seq), sliceCount));
  return holding(
    tag,
    new ParallelCollectionRDD(self, () => ({ start: seq.start, step: seq.step, length: seq.length() }), sliceCount),
  );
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

function callWithRecords(f: (records: Iterator) => unknown, records: Iterator): unknown {
  return f(records);
}

function runJob(self: Context, rdd: RDD, f: (records: Iterator) => unknown, partitions?: readonly number[]): unknown[] {
  return self.runJob(rdd, bound(callWithRecords, clean(f)), { partitions });
}

export const SparkContext = operations({
  create,
  createAt(master: string, appName: string, conf: unknown) {
    return create((conf instanceof SparkConf ? conf.clone() : new SparkConf()).setMaster(master).setAppName(appName));
  },

  startTime: (self: Context) => self.startTime,
  sparkUser: loginName,
  version: () => SPARK_VERSION,
  master: (self: Context) => self.master,
  appName: (self: Context) => self.appName,
  deployMode: () => "client",
  applicationId,
  isLocal: () => true,
  isStopped: (self: Context) => self.isStopped,
  uiWebUrl: () => None,
  getConf: (self: Context) =>
    new SparkConf(self.settings)
      .set("spark.app.id", applicationId(self))
      .set("spark.executor.id", "driver")
      .setIfMissing("spark.driver.host", "localhost"),
  defaultMinPartitions: (self: Context) => self.defaultMinPartitions,

  defaultParallelism(self: Context) {
    self.assertNotStopped();
    return self.defaultParallelism;
  },

  setLogLevel(_self: Context, level: string) {
    requireThat(
      LOG_LEVELS.includes(level.toUpperCase()),
      `Supplied level ${level} did not match one of: ${LOG_LEVELS.join(",")}`,
    );
  },

  setLocalProperty,
  getLocalProperty: (self: Context, key: string) => self.localProperties.get(key) ?? null,
  setJobDescription: (self: Context, description: string) =>
    setLocalProperty(self, "spark.job.description", description),
  setJobGroup,
  clearJobGroup: (self: Context) => setJobGroup(self, null, null),
  stop: (self: Context) => self.stop(),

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

  broadcast(self: Context, value: unknown) {
    self.assertNotStopped();
    requireThat(
      !(value instanceof RDD),
      "Can not directly broadcast RDDs; instead, call collect() and broadcast the result.",
    );
    serialize(value);
    return new Broadcast(self, value);
  },

  getPersistentRDDs: (self: Context) => mapOf([...self.persistentRDDs].map(([id, rdd]) => new Tuple2(id, rdd))),

  setCheckpointDir(self: Context, directory: string) {
    const { fs, path } = locate(`${directory}/${crypto.randomUUID()}`);
    fs.mkdirs(path);
    self.checkpointDir = path.toString();
  },

  getCheckpointDir: (self: Context) => optionOf(self.checkpointDir),
  runJob: (self: Context, rdd: RDD, f: (records: Iterator) => unknown) => runJob(self, rdd, f),
  runJob$on: (self: Context, rdd: RDD, f: (records: Iterator) => unknown, partitions: Elements<number>) =>
    runJob(self, rdd, f, elementsOf(partitions)),
});

export const SparkContext$ = operations({
  getOrCreate: (conf?: SparkConf) => activeContext() ?? create(conf),
});

registerStatics("spark", { rangeSlice, callWithRecords });
