// `groupByKey`. The key is computed once, into columns beside the value's. An aggregate then groups by those columns, and
// a function of whole groups runs over rows that were shuffled and sorted by them.
import { bound } from "../../../engine/bound";
import { ScalaObject } from "../../../runtime/scala-object";
import { intLiteral, project } from "../../../sql/plans/builders";
import {
  type Attribute,
  type Expression,
  alias,
  literal,
  sortOrder,
  unresolvedFunction,
} from "../../../sql/plans/expression";
import type { LogicalPlan } from "../../../sql/plans/logical-plan";
import { attributesOf, structOf } from "../../../sql/plans/output";
import { reducerColumn, withTypedInput } from "./aggregators";
import { type Column, type TypedColumn, columnOf, literalColumn, sortOrdersOf } from "./column";
import { Dataset as Value, briefFields } from "./dataset";
import { type ExpressionEncoder, leafEncoder } from "./encoder";
import { tupleEncoder } from "./encoders";
import { type Code, type Decoding, appendColumns, mapGroups } from "./typed-steps";

/** Some columns of the rows, and how they are read. */
interface Part {
  readonly columns: readonly Attribute[];
  readonly encoder: ExpressionEncoder;
}

function partFor(encoder: ExpressionEncoder): Part {
  return { columns: attributesOf(encoder.schema()), encoder };
}

function decodingOf({ columns, encoder }: Part, source: Value, offset: number): Decoding {
  return { encoder, schema: structOf(columns), zone: source.conf.timeZone, offset };
}

/** The columns of `kept`, and then those of `added`, which a function computes from `read`. */
function appended(source: Value, kept: Part, read: Part, f: Code, added: Part): Value {
  const input = kept === read ? kept.columns : [...kept.columns, ...read.columns];
  const decoding = decodingOf(read, source, input.length - read.columns.length);
  const step = bound(appendColumns, decoding, f, added.encoder, kept.columns.length);
  const output = [...kept.columns, ...added.columns];
  return source.frame({
    kind: "mapPartitions",
    transform: { name: "AppendColumns", step },
    input,
    output,
    child: source.plan,
  });
}

export class KeyValueGroupedDataset extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.KeyValueGroupedDataset";

  constructor(
    private readonly source: Value,
    private readonly key: Part,
    private readonly value: Part,
  ) {
    super();
  }

  keys(): Value {
    const { source, key } = this;
    return new Value(source.sparkSession, { kind: "distinct", child: project(key.columns, source.plan) }, key.encoder);
  }

  keyAs(encoder: ExpressionEncoder): KeyValueGroupedDataset {
    return new KeyValueGroupedDataset(this.source, { ...this.key, encoder }, this.value);
  }

  mapValues(f: Code, encoder: ExpressionEncoder): KeyValueGroupedDataset {
    const value = partFor(encoder);
    return new KeyValueGroupedDataset(appended(this.source, this.key, this.value, f, value), this.key, value);
  }

  mapGroups(f: Code, encoder: ExpressionEncoder): Value {
    return this.overGroups(this.keyed(), [this.value], f, false, encoder);
  }

  flatMapGroups(f: Code, encoder: ExpressionEncoder): Value {
    return this.flatMapSortedGroups([], f, encoder);
  }

  flatMapSortedGroups(order: readonly Column[], f: Code, encoder: ExpressionEncoder): Value {
    return this.overGroups(this.keyed(), [this.value], f, true, encoder, order);
  }

  /** Both sides go into one relation, each with nulls for the other's columns. */
  cogroup(other: KeyValueGroupedDataset, f: Code, encoder: ExpressionEncoder): Value {
    const [left, right] = [this, other].map((side, number, sides) => {
      const values = sides.flatMap(({ value }, at) =>
        value.columns.map((column) => alias(at === number ? column : literal(null, column.type), column.name)),
      );
      return project([...side.key.columns, ...values, alias(intLiteral(number), "side")], side.source.plan);
    });
    const both: LogicalPlan = { kind: "setOperation", operator: "union", all: true, left, right };
    return this.overGroups(both, [this.value, other.value], f, true, encoder);
  }

  reduceGroups(f: Code): Value {
    return this.agg(reducerColumn(f, this.value.encoder));
  }

  count(): Value {
    return this.agg(columnOf("count", literalColumn(1)).as(leafEncoder("long")));
  }

  agg(...columns: TypedColumn[]): Value {
    const { key, value, source } = this;
    const packed = alias(key.encoder.isFlat ? key.columns[0] : unresolvedFunction("struct", ...key.columns), "key");
    const results = columns.map(({ expr }): Expression => withTypedInput(expr, value.encoder, value.columns));
    const plan: LogicalPlan = {
      kind: "aggregate",
      groupBy: key.columns,
      list: [packed, ...results],
      child: source.plan,
    };
    return new Value(source.sparkSession, plan, tupleEncoder(key.encoder, ...columns.map((column) => column.encoder)));
  }

  override toString(): string {
    const [key, value] = [this.key, this.value].map(({ encoder }) =>
      briefFields(encoder.schema().fields, () => "field(s)"),
    );
    return `KeyValueGroupedDataset: [key: [${key}], value: [${value}]]`;
  }

  private keyed(): LogicalPlan {
    return project([...this.key.columns, ...this.value.columns], this.source.plan);
  }

  private overGroups(
    plan: LogicalPlan,
    parts: readonly Part[],
    f: Code,
    flattens: boolean,
    output: ExpressionEncoder,
    within: readonly Column[] = [],
  ): Value {
    const keyed = this.source.frame(plan);
    const keys = keyed.output.slice(0, this.key.columns.length);
    const shuffled: LogicalPlan = { kind: "repartition", by: keys, shuffle: true, child: keyed.plan };
    const child: LogicalPlan = {
      kind: "sort",
      order: [...keys.map((key) => sortOrder(key)), ...sortOrdersOf(within)],
      global: false,
      child: shuffled,
    };
    const values = parts.map((part, side) =>
      decodingOf(part, keyed, keys.length + (side === 0 ? 0 : parts[0].columns.length)),
    );
    const step = bound(mapGroups, { key: decodingOf(this.key, keyed, 0), values, f, flattens, output });
    const transform = { name: "MapGroups", step };
    const columns = { input: keyed.output, output: attributesOf(output.schema()) };
    return new Value(keyed.sparkSession, { kind: "mapPartitions", transform, ...columns, child }, output);
  }
}

export const Dataset = {
  groupByKey(self: Value, f: Code, encoder: ExpressionEncoder): KeyValueGroupedDataset {
    const [key, value] = [partFor(encoder), { columns: self.output, encoder: self.encoder }];
    return new KeyValueGroupedDataset(appended(self, value, value, f, key), key, value);
  },
};
