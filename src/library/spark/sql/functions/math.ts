import { BoxedLong } from "../../../../runtime/boxes";
import { arbitrarySeed } from "../../../../runtime/java-random";
import type { Long } from "../../../../runtime/long";
import { Column, columnOf, literalColumn } from "../column";
import { type Member, members, overColumns, overLiterals } from "./calls";

/** A seed that is left out is drawn now, so that the column gives the same numbers every time it is computed. */
function seeded(name: string): Member {
  return (seed: Column | Long = arbitrarySeed()) =>
    columnOf(name, seed instanceof Column ? seed : literalColumn(new BoxedLong(seed)));
}

export const functions$ = {
  ...members(
    overColumns,
    `sqrt try_add try_divide try_multiply try_subtract bit_count bit_get getbit abs acos acosh asin asinh atan
     atan2 atanh bin cbrt ceil ceiling cos cosh cot csc e exp expm1 factorial floor greatest hex unhex hypot
     least ln log10 log1p log2 negative pi positive power pmod rint sec sign signum sin sinh tan tanh degrees
     radians width_bucket bitmap_bucket_number bitmap_bit_position bitmap_count`,
  ),
  ...members(overLiterals, "conv round bround shiftleft shiftright shiftrightunsigned"),
  ...members(seeded, "rand randn random"),
  log: overColumns("ln"),
  logInBase: overColumns("log"),
  pow: overColumns("power"),
  negate: overColumns("-"),
  toDegrees: overColumns("degrees"),
  toRadians: overColumns("radians"),
  bitwiseNOT: overColumns("~"),
  bitwise_not: overColumns("~"),
  shiftLeft: overLiterals("shiftleft"),
  shiftRight: overLiterals("shiftright"),
  shiftRightUnsigned: overLiterals("shiftrightunsigned"),
};
