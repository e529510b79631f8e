import { type ImmutableMap, mapOf } from "../../../runtime/collection/immutable-map";
import { NoSuchElementException, throwable } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { type Option, optionOf } from "../../../runtime/option";
import { ScalaObject } from "../../../runtime/scala-object";
import { Tuple2 } from "../../../runtime/tuples";
import type { SqlConf } from "../../../sql/sql-conf";
import type { SparkSession } from "./spark-session";

const SparkNoSuchElementException = throwable("org.apache.spark.SparkNoSuchElementException", NoSuchElementException);

export class RuntimeConfig extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.RuntimeConfig";
  private readonly conf: SqlConf;

  constructor(spark: SparkSession) {
    super();
    this.conf = spark.session.conf;
  }

  set(key: string, value: string | boolean | Long): void {
    this.conf.change(key, String(value));
  }

  get(key: string, fallback?: string): string {
    const value = fallback === undefined ? this.conf.get(key) : (this.conf.getAll().get(key) ?? fallback);
    if (value !== undefined) return value;
    throw new SparkNoSuchElementException(
      `[SQL_CONF_NOT_FOUND] The SQL config "${key}" cannot be found. Please verify that the config exists.`,
    );
  }

  getAll(): ImmutableMap<string, string> {
    return mapOf([...this.conf.getAll()].map(([key, value]) => new Tuple2(key, value)));
  }

  getOption(key: string): Option<string> {
    return optionOf(this.conf.get(key));
  }

  unset(key: string): void {
    this.conf.unset(key);
  }

  isModifiable(key: string): boolean {
    return this.conf.isModifiable(key);
  }
}
