import { HashSet } from "../../../../runtime/collection/hash-set";
import { LinkedHashSet } from "../../../../runtime/collection/linked";
import type { MutableSet } from "../../../../runtime/collection/set";
import { GenericCompanion } from "../generic/companions";
import { subtractAll } from "../generic/growable";

export const SetLike = {
  add: (self: MutableSet, element: unknown): boolean => self.add(element),
  remove: (self: MutableSet, element: unknown): boolean => self.subtract(element),
  update: (self: MutableSet, element: unknown, included: boolean): boolean =>
    included ? self.add(element) : self.subtract(element),
  retain<A>(self: MutableSet<A>, p: (x: A) => boolean): void {
    const unwanted = self.asArray().filter((element) => !p(element));
    subtractAll(self, unwanted);
  },
};

export const Set$ = new GenericCompanion((elements) => new HashSet().addAll(elements));
export const LinkedHashSet$ = new GenericCompanion((elements) => new LinkedHashSet().addAll(elements));
export { HashSet, LinkedHashSet, Set$ as HashSet$ };
