// The tables that `show` prints.
import type { Row } from "../../../sql/plans/data-source";
import type { StructType } from "../../../sql/types/data-type";
import { escapeMetaCharacters } from "../../../sql/types/schema-text";
import { displayerOf } from "../../../sql/types/text";

const MIN_COLUMN_WIDTH = 3;
const ELLIPSIS = "...";
const FULL_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;

export interface ShowOptions {
  readonly count: number;
  /** The most characters in a cell, or 0 for any number. */
  readonly truncate: number;
  readonly vertical: boolean;
  readonly zone: string;
}

type Cells = readonly (readonly string[])[];

function widthOf(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), MIN_COLUMN_WIDTH);
}

function padded(text: string, width: number, alignsRight: boolean = false): string {
  const padding = " ".repeat(width - widthOf(text));
  return alignsRight ? padding + text : text + padding;
}

function truncated(text: string, limit: number): string {
  if (limit <= 0 || text.length <= limit) return text;
  return limit <= ELLIPSIS.length ? text.slice(0, limit) : text.slice(0, limit - ELLIPSIS.length) + ELLIPSIS;
}

function table(header: readonly string[], cells: Cells, alignsRight: boolean): string {
  const widths = header.map((name, column) => widest([name, ...cells.map((row) => row[column])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+\n`;
  const line = (row: readonly string[]): string =>
    `|${row.map((cell, column) => padded(cell, widths[column], alignsRight)).join("|")}|\n`;
  return rule + line(header) + rule + cells.map(line).join("") + rule;
}

function records(header: readonly string[], cells: Cells): string {
  const [nameWidth, valueWidth] = [widest(header), widest(cells.flat())];
  const record = (row: readonly string[], number: number): string => {
    const lines = row.map((cell, column) => ` ${padded(header[column], nameWidth)} | ${padded(cell, valueWidth)} \n`);
    return `${`-RECORD ${number}`.padEnd(nameWidth + valueWidth + 5, "-")}\n${lines.join("")}`;
  };
  return cells.length === 0 ? "(0 rows)\n" : cells.map(record).join("");
}

/** `rows` has one more than `count` if there are more. */
export function showString(
  schema: StructType,
  rows: readonly Row[],
  { count, truncate, vertical, zone }: ShowOptions,
): string {
  const displayers = schema.fields.map((field) => displayerOf(field.dataType, zone));
  const header = schema.fieldNames().map(escapeMetaCharacters);
  const cells = rows
    .slice(0, count)
    .map((row) => displayers.map((display, column) => truncated(escapeMetaCharacters(display(row[column])), truncate)));
  const footer = rows.length > count ? `only showing top ${count} ${count === 1 ? "row" : "rows"}\n` : "";
  return (vertical ? records(header, cells) : table(header, cells, truncate > 0)) + footer;
}
