import { NoSuchElementException } from "./exceptions";
import { CaseClass, noSuchElement } from "./product";

export abstract class Option<A = unknown> extends CaseClass {
  static override readonly className: string = "scala.Option";

  abstract isEmpty(): boolean;
  abstract get(): A;
}

export class Some<A = unknown> extends Option<A> {
  static override readonly className = "scala.Some";

  constructor(readonly value: A) {
    super();
  }

  isEmpty(): boolean {
    return false;
  }

  get(): A {
    return this.value;
  }

  productArity(): number {
    return 1;
  }

  productElement(index: number): unknown {
    return index === 0 ? this.value : noSuchElement(index);
  }

  productPrefix(): string {
    return "Some";
  }
}

class NoneObject extends Option<never> {
  static override readonly className = "scala.None$";
  static readonly shared = true;

  isEmpty(): boolean {
    return true;
  }

  get(): never {
    throw new NoSuchElementException("None.get");
  }

  productArity(): number {
    return 0;
  }

  productElement(index: number): unknown {
    return noSuchElement(index);
  }

  productPrefix(): string {
    return "None";
  }

  override toString(): string {
    return "None";
  }
}

export const None: Option<never> = new NoneObject();

/** None for null and for undefined. For a value that may be Unit, construct `Some` directly. */
export function optionOf<A>(value: A | null | undefined): Option<A> {
  return value === null || value === undefined ? None : new Some(value);
}
