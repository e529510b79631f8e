const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

export function identityPermutation(length: number): Int32Array {
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** One stable pass over pairs of an unsigned key and a position, which move together so that reads are sequential. */
function distribute(from: Int32Array, to: Int32Array, shift: number): void {
  const starts = new Int32Array(DIGITS + 1);
  for (let i = 0; i < from.length; i += 2) starts[((from[i] >>> shift) & (DIGITS - 1)) + 1] += 2;
  for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < from.length; i += 2) {
    const digit = (from[i] >>> shift) & (DIGITS - 1);
    const at = starts[digit];
    starts[digit] = at + 2;
    to[at] = from[i];
    to[at + 1] = from[i + 1];
  }
}

/** Rearranges all the positions in `order`, in place, by their signed `keys`. Equal keys keep their order. */
export function radixSort(keys: Int32Array, order: Int32Array = identityPermutation(keys.length)): Int32Array {
  let least = keys[0];
  let greatest = keys[0];
  for (let i = 1; i < keys.length; i++) {
    least = Math.min(least, keys[i]);
    greatest = Math.max(greatest, keys[i]);
  }
  let from = new Int32Array(2 * order.length);
  let to = new Int32Array(from.length);
  for (let i = 0; i < order.length; i++) {
    from[2 * i] = keys[order[i]] - least;
    from[2 * i + 1] = order[i];
  }
  for (let shift = 0; shift < 32 && (greatest - least) >>> shift !== 0; shift += DIGIT_BITS) {
    distribute(from, to, shift);
    [from, to] = [to, from];
  }
  for (let i = 0; i < order.length; i++) order[i] = from[2 * i + 1];
  return order;
}
