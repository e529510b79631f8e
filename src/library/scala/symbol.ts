import { stringHashCode } from "../../runtime/equality";
import { type Option, Some } from "../../runtime/option";
import { ScalaObject } from "../../runtime/scala-object";

class ScalaSymbol extends ScalaObject {
  static override readonly className = "scala.Symbol";
  static readonly shared = true;

  constructor(readonly name: string) {
    super();
  }

  override equals(that: unknown): boolean {
    return that instanceof ScalaSymbol && that.name === this.name;
  }

  override hashCode(): number {
    return stringHashCode(this.name);
  }

  override toString(): string {
    return `'${this.name}`;
  }
}
export { ScalaSymbol as Symbol };

const interned = new Map<string, ScalaSymbol>();

export const Symbol$ = {
  apply(name: string): ScalaSymbol {
    if (!interned.has(name)) interned.set(name, new ScalaSymbol(name));
    return interned.get(name) as ScalaSymbol;
  },
  unapply: (symbol: ScalaSymbol): Option<string> => new Some(symbol.name),
};
