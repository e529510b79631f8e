// A table's partitions, as commands name them.
import { locate } from "../../../storage/locate";
import { AnalysisException, quoted } from "../../analysis-exception";
import { type PartitionEntry, partitionFolder } from "../../formats/partitions";
import type { PartitionSpec } from "../../parser/statement";
import { NoSuchPartitionsException, PartitionsAlreadyExistException } from "../errors";
import { type Table, fullName } from "../metastore";
import { entriesOf } from "../table-files";

/** The values that a PARTITION clause gives, in the table's order and spelling of columns. */
export function givenEntries(table: Table, spec: PartitionSpec): PartitionEntry[] {
  const values = new Map([...spec].map(([column, value]) => [column.toLowerCase(), value]));
  const unknown = [...spec.keys()].find(
    (key) => !table.partitionColumns.some((name) => name.toLowerCase() === key.toLowerCase()),
  );
  if (unknown !== undefined) {
    throw new AnalysisException(`${unknown} is not a valid partition column in table ${quoted(...fullName(table))}.`);
  }
  return table.partitionColumns.flatMap((column) => {
    const value = values.get(column.toLowerCase());
    return value === undefined ? [] : [[column, value] as const];
  });
}

export function matchingPartitions(table: Table, entries: readonly PartitionEntry[]): string[] {
  const matches = (folder: string): boolean =>
    entries.every(([column, text]) => entriesOf(folder)[table.partitionColumns.indexOf(column)][1] === (text || null));
  return [...table.partitions].filter(matches).sort();
}

export function requirePartitioned(table: Table): void {
  if (table.partitionColumns.length > 0) return;
  throw new AnalysisException(
    "[INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY] The partition command is invalid. Table " +
      `${quoted(...fullName(table))} is not partitioned.`,
  );
}

/** The folder of the one partition that `spec` must name. */
export function wholePartition(table: Table, spec: PartitionSpec): string {
  const entries = givenEntries(table, spec);
  if (entries.length === table.partitionColumns.length) return partitionFolder(entries);
  throw new AnalysisException(
    `Partition spec is invalid. The spec (${[...spec.keys()].join(", ")}) must match the partition spec ` +
      `(${table.partitionColumns.join(", ")}) defined in table '${quoted(...fullName(table))}'.`,
  );
}

function describe(table: Table, spec: PartitionSpec): [partition: string, table: string] {
  const values = givenEntries(table, spec).map(([column, text]) => `${quoted(column)} = ${text}`);
  return [`PARTITION (${values.join(", ")})`, quoted(table.database, table.name)];
}

export function addPartition(table: Table, spec: PartitionSpec, ifNotExists: boolean): void {
  const folder = wholePartition(table, spec);
  if (table.partitions.has(folder) && !ifNotExists) {
    const [partition, name] = describe(table, spec);
    throw new PartitionsAlreadyExistException(
      `[PARTITIONS_ALREADY_EXIST] Cannot ADD or RENAME TO partition(s) ${partition} in table ${name} because they ` +
        "already exist.\nChoose a different name, drop the existing partition, or add the IF NOT EXISTS clause to " +
        "tolerate a pre-existing partition.",
    );
  }
  locate(table.location).fs.mkdirs(table.location.child(folder));
  table.partitions.add(folder);
}

export function dropPartitions(table: Table, spec: PartitionSpec, ifExists: boolean): void {
  const entries = givenEntries(table, spec);
  const folders = entries.length === spec.size ? matchingPartitions(table, entries) : [];
  if (folders.length === 0 && !ifExists) {
    const [partition, name] = describe(table, spec);
    throw new NoSuchPartitionsException(
      `[PARTITIONS_NOT_FOUND] The partition(s) ${partition} cannot be found in table ${name}.\nVerify the partition ` +
        "specification and table name.\nTo tolerate the error on drop use ALTER TABLE … DROP IF EXISTS PARTITION.",
    );
  }
  for (const folder of folders) {
    table.partitions.delete(folder);
    if (!table.external) locate(table.location).fs.delete(table.location.child(folder), true);
  }
}
