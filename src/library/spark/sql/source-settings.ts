import type { ScalaMap } from "../../../runtime/collection/map";
import type { Long } from "../../../runtime/long";
import { doubleToString } from "../../../runtime/number-text";
import { ScalaObject } from "../../../runtime/scala-object";
import type { SqlConf } from "../../../sql/sql-conf";

/** What a reader and a writer have in common: a format, and its options. */
export abstract class SourceSettings extends ScalaObject {
  protected provider: string;
  /** By name as it was typed. Of names that differ only in case, the last stays. */
  protected readonly given = new Map<string, string>();

  constructor(conf: SqlConf) {
    super();
    this.provider = conf.get("spark.sql.sources.default") ?? "parquet";
  }

  format(provider: string): this {
    this.provider = provider;
    return this;
  }

  option(key: string, value: string | boolean | Long | null): this {
    for (const name of this.given.keys()) if (name.toLowerCase() === key.toLowerCase()) this.given.delete(name);
    if (value !== null) this.given.set(key, String(value));
    return this;
  }

  optionDouble(key: string, value: number): this {
    return this.option(key, doubleToString(value));
  }

  options(options: ScalaMap<string, string>): this {
    options.foreach(({ _1: key, _2: value }) => this.option(key, value));
    return this;
  }

  protected get pathOption(): string | undefined {
    return [...this.given].find(([key]) => key.toLowerCase() === "path")?.[1];
  }
}
