import type { SparkContext } from "../engine/spark-context";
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
  readonly catalog: Catalog;

  constructor(
    readonly context: SparkContext,
    readonly conf: SqlConf,
    createCatalog: (session: Session<Catalog>) => Catalog,
  ) {
    this.catalog = createCatalog(this);
  }
}
