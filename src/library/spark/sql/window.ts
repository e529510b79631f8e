import { LONG_MAX, LONG_MIN, type Long, longToInt } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { AnalysisException } from "../../../sql/analysis-exception";
import {
  type FrameBound,
  type WindowFrame,
  type WindowSpec as Specification,
  literal,
} from "../../../sql/plans/expression";
import { IntegerType, LongType } from "../../../sql/types/data-type";
import { type Column, columnsOf, expressionsOf, sortOrdersOf } from "./column";

type Columns = [first: string | readonly Column[], names?: readonly string[]];

function boundAt(offset: Long, unit: WindowFrame["unit"], side: "start" | "end"): FrameBound {
  if (offset === 0) return "currentRow";
  if (offset === (side === "start" ? LONG_MIN : LONG_MAX)) {
    return side === "start" ? "unboundedPreceding" : "unboundedFollowing";
  }
  if (unit === "rows" && longToInt(offset) !== offset) {
    throw new AnalysisException(`Boundary ${side} is not a valid integer: ${offset}.`);
  }
  return { offset: literal(offset, unit === "rows" ? IntegerType : LongType), preceding: false };
}

export class WindowSpec extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.expressions.WindowSpec";
  static readonly serializable = false;

  constructor(readonly specification: Specification = { partitionBy: [], orderBy: [] }) {
    super();
  }

  partitionBy(...columns: Columns): WindowSpec {
    return new WindowSpec({ ...this.specification, partitionBy: expressionsOf(columnsOf(...columns)) });
  }

  orderBy(...columns: Columns): WindowSpec {
    return new WindowSpec({ ...this.specification, orderBy: sortOrdersOf(columnsOf(...columns)) });
  }

  rowsBetween(start: Long, end: Long): WindowSpec {
    return this.between("rows", start, end);
  }

  rangeBetween(start: Long, end: Long): WindowSpec {
    return this.between("range", start, end);
  }

  private between(unit: WindowFrame["unit"], start: Long, end: Long): WindowSpec {
    return new WindowSpec({
      ...this.specification,
      frame: { unit, lower: boundAt(start, unit, "start"), upper: boundAt(end, unit, "end") },
    });
  }
}

export const Window$ = {
  partitionBy: (...columns: Columns): WindowSpec => new WindowSpec().partitionBy(...columns),
  orderBy: (...columns: Columns): WindowSpec => new WindowSpec().orderBy(...columns),
  rowsBetween: (start: Long, end: Long): WindowSpec => new WindowSpec().rowsBetween(start, end),
  rangeBetween: (start: Long, end: Long): WindowSpec => new WindowSpec().rangeBetween(start, end),
  unboundedPreceding: (): Long => LONG_MIN,
  unboundedFollowing: (): Long => LONG_MAX,
  currentRow: (): Long => 0,
};
