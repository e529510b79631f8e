// Spark 2's UserDefinedAggregateFunction, whose input and buffer are Rows.
import { bound } from "../../../engine/bound";
import { arraySet } from "../../../runtime/arrays";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { UserFunction } from "../../../sql/plans/expression";
import { type DataType, StructType } from "../../../sql/types/data-type";
import { Column } from "./column";
import { externalFromSql } from "./from-sql";
import { GenericRow } from "./generic-row";
import { externalShape } from "./shape";
import { toSql } from "./to-sql";
import { type BoundAggregate, callOf, simpleNameOf } from "./user-functions";

export class MutableAggregationBuffer extends GenericRow {
  static override readonly className = "org.apache.spark.sql.expressions.MutableAggregationBuffer";

  constructor(override readonly schema: StructType) {
    super(schema.fields.map(() => null));
  }

  update(index: number, value: unknown): void {
    arraySet(this.values, index, value);
  }
}

export abstract class UserDefinedAggregateFunction extends ScalaObject {
  static override readonly className: string = "org.apache.spark.sql.expressions.UserDefinedAggregateFunction";

  abstract inputSchema(): StructType;
  abstract bufferSchema(): StructType;
  abstract dataType(): DataType;
  abstract initialize(buffer: MutableAggregationBuffer): void;
  abstract update(buffer: MutableAggregationBuffer, input: GenericRow): void;
  abstract merge(buffer: MutableAggregationBuffer, other: GenericRow): void;
  abstract evaluate(buffer: GenericRow): unknown;

  definition(): UserFunction {
    const inputTypes = this.inputSchema().fields.map((field) => field.dataType);
    return {
      role: "aggregate",
      name: simpleNameOf(this).toLowerCase(),
      inputTypes,
      type: this.dataType(),
      nullable: true,
      bind: bound(bindUntyped, this as UserDefinedAggregateFunction),
    };
  }

  apply(columns: readonly Column[]): Column {
    return callOf(this.definition(), columns);
  }

  distinct(columns: readonly Column[]): Column {
    return callOf(this.definition(), columns, true);
  }
}

function bindUntyped(udaf: UserDefinedAggregateFunction): BoundAggregate {
  const [decode, encode] = [externalFromSql(udaf.inputSchema()), toSql(externalShape(udaf.dataType()))];
  const changed = (state: unknown, change: (buffer: MutableAggregationBuffer) => void): unknown => {
    change(state as MutableAggregationBuffer);
    return state;
  };
  return {
    zero: () => changed(new MutableAggregationBuffer(udaf.bufferSchema()), (buffer) => udaf.initialize(buffer)),
    update: (state, ...args) => changed(state, (buffer) => udaf.update(buffer, decode(args) as GenericRow)),
    merge: (state, other) => changed(state, (buffer) => udaf.merge(buffer, other as GenericRow)),
    result: (state) => encode(udaf.evaluate(state as GenericRow)),
  };
}

registerStatics("spark.sql", { MutableAggregationBuffer, bindUntyped });
