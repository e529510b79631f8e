// LIMIT and OFFSET.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { gather } from "../../engine/records";
import { sliced } from "../../runtime/collection/iterators";
import type { Row } from "../plans/data-source";
import { clustered } from "./exchange";
import { type Operator, type Query, type Rows, stepOperator } from "./operator";

const SCALE_UP_FACTOR = 4;

export function sliceRows([from, until]: readonly [number, number], rows: Rows): Rows {
  return sliced(rows, from, until);
}

export function firstRows(count: number, rows: Rows): Row[] {
  return gather(sliced(rows, 0, count));
}

/** Reads more and more partitions until there are enough rows. */
function take(rdd: RDD<Row>, count: number): Row[] {
  let rows: Row[] = [];
  for (let next = 0; rows.length < count && next < rdd.partitions.length;) {
    const partitions = rdd.partitions
      .slice(next, next + Math.max(1, next * SCALE_UP_FACTOR))
      .map((_, offset) => next + offset);
    rows = rows.concat(
      ...rdd.context.runJob(rdd, bound(firstRows, count - rows.length), { partitions, readsLittle: true }),
    );
    next += partitions.length;
  }
  return rows.slice(0, count);
}

export function limit(count: number, child: Operator, query: Query): Operator {
  const local = stepOperator(child, query, sliceRows, [0, count], { text: () => `LocalLimit ${count}` });
  const collect = (): Row[] => child.collect?.().slice(0, count) ?? take(child.execute(), count);
  return stepOperator(clustered([], local, query), query, sliceRows, [0, count], {
    text: () => `GlobalLimit ${count}`,
    collect,
  });
}

export function offset(count: number, child: Operator, query: Query): Operator {
  return stepOperator(clustered([], child, query), query, sliceRows, [count, Infinity], {
    text: () => `Offset ${count}`,
  });
}
