// The joins whose other side is broadcast.
import type { Broadcast } from "../../engine/broadcast";
import { flatMapRecords } from "../../engine/fusion";
import { ChainIterator, gather, recordsOf } from "../../engine/records";
import type { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import { typeOf } from "../plans/output";
import type { Value } from "../types/value";
import { type JoinStep, Joiner, NO_ROWS } from "./joiner";
import { ABSENT, KeyTable } from "./key-table";
import type { Rows } from "./operator";

export interface BroadcastStep extends JoinStep {
  /** The other side's partitions. */
  readonly broadcast: Broadcast<readonly (readonly Row[])[]>;
}

/**
 * The held side's rows by key. An entry's cells are its key, its number of rows, and those rows end to end: last first, as
 * Spark's table gives them. Equal strings are made one, so that few cache lines are read.
 */
class HashedRows {
  private readonly table: KeyTable;
  private readonly width: number;

  constructor({ other: { keys, columns }, broadcast }: BroadcastStep, joiner: Joiner, compiler: RowCompiler) {
    const keyOf = compiler.projection(keys, columns);
    const lists = new KeyTable(keys.map(typeOf));
    for (const row of broadcast.value().flat(1).reverse()) {
      const key = keyOf(row);
      if (!joiner.canMatch(key)) continue;
      const position = lists.claim(key);
      if (position === lists.cells.length) lists.cells.push(...key, []);
      (lists.cells[position + keys.length] as Row[]).push(row);
    }

    const strings = new Map<Value, Value>();
    const shared = (value: Value): Value => {
      if (typeof value === "string" && !strings.has(value)) strings.set(value, value);
      return strings.get(value) ?? value;
    };
    this.table = new KeyTable(keys.map(typeOf));
    this.width = columns.length;
    for (let at = 0; at < lists.cells.length; at += keys.length + 1) {
      const key = lists.cells.slice(at, at + keys.length) as Row;
      const rows = lists.cells[at + keys.length] as Row[];
      this.table.claim(key);
      this.table.cells.push(...key, rows.length);
      for (const row of rows) this.table.cells.push(...row.map(shared));
    }
  }

  rowsOf(key: Row): readonly Row[] {
    const { table, width } = this;
    const position = table.find(key);
    if (position === ABSENT) return NO_ROWS;
    const cells = table.cells as Value[];
    const start = position + key.length + 1;
    const rows = [cells.slice(start, start + width)];
    for (let index = 1; index < (cells[start - 1] as number); index++) {
      rows.push(cells.slice(start + index * width, start + (index + 1) * width));
    }
    return rows;
  }
}

/** The tasks of a thread share the table. */
const tables = new WeakMap<object, HashedRows>();

export function hashJoinRows(step: BroadcastStep, rows: Rows, compiler: RowCompiler): Rows {
  const joiner = new Joiner(step, compiler);
  const table = tables.get(step.broadcast) ?? new HashedRows(step, joiner, compiler);
  tables.set(step.broadcast, table);
  const keyOf = compiler.projection(step.streamed.keys, step.streamed.columns);
  return flatMapRecords((row: Row) => joiner.join(row, table.rowsOf(keyOf(row))) as Row[], rows);
}

/** A full join has to see all the streamed rows in one partition. */
export function nestedLoopRows(step: BroadcastStep, rows: Rows, compiler: RowCompiler): Rows {
  const joiner = new Joiner(step, compiler);
  const candidates = step.broadcast.value().flat(1);
  const matched = step.joinType === "fullOuter" ? new Set<number>() : undefined;
  function* parts(): Generator<Rows> {
    yield flatMapRecords((row: Row) => joiner.join(row, candidates, matched) as Row[], rows);
    if (matched) yield recordsOf(joiner.unmatched(candidates, matched));
  }
  return new ChainIterator(parts());
}

/** Every streamed row meets one partition of the other side before any meets the next. */
export function cartesianRows(step: BroadcastStep, rows: Rows, compiler: RowCompiler): Rows {
  const joiner = new Joiner(step, compiler);
  const streamed = gather(rows);
  return new ChainIterator(
    step.broadcast
      .value()
      .map((part) => flatMapRecords((row: Row) => joiner.join(row, part) as Row[], recordsOf(streamed))),
  );
}
