// How joins find and combine rows. One side is streamed; for each of its rows a strategy offers candidates from the
// other, which the condition then tests.
import type { Broadcast } from "../../engine/broadcast";
import { flatMapRecords } from "../../engine/fusion";
import { BatchIterator, ChainIterator, gather, recordsOf } from "../../engine/records";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import type { Tuple2 } from "../../runtime/tuples";
import type { RowCompiler } from "../expressions/compile";
import type { SessionContext } from "../functions/entry";
import type { Row } from "../plans/data-source";
import { type Attribute, type Expression, sortOrder } from "../plans/expression";
import type { JoinType } from "../plans/logical-plan";
import { typeOf } from "../plans/output";
import type { Value } from "../types/value";
import { ABSENT, KeyTable } from "./key-table";
import { type Rows, compilerFor } from "./operator";
import { keyComparator, sortedPairs } from "./ordering";

export interface JoinSide {
  readonly columns: readonly Attribute[];
  readonly keys: readonly Expression[];
}

export interface JoinStep {
  readonly joinType: JoinType | "existence";
  readonly streamed: JoinSide;
  readonly other: JoinSide;
  /** The positions of the keys that are compared with `=`, so that null matches nothing. */
  readonly strictKeys: readonly number[];
  readonly condition: Expression | undefined;
  readonly output: readonly Expression[];
}

const NO_ROWS: readonly Row[] = [];

class Joiner {
  readonly matches: (streamed: Row, other: Row) => boolean;
  readonly combine: (streamed: Row, other: Row) => Row;
  readonly noStreamed: Row;
  readonly noOther: Row;
  private readonly onlyTests: boolean;
  private readonly pads: boolean;

  constructor(
    private readonly step: JoinStep,
    compiler: RowCompiler,
  ) {
    const { streamed, other, condition, output, joinType } = step;
    const [test, result] = [0, 1].map(() => compiler.pairCode(streamed.columns, other.columns));
    this.matches = test.build(["left", "right"], `return ${condition ? test.of(condition) : "true"} === true;`);
    this.combine = result.build(
      ["left", "right"],
      `return ${joinType === "existence" ? "left" : result.array(output)};`,
    );
    this.onlyTests = ["leftSemi", "leftAnti", "existence"].includes(joinType);
    this.pads = joinType.endsWith("Outer");
    this.noStreamed = streamed.columns.map(() => null);
    this.noOther = other.columns.map(() => null);
  }

  canMatch(key: Row): boolean {
    for (const position of this.step.strictKeys) if (key[position] === null) return false;
    return true;
  }

  /** Adds to `matched` the candidates that were used. */
  join(row: Row, candidates: readonly Row[], matched?: Set<number>): readonly Row[] {
    const { joinType } = this.step;
    if (this.onlyTests) {
      const exists = candidates.some((candidate) => this.matches(row, candidate));
      if (joinType === "existence") return [[...row, exists]];
      return exists === (joinType === "leftSemi") ? [row] : NO_ROWS;
    }
    if (candidates.length === 1 && !matched && this.matches(row, candidates[0]))
      return [this.combine(row, candidates[0])];
    const joined: Row[] = [];
    for (let index = 0; index < candidates.length; index++) {
      if (!this.matches(row, candidates[index])) continue;
      joined.push(this.combine(row, candidates[index]));
      matched?.add(index);
    }
    return joined.length === 0 && this.pads ? [this.combine(row, this.noOther)] : joined;
  }

  unmatched(candidates: readonly Row[], matched: ReadonlySet<number>): Row[] {
    return candidates.filter((_, index) => !matched.has(index)).map((row) => this.combine(this.noStreamed, row));
  }
}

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

/** A sorted side, read one pair ahead. */
class Cursor {
  head: Tuple2<Row, Row> | undefined;

  constructor(private readonly pairs: Iterator<Tuple2<Row, Row>>) {
    this.advance();
  }

  /** Gives the row that was at the head. */
  advance(): Row {
    const row = this.head?._2 as Row;
    this.head = this.pairs.hasNext() ? this.pairs.next() : undefined;
    return row;
  }
}

function* merge(step: JoinStep, inputs: Rows[], compiler: RowCompiler, task: TaskContext): Generator<readonly Row[]> {
  const joiner = new Joiner(step, compiler);
  const [streamed, other] = [step.streamed, step.other].map(({ keys, columns }, side) => {
    return new Cursor(
      sortedPairs({ order: keys.map((key) => sortOrder(key)), input: columns }, inputs[side], compiler, task),
    );
  });
  const compare = keyComparator(
    step.streamed.keys.map((key) => sortOrder(key)),
    compiler,
  );
  const isFull = step.joinType === "fullOuter";
  while (streamed.head || (isFull && other.head)) {
    const [key, otherKey] = [streamed.head?._1, other.head?._1];
    if (key && (!otherKey || !joiner.canMatch(key) || (joiner.canMatch(otherKey) && compare(key, otherKey) < 0))) {
      yield joiner.join(streamed.advance(), NO_ROWS);
    } else if (!key || compare(key, otherKey as Row) !== 0) {
      const skipped = other.advance();
      if (isFull) yield [joiner.combine(joiner.noStreamed, skipped)];
    } else {
      const candidates: Row[] = [];
      const matched = isFull ? new Set<number>() : undefined;
      while (other.head && compare(key, other.head._1) === 0) candidates.push(other.advance());
      while (streamed.head && compare(key, streamed.head._1) === 0)
        yield joiner.join(streamed.advance(), candidates, matched);
      if (matched) yield joiner.unmatched(candidates, matched);
    }
  }
}

export function mergeJoinRows(step: JoinStep, context: SessionContext, inputs: Rows[], task: TaskContext): Rows {
  return new BatchIterator(merge(step, inputs, compilerFor(context, task.identity.partitionIndex), task));
}
