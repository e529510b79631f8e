// `describe`, `summary` and `df.stat`.
import { requireThat } from "../../../engine/exceptions";
import { BoxedDouble, BoxedLong } from "../../../runtime/boxes";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import type { ScalaMap } from "../../../runtime/collection/map";
import type { Long } from "../../../runtime/long";
import { doubleToString } from "../../../runtime/number-text";
import { ScalaObject } from "../../../runtime/scala-object";
import { stringLiteral } from "../../../sql/plans/builders";
import { type Attribute, attribute, literal } from "../../../sql/plans/expression";
import { isNullable, typeOf } from "../../../sql/plans/output";
import { ArrayType, DoubleType, StringType, isNumeric } from "../../../sql/types/data-type";
import { SparkIllegalArgumentException } from "../../../sql/types/exceptions";
import { Column, columnNamed, columnOf, literalColumn, toColumn } from "./column";
import type { Dataset as Value } from "./dataset";
import { frequentItems } from "./frequent-items";
import { RelationalGroupedDataset } from "./grouped";
import { DataFrameNaFunctions } from "./missing-values";

const DESCRIBED = ["count", "mean", "stddev", "min", "max"];
const SUMMARISED = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];
const MAX_ACCURACY = 2 ** 31 - 1;
const MIN_SUPPORT = 1e-4;

function isFraction(value: number): boolean {
  return value >= 0 && value <= 1;
}

function double(value: number): Column {
  return literalColumn(new BoxedDouble(value));
}

/** As in Spark, the column is looked up again by its name, which fails if that has a dot. */
function statistic(name: string, described: Attribute): Column {
  const column = columnNamed(described.name);
  const number = described.type.kind === "string" ? column.cast(DoubleType) : column;
  const lowerCase = name.toLowerCase();
  if (name.endsWith("%")) {
    const fraction = Number(name.slice(0, -1)) / 100;
    if (Number.isNaN(fraction)) throw new SparkIllegalArgumentException(`Unable to parse ${name} as a percentile.`);
    requireThat(isFraction(fraction), "Percentiles must be in the range [0, 1]");
    return columnOf("percentile_approx", number, double(fraction));
  }
  if (lowerCase === "count_distinct") {
    return new Column({ kind: "unresolvedFunction", name: "count", args: [column.expr], distinct: true });
  }
  if (["count", "approx_count_distinct", "min", "max"].includes(lowerCase)) return columnOf(lowerCase, column);
  if (lowerCase === "mean" || lowerCase === "stddev") return columnOf(lowerCase, number);
  throw new SparkIllegalArgumentException(`${name} is not a recognised statistic.`);
}

/** All the cells are computed as one row, which is then cut into a row for each statistic. */
function summary(self: Value, names: readonly string[]): Value {
  const columns = self.output.filter(({ type }) => isNumeric(type) || type.kind === "string");
  const cells = names.flatMap((name) => columns.map((column) => statistic(name, column).cast(StringType)));
  const { plan, output: results } = self.select([...cells, columnOf("count", literalColumn(1))]);
  const projections = names.map((name, row) => [
    stringLiteral(name),
    ...results.slice(row * columns.length, (row + 1) * columns.length),
  ]);
  const output = ["summary", ...columns.map(({ name }) => name)].map((name) => attribute(name, StringType));
  return self.frame({ kind: "expand", projections, output, child: plan });
}

export class DataFrameStatFunctions extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.DataFrameStatFunctions";

  constructor(private readonly dataset: Value) {
    super();
  }

  approxQuantile(name: string, probabilities: readonly BoxedDouble[], relativeError: number): BoxedDouble[] {
    return this.approxQuantiles([name], probabilities, relativeError)[0];
  }

  approxQuantiles(
    names: readonly string[],
    probabilities: readonly BoxedDouble[],
    relativeError: number,
  ): BoxedDouble[][] {
    requireThat(relativeError >= 0, `Relative Error must be non-negative but got ${doubleToString(relativeError)}`);
    const values = probabilities.map(({ value }) => value);
    requireThat(values.every(isFraction), "percentile should be in the range [0.0, 1.0]");
    const fractions = new Column(literal(values, new ArrayType(DoubleType, false)));
    const accuracy = literalColumn(Math.max(1, Math.min(MAX_ACCURACY, Math.round(1 / relativeError))));
    const quantiles = names.map((name) => {
      const column = this.dataset.col(name);
      const type = typeOf(column.expr);
      requireThat(isNumeric(type), `Quantile calculation for column ${name} with data type ${type} is not supported.`);
      const numbers = columnOf("nanvl", column.cast(DoubleType), literalColumn(null));
      return columnOf("percentile_approx", numbers, fractions, accuracy);
    });
    const [row] = this.dataset.select(quantiles).rows();
    return row.map((found) => ((found ?? []) as number[]).map((value) => new BoxedDouble(value)));
  }

  cov(first: string, second: string): number {
    return this.ofPair("covar_samp", "covariance", [first, second]) ?? 0;
  }

  corr(first: string, second: string, method: string = "pearson"): number {
    requireThat(
      method === "pearson",
      "Currently only the calculation of the Pearson Correlation coefficient is supported.",
    );
    return this.ofPair("corr", "correlation", [first, second]) ?? NaN;
  }

  crosstab(first: string, second: string): Value {
    const [rows, columns] = [first, second].map((name) =>
      columnOf("coalesce", columnNamed(name).cast(StringType), literalColumn("null")),
    );
    const grouped = new RelationalGroupedDataset(this.dataset, [rows.name(`${first}_${second}`).expr], "GroupBy");
    const counts = grouped.pivot(columnOf("replace", columns, literalColumn("`"), literalColumn(""))).count();
    return new DataFrameNaFunctions(counts).fillLong(0);
  }

  freqItems(names: Elements<string>, support: number = 0.01): Value {
    requireThat(
      support >= MIN_SUPPORT && support <= 1,
      `Support must be in [1e-4, 1], but got ${doubleToString(support)}.`,
    );
    const items = elementsOf(names).map((name) => {
      const { expr } = this.dataset.col(name);
      const user = frequentItems(typeOf(expr), isNullable(expr), support);
      return new Column({ kind: "unresolvedFunction", name: user.name, args: [expr], user }).name(`${name}_freqItems`);
    });
    return this.dataset.select(items);
  }

  sampleBy(stratum: Column | string, fractions: ScalaMap<unknown, BoxedDouble>, seed: Long): Value {
    const entries = fractions.asArray();
    const shares = entries.map(({ _2: { value } }) => value);
    requireThat(shares.every(isFraction), `Fractions must be in [0, 1], but got ${fractions}.`);
    const branches = entries.flatMap(({ _1: key, _2: fraction }) => [
      toColumn(stratum).eqNullSafe(key),
      literalColumn(fraction),
    ]);
    const share = entries.length === 0 ? double(0) : columnOf("when", ...branches, double(0));
    const condition = columnOf("rand", literalColumn(new BoxedLong(seed))).lt(share).expr;
    return this.dataset.frame({ kind: "filter", condition, child: this.dataset.plan });
  }

  /** A null counts as zero. */
  private ofPair(name: string, description: string, names: readonly string[]): number | null {
    const columns = names.map((each) => {
      const column = this.dataset.col(each);
      const type = typeOf(column.expr);
      requireThat(
        isNumeric(type),
        `Currently ${description} calculation for columns with dataType ${type.catalogString()} not supported.`,
      );
      return columnOf("coalesce", column.cast(DoubleType), double(0));
    });
    return this.dataset.select([columnOf(name, ...columns)]).rows()[0][0] as number | null;
  }
}

export const Dataset = {
  describe: (self: Value, names: readonly string[]): Value =>
    summary(names.length === 0 ? self : self.select(names.map(columnNamed)), DESCRIBED),
  summary: (self: Value, names: readonly string[]): Value => summary(self, names.length === 0 ? SUMMARISED : names),
  stat: (self: Value): DataFrameStatFunctions => new DataFrameStatFunctions(self),
};
