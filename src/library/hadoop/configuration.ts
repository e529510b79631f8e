import { IllegalArgumentException } from "../../runtime/exceptions";
import type { Long } from "../../runtime/long";
import { ScalaObject } from "../../runtime/scala-object";
import { parseInt, parseLong } from "../../runtime/text/parse-number";
import { defaultRoot, localFileSystem, qualify } from "../../storage/locate";
import type { Path } from "../../storage/path";
import { readSiteFile, siteSettings } from "../../storage/settings";

const RESOURCES = ["core", "mapred", "yarn"].flatMap((name) => [`${name}-default.xml`, `${name}-site.xml`]);
const DEFAULTS = new Map([
  ["dfs.blocksize", "134217728"],
  ["dfs.replication", "3"],
  ["fs.local.block.size", "33554432"],
  ["io.file.buffer.size", "4096"],
]);

export class Configuration extends ScalaObject {
  static override readonly className = "org.apache.hadoop.conf.Configuration";
  static readonly serializable = false;
  readonly settings: Map<string, string>;

  /** Given a map, it is a view of that map. */
  constructor(
    start: boolean | Configuration | Map<string, string> = true,
    private readonly resources: readonly string[] = start ? RESOURCES : [],
  ) {
    super();
    if (typeof start === "boolean") this.settings = new Map(start ? siteSettings() : []);
    else this.settings = start instanceof Map ? start : new Map(start.settings);
  }

  addResource(file: Path): void {
    for (const [name, value] of readSiteFile(qualify(localFileSystem(), file).path)) this.set(name, value);
  }

  get(name: string, fallback: string | null = null): string | null {
    if (name === "fs.defaultFS" || name === "fs.default.name") return defaultRoot(this.settings).root();
    const value = this.settings.get(name) ?? DEFAULTS.get(name) ?? fallback;
    return (
      value?.replace(/\$\{([^}]+)\}/g, (reference, other: string) => this.settings.get(other) ?? reference) ?? null
    );
  }

  getInt(name: string, fallback: number): number {
    return parseInt(this.get(name)?.trim() ?? String(fallback));
  }

  getLong(name: string, fallback: Long): Long {
    return parseLong(this.get(name)?.trim() ?? String(fallback));
  }

  getBoolean(name: string, fallback: boolean): boolean {
    const value = this.get(name)?.trim().toLowerCase();
    return value === "true" || (value !== "false" && fallback);
  }

  set(name: string, value: string | Long | boolean | null): void {
    if (value === null) throw new IllegalArgumentException(`The value of property ${name} must not be null`);
    this.settings.set(name, String(value));
  }

  setIfUnset(name: string, value: string): void {
    if (this.get(name) === null) this.set(name, value);
  }

  unset(name: string): void {
    this.settings.delete(name);
  }

  override toString(): string {
    return `Configuration: ${this.resources.join(", ")}`;
  }
}

/** The configuration that Spark hands out, which has HDFS's files and its own besides. */
export function sparkConfiguration(settings: Map<string, string>): Configuration {
  const hdfs = ["hdfs-default.xml", "hdfs-rbf-default.xml", "hdfs-site.xml", "hdfs-rbf-site.xml"];
  return new Configuration(settings, [...RESOURCES, ...hdfs, "__spark_hadoop_conf__.xml"]);
}
