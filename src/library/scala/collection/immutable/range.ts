import { InclusiveRange, Range as AnyRange, rangeOf } from "../../../../runtime/collection/range";
import { IterableLike } from "../iterable-like";
import { SeqLike } from "../seq-like";
import { TraversableLike } from "../traversable-like";

export { InclusiveRange as Range$Inclusive };

export const Range$ = {
  apply: (start: number, end: number, step = 1): AnyRange => new AnyRange(start, end, step),
  inclusive: (start: number, end: number, step = 1): AnyRange => new InclusiveRange(start, end, step),
};

// Most members are declared again only because a part of a range is known to be a range.
export const Range = {
  ...TraversableLike,
  ...IterableLike,
  reverse: SeqLike.reverse,
  create: Range$.apply,
  start: (self: AnyRange): number => self.start,
  end: (self: AnyRange): number => self.end,
  step: (self: AnyRange): number => self.step,
  by: (self: AnyRange, step: number): AnyRange => rangeOf(self.start, self.end, step, self.isInclusive()),
  isInclusive: (self: AnyRange): boolean => self.isInclusive(),
  inclusive: (self: AnyRange): AnyRange => new InclusiveRange(self.start, self.end, self.step),
  toSeq: (self: AnyRange): AnyRange => self,
  toIterable: (self: AnyRange): AnyRange => self,
};
