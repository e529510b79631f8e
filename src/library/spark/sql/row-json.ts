import { requireThat } from "../../../engine/exceptions";
import { defaultZone } from "../../../runtime/time/zone";
import { jsonWriter } from "../../../sql/formats/records";
import type { GenericRow } from "./generic-row";
import { externalShape } from "./shape";
import { toSql } from "./to-sql";

function jsonOf(row: GenericRow, pretty: boolean): string {
  requireThat(row.schema !== undefined, "JSON serialization requires a non-null schema.");
  const options = new Map(
    Object.entries({ ignoreNullFields: "false", pretty: String(pretty), timestampFormat: "yyyy-MM-dd HH:mm:ss" }),
  );
  return jsonWriter(row.schema, options, defaultZone().id)(toSql(externalShape(row.schema))(row));
}

export const Row = {
  json: (row: GenericRow): string => jsonOf(row, false),
  prettyJson: (row: GenericRow): string => jsonOf(row, true),
};
