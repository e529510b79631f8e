// What a statement asks for, as data. The catalog's commands carry it out.
import type { Origin } from "../analysis-exception";
import type { LogicalPlan } from "../plans/logical-plan";
import type { StructField } from "../types/data-type";

/** The name of a table, a view or a database, with as many parts as were written. */
export interface ObjectName {
  readonly parts: readonly string[];
  readonly origin?: Origin;
}

export type Properties = ReadonlyMap<string, string>;

/** `PARTITION (year = 2024, month)`. A column without a value has `undefined`. */
export type PartitionSpec = ReadonlyMap<string, string | null | undefined>;

export interface Buckets {
  readonly count: number;
  readonly columns: readonly string[];
  readonly sortColumns: readonly string[];
}

/** The clauses of CREATE TABLE that say how it is stored. */
export interface Storage {
  /** After USING. */
  readonly provider?: string;
  readonly options: Properties;
  /** Hive's ROW FORMAT and STORED AS. The format is in lower case. */
  readonly hive?: { readonly format: string; readonly serde?: string; readonly serdeProperties: Properties };
  /** Hive gives the columns with their types, and Spark by name. */
  readonly partitionedBy: readonly (string | StructField)[];
  readonly buckets?: Buckets;
  readonly location?: string;
  readonly comment?: string;
  readonly properties: Properties;
}

export interface Insertion {
  readonly table: ObjectName;
  readonly overwrite: boolean;
  readonly partition: PartitionSpec;
  readonly columns?: readonly string[];
  readonly byName: boolean;
  readonly query: LogicalPlan;
}

export type ViewScope = "permanent" | "temporary" | "global";
export type RelationKind = "TABLE" | "VIEW";

export type Alteration =
  | { readonly kind: "rename"; readonly to: ObjectName }
  | { readonly kind: "addColumns"; readonly columns: readonly StructField[] }
  | { readonly kind: "commentColumn"; readonly column: string; readonly comment: string }
  | { readonly kind: "changeColumn"; readonly column: string; readonly to: StructField }
  | { readonly kind: "requireColumn" }
  | { readonly kind: "setProperties"; readonly properties: Properties }
  | { readonly kind: "unsetProperties"; readonly keys: readonly string[] }
  | { readonly kind: "setLocation"; readonly location: string }
  | { readonly kind: "addPartitions"; readonly partitions: readonly PartitionSpec[]; readonly ifNotExists: boolean }
  | { readonly kind: "dropPartitions"; readonly partitions: readonly PartitionSpec[]; readonly ifExists: boolean }
  | { readonly kind: "recoverPartitions" }
  /** What Spark allows only on tables of other catalogs. */
  | { readonly kind: "unsupported"; readonly operation: string };

interface Statements {
  query: { plan: LogicalPlan };
  explain: { mode: string; statement: Statement };

  use: { database: ObjectName };
  createDatabase: {
    database: ObjectName;
    ifNotExists: boolean;
    comment?: string;
    location?: string;
    properties: Properties;
  };
  alterDatabase: { database: ObjectName; properties: Properties };
  dropDatabase: { database: ObjectName; ifExists: boolean; cascade: boolean };

  createTable: {
    table: ObjectName;
    ifNotExists: boolean;
    replace: boolean;
    external: boolean;
    columns: readonly StructField[];
    storage: Storage;
    query?: LogicalPlan;
    like?: ObjectName;
  };
  createView: {
    view: ObjectName;
    scope: ViewScope;
    replace: boolean;
    ifNotExists: boolean;
    columns?: readonly { readonly name: string; readonly comment?: string }[];
    comment?: string;
    query: LogicalPlan;
    text: string;
  };
  createViewUsing: {
    view: ObjectName;
    scope: ViewScope;
    replace: boolean;
    columns: readonly StructField[];
    provider: string;
    options: Properties;
  };
  alterView: { view: ObjectName; query: LogicalPlan; text: string };
  alter: { table: ObjectName; expected: RelationKind; alteration: Alteration };
  index: { table: ObjectName; operation: "CreateIndex" | "DropIndex" };
  dropFunction: { name: string; ifExists: boolean };
  drop: { table: ObjectName; expected: RelationKind; ifExists: boolean };

  insert: { insertions: readonly Insertion[] };
  insertDirectory: { path?: string; storage: Storage; query: LogicalPlan };
  loadData: { table: ObjectName; path: string; local: boolean; overwrite: boolean; partition: PartitionSpec };
  truncate: { table: ObjectName; partition: PartitionSpec };
  changeRows: { table: ObjectName; operation: "UPDATE" | "DELETE" | "MERGE" };

  showDatabases: { pattern?: string };
  showCatalogs: object;
  showCurrentDatabase: object;
  showRelations: { expected: RelationKind; database?: ObjectName; pattern?: string };
  showColumns: { table: ObjectName };
  showPartitions: { table: ObjectName; partition: PartitionSpec };
  showProperties: { table: ObjectName; key?: string };
  showCreateTable: { table: ObjectName };
  showFunctions: { scope: string; pattern?: string };
  describeDatabase: { database: ObjectName; extended: boolean };
  describeTable: { table: ObjectName; extended: boolean; column?: string };
  describeQuery: { query: LogicalPlan };

  cache: { table: ObjectName; lazy: boolean; level?: string; query?: LogicalPlan };
  uncache: { table: ObjectName; ifExists: boolean };
  clearCache: object;
  refresh: { table?: ObjectName };
  /** FOR ALL COLUMNS names none. */
  analyze: { table: ObjectName; columns?: readonly string[] };

  set: { key?: string; value?: string };
  reset: { key?: string };
}

export type StatementKind = keyof Statements;
export type StatementOf<Kind extends StatementKind> = Readonly<{ kind: Kind } & Statements[Kind]>;
export type Statement = { [Kind in StatementKind]: StatementOf<Kind> }[StatementKind];
