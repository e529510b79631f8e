import { AnalysisException, quoted } from "../analysis-exception";
import { tableNotFoundText } from "../analysis/errors";
import type { ObjectName } from "../parser/statement";
import { type Relation, fullName, isTemporary } from "./metastore";

function analysisException(name: string): typeof AnalysisException {
  return class extends AnalysisException {
    static override readonly className = `org.apache.spark.sql.catalyst.analysis.${name}`;
  };
}

const NoSuchTableException = analysisException("NoSuchTableException");
const NoSuchDatabaseException = analysisException("NoSuchDatabaseException");
export const NoSuchNamespaceException = analysisException("NoSuchNamespaceException");
export const NoSuchPartitionsException = analysisException("NoSuchPartitionsException");
export const NoSuchTempFunctionException = analysisException("NoSuchTempFunctionException");
const TableAlreadyExistsException = analysisException("TableAlreadyExistsException");
export const TempTableAlreadyExistsException = analysisException("TempTableAlreadyExistsException");
export const NamespaceAlreadyExistsException = analysisException("NamespaceAlreadyExistsException");
export const PartitionsAlreadyExistException = analysisException("PartitionsAlreadyExistException");

export function noSuchTable(nameParts: readonly string[]): AnalysisException {
  return new NoSuchTableException(tableNotFoundText(nameParts));
}

export function databaseNotFound(nameParts: readonly string[], Thrown = NoSuchDatabaseException): AnalysisException {
  return new Thrown(
    `[SCHEMA_NOT_FOUND] The schema ${quoted(...nameParts)} cannot be found. Verify the spelling and correctness of the ` +
      "schema and catalog.\nIf you did not qualify the name with a catalog, verify the current_schema() output, or " +
      "qualify the name with the correct catalog.\nTo tolerate the error on drop use DROP SCHEMA IF EXISTS.",
  );
}

export function tableExists(nameParts: readonly string[], Thrown = TableAlreadyExistsException): AnalysisException {
  return new Thrown(
    `[TABLE_OR_VIEW_ALREADY_EXISTS] Cannot create table or view ${quoted(...nameParts)} because it already exists.\n` +
      "Choose a different name, drop or replace the existing object, or add the IF NOT EXISTS clause to tolerate " +
      "pre-existing objects.",
  );
}

export function unsupportedOnTable(nameParts: readonly string[], operation: string): AnalysisException {
  return new AnalysisException(
    `[UNSUPPORTED_FEATURE.TABLE_OPERATION] The feature is not supported: Table ${quoted(...nameParts)} does not ` +
      `support ${operation}. Please check the current catalog and namespace to make sure the qualified table name is ` +
      'expected, and also check the catalog implementation which is configured by "spark.sql.catalog".',
  );
}

export function columnNotFound(name: string): AnalysisException {
  return new AnalysisException(
    `[COLUMN_NOT_FOUND] The column ${quoted(name)} cannot be found. Verify the spelling and correctness of the column ` +
      'name according to the SQL config "spark.sql.caseSensitive".',
  );
}

export function quotedList(names: readonly string[]): string {
  return names.map((name) => quoted(name)).join(", ");
}

/** `wanted` are the columns of a table or a view, as `noun` says, and `given` those of the query. */
export function arityMismatch(
  errorClass: string,
  action: string,
  noun: string,
  wanted: readonly string[],
  given: readonly string[],
): AnalysisException {
  const reason = given.length > wanted.length ? "too many data columns" : "not enough data columns";
  return new AnalysisException(
    `[${errorClass}.${reason.toUpperCase().replaceAll(" ", "_")}] Cannot ${action}, the reason is ${reason}:\n` +
      `${noun} columns: ${quotedList(wanted)}.\nData columns: ${quotedList(given)}.`,
  );
}

export function refuseTemporary(relation: Relation, { origin }: ObjectName, command: string): void {
  if (!isTemporary(relation)) return;
  const name = fullName(relation).join(".");
  throw new AnalysisException(`${name} is a temp view. '${command}' expects a table or permanent view.`, origin);
}

export function checkName(name: string): void {
  if (/^\w+$/.test(name)) return;
  throw new AnalysisException(
    `\`${name}\` is not a valid name for tables/databases. Valid names only contain alphabet characters, numbers and _.`,
  );
}
