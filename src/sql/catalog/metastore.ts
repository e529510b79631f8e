// Databases, tables and views. They live in memory, shared by the sessions of one SparkContext, and take no lock.
import type { SparkContext } from "../../engine/spark-context";
import { locate } from "../../storage/locate";
import type { Path } from "../../storage/path";
import type { FormatName } from "../formats/formats";
import type { Buckets, Properties, Storage } from "../parser/statement";
import type { DataSource } from "../plans/data-source";
import type { LogicalPlan } from "../plans/logical-plan";
import type { StructField, StructType } from "../types/data-type";

export const CATALOG_NAME = "spark_catalog";
export const DEFAULT_DATABASE = "default";
export const GLOBAL_TEMP = "global_temp";

interface Entry {
  /** Undefined for a temporary view. */
  readonly database: string | undefined;
  name: string;
  /** As declared, so with CHAR and VARCHAR. A table's partition columns come last. */
  schema: StructType;
  comment?: string;
  properties: Properties;
  readonly created: number;
}

export interface Table extends Entry {
  readonly kind: "table";
  readonly database: string;
  readonly external: boolean;
  /** As it was written after USING. */
  readonly provider: string;
  readonly format: FormatName;
  readonly options: Properties;
  readonly hive?: Storage["hive"];
  location: Path;
  readonly partitionColumns: readonly string[];
  /** The folders of the partitions that are known. Others that are on disk are not read. */
  readonly partitions: Set<string>;
  readonly buckets?: Buckets;
  /** Made on first use, and kept, because a cached plan knows it by its identity. */
  source?: DataSource;
}

export interface View extends Entry {
  readonly kind: "view";
  /** A DataFrame's analysed plan, or else a query that is analysed again at each use. */
  readonly plan: LogicalPlan;
  readonly definition?: {
    readonly text: string;
    /** The database that was current when the view was made. */
    readonly database: string;
    /** The names that the query's columns had then. */
    readonly columns: readonly string[];
  };
}

export type Relation = Table | View;

export interface Database {
  readonly name: string;
  readonly comment: string;
  readonly location: Path;
  properties: Properties;
  readonly relations: Map<string, Relation>;
}

export interface Metastore {
  readonly warehouse: Path;
  readonly databases: Map<string, Database>;
  readonly globalViews: Map<string, Relation>;
  /** Whether Hive's own kind of table may be created. */
  hiveSupport: boolean;
}

const metastores = new WeakMap<SparkContext, Metastore>();

export function metastoreOf(context: SparkContext): Metastore {
  let metastore = metastores.get(context);
  if (!metastore) {
    const warehouse = locate(context.settings.get("spark.sql.warehouse.dir") ?? "spark-warehouse").path;
    const first = { name: DEFAULT_DATABASE, comment: "default database", location: warehouse };
    metastore = {
      warehouse,
      databases: new Map([[first.name, { ...first, properties: new Map(), relations: new Map() }]]),
      globalViews: new Map(),
      hiveSupport: context.settings.get("spark.sql.catalogImplementation") === "hive",
    };
    metastores.set(context, metastore);
  }
  return metastore;
}

export function isTemporary({ database }: Relation): boolean {
  return database === undefined || database === GLOBAL_TEMP;
}

export function fullName(relation: Relation): string[] {
  const { database, name } = relation;
  if (database === undefined) return [name];
  return isTemporary(relation) ? [database, name] : [CATALOG_NAME, database, name];
}

export function typeName(relation: Relation): string {
  if (relation.kind === "table") return relation.external ? "EXTERNAL" : "MANAGED";
  return isTemporary(relation) ? "TEMPORARY" : "VIEW";
}

export function dataFields({ schema, partitionColumns }: Table): StructField[] {
  return schema.fields.slice(0, schema.fields.length - partitionColumns.length);
}

export function partitionFields({ schema, partitionColumns }: Table): StructField[] {
  return schema.fields.slice(schema.fields.length - partitionColumns.length);
}
