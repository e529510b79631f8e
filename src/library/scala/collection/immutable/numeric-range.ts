import {
  ExclusiveNumericRange,
  InclusiveNumericRange,
  NumericRange,
  numericRangeOf,
} from "../../../../runtime/collection/numeric-range";
import type { Integral } from "../../../../runtime/numeric";

export {
  ExclusiveNumericRange as NumericRange$Exclusive,
  InclusiveNumericRange as NumericRange$Inclusive,
  NumericRange,
};

export const NumericRange$ = {
  apply: <T>(start: T, end: T, step: T, num: Integral<T>): NumericRange<T> =>
    numericRangeOf(start, end, step, false, num),
  inclusive: <T>(start: T, end: T, step: T, num: Integral<T>): NumericRange<T> =>
    numericRangeOf(start, end, step, true, num),
};
