// The steps of MurmurHash3, from which Scala builds the hash codes of products and collections.

export const PRODUCT_SEED = 0xcafebabe | 0;

export function mixLast(hash: number, data: number): number {
  const scrambled = Math.imul(data, 0xcc9e2d51);
  return hash ^ Math.imul((scrambled << 15) | (scrambled >>> 17), 0x1b873593);
}

export function mix(hash: number, data: number): number {
  const mixed = mixLast(hash, data);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

export function finalizeHash(hash: number, length: number): number {
  let h = hash ^ length;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}
