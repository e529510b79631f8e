const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

export function identityPermutation(length: number): Int32Array {
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** Rearranges the positions in `order` by their signed `keys`. Equal keys keep their order. */
export function radixSort(keys: Int32Array, order: Int32Array = identityPermutation(keys.length)): Int32Array {
  let least = keys[0];
  let greatest = keys[0];
  for (let i = 1; i < keys.length; i++) {
    least = Math.min(least, keys[i]);
    greatest = Math.max(greatest, keys[i]);
  }
  let from = order;
  let to: Int32Array = new Int32Array(order.length);
  for (let shift = 0; shift < 32 && (greatest - least) >>> shift !== 0; shift += DIGIT_BITS) {
    const starts = new Int32Array(DIGITS + 1);
    for (let i = 0; i < keys.length; i++) starts[(((keys[i] - least) >>> shift) & (DIGITS - 1)) + 1]++;
    for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < from.length; i++) to[starts[((keys[from[i]] - least) >>> shift) & (DIGITS - 1)]++] = from[i];
    [from, to] = [to, from];
  }
  return from;
}
