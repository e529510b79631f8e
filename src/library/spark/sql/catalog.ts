import type { StorageLevel } from "../../../engine/storage-level";
import type { ScalaMap } from "../../../runtime/collection/map";
import { ScalaObject } from "../../../runtime/scala-object";
import { cacheTable, planNamed, uncache } from "../../../sql/catalog/commands/caching";
import { databasesLike, namedDatabase, useDatabase } from "../../../sql/catalog/commands/databases";
import { functionNames } from "../../../sql/catalog/commands/functions";
import { matcherOf } from "../../../sql/catalog/commands/result";
import { createTable, dropRelation } from "../../../sql/catalog/commands/tables";
import { noSuchTable } from "../../../sql/catalog/errors";
import {
  CATALOG_NAME,
  type Database as Namespace,
  GLOBAL_TEMP,
  type Relation,
  isTemporary,
  typeName,
} from "../../../sql/catalog/metastore";
import { runStatement } from "../../../sql/catalog/run-sql";
import type { SqlSession } from "../../../sql/catalog/session-catalog";
import { parseMultipartIdentifier } from "../../../sql/parser/parser";
import type { ObjectName } from "../../../sql/parser/statement";
import { StructType } from "../../../sql/types/data-type";
import { commentOf } from "../../../sql/types/schema-text";
import {
  CatalogMetadata,
  Column,
  Database,
  type EntryClass,
  Function as FunctionEntry,
  Table,
} from "./catalog-entries";
import { Dataset, datasetOf } from "./dataset";
import type { SparkSession } from "./spark-session";

/** Of one argument that may have several parts, or of a database and a name. */
function nameOf(first: string, second?: string): ObjectName {
  return { parts: second === undefined ? parseMultipartIdentifier(first) : [first, second] };
}

function databaseEntry({ name, comment, location }: Namespace): ScalaObject {
  return new Database({ name, catalog: CATALOG_NAME, description: comment, locationUri: location.toString() });
}

function tableEntry(relation: Relation): Table {
  const { name, database, comment = null } = relation;
  return new Table({
    name,
    catalog: isTemporary(relation) ? null : CATALOG_NAME,
    namespace: database === undefined ? [] : [database],
    description: comment,
    tableType: typeName(relation),
    isTemporary: isTemporary(relation),
  });
}

function functionEntry(name: string): ScalaObject {
  const unknown = { catalog: null, namespace: null, description: null, className: null };
  return new FunctionEntry({ name, ...unknown, isTemporary: true });
}

export class Catalog extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.internal.CatalogImpl";
  private readonly session: SqlSession;

  constructor(private readonly spark: SparkSession) {
    super();
    this.session = spark.session;
  }

  currentCatalog(): string {
    return CATALOG_NAME;
  }

  listCatalogs(): Dataset {
    return this.listing(CatalogMetadata, [new CatalogMetadata({ name: CATALOG_NAME, description: null })]);
  }

  currentDatabase(): string {
    return this.session.catalog.currentDatabase;
  }

  setCurrentDatabase(name: string): void {
    useDatabase(this.session, nameOf(name).parts);
  }

  listDatabases(pattern?: string): Dataset {
    return this.listing(Database, databasesLike(this.session, pattern).map(databaseEntry));
  }

  getDatabase(name: string): ScalaObject {
    return databaseEntry(namedDatabase(this.session, nameOf(name)));
  }

  databaseExists(name: string): boolean {
    return this.session.catalog.findDatabase(nameOf(name).parts) !== undefined;
  }

  listTables(database?: string, pattern?: string): Dataset {
    const matches = matcherOf(pattern);
    const relations = this.session.catalog.relationsIn(database && nameOf(database).parts.at(-1));
    return this.listing(Table, relations.filter(({ name }) => matches(name)).map(tableEntry));
  }

  getTable(first: string, second?: string): Table {
    const { parts } = nameOf(first, second);
    const relation = this.session.catalog.find(parts);
    if (!relation) throw noSuchTable(parts);
    return tableEntry(relation);
  }

  tableExists(first: string, second?: string): boolean {
    return this.session.catalog.find(nameOf(first, second).parts) !== undefined;
  }

  listColumns(first: string, second?: string): Dataset {
    const relation = this.session.catalog.relation(nameOf(first, second));
    const table = relation.kind === "table" ? relation : undefined;
    const columns = relation.schema.fields.map((field) => {
      const { name, dataType, nullable } = field;
      return new Column({
        name,
        description: commentOf(field) ?? null,
        dataType: dataType.simpleString(),
        nullable,
        isPartition: table?.partitionColumns.includes(name) ?? false,
        isBucket: table?.buckets?.columns.includes(name) ?? false,
      });
    });
    return this.listing(Column, columns);
  }

  listFunctions(database?: string): Dataset {
    if (database !== undefined) this.session.catalog.database(database);
    return this.listing(FunctionEntry, functionNames(this.session, "ALL").map(functionEntry));
  }

  functionExists(name: string): boolean {
    return functionNames(this.session, "ALL").includes(name.toLowerCase());
  }

  createTable(name: string, path: string, provider = this.session.conf.get("spark.sql.sources.default")): Dataset {
    return this.create(name, provider, new StructType(), new Map([["path", path]]));
  }

  createTableWith(name: string, provider: string, options: ScalaMap<string, string>): Dataset {
    return this.createTableOf(name, provider, new StructType(), options);
  }

  createTableOf(name: string, provider: string, schema: StructType, options: ScalaMap<string, string>): Dataset {
    const given = new Map(options.asArray().map(({ _1: key, _2: value }) => [key, value]));
    return this.create(name, provider, schema, given);
  }

  dropTempView(name: string): boolean {
    return this.dropView(undefined, name);
  }

  dropGlobalTempView(name: string): boolean {
    return this.dropView(GLOBAL_TEMP, name);
  }

  recoverPartitions(name: string): void {
    runStatement(this.session, {
      kind: "alter",
      table: nameOf(name),
      expected: "TABLE",
      alteration: { kind: "recoverPartitions" },
    });
  }

  isCached(name: string): boolean {
    return this.session.cache.has(planNamed(this.session, nameOf(name)));
  }

  cacheTable(name: string, level?: StorageLevel): void {
    cacheTable(this.session, nameOf(name), level);
  }

  uncacheTable(name: string): void {
    uncache(this.session, nameOf(name));
  }

  clearCache(): void {
    this.session.cache.clear();
  }

  refreshTable(name: string): void {
    runStatement(this.session, { kind: "refresh", table: nameOf(name) });
  }

  refreshByPath(): void {
    runStatement(this.session, { kind: "refresh" });
  }

  private listing<Field extends string>(type: EntryClass<Field>, entries: ScalaObject[]): Dataset {
    return datasetOf(this.spark, entries, type.encoder());
  }

  private create(
    name: string,
    provider: string | undefined,
    schema: StructType,
    options: Map<string, string>,
  ): Dataset {
    const table = nameOf(name);
    const storage = { provider, options, partitionedBy: [], properties: new Map() };
    createTable(this.session, {
      table,
      columns: schema.fields,
      storage,
      ifNotExists: false,
      replace: false,
      external: false,
    });
    return new Dataset(this.spark, planNamed(this.session, table));
  }

  private dropView(database: string | undefined, name: string): boolean {
    const { catalog } = this.session;
    const view = catalog.homeOf({ database }).get(catalog.keyOf(name));
    if (view) dropRelation(this.session, view);
    return view !== undefined;
  }
}
