import { ScalaObject } from "./scala-object";

export interface CaseField {
  readonly name: string;
  readonly type: TypeTag;
}

/** A static type as a value, which the compiler supplies for any concrete type. Encoders and UDFs are built from it. */
export class TypeTag extends ScalaObject {
  static override readonly className = "scala.reflect.api.TypeTags$TypeTag";
  static readonly shared = true;

  constructor(
    /** The class behind all aliases: `scala.Int`, `scala.Array`, `java.lang.String`, `scala.Tuple2`, `Person`. */
    readonly name: string,
    readonly args: readonly TypeTag[],
    /** The type as the shell prints it. */
    readonly text: string,
    /** Of a case class or tuple, unless the type encloses itself. Read their values with `productElement`. */
    readonly fields?: readonly CaseField[],
    /** Takes the boxed value of each field. */
    readonly construct?: (...fields: unknown[]) => unknown,
  ) {
    super();
  }

  override toString(): string {
    return `TypeTag[${this.text}]`;
  }
}
