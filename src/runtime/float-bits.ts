// Taking a Double's bits apart, for the functions that have to round just as Java's do.

const scratch = new DataView(new ArrayBuffer(8));

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x);
  return scratch.getInt32(0);
}

export function ofHighWord(word: number): number {
  scratch.setInt32(0, word);
  scratch.setInt32(4, 0);
  return scratch.getFloat64(0);
}

/** The first 21 bits of `x`. Products of such heads are exact. */
export function head(x: number): number {
  return ofHighWord(highWord(x));
}

/** The power of two at or below a positive `x`. */
export function binaryExponent(x: number): number {
  return (highWord(x) >> 20) - 1023;
}

export function powerOfTwo(exponent: number): number {
  return ofHighWord((exponent + 1023) << 20);
}

/** Far enough from zero and from infinity that a product of two such numbers needs no scaling. */
export function isOrdinary(magnitude: number): boolean {
  return magnitude > 1e-150 && magnitude < 1e150;
}
