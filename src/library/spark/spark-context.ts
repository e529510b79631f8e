import { bound } from "../../engine/bound";
import { Broadcast } from "../../engine/broadcast";
import { requireThat } from "../../engine/exceptions";
import { RDD } from "../../engine/rdd";
import { clean, serialize } from "../../engine/serialization/serialize";
import { SPARK_VERSION, SparkContext as Context, activeContext } from "../../engine/spark-context";
import { mapOf } from "../../runtime/collection/immutable-map";
import { type Elements, elementsOf } from "../../runtime/collection/iterable";
import type { Iterator } from "../../runtime/collection/iterator";
import { None, optionOf } from "../../runtime/option";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { locate } from "../../storage/locate";
import { hadoopSettings } from "../../storage/settings";
import { loginName } from "../../storage/user";
import { operations } from "./operations";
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

registerStatics("spark", { callWithRecords });
