// What names mean in one session: its temporary views and current database, over the shared metastore.
import { AnalysisException, checkFailure, quoted } from "../analysis-exception";
import { analyze } from "../analysis/analyzer";
import { tableNotFoundText } from "../analysis/errors";
import { paddedColumn } from "../analysis/pad-char";
import { openFiles } from "../formats/file-source";
import { findFormat } from "../formats/formats";
import { optionsOf } from "../formats/options";
import type { ObjectName } from "../parser/statement";
import { type Expression, alias, cast, unresolvedAttribute } from "../plans/expression";
import { relationOf } from "../plans/leaves";
import type { LogicalPlan } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import type { RelationLookup, Session } from "../session";
import { sameType } from "../types/coercion";
import { databaseNotFound } from "./errors";
import {
  CATALOG_NAME,
  DEFAULT_DATABASE,
  type Database,
  GLOBAL_TEMP,
  type Metastore,
  type Relation,
  type Table,
  type View,
  fullName,
  isTemporary,
  metastoreOf,
} from "./metastore";
import { sourceOf } from "./table-files";

export type SqlSession = Session<SessionCatalog>;

export class SessionCatalog implements RelationLookup {
  currentDatabase = DEFAULT_DATABASE;
  readonly temporaryViews = new Map<string, Relation>();
  /** The views whose queries are being analysed, the innermost last. */
  private readonly expanding: View[] = [];
  private onLookup: ((path: readonly Relation[]) => void) | undefined;

  constructor(private readonly session: Session) {}

  get metastore(): Metastore {
    return metastoreOf(this.session.context);
  }

  keyOf(name: string): string {
    return this.session.conf.caseSensitive ? name : name.toLowerCase();
  }

  /** The database and the name of a table that may not exist. */
  qualify(parts: readonly string[]): [database: string, name: string] {
    const inCatalog = parts.length > 2 && parts[0].toLowerCase() === CATALOG_NAME ? parts.slice(1) : parts;
    if (inCatalog.length > 2) {
      throw new AnalysisException(
        `[REQUIRES_SINGLE_PART_NAMESPACE] ${CATALOG_NAME} requires a single-part namespace, but got ` +
          `${quoted(...inCatalog.slice(0, -1))}.`,
      );
    }
    const database = inCatalog.at(-2) ?? this.expanding.at(-1)?.definition?.database ?? this.currentDatabase;
    return [this.keyOf(database), this.keyOf(inCatalog[inCatalog.length - 1])];
  }

  findDatabase(parts: readonly string[]): Database | undefined {
    const inCatalog = parts[0].toLowerCase() === CATALOG_NAME ? parts.slice(1) : parts;
    if (inCatalog.length > 1) return undefined;
    return this.metastore.databases.get(this.keyOf(inCatalog.at(0) ?? this.currentDatabase));
  }

  database(name: string): Database {
    const found = this.findDatabase([name]);
    if (!found) throw databaseNotFound([this.keyOf(name)]);
    return found;
  }

  /** The map that holds the relation. */
  homeOf({ database }: Pick<Relation, "database">): Map<string, Relation> {
    if (database === undefined) return this.temporaryViews;
    return database === GLOBAL_TEMP ? this.metastore.globalViews : this.database(database).relations;
  }

  findPermanent(parts: readonly string[]): Relation | undefined {
    const [database, name] = this.qualify(parts);
    return this.metastore.databases.get(database)?.relations.get(name);
  }

  /** A temporary view hides a table of its name, but not from a permanent view. */
  find(parts: readonly string[]): Relation | undefined {
    const [database, name] = this.qualify(parts);
    if (database === GLOBAL_TEMP) return this.metastore.globalViews.get(name);
    const seesTemporary = parts.length === 1 && this.expanding.every(isTemporary);
    return (seesTemporary ? this.temporaryViews.get(name) : undefined) ?? this.findPermanent(parts);
  }

  relation({ parts, origin }: ObjectName): Relation {
    const found = this.find(parts);
    if (!found) throw checkFailure(tableNotFoundText(parts), `UnresolvedTableOrView [${parts.join(", ")}]`, origin);
    return found;
  }

  /** For a command that does not take views. */
  table(name: ObjectName, command: string): Table {
    const found = this.relation(name);
    if (found.kind === "table") return found;
    const what = isTemporary(found) ? "temp view" : "view";
    throw new AnalysisException(
      `${fullName(found).join(".")} is a ${what}. '${command}' expects a table..`,
      name.origin,
    );
  }

  /** The relations that `database` shows: its own by name, then the temporary views. */
  relationsIn(database: string = this.currentDatabase): Relation[] {
    const homes = [this.homeOf({ database: this.keyOf(database) }), this.temporaryViews];
    return homes.flatMap((home) => [...home.keys()].sort().map((key) => home.get(key) as Relation));
  }

  lookupRelation(parts: readonly string[]): LogicalPlan | undefined {
    const found = this.find(parts);
    if (found) return this.planOf(found);
    const format = parts.length === 2 && !this.findDatabase([parts[0]]) && findFormat(parts[0]);
    return format
      ? relationOf(openFiles(this.session, format, [parts[1]], optionsOf([], this.session.conf)))
      : undefined;
  }

  planOf(relation: Relation): LogicalPlan {
    this.onLookup?.([...this.expanding, relation]);
    const child = relation.kind === "table" ? this.scanOf(relation) : this.expand(relation);
    return analyze({ kind: "subqueryAlias", qualifier: fullName(relation), child }, this.session);
  }

  /** Analyses a query, and tells of each relation that it reads, after the views through which it does. */
  analyzeWatching(query: LogicalPlan, onLookup: (path: readonly Relation[]) => void): LogicalPlan {
    this.onLookup = onLookup;
    try {
      return analyze(query, this.session);
    } finally {
      this.onLookup = undefined;
    }
  }

  private scanOf(table: Table): LogicalPlan {
    const child = relationOf(sourceOf(table, this.session));
    const list = table.schema.fields.map(({ dataType }, index) =>
      dataType.kind === "char" ? paddedColumn(child.output[index], dataType) : child.output[index],
    );
    return list.some(({ kind }) => kind === "alias") ? { kind: "project", list, child } : child;
  }

  /** A view keeps the columns that it was made with, whatever its tables have gained since. */
  private expand(view: View): LogicalPlan {
    const { definition, schema } = view;
    if (!definition) return view.plan;
    let child: LogicalPlan;
    this.expanding.push(view);
    try {
      child = analyze(view.plan, this.session);
    } finally {
      this.expanding.pop();
    }
    const output = outputOf(child);
    const list = schema.fields.map(({ name, dataType }, index): Expression => {
      const written = definition.columns[index];
      const column = output.at(index)?.name === written ? output[index] : output.find((each) => each.name === written);
      if (!column) return unresolvedAttribute(written);
      if (!sameType(column.type, dataType)) return alias(cast(column, dataType), name);
      return column.name === name ? column : alias(column, name);
    });
    const unchanged = list.length === output.length && list.every((item, index) => item === output[index]);
    return unchanged ? child : { kind: "project", list, child };
  }
}
