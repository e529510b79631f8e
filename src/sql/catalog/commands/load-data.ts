// Hive's LOAD DATA, which puts files in a table's folder as they are.
import { type Location, readRange } from "../../../storage/file-system";
import { globStatus } from "../../../storage/glob";
import { defaultFileSystem, localFileSystem, locate } from "../../../storage/locate";
import { Path } from "../../../storage/path";
import { AnalysisException, quoted } from "../../analysis-exception";
import { emptyFolder } from "../../formats/file-writer";
import { filesUnder } from "../../formats/listing";
import type { StatementOf } from "../../parser/statement";
import { fullName } from "../metastore";
import type { SqlSession } from "../session-catalog";
import { refreshTable } from "../table-files";
import { wholePartition } from "./partitions";

/** `name`, or else Hive's `name_copy_1`, `name_copy_2`... whichever is free. */
function freePlace({ fs, path: folder }: Location, name: string): Path {
  for (let copy = 0; ; copy++) {
    const place = folder.child(copy === 0 ? name : name.replace(/(?=\.[^.]*$)|$/, `_copy_${copy}`));
    if (!fs.status(place)) return place;
  }
}

/** Hive's LOAD DATA copies LOCAL files, and moves others. */
export function loadData(session: SqlSession, statement: StatementOf<"loadData">): void {
  const table = session.catalog.table(statement.table, "LOAD DATA");
  const name = quoted(...fullName(table));
  if (!table.hive) throw new AnalysisException(`LOAD DATA is not supported for datasource tables: ${name}.`);
  if (table.partitionColumns.length > 0 && statement.partition.size === 0) {
    throw new AnalysisException(`LOAD DATA target table ${name} is partitioned, but no partition spec is provided.`);
  }
  const { workingDirectory } = statement.local ? localFileSystem() : defaultFileSystem();
  const source = locate(workingDirectory.resolve(Path.parse(statement.path)));
  const files = (globStatus(source) ?? []).flatMap(filesUnder);
  if (files.length === 0) {
    throw new AnalysisException(`[LOAD_DATA_PATH_NOT_EXISTS] LOAD DATA input path does not exist: ${statement.path}.`);
  }

  const folder = wholePartition(table, statement.partition);
  const target = locate(table.location.child(folder));
  const staging = target.path.child("_temporary");
  for (const [index, { path, length }] of files.entries()) {
    const output = target.fs.create(staging.child(String(index)), true);
    for (const chunk of readRange({ fs: source.fs, path }, 0, length)) output.write(chunk);
    output.close();
  }
  if (!statement.local) files.forEach(({ path }) => source.fs.delete(path, false));
  if (statement.overwrite) emptyFolder(target);
  files.forEach(({ path }, index) => target.fs.rename(staging.child(String(index)), freePlace(target, path.name)));
  target.fs.delete(staging, true);
  if (folder !== "") table.partitions.add(folder);
  refreshTable(session, table);
}
