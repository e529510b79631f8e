import { ScalaObject } from "../../../runtime/scala-object";
import type { TypeTag } from "../../../runtime/type-tag";
import type { Session } from "../../../sql/session";
import type { UserDefinedAggregateFunction } from "./untyped-aggregates";
import { UserDefinedFunction, scalaUdf } from "./user-functions";

type Registered = UserDefinedFunction | UserDefinedAggregateFunction;

export class UDFRegistration extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.UDFRegistration";

  constructor(private readonly session: Session) {
    super();
  }

  register(name: string, code: Registered | ((...args: unknown[]) => unknown), ...tags: TypeTag[]): Registered {
    const given = typeof code === "function" ? scalaUdf(code, ...tags) : code;
    const registered = given instanceof UserDefinedFunction ? given.withName(name) : given;
    this.session.functions.set(name.toLowerCase(), { ...registered.definition(), name });
    return registered;
  }
}
