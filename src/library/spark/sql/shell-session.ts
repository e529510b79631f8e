import { SQLContext, type SparkSession, shellSession } from "./spark-session";

export const Main$ = {
  get spark(): SparkSession {
    return shellSession();
  },
  get sqlContext(): SQLContext {
    return shellSession().member(SQLContext);
  },
};
