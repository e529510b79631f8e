import {
  NoSuchElementException,
  type Throwable,
  UnsupportedOperationException,
  asThrowable,
} from "../../../runtime/exceptions";
import { None, type Option, Some } from "../../../runtime/option";
import { NO_MATCH, type PartialFunction, applyIfDefined } from "../../../runtime/partial-function";
import { stringOf } from "../../../runtime/reflection";
import { NonFatal$ } from "./control/non-fatal";
import { type AnyEither, type AnyTry, Failure, Left, Right, Success } from "./outcomes";

export { Failure, Success };

type Unary<B = unknown> = (x: unknown) => B;

function attempt(body: () => AnyTry): AnyTry {
  try {
    return body();
  } catch (thrown) {
    const throwable = asThrowable(thrown);
    if (!throwable || !NonFatal$.apply(throwable)) throw thrown;
    return new Failure(throwable);
  }
}

function flatMap(self: AnyTry, f: Unary<AnyTry>): AnyTry {
  return self instanceof Failure ? self : attempt(() => f(self.value));
}

function map(self: AnyTry, f: Unary): AnyTry {
  return flatMap(self, (value) => new Success(f(value)));
}

function rejected(value: unknown): Failure {
  return new Failure(new NoSuchElementException(`Predicate does not hold for ${stringOf(value)}`));
}

function filter(self: AnyTry, p: Unary<boolean>): AnyTry {
  return flatMap(self, (value) => (p(value) ? self : rejected(value)));
}

function recoverBy<B>(self: AnyTry, pf: PartialFunction<Throwable, B>, wrap: (result: B) => AnyTry): AnyTry {
  if (!(self instanceof Failure)) return self;
  return attempt(() => {
    const result = applyIfDefined(pf, self.exception);
    return result === NO_MATCH ? self : wrap(result);
  });
}

export const Try = {
  isSuccess: (self: AnyTry): boolean => !(self instanceof Failure),
  isFailure: (self: AnyTry): boolean => self instanceof Failure,
  get(self: AnyTry): unknown {
    if (self instanceof Failure) throw self.exception;
    return self.value;
  },
  getOrElse: (self: AnyTry, fallback: () => unknown): unknown => (self instanceof Failure ? fallback() : self.value),
  orElse: (self: AnyTry, fallback: () => AnyTry): AnyTry => (self instanceof Failure ? attempt(fallback) : self),
  foreach(self: AnyTry, f: Unary): void {
    if (!(self instanceof Failure)) f(self.value);
  },
  map,
  flatMap,
  flatten: (self: AnyTry): AnyTry => flatMap(self, (inner) => inner as AnyTry),
  collect: (self: AnyTry, pf: PartialFunction): AnyTry =>
    flatMap(self, (value) => {
      const result = applyIfDefined(pf, value);
      return result === NO_MATCH ? rejected(value) : new Success(result);
    }),
  filter,
  withFilter: filter,
  recover: (self: AnyTry, pf: PartialFunction<Throwable>): AnyTry =>
    recoverBy(self, pf, (result) => new Success(result)),
  recoverWith: (self: AnyTry, pf: PartialFunction<Throwable, AnyTry>): AnyTry =>
    recoverBy(self, pf, (result) => result),
  transform: (self: AnyTry, ifSuccess: Unary<AnyTry>, ifFailure: Unary<AnyTry>): AnyTry =>
    self instanceof Failure ? attempt(() => ifFailure(self.exception)) : flatMap(self, ifSuccess),
  fold(self: AnyTry, ifFailure: Unary, ifSuccess: Unary): unknown {
    const outcome = map(self, ifSuccess);
    return outcome instanceof Failure ? ifFailure(outcome.exception) : outcome.value;
  },
  failed: (self: AnyTry): AnyTry =>
    self instanceof Failure
      ? new Success(self.exception)
      : new Failure(new UnsupportedOperationException("Success.failed")),
  toOption: (self: AnyTry): Option => (self instanceof Failure ? None : new Some(self.value)),
  toEither: (self: AnyTry): AnyEither => (self instanceof Failure ? new Left(self.exception) : new Right(self.value)),
};

export const Try$ = {
  apply: (body: () => unknown): AnyTry => attempt(() => new Success(body())),
};
