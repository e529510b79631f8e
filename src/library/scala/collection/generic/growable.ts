import { type Elements, elementsOf, toArray } from "../../../../runtime/collection/iterable";

interface Growing {
  add(element: unknown): unknown;
  addAll(elements: readonly unknown[]): this;
  clear(): void;
}

interface Shrinking {
  subtract(element: unknown): unknown;
}

export const Growable = {
  "+="(self: Growing, element: unknown): Growing {
    self.add(element);
    return self;
  },
  addSeveral: (self: Growing, first: unknown, second: unknown, rest: unknown[]): Growing =>
    self.addAll([first, second, ...rest]),
  "++=": (self: Growing, elements: Elements): Growing => self.addAll(elementsOf(elements)),
  clear: (self: Growing): void => self.clear(),
};

export function subtractAll<S extends Shrinking>(self: S, elements: Elements): S {
  for (const element of toArray(elements)) self.subtract(element);
  return self;
}

export const Shrinkable = {
  "-="(self: Shrinking, element: unknown): Shrinking {
    self.subtract(element);
    return self;
  },
  subtractSeveral: (self: Shrinking, first: unknown, second: unknown, rest: unknown[]): Shrinking =>
    subtractAll(self, [first, second, ...rest]),
  "--=": subtractAll,
};
