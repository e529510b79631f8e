// The cases of Either and of Try, which convert to one another.
import type { Throwable } from "../../../runtime/exceptions";
import { CaseClass, noSuchElement } from "../../../runtime/product";
import { simpleNameOf } from "../../../runtime/scala-object";

/** A case class with one field. */
export abstract class SingleCase extends CaseClass {
  protected abstract field(): unknown;

  productArity(): number {
    return 1;
  }

  productElement(index: number): unknown {
    return index === 0 ? this.field() : noSuchElement(index);
  }

  productPrefix(): string {
    return simpleNameOf(this);
  }
}

export abstract class Holder extends SingleCase {
  constructor(readonly value: unknown) {
    super();
  }

  protected field(): unknown {
    return this.value;
  }
}

export class Left extends Holder {
  static override readonly className = "scala.util.Left";
}

export class Right extends Holder {
  static override readonly className = "scala.util.Right";
}

export class Success extends Holder {
  static override readonly className = "scala.util.Success";
}

export class Failure extends SingleCase {
  static override readonly className = "scala.util.Failure";

  constructor(readonly exception: Throwable) {
    super();
  }

  protected field(): unknown {
    return this.exception;
  }
}

export type AnyEither = Left | Right;
export type AnyTry = Success | Failure;
