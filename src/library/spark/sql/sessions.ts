import { requireThat } from "../../../engine/exceptions";
import type { RDD } from "../../../engine/rdd";
import { SPARK_VERSION, SparkContext, activeContext, launchSettings } from "../../../engine/spark-context";
import { clock } from "../../../runtime/clock";
import type { ImmutableMap } from "../../../runtime/collection/immutable-map";
import type { Elements } from "../../../runtime/collection/iterable";
import { environment } from "../../../runtime/environment";
import { IllegalStateException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { doubleToString } from "../../../runtime/number-text";
import { type Option, optionOf } from "../../../runtime/option";
import { ScalaObject } from "../../../runtime/scala-object";
import { TypeTag } from "../../../runtime/type-tag";
import { localRelation, rangeOf } from "../../../sql/plans/leaves";
import { StructType } from "../../../sql/types/data-type";
import type { SparkConf } from "../spark-conf";
import { sessions } from "./active-session";
import { Dataset, datasetOf } from "./dataset";
import { type ExpressionEncoder, encoderFor, leafEncoder, rowEncoder } from "./encoder";
import { SQLImplicits } from "./implicits";
import { RuntimeConfig } from "./runtime-config";
import { SQLContext as Context, SparkSession as Spark, sessionOn } from "./spark-session";
import { UDFRegistration } from "./udf-registration";

export { AnalysisException } from "../../../sql/analysis-exception";
export { RuntimeConfig };

function createDataFrame(spark: Spark, data: RDD | Elements, type: TypeTag | StructType): Dataset {
  return new Dataset(spark, datasetOf(spark, data, type instanceof TypeTag ? encoderFor(type) : rowEncoder(type)).plan);
}

function range(spark: Spark, first: Long, last?: Long, step: Long = 1, partitions?: number): Dataset {
  requireThat(step !== 0, `step (${step}) cannot be 0`);
  const [start, end] = last === undefined ? [0, first] : [first, last];
  const plan = rangeOf(BigInt(start), BigInt(end), BigInt(step), partitions);
  return new Dataset(spark, plan, leafEncoder("java.lang.Long"));
}

export const SparkSession = {
  sparkContext: (spark: Spark): SparkContext => spark.session.context,
  sqlContext: (spark: Spark): Context => spark.member(Context),
  conf: (spark: Spark): RuntimeConfig => spark.member(RuntimeConfig),
  implicits: (spark: Spark): SQLImplicits => spark.member(SQLImplicits),
  emptyDataFrame: (spark: Spark): Dataset => new Dataset(spark, localRelation(new StructType(), [])),
  version: (): string => SPARK_VERSION,
  udf: (spark: Spark): UDFRegistration => new UDFRegistration(spark.session),
  newSession: (spark: Spark): Spark => new Spark(spark.session.context),
  emptyDataset: (spark: Spark, encoder: ExpressionEncoder): Dataset => datasetOf(spark, [], encoder),
  createDataFrame,
  createDataset: datasetOf,
  range,
  time(_spark: Spark, body: () => unknown): unknown {
    const start = clock().now();
    const result = body();
    environment().out(`Time taken: ${Math.floor(clock().now() - start)} ms\n`);
    return result;
  },
  stop: (spark: Spark): void => spark.session.context.stop(),
};

export class SparkSession$Builder extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.SparkSession$Builder";
  private readonly options = new Map<string, string>();

  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  master(master: string): this {
    return this.config("spark.master", master);
  }

  config(key: string, value: string | Long | boolean): this {
    this.options.set(key, String(value));
    return this;
  }

  configDouble(key: string, value: number): this {
    return this.config(key, doubleToString(value));
  }

  configAll(conf: SparkConf): this {
    for (const [key, value] of conf.settings) this.config(key, value);
    return this;
  }

  enableHiveSupport(): this {
    return this.config("spark.sql.catalogImplementation", "hive");
  }

  /** A session that exists already takes only the options that can still change. */
  getOrCreate(): Spark {
    const running = activeContext();
    const context = running ?? new SparkContext(new Map([...launchSettings(), ...this.options]));
    const spark = sessionOn(context, running ? [] : this.options);
    for (const [key, value] of this.options) if (!spark.session.conf.isStatic(key)) spark.session.conf.set(key, value);
    if (this.options.get("spark.sql.catalogImplementation") === "hive") {
      spark.session.catalog.metastore.hiveSupport = true;
    }
    return spark;
  }
}

function activeSession(): Spark | undefined {
  const context = activeContext();
  return context && sessionOn(context);
}

export const SparkSession$ = {
  builder: (): SparkSession$Builder => new SparkSession$Builder(),
  active(): Spark {
    const spark = activeSession();
    if (!spark) throw new IllegalStateException("No active or default Spark session found");
    return spark;
  },
  getActiveSession: (): Option<Spark> => optionOf(activeSession()),
  setActiveSession: (spark: Spark): void => void (sessions().active = spark),
};

function onSession<Args extends unknown[], R>(
  method: (spark: Spark, ...args: Args) => R,
): (self: Context, ...args: Args) => R {
  return (self, ...args) => method(self.sparkSession, ...args);
}

export const SQLContext = {
  create: (context: SparkContext): Context => new Context(sessionOn(context)),
  sparkSession: (self: Context): Spark => self.sparkSession,
  implicits: onSession(SparkSession.implicits),
  sparkContext: onSession(SparkSession.sparkContext),
  udf: onSession(SparkSession.udf),
  emptyDataFrame: onSession(SparkSession.emptyDataFrame),
  setConf: (self: Context, key: string, value: string): void => SparkSession.conf(self.sparkSession).set(key, value),
  getConf: (self: Context, key: string, fallback?: string): string =>
    SparkSession.conf(self.sparkSession).get(key, fallback),
  getAllConfs: (self: Context): ImmutableMap<string, string> => SparkSession.conf(self.sparkSession).getAll(),
  createDataFrame: onSession(createDataFrame),
  createDataset: onSession(datasetOf),
  range: onSession((spark, first: Long, last?: Long, step?: Long) => range(spark, first, last, step).frame()),
};

export const SQLContext$ = {
  getOrCreate: (context: SparkContext): Context => sessionOn(context).member(Context),
};
