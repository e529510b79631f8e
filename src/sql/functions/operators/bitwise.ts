import { IllegalArgumentException } from "../../../runtime/exceptions";
import {
  type Long,
  longAdd,
  longAnd,
  longDivide,
  longNegate,
  longOr,
  longRemainder,
  longShiftLeft,
  longShiftRight,
  longShiftRightUnsigned,
  longSubtract,
  longXor,
} from "../../../runtime/long";
import { bitsOf } from "../../types/cast";
import { BinaryType, BooleanType, ByteType, DoubleType, IntegerType, LongType } from "../../types/data-type";
import type { Evaluate, Family, ScalarEntry } from "../entry";
import { INTEGRAL, exactly, oneOf, only } from "../parameters";
import { SAME, infix, prepared, scalar, strict } from "../signature";
import { operandType } from "./operands";

/** How many bits a bucket of `bitmap_construct_agg` holds. */
export const BITMAP_BITS = 32768;

function binary(symbol: string, evaluate: (a: Long, b: Long) => Long): ScalarEntry {
  return {
    kind: "scalar",
    arity: [2],
    text: infix(symbol),
    bind(call) {
      const [left, right] = call.args.map(({ type }) => (type.kind === "string" ? DoubleType : type));
      const type = operandType([left, right], INTEGRAL);
      return strict(call, [type, type], type, evaluate);
    },
  };
}

function shift(ofInt: (a: number, bits: number) => number, ofLong: Evaluate): ScalarEntry {
  return prepared([oneOf(IntegerType, LongType), IntegerType], SAME, ({ types }) =>
    types[0].kind === "int" ? ofInt : ofLong,
  );
}

function countBits(value: Long | boolean): number {
  return BigInt.asUintN(64, BigInt(value)).toString(2).replaceAll("0", "").length;
}

const bitAt = prepared([INTEGRAL, IntegerType], ByteType, ({ types: [type] }) => (value: Long, position: number) => {
  if (position < 0) throw new IllegalArgumentException(`Invalid bit position: ${position} is less than zero`);
  if (position >= bitsOf(type)) {
    throw new IllegalArgumentException(`Invalid bit position: ${position} exceeds the bit upper limit`);
  }
  return Number((BigInt(value) >> BigInt(position)) & 1n);
});

export const bitwise: Family = {
  "&": binary("&", longAnd),
  "|": binary("|", longOr),
  "^": binary("^", longXor),
  "~": scalar([exactly(INTEGRAL)], SAME, (value: Long) => longXor(value, -1), {
    text: ({ args }) => `~${args[0].text}`,
  }),
  shiftleft: shift((a, bits) => a << bits, longShiftLeft),
  shiftright: shift((a, bits) => a >> bits, longShiftRight),
  shiftrightunsigned: shift((a, bits) => (a >>> bits) | 0, longShiftRightUnsigned),
  bit_count: scalar([exactly(oneOf(INTEGRAL, BooleanType))], IntegerType, countBits),
  bit_get: bitAt,
  getbit: bitAt,
  bitmap_bit_position: scalar([LongType], LongType, (value: Long) =>
    longRemainder(value > 0 ? longSubtract(value, 1) : longNegate(value), BITMAP_BITS),
  ),
  bitmap_bucket_number: scalar([LongType], LongType, (value: Long) =>
    value > 0 ? longAdd(1, longDivide(longSubtract(value, 1), BITMAP_BITS)) : longDivide(value, BITMAP_BITS),
  ),
  bitmap_count: scalar([only(BinaryType)], LongType, (bytes: Uint8Array) =>
    bytes.reduce((sum, byte) => sum + countBits(byte), 0),
  ),
};
