import { toArray } from "../../../../runtime/collection/iterable";
import {
  ExclusiveNumericRange,
  InclusiveNumericRange,
  type NumericRange as AnyRange,
  numericRangeOf,
} from "../../../../runtime/collection/numeric-range";
import type { Integral } from "../../../../runtime/numeric";
import { TraversableLike } from "../traversable-like";

export { ExclusiveNumericRange as NumericRange$Exclusive, InclusiveNumericRange as NumericRange$Inclusive };

export const NumericRange$ = {
  apply: <T>(start: T, end: T, step: T, num: Integral<T>): AnyRange<T> => numericRangeOf(start, end, step, false, num),
  inclusive: <T>(start: T, end: T, step: T, num: Integral<T>): AnyRange<T> =>
    numericRangeOf(start, end, step, true, num),
};

export const NumericRange = {
  ...TraversableLike,
  start: (self: AnyRange): unknown => self.start,
  end: (self: AnyRange): unknown => self.end,
  step: (self: AnyRange): unknown => self.step,
  isInclusive: (self: AnyRange): boolean => self.isInclusive(),
  by: (self: AnyRange, step: unknown): AnyRange => self.by(step),
  slice: (self: AnyRange, from: number, until: number): unknown =>
    self.rebuild(toArray(self.between(from, until) as AnyRange)),
};
