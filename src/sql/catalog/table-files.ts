// A table's files. They are listed at each scan, so that a DataFrame of the table sees what was inserted since.
import type { FileStatus } from "../../storage/file-system";
import { locate } from "../../storage/locate";
import { FileSource, readsFrom } from "../formats/file-source";
import { type FileTarget, partitionColumnsOf } from "../formats/file-writer";
import { filesUnder } from "../formats/listing";
import { type Options, optionsOf } from "../formats/options";
import { type PartitionEntry, type PartitionedFile, entryOfFolder, partitionValues } from "../formats/partitions";
import type { DataSource } from "../plans/data-source";
import type { Session } from "../session";
import { StructType } from "../types/data-type";
import { asNullable, withoutCharTypes } from "../types/nested-types";
import { type Table, dataFields, partitionFields } from "./metastore";

export function entriesOf(folder: string): PartitionEntry[] {
  return folder.split("/").flatMap((name) => {
    const entry = entryOfFolder(name);
    return entry ? [entry] : [];
  });
}

function tableOptions({ options, hive, properties }: Table, session: Session): Options {
  const ofSerde = hive ? [...hive.serdeProperties, ...properties] : [];
  return optionsOf([...options, ...ofSerde], session.conf);
}

function filesOf(table: Table, zone: string): PartitionedFile[] {
  const { fs, path } = locate(table.location);
  const { fields } = withoutCharTypes(new StructType(partitionFields(table)));
  const folders = fields.length > 0 ? [...table.partitions].sort() : [""];
  return folders.flatMap((folder) => {
    const root = fs.status(path.child(folder));
    const values = partitionValues(entriesOf(folder), fields, zone);
    const files = root ? filesUnder(root).filter((file) => file === root || root.path.equals(file.path.parent)) : [];
    return files.map((status) => ({ status, values }));
  });
}

export function sourceOf(table: Table, session: Session): DataSource {
  return (table.source ??= new FileSource(session, {
    format: table.format,
    options: tableOptions(table, session),
    dataSchema: new StructType(dataFields(table)),
    partitionFields: partitionFields(table),
    roots: [table.location],
    files: () => filesOf(table, session.conf.timeZone),
  }));
}

/** Makes every partition's folder on disk known. */
export function recoverPartitions(table: Table): void {
  const { fs, path } = locate(table.location);
  let folders = fs.status(path) ? [""] : [];
  for (const column of table.partitionColumns) {
    const isPartition = ({ isDirectory, path: { name } }: FileStatus): boolean =>
      isDirectory && entryOfFolder(name)?.[0].toLowerCase() === column.toLowerCase();
    folders = folders.flatMap((folder) => {
      const partitions = fs.list(path.child(folder)).filter(isPartition);
      return partitions.map((entry) => `${folder}/${entry.path.name}`);
    });
  }
  for (const folder of folders) table.partitions.add(folder.slice(1));
}

export function targetOf(session: Session, table: Table): FileTarget {
  const { buckets } = table;
  const positions = (names: readonly string[]): number[] => partitionColumnsOf(table.schema, names, session.conf);
  return {
    format: table.format,
    options: tableOptions(table, session),
    path: table.location.toString(),
    schema: asNullable(withoutCharTypes(table.schema)),
    partitionColumns: positions(table.partitionColumns),
    buckets: buckets && {
      count: buckets.count,
      columns: positions(buckets.columns),
      sortColumns: positions(buckets.sortColumns),
    },
  };
}

export function refreshTable(session: Session, { location }: Table): void {
  session.cache.refresh((node) => readsFrom(node, location));
}
