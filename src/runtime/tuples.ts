import { equals, hash } from "./equality";
import { PRODUCT_SEED, finalizeHash, mix } from "./murmur-hash3";
import { CaseClass, noSuchElement, productElements } from "./product";
import { stringOf } from "./reflection";

const MAX_TUPLE_ARITY = 22;
const FIELDS = Array.from({ length: MAX_TUPLE_ARITY }, (_, index) => `_${index + 1}`);

/** A tuple's elements are its properties `_1`, `_2` and so on. */
export abstract class Tuple extends CaseClass {
  productElement(index: number): unknown {
    if (index < 0 || index >= this.productArity()) noSuchElement(index);
    return (this as unknown as Record<string, unknown>)[FIELDS[index]];
  }

  productPrefix(): string {
    return `Tuple${this.productArity()}`;
  }

  override toString(): string {
    return `(${productElements(this).map(stringOf).join(",")})`;
  }
}

/** Every record of a pair RDD is one of these, so it spells out what wider tuples do in a loop. */
export class Tuple2<A = unknown, B = unknown> extends Tuple {
  static override readonly className = "scala.Tuple2";

  constructor(
    readonly _1: A,
    readonly _2: B,
  ) {
    super();
  }

  productArity(): number {
    return 2;
  }

  swap(): Tuple2<B, A> {
    return new Tuple2(this._2, this._1);
  }

  override equals(that: unknown): boolean {
    return that instanceof Tuple2 && equals(this._1, that._1) && equals(this._2, that._2);
  }

  override hashCode(): number {
    return finalizeHash(mix(mix(PRODUCT_SEED, hash(this._1)), hash(this._2)), 2);
  }
}

export type TupleClass = new (...elements: unknown[]) => Tuple;
const tupleClasses: TupleClass[] = [];
tupleClasses[2] = Tuple2;

/** Each class is generated, because a constructor that names its fields is several times faster than a loop. */
export function tupleClass(arity: number): TupleClass {
  if (!tupleClasses[arity]) {
    const fields = FIELDS.slice(0, arity);
    const source = `return class extends Tuple {
      static className = "scala.Tuple${arity}";
      constructor(${fields.join(", ")}) { super(); ${fields.map((field) => `this.${field} = ${field};`).join(" ")} }
      productArity() { return ${arity}; }
    }`;
    tupleClasses[arity] = new Function("Tuple", source)(Tuple) as TupleClass;
  }
  return tupleClasses[arity];
}

export function tupleOf(elements: readonly unknown[]): Tuple {
  return new (tupleClass(elements.length))(...elements);
}
