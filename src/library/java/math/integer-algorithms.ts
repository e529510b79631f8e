// What `BigInteger` and `BigInt` can do beyond JavaScript's bigint.
import { bigAbs } from "../../../runtime/big-decimal";
import { ArithmeticException, NumberFormatException } from "../../../runtime/exceptions";
import { forInputString, tryParseInteger } from "../../../runtime/text/parse-number";

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

export function parseBigInteger(text: string, radix: number = 10): bigint {
  if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
  const value = tryParseInteger(text, radix);
  if (value !== undefined) return value;
  if (/^.+[+-]/s.test(text)) throw new NumberFormatException("Illegal embedded sign character");
  const digits = text.replace(/^[+-]?0*/, "");
  if (digits === "") throw new NumberFormatException("Zero length BigInteger");
  // Java reads as many digits at a time as fit an Int, and quotes only the group that fails.
  const size = Math.floor(31 / Math.log2(radix + 1e-9));
  const groups = digits.split(new RegExp(`(?=(?:.{${size}})+$)`, "s"));
  throw forInputString(groups.find((group) => tryParseInteger(group, radix) === undefined) ?? digits, radix);
}

export function integerOfBytes(bytes: Uint8Array, signum?: number): bigint {
  const magnitude = bytes.reduce((total, byte) => (total << 8n) | BigInt(byte), 0n);
  return signum === undefined ? BigInt.asIntN(bytes.length * 8, magnitude) : BigInt(signum) * magnitude;
}

export function bytesOfInteger(n: bigint): Uint8Array {
  const length = (bitLength(n) >> 3) + 1;
  return Uint8Array.from({ length }, (_, index) => Number((n >> BigInt(8 * (length - 1 - index))) & 0xffn));
}

/** The bits that differ from the sign bit, from the highest. */
function significantBits(n: bigint): string {
  return (n < 0n ? ~n : n).toString(2).replace(/^0/, "");
}

export function bitLength(n: bigint): number {
  return significantBits(n).length;
}

export function bitCount(n: bigint): number {
  return significantBits(n).replaceAll("0", "").length;
}

export function lowestSetBit(n: bigint): number {
  return bitLength(n & -n) - 1;
}

export function power(base: bigint, exponent: number): bigint {
  if (exponent < 0) throw new ArithmeticException("Negative exponent");
  return base ** BigInt(exponent);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return bigAbs(a);
}

export function modulo(n: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
  return ((n % modulus) + modulus) % modulus;
}

export function modInverse(n: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [modulo(n, modulus), modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throw new ArithmeticException("BigInteger not invertible.");
  return modulo(x, modulus);
}

export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let square = exponent < 0n ? modInverse(base, modulus) : modulo(base, modulus);
  let result = 1n % modulus;
  for (let rest = bigAbs(exponent); rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

/** Miller and Rabin's test. With these witnesses it is certain below 10^24. */
export function isProbablePrime(value: bigint): boolean {
  const n = bigAbs(value);
  if (n < 2n || WITNESSES.some((prime) => n % prime === 0n)) return WITNESSES.includes(n);
  const halvings = lowestSetBit(n - 1n);
  return WITNESSES.every((witness) => {
    let x = modPow(witness, (n - 1n) >> BigInt(halvings), n);
    if (x === 1n) return true;
    for (let i = 1; i < halvings && x !== n - 1n; i++) x = (x * x) % n;
    return x === n - 1n;
  });
}

/** Rounded down, by Newton's method. */
export function squareRoot(n: bigint): bigint {
  if (n < 0n) throw new ArithmeticException("Negative BigInteger");
  let root = 1n << BigInt((bitLength(n) + 1) >> 1);
  while (root * root > n) root = (root + n / root) >> 1n;
  return root;
}
