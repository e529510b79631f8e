import { utf8Bytes } from "./bytes";
import type { HashFunction } from "./hash";

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);

function rotate(value: bigint, bits: bigint): bigint {
  const word = wrap(value);
  return wrap(word << bits) | (word >> (64n - bits));
}

const round = (state: bigint, word: bigint): bigint => wrap(rotate(state + word * PRIME_2, 31n) * PRIME_1);
const mixLong = (hash: bigint, word: bigint): bigint => rotate(hash ^ round(0n, word), 27n) * PRIME_1 + PRIME_4;
const mixInt = (hash: bigint, word: number): bigint =>
  rotate(hash ^ (BigInt(word >>> 0) * PRIME_1), 23n) * PRIME_2 + PRIME_3;

function avalanche(state: bigint): bigint {
  let hash = wrap(state);
  hash = wrap((hash ^ (hash >> 33n)) * PRIME_2);
  hash = wrap((hash ^ (hash >> 29n)) * PRIME_3);
  return hash ^ (hash >> 32n);
}

/** The state after the whole stripes of 32 bytes, which run in four lanes. */
function hashStripes(view: DataView, seed: bigint): bigint {
  if (view.byteLength < 32) return seed + PRIME_5;
  let lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
  for (let at = 0; at + 32 <= view.byteLength; at += 32) {
    lanes = lanes.map((lane, i) => round(lane, view.getBigUint64(at + 8 * i, true)));
  }
  const sum = rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
  return lanes.reduce((hash, lane) => wrap((hash ^ round(0n, lane)) * PRIME_1 + PRIME_4), sum);
}

/** XXH64. Hashes are unsigned. */
export const xxhash64: HashFunction<bigint> = {
  int: (value, seed) => avalanche(mixInt(seed + PRIME_5 + 4n, value)),
  long: (value, seed) => avalanche(mixLong(seed + PRIME_5 + 8n, BigInt(value))),
  string: (text, seed) => xxhash64.bytes(utf8Bytes(text), seed),

  bytes(bytes, seed) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let hash = hashStripes(view, seed) + BigInt(bytes.length);
    let at = bytes.length & ~31;
    for (; at + 8 <= bytes.length; at += 8) hash = mixLong(hash, view.getBigUint64(at, true));
    for (; at + 4 <= bytes.length; at += 4) hash = mixInt(hash, view.getInt32(at, true));
    for (; at < bytes.length; at++) hash = rotate(hash ^ (BigInt(bytes[at]) * PRIME_5), 11n) * PRIME_1;
    return avalanche(hash);
  },
};
