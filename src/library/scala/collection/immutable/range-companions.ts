import { BoxedLong } from "../../../../runtime/boxes";
import type { Long } from "../../../../runtime/long";
import { longNumeric } from "../../../../runtime/numeric";
import { BigDecimal, BigInt } from "../../math/big-numerics";
import { rangeOperators } from "./range-operators";

const longs = rangeOperators(
  longNumeric,
  (start: Long) => start,
  (x) => new BoxedLong(x),
);

export const Range$Long$ = { apply: longs.until, inclusive: longs.to };
export const Range$BigInt$ = { apply: BigInt.until, inclusive: BigInt.to };
export const Range$BigDecimal$ = { apply: BigDecimal.until, inclusive: BigDecimal.to };
