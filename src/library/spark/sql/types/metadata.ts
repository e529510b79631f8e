import { BoxedDouble, BoxedLong } from "../../../../runtime/boxes";
import { HashMap } from "../../../../runtime/collection/hash-map";
import { mapOf } from "../../../../runtime/collection/immutable-map";
import { NoSuchElementException } from "../../../../runtime/exceptions";
import { type Long, longOf } from "../../../../runtime/long";
import { cast } from "../../../../runtime/reflection";
import { ScalaObject } from "../../../../runtime/scala-object";
import { Metadata as SqlMetadata, type MetadataValue } from "../../../../sql/types/metadata";
import { metadataFromJson } from "../../../../sql/types/schema-json";

/** The value, boxed, which must be of the class. */
function get<T>(metadata: SqlMetadata, key: string, className: string): T {
  const value = metadata.entries.get(key);
  if (value === undefined) throw new NoSuchElementException(`key not found: ${key}`);
  if (typeof value === "bigint") return cast(new BoxedLong(longOf(value)), className) as T;
  return cast(typeof value === "number" ? new BoxedDouble(value) : value, className) as T;
}

export const Metadata = {
  contains: (metadata: SqlMetadata, key: string): boolean => metadata.entries.has(key),
  getLong: (metadata: SqlMetadata, key: string): Long =>
    get<BoxedLong | null>(metadata, key, BoxedLong.className)?.value ?? 0,
  getDouble: (metadata: SqlMetadata, key: string): number =>
    get<BoxedDouble | null>(metadata, key, BoxedDouble.className)?.value ?? 0,
  getBoolean: (metadata: SqlMetadata, key: string): boolean =>
    get<boolean | null>(metadata, key, "java.lang.Boolean") ?? false,
  getString: (metadata: SqlMetadata, key: string): string => get(metadata, key, "java.lang.String"),
  getMetadata: (metadata: SqlMetadata, key: string): SqlMetadata => get(metadata, key, SqlMetadata.className),
  getStringArray: (metadata: SqlMetadata, key: string): string[] => get(metadata, key, "[Ljava.lang.String;"),
  json: (metadata: SqlMetadata): string => metadata.json(),
};

export const Metadata$ = {
  empty: (): SqlMetadata => SqlMetadata.empty,
  fromJson: metadataFromJson,
};

export class MetadataBuilder extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.types.MetadataBuilder";
  /** Scala's own maps, because their order shows in the JSON. */
  private readonly entries = new HashMap<string, MetadataValue>();

  withMetadata(metadata: SqlMetadata): this {
    for (const [key, value] of metadata.entries) this.put(key, value);
    return this;
  }

  put(key: string, value: MetadataValue): this {
    this.entries.update(key, value);
    return this;
  }

  putNull(key: string): this {
    return this.put(key, null);
  }

  putLong(key: string, value: Long): this {
    return this.put(key, BigInt(value));
  }

  remove(key: string): this {
    this.entries.subtract(key);
    return this;
  }

  build(): SqlMetadata {
    const ordered = mapOf(this.entries.asArray()).asArray();
    return new SqlMetadata(new Map(ordered.map(({ _1, _2 }) => [_1, _2])));
  }
}
