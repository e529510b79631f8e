// A Column wraps an unresolved expression. Its operators are calls of the registry's functions, as those of SQL text are.
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { environment, perShell } from "../../../runtime/environment";
import { stringHashCode } from "../../../runtime/equality";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { isInstance } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { AnalysisException } from "../../../sql/analysis-exception";
import { parseDataType, parseExpression } from "../../../sql/parser/parser";
import {
  type Expression,
  type SortOrder,
  type UnresolvedFunction,
  type WindowSpec,
  alias,
  cast,
  sortOrder,
  unresolvedAttribute,
  unresolvedFunction,
} from "../../../sql/plans/expression";
import { expressionText } from "../../../sql/plans/expression-text";
import * as types from "../../../sql/types/data-type";
import { type DataType, StructField } from "../../../sql/types/data-type";
import type { Metadata } from "../../../sql/types/metadata";
import { activeZone } from "./active-session";
import type { ExpressionEncoder } from "./encoder";
import { literalOf } from "./literal";

const NAME_PART = /`((?:[^`]|``)*)`|([^.`]+)/y;

/** Splits a name at the dots that are not in backticks. */
export function nameParts(name: string): string[] {
  const parts: string[] = [];
  for (let at = 0; at < name.length; at = NAME_PART.lastIndex + 1) {
    NAME_PART.lastIndex = at;
    const match = NAME_PART.exec(name);
    const rest = name.slice(NAME_PART.lastIndex);
    if (!match || (rest !== "" && !/^\.[^]/.test(rest))) {
      throw new AnalysisException(`syntax error in attribute name: ${name}.`);
    }
    parts.push(match[2] ?? match[1].replaceAll("``", "`"));
  }
  return parts.length > 0 ? parts : [""];
}

function expressionNamed(name: string): Expression {
  if (name === "*") return { kind: "star" };
  return name.endsWith(".*")
    ? { kind: "star", target: nameParts(name.slice(0, -2)) }
    : unresolvedAttribute(...nameParts(name));
}

export class Column extends ScalaObject {
  static override readonly className: string = "org.apache.spark.sql.Column";
  static readonly serializable = false;

  constructor(readonly expr: Expression) {
    super();
  }

  static named(name: string): Column {
    return new Column(expressionNamed(name));
  }

  private call(name: string, ...operands: unknown[]): Column {
    return columnOf(name, this, ...operands.map(literalColumn));
  }

  "unary_-"(): Column {
    return this.call("-");
  }

  "unary_!"(): Column {
    return this.call("not");
  }

  equalTo(other: unknown): Column {
    return this.call("=", other);
  }

  gt(other: unknown): Column {
    return this.call(">", other);
  }

  lt(other: unknown): Column {
    return this.call("<", other);
  }

  leq(other: unknown): Column {
    return this.call("<=", other);
  }

  geq(other: unknown): Column {
    return this.call(">=", other);
  }

  eqNullSafe(other: unknown): Column {
    return this.call("<=>", other);
  }

  or(other: unknown): Column {
    return this.call("or", other);
  }

  and(other: unknown): Column {
    return this.call("and", other);
  }

  plus(other: unknown): Column {
    return this.call("+", other);
  }

  minus(other: unknown): Column {
    return this.call("-", other);
  }

  multiply(other: unknown): Column {
    return this.call("*", other);
  }

  divide(other: unknown): Column {
    return this.call("/", other);
  }

  mod(other: unknown): Column {
    return this.call("%", other);
  }

  bitwiseOR(other: unknown): Column {
    return this.call("|", other);
  }

  bitwiseAND(other: unknown): Column {
    return this.call("&", other);
  }

  bitwiseXOR(other: unknown): Column {
    return this.call("^", other);
  }

  like(other: unknown): Column {
    return this.call("like", other);
  }

  rlike(other: unknown): Column {
    return this.call("rlike", other);
  }

  ilike(other: unknown): Column {
    return this.call("ilike", other);
  }

  contains(other: unknown): Column {
    return this.call("contains", other);
  }

  startsWith(other: unknown): Column {
    return this.call("startswith", other);
  }

  endsWith(other: unknown): Column {
    return this.call("endswith", other);
  }

  isNaN(): Column {
    return this.call("isnan");
  }

  isNull(): Column {
    return this.call("isnull");
  }

  isNotNull(): Column {
    return this.call("isnotnull");
  }

  asc(): Column {
    return new Column(sortOrder(this.expr, true));
  }

  asc_nulls_first(): Column {
    return new Column(sortOrder(this.expr, true, true));
  }

  asc_nulls_last(): Column {
    return new Column(sortOrder(this.expr, true, false));
  }

  desc(): Column {
    return new Column(sortOrder(this.expr, false));
  }

  desc_nulls_first(): Column {
    return new Column(sortOrder(this.expr, false, true));
  }

  desc_nulls_last(): Column {
    return new Column(sortOrder(this.expr, false, false));
  }

  notEqual(other: unknown): Column {
    return this.equalTo(other).call("not");
  }

  between(lower: unknown, upper: unknown): Column {
    return this.geq(lower).and(this.leq(upper));
  }

  isin(values: Elements): Column {
    // A list may be too long to spread into a call's arguments.
    const args = [this.expr, ...elementsOf(values).map((value) => literalColumn(value).expr)];
    return new Column({ ...unresolvedFunction("in"), args });
  }

  substr(start: unknown, length: unknown): Column {
    return this.call("substring", start, length);
  }

  when(condition: Column, value: unknown): Column {
    const { args } = this.caseExpression(
      "when() can only be applied on a Column previously generated by when() function",
    );
    if (args.length % 2 === 1) {
      throw new IllegalArgumentException("when() cannot be applied once otherwise() is applied");
    }
    return new Column(unresolvedFunction("when", ...args, condition.expr, literalColumn(value).expr));
  }

  otherwise(value: unknown): Column {
    const problem = "otherwise() can only be applied on a Column previously generated by when()";
    const { args } = this.caseExpression(problem);
    if (args.length % 2 === 1) throw new IllegalArgumentException(problem.replace("applied", "applied once"));
    return new Column(unresolvedFunction("when", ...args, literalColumn(value).expr));
  }

  private caseExpression(problem: string): UnresolvedFunction {
    if (this.expr.kind === "unresolvedFunction" && this.expr.name === "when") return this.expr;
    throw new IllegalArgumentException(problem);
  }

  apply(extraction: unknown): Column {
    return new Column({ kind: "unresolvedExtract", child: this.expr, extraction: literalColumn(extraction).expr });
  }

  withField(name: string, value: Column): Column {
    return new Column({ kind: "updateField", child: this.expr, path: nameParts(name), value: value.expr });
  }

  dropFields(names: readonly string[]): Column {
    const without = (child: Expression, name: string): Expression => ({
      kind: "updateField",
      child,
      path: nameParts(name),
    });
    return new Column(names.reduce(without, this.expr));
  }

  as(encoder: ExpressionEncoder): TypedColumn {
    return new TypedColumn(this.expr, encoder);
  }

  name(name: string, metadata?: Metadata): Column {
    return new Column({ ...alias(this.expr, name), metadata });
  }

  asNames(names: Elements<string>): Column {
    return new Column({ kind: "multiAlias", child: this.expr, names: elementsOf(names) });
  }

  asSymbol(symbol: { readonly name: string }): Column {
    return this.name(symbol.name);
  }

  cast(to: DataType | string): Column {
    return new Column(cast(this.expr, typeof to === "string" ? parseDataType(to) : to));
  }

  over(window?: { readonly specification: WindowSpec }): Column {
    return new Column({ kind: "window", child: this.expr, partitionBy: [], orderBy: [], ...window?.specification });
  }

  explain(extended: boolean): void {
    environment().out(`${expressionText(this.expr, extended ? "plan" : "sql", activeZone())}\n`);
  }

  override equals(that: unknown): boolean {
    return that instanceof Column && expressionText(that.expr, "plan") === expressionText(this.expr, "plan");
  }

  override hashCode(): number {
    return stringHashCode(expressionText(this.expr, "plan"));
  }

  override toString(): string {
    return expressionText(this.expr, "name", activeZone());
  }
}

export class ColumnName extends Column {
  static override readonly className = "org.apache.spark.sql.ColumnName";

  constructor(private readonly fieldName: string) {
    super(expressionNamed(fieldName));
  }

  boolean(): StructField {
    return new StructField(this.fieldName, types.BooleanType);
  }

  int(): StructField {
    return new StructField(this.fieldName, types.IntegerType);
  }

  long(): StructField {
    return new StructField(this.fieldName, types.LongType);
  }

  float(): StructField {
    return new StructField(this.fieldName, types.FloatType);
  }

  double(): StructField {
    return new StructField(this.fieldName, types.DoubleType);
  }

  string(): StructField {
    return new StructField(this.fieldName, types.StringType);
  }

  date(): StructField {
    return new StructField(this.fieldName, types.DateType);
  }

  timestamp(): StructField {
    return new StructField(this.fieldName, types.TimestampType);
  }
}

export class TypedColumn extends Column {
  static override readonly className = "org.apache.spark.sql.TypedColumn";

  constructor(
    expr: Expression,
    readonly encoder: ExpressionEncoder,
  ) {
    super(expr);
  }

  override name(name: string, metadata?: Metadata): TypedColumn {
    return super.name(name, metadata).as(this.encoder);
  }
}

export function columnNamed(name: string): Column {
  return Column.named(name);
}

export function toColumn(column: Column | string): Column {
  return typeof column === "string" ? columnNamed(column) : column;
}

/** The arguments of a method that takes either `Column*`, or a name and `String*`. */
export function columnsOf(first: string | readonly Column[], names: readonly string[] = []): readonly Column[] {
  return typeof first === "string" ? [first, ...names].map(columnNamed) : first;
}

export function expressionsOf(columns: readonly Column[]): Expression[] {
  return columns.map((column) => column.expr);
}

export function sortOrdersOf(columns: readonly Column[]): SortOrder[] {
  return columns.map(({ expr }) => (expr.kind === "sortOrder" ? expr : sortOrder(expr)));
}

export function columnOf(name: string, ...args: Column[]): Column {
  return new Column(unresolvedFunction(name, ...expressionsOf(args)));
}

export function literalColumn(value: unknown): Column {
  if (value instanceof Column) return value;
  return isInstance(value, "scala.Symbol")
    ? new ColumnName((value as { readonly name: string }).name)
    : new Column(literalOf(value));
}

export function parsedColumn(text: string): Column {
  return new Column(parseExpression(text, { zone: activeZone() }));
}

const lambdaVariables = perShell(() => ({ count: 0 }));

export function lambdaColumn(arity: number, body: (...parameters: Column[]) => Column): Column {
  const parameters = ["x", "y", "z"].slice(0, arity).map((name) => `${name}_${lambdaVariables().count++}`);
  return new Column({ kind: "unresolvedLambda", parameters, body: body(...parameters.map(columnNamed)).expr });
}
