import type { Iterator } from "../../runtime/collection/iterator";
import { Cons, type List, Nil } from "../../runtime/collection/list";
import { equals } from "../../runtime/equality";
import { None, type Option as Optional, Some } from "../../runtime/option";
import type { PartialFunction } from "../../runtime/partial-function";
import { lifted } from "./partial-function-operations";
import { type AnyEither, Left, Right } from "./util/outcomes";

export { None as None$, Some };

type Predicate<A> = (x: A) => boolean;

function isDefined(self: Optional): boolean {
  return !self.isEmpty();
}

function exists<A>(self: Optional<A>, p: Predicate<A>): boolean {
  return !self.isEmpty() && p(self.get());
}

function forall<A>(self: Optional<A>, p: Predicate<A>): boolean {
  return self.isEmpty() || p(self.get());
}

function filter<A>(self: Optional<A>, p: Predicate<A>): Optional<A> {
  return forall(self, p) ? self : None;
}

function flatMap<A, B>(self: Optional<A>, f: (x: A) => Optional<B>): Optional<B> {
  return self.isEmpty() ? None : f(self.get());
}

function toList<A>(self: Optional<A>): List<A> {
  return self.isEmpty() ? Nil : new Cons(self.get(), Nil);
}

export const Option = {
  isEmpty: (self: Optional): boolean => self.isEmpty(),
  isDefined,
  nonEmpty: isDefined,
  get: <A>(self: Optional<A>): A => self.get(),
  getOrElse: <A>(self: Optional<A>, fallback: () => A): A => (self.isEmpty() ? fallback() : self.get()),
  orElse: <A>(self: Optional<A>, fallback: () => Optional<A>): Optional<A> => (self.isEmpty() ? fallback() : self),
  orNull: <A>(self: Optional<A>): A | null => (self.isEmpty() ? null : self.get()),
  fold: <A, B>(self: Optional<A>, ifEmpty: () => B, f: (x: A) => B): B => (self.isEmpty() ? ifEmpty() : f(self.get())),
  map: <A, B>(self: Optional<A>, f: (x: A) => B): Optional<B> => (self.isEmpty() ? None : new Some(f(self.get()))),
  flatMap,
  flatten: <A>(self: Optional<Optional<A>>): Optional<A> => flatMap(self, (inner) => inner),
  collect: <A, B>(self: Optional<A>, pf: PartialFunction<A, B>): Optional<B> => flatMap(self, (x) => lifted(pf, x)),
  filter,
  filterNot: <A>(self: Optional<A>, p: Predicate<A>): Optional<A> => (exists(self, p) ? None : self),
  withFilter: filter,
  contains: (self: Optional, element: unknown): boolean => exists(self, (x) => equals(x, element)),
  exists,
  forall,
  foreach<A>(self: Optional<A>, f: (x: A) => unknown): void {
    if (!self.isEmpty()) f(self.get());
  },
  iterator: <A>(self: Optional<A>): Iterator<A> => toList(self).iterator(),
  toList,
  toRight: (self: Optional, left: () => unknown): AnyEither =>
    self.isEmpty() ? new Left(left()) : new Right(self.get()),
  toLeft: (self: Optional, right: () => unknown): AnyEither =>
    self.isEmpty() ? new Right(right()) : new Left(self.get()),
};

export const Option$ = {
  apply: <A>(x: A | null): Optional<A> => (x === null ? None : new Some(x)),
  empty: (): Optional<never> => None,
  option2Iterable: toList,
};
