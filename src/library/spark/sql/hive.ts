import type { SparkContext } from "../../../engine/spark-context";
import { Catalog } from "./catalog";
import { SQLContext, sessionOn } from "./spark-session";

class Context extends SQLContext {
  static override readonly className = "org.apache.spark.sql.hive.HiveContext";
}

export const HiveContext = {
  create(context: SparkContext): Context {
    const spark = sessionOn(context);
    spark.session.catalog.metastore.hiveSupport = true;
    return new Context(spark);
  },
  refreshTable: ({ sparkSession }: Context, name: string): void => sparkSession.member(Catalog).refreshTable(name),
};
