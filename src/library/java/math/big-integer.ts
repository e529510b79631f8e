import { bigAbs, bigCompare } from "../../../runtime/big-decimal";
import { BigInteger as Value, nonZero } from "../../../runtime/big-numbers";
import type { BoxedByte } from "../../../runtime/boxes";
import type { Long } from "../../../runtime/long";
import { byteArray, bytesOf } from "../lang/primitive-arrays";
import * as algorithms from "./integer-algorithms";

export interface Integer {
  readonly value: bigint;
}

/** The methods that `BigInteger` and `BigInt` name alike. `wrap` makes a result of the right class. */
export function integerMethods(wrap: (value: bigint) => Integer): Record<string, unknown> {
  return {
    mod: (self: Integer, modulus: Integer) => wrap(algorithms.modulo(self.value, modulus.value)),
    modPow: (self: Integer, exponent: Integer, modulus: Integer) =>
      wrap(algorithms.modPow(self.value, exponent.value, modulus.value)),
    modInverse: (self: Integer, modulus: Integer) => wrap(algorithms.modInverse(self.value, modulus.value)),
    pow: (self: Integer, exponent: number) => wrap(algorithms.power(self.value, exponent)),
    gcd: (self: Integer, that: Integer) => wrap(algorithms.gcd(self.value, that.value)),
    abs: (self: Integer) => wrap(bigAbs(self.value)),
    signum: (self: Integer) => bigCompare(self.value, 0n),
    max: (self: Integer, that: Integer) => (self.value > that.value ? self : that),
    min: (self: Integer, that: Integer) => (self.value < that.value ? self : that),
    and: (self: Integer, that: Integer) => wrap(self.value & that.value),
    or: (self: Integer, that: Integer) => wrap(self.value | that.value),
    xor: (self: Integer, that: Integer) => wrap(self.value ^ that.value),
    shiftLeft: (self: Integer, bits: number) => wrap(self.value << BigInt(bits)),
    shiftRight: (self: Integer, bits: number) => wrap(self.value >> BigInt(bits)),
    testBit: (self: Integer, bit: number) => ((self.value >> BigInt(bit)) & 1n) === 1n,
    bitLength: (self: Integer) => algorithms.bitLength(self.value),
    bitCount: (self: Integer) => algorithms.bitCount(self.value),
    isProbablePrime: (self: Integer, certainty: number) => certainty <= 0 || algorithms.isProbablePrime(self.value),
    toByteArray: (self: Integer) => byteArray(algorithms.bytesOfInteger(self.value)),
    show: (self: Integer, radix: number) => self.value.toString(radix >= 2 && radix <= 36 ? radix : 10),
  };
}

export const BigInteger = {
  ...integerMethods((value) => new Value(value)),
  create: (text: string, radix?: number): Value => new Value(algorithms.parseBigInteger(text, radix)),
  ofBytes: (bytes: BoxedByte[]): Value => new Value(algorithms.integerOfBytes(bytesOf(bytes))),
  ofMagnitude: (sign: number, bytes: BoxedByte[]): Value => new Value(algorithms.integerOfBytes(bytesOf(bytes), sign)),
  add: (self: Value, that: Value): Value => new Value(self.value + that.value),
  subtract: (self: Value, that: Value): Value => new Value(self.value - that.value),
  multiply: (self: Value, that: Value): Value => new Value(self.value * that.value),
  divide: (self: Value, that: Value): Value => new Value(self.value / nonZero(that.value)),
  remainder: (self: Value, that: Value): Value => new Value(self.value % nonZero(that.value)),
  sqrt: (self: Value): Value => new Value(algorithms.squareRoot(self.value)),
  negate: (self: Value): Value => new Value(-self.value),
  nextProbablePrime(self: Value): Value {
    let candidate = self.value + 1n;
    while (!algorithms.isProbablePrime(candidate)) candidate++;
    return new Value(candidate);
  },
};

export const BigInteger$ = {
  ZERO: new Value(0n),
  ONE: new Value(1n),
  TWO: new Value(2n),
  TEN: new Value(10n),
  valueOf: (value: Long): Value => new Value(BigInt(value)),
};
