// ALTER TABLE and ALTER VIEW, as far as Spark's own catalog has them.
import { SparkUnsupportedOperationException } from "../../../engine/exceptions";
import { locate } from "../../../storage/locate";
import { Path } from "../../../storage/path";
import { AnalysisException, quoted } from "../../analysis-exception";
import { checkColumnTypes, checkDistinctColumns, formatNamed } from "../../formats/formats";
import type { Alteration, ObjectName, RelationKind, StatementOf } from "../../parser/statement";
import { StructField, StructType } from "../../types/data-type";
import { asNullable, withoutCharTypes } from "../../types/nested-types";
import { checkName, columnNotFound, tableExists, unsupportedOnTable } from "../errors";
import { type Relation, type Table, dataFields, fullName, isTemporary, partitionFields } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { recoverPartitions, refreshTable } from "../table-files";
import { addPartition, dropPartitions, requirePartitioned } from "./partitions";
import { refuseTakenLocation, uncacheRelation } from "./tables";

function relocate(session: SqlSession, table: Table, location: Path): void {
  uncacheRelation(session, table);
  table.location = location;
  table.source = undefined;
}

function rename(session: SqlSession, relation: Relation, to: ObjectName, expected: RelationKind): void {
  const { catalog } = session;
  const found = relation.kind.toUpperCase();
  if (found !== expected && !isTemporary(relation)) {
    throw new AnalysisException(
      `Cannot alter a ${relation.kind} with ALTER ${expected}. Please use ALTER ${found} instead.`,
    );
  }
  const [database, name] = catalog.qualify(to.parts);
  if (to.parts.length > 1 && database !== relation.database) {
    throw new AnalysisException(
      `RENAME TABLE source and destination databases do not match: '${relation.database}' != '${database}'.`,
    );
  }
  const home = catalog.homeOf(relation);
  if (home.has(name)) throw tableExists([...fullName(relation).slice(-2, -1), name]);
  checkName(name);
  if (relation.kind === "table" && !relation.external) {
    const { fs, path } = locate(catalog.database(relation.database).location.child(name));
    refuseTakenLocation([...fullName(relation).slice(0, -1), name], path);
    fs.delete(path, false);
    fs.rename(relation.location, path);
    relocate(session, relation, path);
  }
  home.delete(catalog.keyOf(relation.name));
  relation.name = name;
  home.set(name, relation);
}

function setDataFields(session: SqlSession, table: Table, fields: readonly StructField[]): void {
  const schema = asNullable(new StructType([...fields, ...partitionFields(table)]));
  checkDistinctColumns(schema.fieldNames(), session.conf.caseSensitive);
  checkColumnTypes(formatNamed(table.format), withoutCharTypes(schema));
  table.schema = schema;
  relocate(session, table, table.location);
}

/** Only a column's comment can change. */
function changeColumn(
  session: SqlSession,
  table: Table,
  column: string,
  change: (old: StructField) => StructField,
): void {
  const old = dataFields(table).find(({ name }) => session.conf.sameName(name, column));
  if (!old) throw columnNotFound(column);
  const changed = change(old);
  if (!changed.dataType.equals(old.dataType)) {
    const described = ({ dataType }: StructField): string => `${quoted(old.name)} with type "${dataType.sql()}"`;
    throw new AnalysisException(
      "[NOT_SUPPORTED_CHANGE_COLUMN] ALTER TABLE ALTER/CHANGE COLUMN is not supported for changing " +
        `${quoted(...fullName(table))}'s column ${described(old)} to ${described(changed)}.`,
    );
  }
  const fields = dataFields(table).map((field) => (field === old ? changed : field));
  setDataFields(session, table, fields);
}

function alterTable(session: SqlSession, name: ObjectName, alteration: Alteration): void {
  const tableFor = (clause: string): Table => session.catalog.table(name, `ALTER TABLE ... ${clause}`);
  switch (alteration.kind) {
    case "addColumns": {
      const table = tableFor("ADD COLUMNS");
      return setDataFields(session, table, [...dataFields(table), ...alteration.columns]);
    }
    case "commentColumn":
      return changeColumn(session, tableFor("ALTER COLUMN"), alteration.column, ({ name, dataType, metadata }) => {
        return new StructField(name, dataType, true, metadata.with("comment", alteration.comment));
      });
    case "changeColumn":
      return changeColumn(session, tableFor("ALTER COLUMN"), alteration.column, () => alteration.to);
    case "requireColumn":
      throw new AnalysisException("ALTER COLUMN with v1 tables cannot specify NOT NULL.");
    case "setLocation": {
      const table = tableFor("SET LOCATION ...");
      const home = session.catalog.database(table.database).location;
      return relocate(session, table, locate(home.resolve(Path.parse(alteration.location))).path);
    }
    case "addPartitions":
    case "dropPartitions": {
      const adds = alteration.kind === "addPartitions";
      const table = tableFor(`${adds ? "ADD" : "DROP"} PARTITION ...`);
      requirePartitioned(table);
      for (const spec of alteration.partitions) {
        if (adds) addPartition(table, spec, alteration.ifNotExists);
        else dropPartitions(table, spec, alteration.ifExists);
      }
      return refreshTable(session, table);
    }
    case "recoverPartitions": {
      const table = session.catalog.table(name, "MSCK REPAIR TABLE");
      if (table.partitionColumns.length === 0) {
        throw new AnalysisException(
          `[NOT_A_PARTITIONED_TABLE] Operation MSCK REPAIR TABLE is not allowed for ${quoted(...fullName(table))} ` +
            "because it is not a partitioned table.",
        );
      }
      recoverPartitions(table);
      return refreshTable(session, table);
    }
    case "unsupported":
      throw unsupportedOnTable(fullName(tableFor(alteration.operation)), alteration.operation);
  }
}

export function alter(session: SqlSession, { table, expected, alteration }: StatementOf<"alter">): void {
  const relation = session.catalog.relation(table);
  switch (alteration.kind) {
    case "rename":
      return rename(session, relation, alteration.to, expected);
    case "setProperties":
      relation.comment = alteration.properties.get("comment") ?? relation.comment;
      relation.properties = new Map(
        [...relation.properties, ...alteration.properties].filter(([key]) => key !== "comment"),
      );
      return;
    case "unsetProperties":
      relation.properties = new Map([...relation.properties].filter(([key]) => !alteration.keys.includes(key)));
      return;
    default:
      return alterTable(session, table, alteration);
  }
}

export function index({ catalog }: SqlSession, { table, operation }: StatementOf<"index">): never {
  const name = fullName(catalog.relation(table)).slice(-2).join(".");
  throw new AnalysisException(`${operation} is not supported in this table ${name}.`);
}

/** Files cannot be changed in place. */
export function changeRows(session: SqlSession, { table, operation }: StatementOf<"changeRows">): never {
  const relation = session.catalog.relation(table);
  if (operation === "DELETE") throw unsupportedOnTable(fullName(relation), operation);
  const command = operation === "MERGE" ? "MERGE INTO" : operation;
  throw new SparkUnsupportedOperationException(`${command} TABLE is not supported temporarily.`);
}
