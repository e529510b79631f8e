// The hash codes of collections, and the scrambling that decides the order of Scala's mutable hash tables.
import { hash, stringHashCode } from "../equality";
import { finalizeHash, mix, mixLast } from "../murmur-hash3";

export const SEQ_SEED = stringHashCode("Seq");
export const SET_SEED = stringHashCode("Set");
export const MAP_SEED = stringHashCode("Map");

export function orderedHash(elements: readonly unknown[], seed: number): number {
  let h = seed;
  for (const element of elements) h = mix(h, hash(element));
  return finalizeHash(h, elements.length);
}

export function unorderedHash(elements: readonly unknown[], seed: number): number {
  let sum = 0;
  let xor = 0;
  let product = 1;
  for (const element of elements) {
    const h = hash(element);
    sum = (sum + h) | 0;
    xor ^= h;
    if (h !== 0) product = Math.imul(product, h);
  }
  return finalizeHash(mixLast(mix(mix(seed, sum), xor), product), elements.length);
}

/** `scala.util.hashing.byteswap32`. */
export function byteswap32(value: number): number {
  const h = Math.imul(value, 0x9e3775cd);
  const swapped = (h << 24) | ((h & 0xff00) << 8) | ((h >>> 8) & 0xff00) | (h >>> 24);
  return Math.imul(swapped, 0x9e3775cd);
}

/** The slot of a hash code in a table whose length is a power of two. */
export function slotOf(hashCode: number, rotation: number, tableLength: number): number {
  const swapped = byteswap32(hashCode);
  const rotated = (swapped >>> rotation) | (swapped << (32 - rotation));
  return rotated >>> Math.clz32(tableLength - 1);
}
