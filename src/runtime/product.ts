import { equals, hash, stringHashCode } from "./equality";
import { IndexOutOfBoundsException } from "./exceptions";
import { PRODUCT_SEED, finalizeHash, mix } from "./murmur-hash3";
import { stringOf } from "./reflection";
import { ScalaObject } from "./scala-object";

/** Any `scala.Product`. A user's case class may have another superclass, so test with `isInstance`. */
export interface Product {
  productArity(): number;
  productElement(index: number): unknown;
  productPrefix(): string;
}

export function productElements(product: Product): unknown[] {
  return Array.from({ length: product.productArity() }, (_, index) => product.productElement(index));
}

export function productHash(product: Product): number {
  const arity = product.productArity();
  if (arity === 0) return stringHashCode(product.productPrefix());
  let h = PRODUCT_SEED;
  for (let i = 0; i < arity; i++) h = mix(h, hash(product.productElement(i)));
  return finalizeHash(h, arity);
}

/** Whether two products of one class have equal fields. */
export function productEquals(a: Product, b: Product): boolean {
  for (let i = a.productArity() - 1; i >= 0; i--) {
    if (!equals(a.productElement(i), b.productElement(i))) return false;
  }
  return true;
}

export function productToString(product: Product): string {
  return `${product.productPrefix()}(${productElements(product).map(stringOf).join(",")})`;
}

export function noSuchElement(index: number): never {
  throw new IndexOutOfBoundsException(String(index));
}

/** The base of the library's own case classes. */
export abstract class CaseClass extends ScalaObject implements Product {
  abstract productArity(): number;
  abstract productElement(index: number): unknown;
  abstract productPrefix(): string;

  override equals(that: unknown): boolean {
    return that instanceof CaseClass && that.constructor === this.constructor && productEquals(this, that);
  }

  override hashCode(): number {
    return productHash(this);
  }

  override toString(): string {
    return productToString(this);
  }
}
