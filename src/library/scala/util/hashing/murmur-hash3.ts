import type { BoxedByte } from "../../../../runtime/boxes";
import { finalizeHash, mix, mixLast } from "../../../../runtime/murmur-hash3";
import { productHash } from "../../../../runtime/product";

export const MurmurHash3$ = {
  stringHash(text: string, seed: number = 0xf7ca7fd2 | 0): number {
    let hash = seed;
    for (let i = 0; i + 1 < text.length; i += 2) hash = mix(hash, (text.charCodeAt(i) << 16) + text.charCodeAt(i + 1));
    return finalizeHash(text.length % 2 === 0 ? hash : mixLast(hash, text.charCodeAt(text.length - 1)), text.length);
  },
  bytesHash(bytes: BoxedByte[], seed: number = 0x3c074a61): number {
    let hash = seed;
    for (let i = 0; i < bytes.length; i += 4) {
      const word = bytes.slice(i, i + 4).reduceRight((higher, byte) => (higher << 8) | (byte.value & 0xff), 0);
      hash = i + 4 <= bytes.length ? mix(hash, word) : mixLast(hash, word);
    }
    return finalizeHash(hash, bytes.length);
  },
  productHash,
  mix,
  mixLast,
  finalizeHash,
};
