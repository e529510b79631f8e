// `df.na`. NaN counts as missing, like null.
import { Box, BoxedDouble, BoxedLong } from "../../../runtime/boxes";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import type { ScalaMap } from "../../../runtime/collection/map";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { getClass, stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import type { Attribute } from "../../../sql/plans/expression";
import { typeOf } from "../../../sql/plans/output";
import { type DataType, isFloatingPoint, isNumeric } from "../../../sql/types/data-type";
import { Column, columnOf, literalColumn } from "./column";
import type { Dataset as Value } from "./dataset";

type Names = Elements<string>;

/** Whether a column of this type takes the value. */
function suits(value: unknown, type: DataType): boolean {
  if (typeof value === "string" || typeof value === "boolean") return type.kind === typeof value;
  return isNumeric(type);
}

function withoutNaN(column: Column): Column {
  return isFloatingPoint(typeOf(column.expr)) ? columnOf("nanvl", column, literalColumn(null)) : column;
}

function filled(column: Attribute, value: unknown): Column {
  return columnOf("coalesce", withoutNaN(new Column(column)), literalColumn(value).cast(column.type));
}

/** How many of its values a row needs in order to stay. */
function leastPresent(how: string, columnCount: number): number {
  if (how.toLowerCase() === "any") return columnCount;
  if (how.toLowerCase() === "all") return 1;
  throw new IllegalArgumentException(`how (${how}) must be 'any' or 'all'`);
}

export class DataFrameNaFunctions extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.DataFrameNaFunctions";

  constructor(private readonly dataset: Value) {
    super();
  }

  drop(how: string | number = "any", names?: Names): Value {
    const columns = this.columnsNamed(names);
    const least = typeof how === "number" ? how : leastPresent(how, columns.length);
    const present = columns.reduce(
      (count, column) => count.plus(withoutNaN(column).isNotNull().cast("int")),
      literalColumn(0),
    );
    return this.dataset.frame({ kind: "filter", condition: present.geq(least).expr, child: this.dataset.plan });
  }

  dropAny(names: Names): Value {
    return this.drop("any", names);
  }

  fill(value: unknown, names?: Names): Value {
    const isChosen = this.chooser(names);
    return this.changed((column) =>
      isChosen(column) && suits(value, column.type) ? filled(column, value) : undefined,
    );
  }

  fillLong(value: Long, names?: Names): Value {
    return this.fill(new BoxedLong(value), names);
  }

  fillDouble(value: number, names?: Names): Value {
    return this.fill(new BoxedDouble(value), names);
  }

  fillEach(values: ScalaMap<string>): Value {
    const fillings = values.asArray().map(({ _1: name, _2: value }) => {
      const isChosen = this.chooser([name]);
      if (value instanceof Box || ["number", "string", "boolean"].includes(typeof value)) return { isChosen, value };
      throw new IllegalArgumentException(`Unsupported value type ${getClass(value).name} (${stringOf(value)}).`);
    });
    return this.changed((column) => {
      const filling = fillings.find(({ isChosen }) => isChosen(column));
      return filling && filled(column, filling.value);
    });
  }

  replace(names: string | Names, replacement: ScalaMap): Value {
    const listed = typeof names === "string" ? [names] : names;
    const isChosen = this.chooser(names === "*" ? undefined : listed);
    const pairs = replacement.asArray();
    return this.changed((attribute) => {
      if (pairs.length === 0 || !isChosen(attribute) || !suits(pairs[0]._1, attribute.type)) return undefined;
      const column = new Column(attribute);
      const branches = pairs.flatMap(({ _1: from, _2: to }) => [
        column.equalTo(from),
        literalColumn(to).cast(attribute.type),
      ]);
      return columnOf("when", ...branches, column);
    });
  }

  private columnsNamed(names?: Names): Column[] {
    const { dataset } = this;
    return names
      ? elementsOf(names).map((name) => dataset.col(name))
      : dataset.output.map((column) => new Column(column));
  }

  private chooser(names?: Names): (column: Attribute) => boolean {
    const ids = new Set(this.columnsNamed(names).map(({ expr }) => (expr.kind === "attribute" ? expr.id : undefined)));
    return (column) => ids.has(column.id);
  }

  private changed(change: (column: Attribute) => Column | undefined): Value {
    const { dataset } = this;
    return dataset.select(dataset.output.map((column) => change(column)?.name(column.name) ?? new Column(column)));
  }
}

export const Dataset = {
  na: (self: Value): DataFrameNaFunctions => new DataFrameNaFunctions(self),
};
