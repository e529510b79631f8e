// `groupBy`, `rollup`, `cube` and `pivot`: the keys wait here until a method names the aggregates.
import { SparkUnsupportedOperationException } from "../../../engine/exceptions";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import type { ScalaMap } from "../../../runtime/collection/map";
import { ScalaObject } from "../../../runtime/scala-object";
import { Tuple2 } from "../../../runtime/tuples";
import { AnalysisException } from "../../../sql/analysis-exception";
import { intLiteral } from "../../../sql/plans/builders";
import { type Expression, alias, literal, sortOrder, unresolvedFunction } from "../../../sql/plans/expression";
import { expressionText, fieldNameOf } from "../../../sql/plans/expression-text";
import { typeOf } from "../../../sql/plans/output";
import { contains } from "../../../sql/plans/traversal";
import { isNumeric } from "../../../sql/types/data-type";
import { withTypedInput } from "./aggregators";
import { Column, columnNamed, expressionsOf, literalColumn } from "./column";
import type { Dataset as Value } from "./dataset";

type Style = "GroupBy" | "Rollup" | "Cube";
type NamedCall = Tuple2<string, string>;

interface Pivoting {
  readonly column: Expression;
  readonly values: readonly Expression[];
}

const FUNCTION_ALIASES = new Map([
  ["average", "avg"],
  ["mean", "avg"],
  ["std", "stddev"],
  ["size", "count"],
]);

function groupingSetsOf(style: Style, count: number): number[][] | undefined {
  const all = Array.from({ length: count }, (_, index) => index);
  if (style === "Rollup") return [...all.map((dropped) => all.slice(0, count - dropped)), []];
  if (style === "GroupBy") return undefined;
  return Array.from({ length: 2 ** count }, (_, dropped) =>
    all.filter((key) => ((dropped >> (count - 1 - key)) & 1) === 0),
  );
}

/** Whether the Column is a call that Spark looks up only in analysis: one from SQL text, or of a few functions. */
function isLookedUpLate(item: Expression): boolean {
  if (item.kind !== "unresolvedFunction") return false;
  const isParsedCall = item.origin !== undefined && /^\w/.test(item.name);
  return isParsedCall || ["count", "floor", "ceil", "ceiling"].includes(item.name);
}

/** Unlike `select`, this names a column before analysis: a cast shows, `d + 1` is not `date_add`, and `s.x` is `s[x]`. */
function namedAsWritten(item: Expression, zone: string): Expression {
  const hasName = fieldNameOf(item) !== undefined || item.kind === "multiAlias";
  if (hasName || isLookedUpLate(item) || contains(item, ({ kind }) => kind === "star")) return item;
  return alias(item, expressionText(item, "name", zone));
}

export class RelationalGroupedDataset extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.RelationalGroupedDataset";

  constructor(
    private readonly dataset: Value,
    private readonly keys: readonly Expression[],
    private readonly style: Style,
    private readonly pivoting?: Pivoting,
  ) {
    super();
  }

  agg(
    first: Column | NamedCall | ScalaMap<string, string> | { readonly contents: ScalaMap<string, string> },
    rest: readonly (Column | NamedCall)[] = [],
  ): Value {
    const { dataset } = this;
    const isOne = first instanceof Column || first instanceof Tuple2;
    const items = isOne ? [first, ...rest] : ("contents" in first ? first.contents : first).asArray();
    const aggregates = items.map((item) => {
      if (item instanceof Column) return withTypedInput(item.expr, dataset.encoder, dataset.output);
      const name = FUNCTION_ALIASES.get(item._2.toLowerCase()) ?? item._2;
      return unresolvedFunction(name, dataset.col(item._1).expr);
    });
    return this.aggregated(aggregates);
  }

  count(): Value {
    return this.aggregated([alias(unresolvedFunction("count", intLiteral(1)), "count")]);
  }

  avg(names: readonly string[]): Value {
    return this.ofNumbers("avg", names);
  }

  max(names: readonly string[]): Value {
    return this.ofNumbers("max", names);
  }

  min(names: readonly string[]): Value {
    return this.ofNumbers("min", names);
  }

  sum(names: readonly string[]): Value {
    return this.ofNumbers("sum", names);
  }

  pivot(on: Column | string, values?: Elements): RelationalGroupedDataset {
    if (this.pivoting) {
      throw new SparkUnsupportedOperationException(
        "[REPEATED_CLAUSE] The PIVOT clause may be used at most once per SUBQUERY operation.",
      );
    }
    if (this.style !== "GroupBy") {
      throw new SparkUnsupportedOperationException(
        "[UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY] The feature is not supported: PIVOT clause following a GROUP BY clause. Consider pushing the GROUP BY into a subquery.",
      );
    }
    const column = typeof on === "string" ? columnNamed(on) : on;
    const given = values && expressionsOf(elementsOf(values).map(literalColumn));
    return new RelationalGroupedDataset(this.dataset, this.keys, this.style, {
      column: column.expr,
      values: given ?? this.distinctValues(column),
    });
  }

  override toString(): string {
    const shown = this.keys.slice(0, 2).map((key) => {
      const name = fieldNameOf(key) ?? expressionText(key, "plan");
      return key.kind === "attribute" ? `${name}: ${key.type.simpleString()}` : name;
    });
    const rest = this.keys.length > 2 ? ` ... ${this.keys.length - 2} more field(s)` : "";
    const type = this.pivoting ? "Pivot" : this.style;
    return `RelationalGroupedDataset: [grouping expressions: [${shown.join(", ")}${rest}], value: ${this.dataset}, type: ${type}]`;
  }

  private distinctValues(column: Column): Expression[] {
    const { plan, output } = this.dataset.select([column]);
    const most = Number(this.dataset.conf.get("spark.sql.pivotMaxValues"));
    const sorted = this.dataset.frame({
      kind: "sort",
      order: [sortOrder(output[0])],
      global: true,
      child: { kind: "distinct", child: plan },
    });
    const rows = sorted.execution({ kind: "limit", count: intLiteral(most + 1), child: sorted.plan }).collect();
    if (rows.length <= most) return rows.map(([value]) => literal(value, output[0].type));
    throw new AnalysisException(
      `The pivot column ${column} has more than ${most} distinct values, this could indicate an error. If this was intended, ` +
        "set spark.sql.pivotMaxValues to at least the number of distinct values of the pivot column.",
    );
  }

  private ofNumbers(name: string, names: readonly string[]): Value {
    const columns = names.map((each) => {
      const { expr } = this.dataset.col(each);
      if (expr.kind !== "star" && isNumeric(typeOf(expr))) return expr;
      throw new AnalysisException(
        `"${each}" is not a numeric column. Aggregation function can only be applied on a numeric column.`,
      );
    });
    const all = this.dataset.output.filter(({ type }) => isNumeric(type));
    return this.aggregated((names.length === 0 ? all : columns).map((column) => unresolvedFunction(name, column)));
  }

  private aggregated(aggregates: readonly Expression[]): Value {
    const { dataset, keys: groupBy, pivoting } = this;
    const named = (items: readonly Expression[]): Expression[] =>
      items.map((item) => namedAsWritten(item, dataset.conf.timeZone));
    if (pivoting) {
      return dataset.frame({ kind: "pivot", groupBy: named(groupBy), ...pivoting, aggregates, child: dataset.plan });
    }
    const groupingSets = groupingSetsOf(this.style, groupBy.length);
    return dataset.frame({
      kind: "aggregate",
      groupBy,
      groupingSets,
      list: named([...groupBy, ...aggregates]),
      child: dataset.plan,
    });
  }
}

function grouper(
  style: Style,
): (self: Value, first: string | readonly Column[], names?: readonly string[]) => RelationalGroupedDataset {
  return (self, first, names = []) => {
    const columns = typeof first === "string" ? [first, ...names].map((name) => self.col(name)) : first;
    return new RelationalGroupedDataset(self, expressionsOf(columns), style);
  };
}

export const Dataset = {
  groupBy: grouper("GroupBy"),
  rollup: grouper("Rollup"),
  cube: grouper("Cube"),
  agg: (self: Value, ...items: Parameters<RelationalGroupedDataset["agg"]>): Value =>
    new RelationalGroupedDataset(self, [], "GroupBy").agg(...items),
};
