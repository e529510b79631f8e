import { type Settings, parseBytes } from "../../engine/settings";
import { javaHashOrder } from "../../engine/shuffle/java-hash-order";
import { launchSettings } from "../../engine/spark-context";
import { type Elements, elementsOf } from "../../runtime/collection/iterable";
import {
  IllegalArgumentException,
  NoSuchElementException,
  NullPointerException,
  NumberFormatException,
  type Throwable,
} from "../../runtime/exceptions";
import type { JavaClass } from "../../runtime/java-class";
import type { Long } from "../../runtime/long";
import { type Option, optionOf } from "../../runtime/option";
import { ScalaObject } from "../../runtime/scala-object";
import { parseBoolean, parseDouble, parseInt, parseLong } from "../../runtime/text/parse-number";
import { Tuple2 } from "../../runtime/tuples";

export class SparkConf extends ScalaObject {
  static override readonly className = "org.apache.spark.SparkConf";
  readonly settings: Map<string, string>;

  constructor(start: boolean | Settings = true) {
    super();
    this.settings = start === true ? launchSettings() : new Map(start || []);
  }

  set(key: string | null, value: string | null): this {
    if (key === null) throw new NullPointerException("null key");
    if (value === null) throw new NullPointerException(`null value for ${key}`);
    this.settings.set(key, value);
    return this;
  }

  setMaster(master: string): this {
    return this.set("spark.master", master);
  }

  setAppName(name: string): this {
    return this.set("spark.app.name", name);
  }

  setSparkHome(home: string): this {
    return this.set("spark.home", home);
  }

  setJars(jars: Elements<string>): this {
    return this.set("spark.jars", elementsOf(jars).join(","));
  }

  setExecutorEnv(variable: string, value: string): this {
    return this.set(`spark.executorEnv.${variable}`, value);
  }

  setAll(settings: Elements<Tuple2<string, string>>): this {
    for (const { _1: key, _2: value } of elementsOf(settings)) this.set(key, value);
    return this;
  }

  setIfMissing(key: string, value: string): this {
    return this.contains(key) ? this : this.set(key, value);
  }

  registerKryoClasses(classes: JavaClass[]): this {
    const key = "spark.kryo.classesToRegister";
    const names = new Set([...(this.settings.get(key)?.split(",") ?? []), ...classes.map(({ name }) => name)]);
    return this.set(key, [...names].join(",")).set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
  }

  remove(key: string): this {
    this.settings.delete(key);
    return this;
  }

  get(key: string, fallback?: string): string {
    const value = this.settings.get(key) ?? fallback;
    if (value === undefined) throw new NoSuchElementException(key);
    return value;
  }

  getOption(key: string): Option<string> {
    return optionOf(this.settings.get(key));
  }

  getAll(): Tuple2<string, string>[] {
    const keys = [...this.settings.keys()];
    return javaHashOrder(keys).map((at) => new Tuple2(keys[at], this.get(keys[at])));
  }

  getAllWithPrefix(prefix: string): Tuple2<string, string>[] {
    const matching = this.getAll().filter(({ _1: key }) => key.startsWith(prefix));
    return matching.map(({ _1: key, _2: value }) => new Tuple2(key.slice(prefix.length), value));
  }

  getInt(key: string, fallback: number): number {
    return this.parsed(key, parseInt, fallback);
  }

  getLong(key: string, fallback: Long): Long {
    return this.parsed(key, parseLong, fallback);
  }

  getDouble(key: string, fallback: number): number {
    return this.parsed(key, parseDouble, fallback);
  }

  getBoolean(key: string, fallback: boolean): boolean {
    return this.parsed(key, parseBoolean, fallback);
  }

  getSizeAsBytes(key: string, fallback?: string): Long {
    return parseBytes(this.get(key, fallback), "b");
  }

  getAppId(): string {
    return this.get("spark.app.id");
  }

  contains(key: string): boolean {
    return this.settings.has(key);
  }

  clone(): SparkConf {
    return new SparkConf(this.settings);
  }

  toDebugString(): string {
    return [...this.settings.keys()]
      .sort()
      .map((key) => `${key}=${this.get(key)}`)
      .join("\n");
  }

  private parsed<T>(key: string, parse: (text: string) => T, fallback: T): T {
    if (!this.contains(key)) return fallback;
    try {
      return parse(this.get(key));
    } catch (thrown) {
      if (!(thrown instanceof IllegalArgumentException)) throw thrown;
      const Failure = thrown instanceof NumberFormatException ? NumberFormatException : IllegalArgumentException;
      throw new Failure(`Illegal value for config key ${key}: ${(thrown as Throwable).getMessage()}`, thrown);
    }
  }
}
