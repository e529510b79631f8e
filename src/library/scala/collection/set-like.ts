import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { type Iterator, generatedIterator } from "../../../runtime/collection/iterator";
import { flatMapped, mapped } from "../../../runtime/collection/iterators";
import { InclusiveRange } from "../../../runtime/collection/range";
import { MutableSet, type ScalaSet } from "../../../runtime/collection/set";
import { combinations } from "./combinatorics";
import { subtractAll } from "./generic/growable";

function plusAll(self: ScalaSet, elements: Elements): ScalaSet {
  if (self instanceof MutableSet) return self.clone().addAll(elementsOf(elements));
  return elementsOf(elements).reduce((set: ScalaSet, element) => set.including(element), self);
}

function minusAll(self: ScalaSet, elements: Elements): ScalaSet {
  if (self instanceof MutableSet) return subtractAll(self.clone(), elements);
  return elementsOf(elements).reduce((set: ScalaSet, element) => set.excluding(element), self);
}

function intersect(self: ScalaSet, that: ScalaSet): ScalaSet {
  return self.rebuild(self.asArray().filter((element) => that.contains(element)));
}

function subsets(self: ScalaSet, size?: number): Iterator<ScalaSet> {
  if (size === undefined) {
    return flatMapped(new InclusiveRange(0, self.size()).iterator(), (each) => subsets(self, each));
  }
  return mapped(generatedIterator(combinations(self.asArray(), size)), (chosen) => self.rebuild(chosen));
}

export const SetLike = {
  "+": (self: ScalaSet, element: unknown): ScalaSet => self.including(element),
  plusSeveral: (self: ScalaSet, first: unknown, second: unknown, rest: unknown[]): ScalaSet =>
    plusAll(self, [first, second, ...rest]),
  plusAll,
  "-": (self: ScalaSet, element: unknown): ScalaSet => self.excluding(element),
  minusSeveral: (self: ScalaSet, first: unknown, second: unknown, rest: unknown[]): ScalaSet =>
    minusAll(self, [first, second, ...rest]),
  "--": minusAll,
  union: plusAll,
  "|": plusAll,
  intersect,
  "&": intersect,
  diff: minusAll,
  "&~": minusAll,
  subsetOf: (self: ScalaSet, that: ScalaSet): boolean => self.asArray().every((element) => that.contains(element)),
  subsets,
  empty: (self: ScalaSet): ScalaSet => self.rebuild([]),
};
