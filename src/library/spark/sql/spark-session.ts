import { type SparkContext, shellContext } from "../../../engine/spark-context";
import { environment } from "../../../runtime/environment";
import { ScalaObject } from "../../../runtime/scala-object";
import { defaultZone } from "../../../runtime/time/zone";
import { SessionCatalog } from "../../../sql/catalog/session-catalog";
import { Session } from "../../../sql/session";
import { SqlConf } from "../../../sql/sql-conf";
import { sessions } from "./active-session";

export class SparkSession extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.SparkSession";
  static readonly shared = true;
  readonly session: Session<SessionCatalog>;
  private readonly members = new Map<object, unknown>();

  constructor(context: SparkContext, options: Iterable<readonly [string, string]> = []) {
    super();
    const warehouse = ["spark.sql.warehouse.dir", `file:${environment().cwd}/spark-warehouse`] as const;
    const conf = new SqlConf([warehouse, ...context.settings, ...options], defaultZone().id);
    this.session = new Session(context, conf, (session) => new SessionCatalog(session));
  }

  /** The session's one instance of a class, made when first asked for. */
  member<T>(Member: new (spark: SparkSession) => T): T {
    if (!this.members.has(Member)) this.members.set(Member, new Member(this));
    return this.members.get(Member) as T;
  }
}

export class SQLContext extends ScalaObject {
  static override readonly className: string = "org.apache.spark.sql.SQLContext";
  static readonly shared = true;

  constructor(readonly sparkSession: SparkSession) {
    super();
  }
}

/** The prompt's `spark`. */
export function shellSession(): SparkSession {
  const state = sessions();
  state.shell ??= sessionOn(shellContext());
  return state.shell;
}

/** The active session, or a new one if that belongs to another context. */
export function sessionOn(context: SparkContext, options?: Iterable<readonly [string, string]>): SparkSession {
  const state = sessions();
  if (state.active?.session.context !== context) state.active = new SparkSession(context, options);
  return state.active;
}
