import { Iterator, type TraversableOnce as Source } from "../../../runtime/collection/iterator";
import { List } from "../../../runtime/collection/list";
import { ArrayBackedSeq } from "../../../runtime/collection/seq";
import { Stream } from "../../../runtime/collection/stream";
import { UnsupportedOperationException } from "../../../runtime/exceptions";
import type { Numeric } from "../../../runtime/numeric";
import { None, type Option, Some } from "../../../runtime/option";
import type { Ordering } from "../../../runtime/ordering";
import { NO_MATCH, type PartialFunction, applyIfDefined } from "../../../runtime/partial-function";

type Predicate<A> = (x: A) => boolean;
type Operator<A> = (left: A, right: A) => A;

function find<A>(self: Source<A>, p: Predicate<A>): Option<A> {
  for (const elements = self.toIterator(); elements.hasNext();) {
    const element = elements.next();
    if (p(element)) return new Some(element);
  }
  return None;
}

function foldLeft<A, B>(self: Source<A>, zero: B, op: (total: B, x: A) => B): B {
  let total = zero;
  self.foreach((element) => (total = op(total, element)));
  return total;
}

function foldRight<A, B>(self: Source<A>, zero: B, op: (x: A, total: B) => B): B {
  return self.asArray().reduceRight((total, element) => op(element, total), zero);
}

function requireElements(self: Source, operation: string): void {
  if (self.isEmpty()) throw new UnsupportedOperationException(`empty.${operation}`);
}

function reduceLeft<A>(self: Source<A>, op: Operator<A>, operation = "reduceLeft"): A {
  requireElements(self, operation);
  const elements = self.toIterator();
  let total = elements.next();
  while (elements.hasNext()) total = op(total, elements.next());
  return total;
}

function reduceRight<A>(self: Source<A>, op: Operator<A>): A {
  if (self instanceof List && self.isEmpty()) throw new UnsupportedOperationException("Nil.reduceRight");
  requireElements(self, "reduceRight");
  return self.asArray().reduceRight((total, element) => op(element, total));
}

function reduceLeftOption<A>(self: Source<A>, op: Operator<A>): Option<A> {
  return self.isEmpty() ? None : new Some(reduceLeft(self, op));
}

/** The first element whose key no other beats. */
function best<A, K>(self: Source<A>, keyOf: (x: A) => K, beats: (a: K, b: K) => boolean, operation: string): A {
  requireElements(self, operation);
  const elements = self.toIterator();
  let winner = elements.next();
  let winningKey = keyOf(winner);
  while (elements.hasNext()) {
    const element = elements.next();
    const key = keyOf(element);
    if (beats(key, winningKey)) [winner, winningKey] = [element, key];
  }
  return winner;
}

export const TraversableOnce = {
  nonEmpty: (self: Source): boolean => !self.isEmpty(),
  hasDefiniteSize(self: Source): boolean {
    if (self instanceof Iterator) return self.isEmpty();
    return !(self instanceof Stream) || self.hasDefiniteSize();
  },
  isTraversableAgain: (self: Source): boolean => !(self instanceof Iterator),
  exists: <A>(self: Source<A>, p: Predicate<A>): boolean => find(self, p) !== None,
  forall: <A>(self: Source<A>, p: Predicate<A>): boolean => find(self, (element) => !p(element)) === None,
  find,
  collectFirst<A, B>(self: Source<A>, pf: PartialFunction<A, B>): Option<B> {
    for (const elements = self.toIterator(); elements.hasNext();) {
      const result = applyIfDefined(pf, elements.next());
      if (result !== NO_MATCH) return new Some(result);
    }
    return None;
  },
  count: <A>(self: Source<A>, p: Predicate<A>): number =>
    foldLeft(self, 0, (count, element) => (p(element) ? count + 1 : count)),

  foldLeft,
  foldRight,
  "/:": foldLeft,
  ":\\": foldRight,
  fold: foldLeft,
  aggregate: <A, B>(self: Source<A>, zero: () => B, op: (total: B, x: A) => B): B => foldLeft(self, zero(), op),
  reduce: reduceLeft,
  reduceLeft,
  reduceRight,
  reduceOption: reduceLeftOption,
  reduceLeftOption,
  reduceRightOption: <A>(self: Source<A>, op: Operator<A>): Option<A> =>
    self.isEmpty() ? None : new Some(reduceRight(self, op)),

  sum<A>(self: Source<A>, num: Numeric<A>): A {
    if (self instanceof ArrayBackedSeq || self instanceof List) return num.sumOf(self.asArray());
    return foldLeft(self, num.zero(), (total, element) => num.plus(total, element));
  },
  product: <A>(self: Source<A>, num: Numeric<A>): A =>
    foldLeft(self, num.one(), (total, element) => num.times(total, element)),
  min: <A>(self: Source<A>, cmp: Ordering<A>): A => reduceLeft(self, (x, y) => (cmp.lteq(x, y) ? x : y), "min"),
  max: <A>(self: Source<A>, cmp: Ordering<A>): A => reduceLeft(self, (x, y) => (cmp.gteq(x, y) ? x : y), "max"),
  minBy: <A, K>(self: Source<A>, f: (x: A) => K, cmp: Ordering<K>): A => best(self, f, (a, b) => cmp.lt(a, b), "minBy"),
  maxBy: <A, K>(self: Source<A>, f: (x: A) => K, cmp: Ordering<K>): A => best(self, f, (a, b) => cmp.gt(a, b), "maxBy"),
};
