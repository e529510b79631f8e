// `countApproxDistinct`, with the hash and the estimate of stream-lib's HyperLogLog++, which Spark's RDDs use.
import type { Iterator } from "../../runtime/collection/iterator";
import { doubleToString } from "../../runtime/number-text";
import { stringOf } from "../../runtime/reflection";
import { registerStatics } from "../../runtime/statics";
import { bound } from "../bound";
import { requireThat } from "../exceptions";
import { correctedEstimate, linearEstimate, mergeRegisters, offerHash } from "../hyper-log-log";
import { THRESHOLDS } from "../hyper-log-log-bias";
import type { Partitioner } from "../partitioner";
import type { RDD } from "../rdd";
import { BoxedLong } from "../../runtime/boxes";
import { type Pairs, combineByKey, mapValues } from "./pairs";

const MULTIPLIER = 0xc6a4a7935bd1e995n;
const SEED = 0xe17a1465n;

function multiplied(x: bigint): bigint {
  return BigInt.asUintN(64, x * MULTIPLIER);
}

function folded(x: bigint): bigint {
  return x ^ (x >> 47n);
}

/** MurmurHash64A. */
function hash64(bytes: Buffer): bigint {
  let hash = SEED ^ multiplied(BigInt(bytes.length));
  const whole = bytes.length - (bytes.length % 8);
  for (let at = 0; at < whole; at += 8) {
    hash = multiplied(hash ^ multiplied(folded(multiplied(bytes.readBigUInt64LE(at)))));
  }
  if (whole < bytes.length) hash = multiplied(hash ^ Buffer.concat([bytes.subarray(whole)], 8).readBigUInt64LE());
  return folded(multiplied(folded(hash)));
}

function offer(registers: Uint8Array, value: unknown): Uint8Array {
  return offerHash(registers, value === null ? 0n : hash64(Buffer.from(stringOf(value))));
}

function startWith(precision: number, value: unknown): Uint8Array {
  return offer(new Uint8Array(2 ** precision), value);
}

function sketchRecords(precision: number, records: Iterator): Uint8Array {
  const registers = new Uint8Array(2 ** precision);
  records.foreach((record) => offer(registers, record));
  return registers;
}

function cardinality(registers: Uint8Array): BoxedLong {
  const linear = linearEstimate(registers);
  const threshold = THRESHOLDS[Math.log2(registers.length) - 4] ?? 5 * registers.length;
  return new BoxedLong(Math.round(linear < threshold ? linear : correctedEstimate(registers)));
}

function precisionFor(error: number): number {
  requireThat(error > 0.000017, `accuracy (${doubleToString(error)}) must be greater than 0.000017`);
  return Math.max(4, Math.ceil((2 * Math.log(1.054 / error)) / Math.log(2)));
}

export function countApproxDistinct(rdd: RDD, error: number): BoxedLong {
  const precision = precisionFor(error);
  const sketches = rdd.context.runJob(rdd, bound(sketchRecords, precision));
  return cardinality(sketches.reduce(mergeRegisters, new Uint8Array(2 ** precision)));
}

export function countApproxDistinctByKey(rdd: Pairs, error: number, partitioner: Partitioner): Pairs {
  const aggregator = {
    createCombiner: bound(startWith, precisionFor(error)),
    mergeValue: offer,
    mergeCombiners: mergeRegisters,
  };
  return mapValues(combineByKey(rdd, aggregator, partitioner), cardinality);
}

registerStatics("engine", { offer, startWith, sketchRecords, cardinality, mergeRegisters });
