// Sorting rows by the values of sort orders.
import { mapRecords } from "../../engine/fusion";
import { ChainIterator, recordsOf } from "../../engine/records";
import { Sorter } from "../../engine/shuffle/sorter";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import type { Tuple2 } from "../../runtime/tuples";
import type { RowCompiler } from "../expressions/compile";
import { isVolatile } from "../plans/builders";
import type { Row } from "../plans/data-source";
import { type Attribute, type Expression, type SortOrder, sortOrder } from "../plans/expression";
import { typeOf } from "../plans/output";
import { comparatorOf, isPrimitive } from "../types/ordering";
import type { Rows } from "./operator";

/** Up to this many rows, ties are left in Spark's order. Beyond it nobody compares them by eye. */
const MAX_FAITHFUL_ROWS = 4096;

export interface Ordered {
  readonly order: readonly SortOrder[];
  readonly input: readonly Attribute[];
}

export type RowComparator = (a: Row, b: Row) => number;

/** Compares rows that hold the values of the orders. */
export function keyComparator(order: readonly SortOrder[], compiler: RowCompiler): RowComparator {
  const code = compiler.code([]);
  const result = code.temporary();
  const steps = order.map((item, index) => {
    const [a, b] = [`a[${index}]`, `b[${index}]`];
    const nullSign = item.nullsFirst ? -1 : 1;
    const compare = `${code.constant(comparatorOf(typeOf(item)))}(${item.ascending ? `${a}, ${b}` : `${b}, ${a}`})`;
    return `if (${a} !== ${b}) {
      if (${a} === null) return ${nullSign};
      if (${b} === null) return ${-nullSign};
      if ((${result} = ${compare}) !== 0) return ${result};
    }`;
  });
  return code.build(["a", "b"], `${steps.join("\n")} return 0;`);
}

export function ascending(keys: readonly Expression[]): SortOrder[] {
  return keys.map((key) => sortOrder(key));
}

export function ascendingComparator(keys: readonly Expression[], compiler: RowCompiler): RowComparator {
  return keyComparator(ascending(keys), compiler);
}

/** Spark sorts one number by radix, and first makes room for each null by moving the earliest other row to the end. */
export function asSortReceives({ order, input }: Ordered, rows: Rows, compiler: RowCompiler): Rows {
  const type = order.length === 1 && !isVolatile(order[0]) ? typeOf(order[0]) : undefined;
  if (!type || !isPrimitive(type) || type.kind === "string") return rows;
  const keyOf = compiler.value(order[0], input);
  const buffer: Row[] = [];
  let nulls = 0;
  while (buffer.length < MAX_FAITHFUL_ROWS && rows.hasNext()) {
    const row = rows.next();
    const isNull = keyOf(row) === null;
    buffer.push(isNull ? buffer[nulls] : row);
    if (isNull) buffer[nulls++] = row;
  }
  return new ChainIterator([recordsOf(buffer), rows]);
}

/** Each row after its key. */
export function sortedPairs(
  { order, input }: Ordered,
  rows: Rows,
  compiler: RowCompiler,
  task: TaskContext,
): Iterator<Tuple2<Row, Row>> {
  const keyOf = compiler.projection(order, input);
  const sorter = new Sorter({ compare: keyComparator(order, compiler) }, task);
  asSortReceives({ order, input }, rows, compiler).foreach((row) => sorter.insert(keyOf(row), row));
  return sorter.results() as Iterator<Tuple2<Row, Row>>;
}

export function sortRows(ordered: Ordered, rows: Rows, compiler: RowCompiler, task: TaskContext): Rows {
  return mapRecords((pair: Tuple2<Row, Row>) => pair._2, sortedPairs(ordered, rows, compiler, task));
}
