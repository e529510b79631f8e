import { stringHashCode } from "../../../runtime/equality";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { ScalaObject, staticsOf } from "../../../runtime/scala-object";
import { arrayOf } from "./primitive-arrays";

/** A constant that crossed to another thread is a copy, so constants are equal by name. */
export class Enum<Name extends string = string> extends ScalaObject {
  static override readonly className: string = "java.lang.Enum";
  static readonly shared = true;

  constructor(
    readonly constant: Name,
    private readonly position: number,
  ) {
    super();
  }

  name(): Name {
    return this.constant;
  }

  ordinal(): number {
    return this.position;
  }

  compareTo(that: Enum): number {
    return this.position - that.position;
  }

  override equals(that: unknown): boolean {
    return that instanceof Enum && that.constructor === this.constructor && that.constant === this.constant;
  }

  override hashCode(): number {
    return stringHashCode(this.constant);
  }

  override toString(): string {
    return this.constant;
  }
}

export type EnumStatics<Name extends string, E> = Record<Name, E> & { values(): E[]; valueOf(name: string): E };

/** The static side of an enum: a field for each constant, `values` and `valueOf`. */
export function enumStatics<Name extends string, E extends Enum>(
  names: readonly Name[],
  create: (name: Name, ordinal: number) => E,
): EnumStatics<Name, E> {
  const constants = names.map(create);
  const { className } = staticsOf(constants[0]);
  return {
    ...(Object.fromEntries(constants.map((constant) => [constant.name(), constant])) as Record<Name, E>),
    values: () => arrayOf(className, [...constants]),
    valueOf(name: string): E {
      const found = constants.find((constant) => constant.name() === name);
      if (!found) throw new IllegalArgumentException(`No enum constant ${className}.${name}`);
      return found;
    },
  };
}
