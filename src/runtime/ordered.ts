import { ScalaObject } from "./scala-object";

/** `scala.math.Ordered`: the comparison operators, from `compare`. */
export abstract class Ordered<T = unknown> extends ScalaObject {
  abstract compare(that: T): number;

  compareTo(that: T): number {
    return this.compare(that);
  }

  "<"(that: T): boolean {
    return this.compare(that) < 0;
  }

  "<="(that: T): boolean {
    return this.compare(that) <= 0;
  }

  ">"(that: T): boolean {
    return this.compare(that) > 0;
  }

  ">="(that: T): boolean {
    return this.compare(that) >= 0;
  }
}

/** Gives the operators to a class that has another superclass. */
export function mixInOrdered(type: { readonly prototype: Pick<Ordered<never>, "compare"> }): void {
  const operators = Object.getOwnPropertyDescriptors(Ordered.prototype);
  Reflect.deleteProperty(operators, "constructor");
  Object.defineProperties(type.prototype, operators);
}
