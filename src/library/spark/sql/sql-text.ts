import type { ScalaMap } from "../../../runtime/collection/map";
import { AnalysisException } from "../../../sql/analysis-exception";
import { createTemporaryView } from "../../../sql/catalog/commands/views";
import { runSql, runStatement } from "../../../sql/catalog/run-sql";
import { ParseException } from "../../../sql/parser/parse-exception";
import { parseMultipartIdentifier } from "../../../sql/parser/parser";
import type { ViewScope } from "../../../sql/parser/statement";
import type { Expression } from "../../../sql/plans/expression";
import { Catalog } from "./catalog";
import { literalColumn } from "./column";
import { Dataset as Frame } from "./dataset";
import { DataFrameReader } from "./reader";
import type { SQLContext as Context, SparkSession as Spark } from "./spark-session";

function parameterOf(value: unknown): Expression {
  return literalColumn(value).expr;
}

function sql(spark: Spark, text: string, args: ScalaMap<string> | readonly unknown[] = []): Frame {
  const parameters =
    "asArray" in args
      ? new Map(args.asArray().map(({ _1: name, _2: value }) => [name, parameterOf(value)]))
      : args.map(parameterOf);
  return new Frame(spark, runSql(spark.session, text, parameters));
}

function viewName(typed: string): string {
  let parts: string[];
  try {
    parts = parseMultipartIdentifier(typed);
  } catch (thrown) {
    throw thrown instanceof ParseException ? new AnalysisException(`Invalid view name: ${typed}.`) : thrown;
  }
  if (parts.length === 1) return parts[0];
  throw new AnalysisException(
    "[TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS] CREATE TEMPORARY VIEW or the corresponding Dataset APIs only accept " +
      `single-part view names, but got: ${typed}.`,
  );
}

function viewCreator(scope: ViewScope, replace: boolean): (self: Frame, name: string) => void {
  return ({ sparkSession, plan }, name) =>
    createTemporaryView(sparkSession.session, viewName(name), scope, replace, plan);
}

function catalogOf({ sparkSession }: Context): Catalog {
  return sparkSession.member(Catalog);
}

export const SparkSession = {
  catalog: (spark: Spark): Catalog => spark.member(Catalog),
  sql,
  table: (spark: Spark, name: string): Frame => new DataFrameReader(spark).table(name),
};

export const SQLContext = {
  sql: (self: Context, text: string): Frame => sql(self.sparkSession, text),
  table: (self: Context, name: string): Frame => SparkSession.table(self.sparkSession, name),
  tables({ sparkSession }: Context, name?: string): Frame {
    const database = name === undefined ? undefined : { parts: [name] };
    const plan = runStatement(sparkSession.session, { kind: "showRelations", expected: "TABLE", database });
    return new Frame(sparkSession, plan);
  },
  tableNames(self: Context, database?: string): string[] {
    const rows = SQLContext.tables(self, database).rows();
    return rows.map(([, name]) => name as string);
  },
  isCached: (self: Context, name: string): boolean => catalogOf(self).isCached(name),
  cacheTable: (self: Context, name: string): void => catalogOf(self).cacheTable(name),
  uncacheTable: (self: Context, name: string): void => catalogOf(self).uncacheTable(name),
  clearCache: (self: Context): void => catalogOf(self).clearCache(),
  dropTempTable: (self: Context, name: string): void => void catalogOf(self).dropTempView(name),
};

export const Dataset = {
  createTempView: viewCreator("temporary", false),
  createOrReplaceTempView: viewCreator("temporary", true),
  createGlobalTempView: viewCreator("global", false),
  createOrReplaceGlobalTempView: viewCreator("global", true),
};
