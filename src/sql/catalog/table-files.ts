// A table's files. They are listed at each scan, so that a DataFrame of the table sees what was inserted since.
import { locate } from "../../storage/locate";
import { FileSource } from "../formats/file-source";
import { filesUnder } from "../formats/listing";
import { type Options, optionsOf } from "../formats/options";
import { type PartitionEntry, type PartitionedFile, entryOfFolder, partitionValues } from "../formats/partitions";
import type { DataSource } from "../plans/data-source";
import type { Session } from "../session";
import { StructType } from "../types/data-type";
import { withoutCharTypes } from "../types/schema-text";
import { type Table, dataFields, partitionFields } from "./metastore";

/** The properties of Hive's OpenCSVSerde, and the options of CSV that they are. */
const CSV_SERDE_OPTIONS = new Map(Object.entries({ separatorChar: "sep", quoteChar: "quote", escapeChar: "escape" }));

export function entriesOf(folder: string): PartitionEntry[] {
  return folder.split("/").flatMap((name) => {
    const entry = entryOfFolder(name);
    return entry ? [entry] : [];
  });
}

export function tableOptions({ options, hive }: Table, session: Session): Options {
  const serde = [...(hive?.serdeProperties ?? [])].map(
    ([key, value]) => [CSV_SERDE_OPTIONS.get(key) ?? key, value] as const,
  );
  return optionsOf([...options, ...serde], session.conf);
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
    folders = folders.flatMap((folder) =>
      fs
        .list(path.child(folder))
        .filter(
          (entry) => entry.isDirectory && entryOfFolder(entry.path.name)?.[0].toLowerCase() === column.toLowerCase(),
        )
        .map((entry) => `${folder}/${entry.path.name}`),
    );
  }
  for (const folder of folders) table.partitions.add(folder.slice(1));
}
