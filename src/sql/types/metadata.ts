import { hash } from "../../runtime/equality";
import { ScalaObject } from "../../runtime/scala-object";
import { doubleToString } from "../../runtime/number-text";

/** A bigint is a Long, and a number a Double. */
export type MetadataValue = null | boolean | bigint | number | string | Metadata | readonly MetadataValue[];

function toJson(value: MetadataValue): string {
  if (value instanceof Metadata) return value.json();
  if (Array.isArray(value)) return `[${value.map(toJson).join(",")}]`;
  if (typeof value === "number") return doubleToString(value);
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** What a field says beyond its type, such as its comment. */
export class Metadata extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.types.Metadata";
  static readonly shared = true;
  static readonly empty = new Metadata(new Map());

  constructor(readonly entries: ReadonlyMap<string, MetadataValue>) {
    super();
  }

  with(key: string, value: MetadataValue): Metadata {
    return new Metadata(new Map(this.entries).set(key, value));
  }

  json(): string {
    return `{${[...this.entries].map(([key, value]) => `${JSON.stringify(key)}:${toJson(value)}`).join(",")}}`;
  }

  override equals(that: unknown): boolean {
    if (!(that instanceof Metadata) || that.entries.size !== this.entries.size) return false;
    return [...this.entries].every(
      ([key, value]) => that.entries.has(key) && toJson(that.entries.get(key) ?? null) === toJson(value),
    );
  }

  override hashCode(): number {
    return [...this.entries.keys()].reduce((sum, key) => (sum + hash(key)) | 0, 0);
  }

  override toString(): string {
    return this.json();
  }
}
