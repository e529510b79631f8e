import type { SparkContext } from "../engine/spark-context";
import { clock } from "../runtime/clock";
import { environment } from "../runtime/environment";
import { longMultiply } from "../runtime/long";
import type { SessionContext } from "./functions/entry";
import { CacheManager } from "./plans/cache-manager";
import type { UserFunction } from "./plans/expression";
import type { LogicalPlan } from "./plans/logical-plan";
import type { SqlConf } from "./sql-conf";

/** What analysis asks of the catalog. */
export interface RelationLookup {
  /**
   * The plan of a view, a table or a file (`csv.`path``), analysed or not, inside the `SubqueryAlias` that names it.
   * Undefined if there is none.
   */
  lookupRelation(nameParts: readonly string[]): LogicalPlan | undefined;
  readonly currentDatabase: string;
}

/** All that one SparkSession knows. */
export class Session<Catalog extends RelationLookup = RelationLookup> {
  /** Registered UDFs, by lower-case name. */
  readonly functions = new Map<string, UserFunction>();
  readonly cache = new CacheManager();
  readonly catalog: Catalog;

  constructor(
    readonly context: SparkContext,
    readonly conf: SqlConf,
    createCatalog: (session: Session<Catalog>) => Catalog,
  ) {
    this.catalog = createCatalog(this);
  }
}

/** What the functions of a query that starts now may read. */
export function sessionContext({ conf, catalog }: Session): SessionContext {
  return {
    timeZone: conf.timeZone,
    now: longMultiply(clock().now(), 1000),
    database: catalog.currentDatabase,
    user: environment().variables.USER ?? environment().variables.USERNAME ?? "",
    conf: new Map(conf.getAll()),
  };
}
