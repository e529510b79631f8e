import { None, type Option as Optional, Some } from "../../runtime/option";

export { None as None$, Some };

export const Option = {
  isEmpty: (self: Optional): boolean => self.isEmpty(),
  isDefined: (self: Optional): boolean => !self.isEmpty(),
  get: <A>(self: Optional<A>): A => self.get(),
  getOrElse: <A>(self: Optional<A>, fallback: () => A): A => (self.isEmpty() ? fallback() : self.get()),
  map: <A, B>(self: Optional<A>, f: (x: A) => B): Optional<B> => (self.isEmpty() ? None : new Some(f(self.get()))),
};

export const Option$ = {
  apply: <A>(x: A | null): Optional<A> => (x === null ? None : new Some(x)),
  empty: (): Optional<never> => None,
};
