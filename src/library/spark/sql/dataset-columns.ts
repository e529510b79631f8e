// A Dataset's schema, and the methods that choose its columns.
import type { ScalaMap } from "../../../runtime/collection/map";
import { environment } from "../../../runtime/environment";
import { Tuple2 } from "../../../runtime/tuples";
import { AnalysisException, quoted } from "../../../sql/analysis-exception";
import { findColumn } from "../../../sql/analysis/scope";
import { project } from "../../../sql/plans/builders";
import { type Attribute, type Expression, alias, cast, literal } from "../../../sql/plans/expression";
import { canStoreAssign } from "../../../sql/types/cast";
import type { StructType } from "../../../sql/types/data-type";
import type { Metadata } from "../../../sql/types/metadata";
import { treeString } from "../../../sql/types/schema-text";
import { withTypedInput } from "./aggregators";
import { Column, type TypedColumn, columnsOf, expressionsOf, parsedColumn } from "./column";
import { Dataset as Value, renamed } from "./dataset";
import type { ExpressionEncoder } from "./encoder";
import { tupleEncoder } from "./encoders";
import { SQLContext, type SparkSession } from "./spark-session";

function projected(self: Value, list: readonly Expression[]): Value {
  return self.frame(project(list, self.plan));
}

function withColumns(self: Value, columns: readonly (readonly [string, Column])[]): Value {
  const { conf, output } = self;
  const named = ([name, column]: readonly [string, Column]): Expression => alias(column.expr, name);
  const replaced = output.map((column) => {
    const replacement = columns.find(([name]) => conf.sameName(name, column.name));
    return replacement ? named(replacement) : column;
  });
  const added = columns.filter(([name]) => !output.some((column) => conf.sameName(name, column.name)));
  return projected(self, [...replaced, ...added.map(named)]);
}

/** Changes each column of this name, if there is any. */
function withNamesakes(self: Value, name: string, change: (column: Attribute) => Expression): Value {
  const list = self.output.map((column) => (self.conf.sameName(column.name, name) ? change(column) : column));
  return projected(self, list);
}

function withColumnRenamed(self: Value, from: string, to: string): Value {
  return withNamesakes(self, from, (column) => alias(column, to));
}

/** Whether `drop` means this column by a name or by a Column. Any other expression drops nothing. */
function denotes(self: Value, target: string | Column, { id, name }: Attribute): boolean {
  if (typeof target === "string") return self.conf.sameName(target, name);
  const { expr } = target;
  if (expr.kind !== "unresolvedAttribute") return expr.kind === "attribute" && expr.id === id;
  const found = findColumn(self.output, expr.nameParts, self.conf);
  return found?.fields.length === 0 && found.column.id === id;
}

function drop(self: Value, first: string | Column | readonly string[], rest: readonly Column[] = []): Value {
  const targets = [first, rest].flat();
  const kept = self.output.filter((column) => !targets.some((target) => denotes(self, target, column)));
  return projected(self, kept);
}

function unpivot(
  self: Value,
  ids: readonly Column[],
  values: readonly Column[] | undefined,
  variableName: string,
  valueName: string,
): Value {
  return self.frame({
    kind: "unpivot",
    ids: expressionsOf(ids),
    values: values?.map(({ expr }) => ({ columns: [expr] })),
    variableName,
    valueNames: [valueName],
    excludeNulls: false,
    child: self.plan,
  });
}

function to(self: Value, { fields }: StructType): Value {
  const list = fields.map(({ name, dataType, nullable }) => {
    const column = nullable ? self.find(quoted(name)) : self.col(quoted(name)).expr;
    if (column?.kind === "attribute" && column.nullable && !nullable) {
      throw new AnalysisException(
        `[NULLABLE_COLUMN_OR_FIELD] Column or field ${quoted(name)} is nullable while it's required to be non-nullable.`,
      );
    }
    if (column?.kind === "attribute" && !canStoreAssign(column.type, dataType)) {
      throw new AnalysisException(
        `[INVALID_COLUMN_OR_FIELD_DATA_TYPE] Column or field ${quoted(name)} is of type "${column.type.sql()}" while it's required to be "${dataType.sql()}".`,
      );
    }
    return alias(column ? cast(column, dataType, "ansi") : literal(null, dataType), name);
  });
  return projected(self, list);
}

export const Dataset = {
  sparkSession: (self: Value): SparkSession => self.sparkSession,
  sqlContext: (self: Value): SQLContext => self.sparkSession.member(SQLContext),
  encoder: (self: Value): ExpressionEncoder => self.encoder,
  schema: (self: Value): StructType => self.schema,
  columns: (self: Value): string[] => self.schema.fieldNames(),
  dtypes: (self: Value): Tuple2[] =>
    self.schema.fields.map(({ name, dataType }) => new Tuple2(name, dataType.toString())),
  printSchema: (self: Value, level?: number): void => environment().out(`${treeString(self.schema, level)}\n`),
  isLocal: (self: Value): boolean => self.plan.kind === "localRelation",
  isStreaming: (): boolean => false,

  toDF: renamed,
  as: (self: Value, encoder: ExpressionEncoder): Value => new Value(self.sparkSession, self.plan, encoder),
  alias: (self: Value, name: string | { readonly name: string }): Value =>
    self.withPlan({
      kind: "subqueryAlias",
      qualifier: [typeof name === "string" ? name : name.name],
      child: self.plan,
    }),
  to,

  col: (self: Value, name: string): Column => self.col(name),
  colRegex(self: Value, name: string): Column {
    const [, table, pattern] = /^(?:(.+)\.)?`(.+)`$/s.exec(name) ?? [];
    return pattern === undefined
      ? self.col(name)
      : new Column({ kind: "star", pattern, target: table ? [table] : undefined });
  },

  select: (self: Value, first: string | readonly Column[], names?: readonly string[]): Value =>
    self.select(columnsOf(first, names)),
  select$typed(self: Value, ...columns: TypedColumn[]): Value {
    const list = columns.map(({ expr }) => withTypedInput(expr, self.encoder, self.output));
    const plan = project(list, self.plan);
    if (columns.length > 1) {
      return new Value(self.sparkSession, plan, tupleEncoder(...columns.map((column) => column.encoder)));
    }
    const [{ encoder }] = columns;
    const selected = self.frame(plan);
    const fields = encoder.isFlat
      ? selected.plan
      : project([{ kind: "star", target: [selected.output[0].name] }], selected.plan);
    return new Value(self.sparkSession, fields, encoder);
  },
  selectExpr: (self: Value, texts: readonly string[]): Value => self.select(texts.map(parsedColumn)),
  withColumn: (self: Value, name: string, column: Column): Value => withColumns(self, [[name, column]]),
  withColumns(self: Value, columns: ScalaMap<string, Column>): Value {
    const entries = columns.asArray().map(({ _1: name, _2: column }) => [name, column] as const);
    return withColumns(self, entries);
  },
  withColumnRenamed,
  withColumnsRenamed: (self: Value, names: ScalaMap<string, string>): Value =>
    names.asArray().reduce((dataset, { _1, _2 }) => withColumnRenamed(dataset, _1, _2), self.frame()),
  withMetadata: (self: Value, name: string, metadata: Metadata): Value =>
    withNamesakes(self, name, (column) => ({ ...alias(column, name), metadata })),
  drop,
  unpivot,
  unpivot$rest: (self: Value, ids: readonly Column[], variableName: string, valueName: string): Value =>
    unpivot(self, ids, undefined, variableName, valueName),
  transform: (self: Value, f: (dataset: Value) => Value): Value => f(self),
};
