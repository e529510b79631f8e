import { type List, listOf } from "../../../runtime/collection/list";
import { equals } from "../../../runtime/equality";
import { NoSuchElementException, type Throwable } from "../../../runtime/exceptions";
import { None, type Option, Some } from "../../../runtime/option";
import { type AnyEither, type AnyTry, Failure, Left, Right, SingleCase, Success } from "./outcomes";

export { Left, Right };

type Unary<B = unknown> = (x: unknown) => B;

/** An Either seen from one side. Its own `map` and the like are those of the right side. */
export abstract class Projection extends SingleCase {
  constructor(readonly e: AnyEither) {
    super();
  }

  protected abstract side(): typeof Left | typeof Right;

  get(): unknown {
    if (this.holds()) return this.e.value;
    throw new NoSuchElementException(this.side() === Left ? "Either.left.get on Right" : "Either.right.get on Left");
  }

  getOrElse(fallback: () => unknown): unknown {
    return this.holds() ? this.e.value : fallback();
  }

  map(f: Unary): AnyEither {
    return this.flatMap((value) => new (this.side())(f(value)));
  }

  flatMap(f: Unary<AnyEither>): AnyEither {
    return this.holds() ? f(this.e.value) : this.e;
  }

  filter(p: Unary<boolean>): Option<AnyEither> {
    return this.exists(p) ? new Some(this.e) : None;
  }

  exists(p: Unary<boolean>): boolean {
    return this.holds() && p(this.e.value);
  }

  forall(p: Unary<boolean>): boolean {
    return !this.holds() || p(this.e.value);
  }

  foreach(f: Unary): void {
    if (this.holds()) f(this.e.value);
  }

  toOption(): Option {
    return this.holds() ? new Some(this.e.value) : None;
  }

  toSeq(): List {
    return listOf(this.holds() ? [this.e.value] : []);
  }

  protected field(): unknown {
    return this.e;
  }

  private holds(): boolean {
    return this.e instanceof this.side();
  }
}

export class Either$LeftProjection extends Projection {
  static override readonly className = "scala.util.Either$LeftProjection";

  protected side(): typeof Left {
    return Left;
  }
}

export class Either$RightProjection extends Projection {
  static override readonly className = "scala.util.Either$RightProjection";

  protected side(): typeof Right {
    return Right;
  }
}

function right(self: AnyEither): Projection {
  return new Either$RightProjection(self);
}

function isLeft(self: AnyEither): boolean {
  return self instanceof Left;
}

export const Either = {
  isLeft,
  isRight: (self: AnyEither): boolean => !isLeft(self),
  left: (self: AnyEither): Projection => new Either$LeftProjection(self),
  right,
  swap: (self: AnyEither): AnyEither => (isLeft(self) ? new Right(self.value) : new Left(self.value)),
  fold: (self: AnyEither, ifLeft: Unary, ifRight: Unary): unknown => (isLeft(self) ? ifLeft : ifRight)(self.value),
  getOrElse: (self: AnyEither, fallback: () => unknown): unknown => right(self).getOrElse(fallback),
  map: (self: AnyEither, f: Unary): AnyEither => right(self).map(f),
  flatMap: (self: AnyEither, f: Unary<AnyEither>): AnyEither => right(self).flatMap(f),
  filterOrElse: (self: AnyEither, p: Unary<boolean>, zero: () => unknown): AnyEither =>
    right(self).forall(p) ? self : new Left(zero()),
  contains: (self: AnyEither, element: unknown): boolean => right(self).exists((value) => equals(value, element)),
  exists: (self: AnyEither, p: Unary<boolean>): boolean => right(self).exists(p),
  forall: (self: AnyEither, p: Unary<boolean>): boolean => right(self).forall(p),
  foreach: (self: AnyEither, f: Unary): void => right(self).foreach(f),
  toOption: (self: AnyEither): Option => right(self).toOption(),
  toSeq: (self: AnyEither): List => right(self).toSeq(),
  toTry: (self: AnyEither): AnyTry => (isLeft(self) ? new Failure(self.value as Throwable) : new Success(self.value)),
};

export const Either$ = {
  cond: (test: boolean, ifTrue: () => unknown, ifFalse: () => unknown): AnyEither =>
    test ? new Right(ifTrue()) : new Left(ifFalse()),
  MergeableEither: (either: AnyEither): AnyEither => either,
};

export const Either$MergeableEither = {
  merge: (self: AnyEither): unknown => self.value,
};
