// `approx_count_distinct`, by HyperLogLog++.
import {
  correctedEstimate,
  linearEstimate,
  mergeRegisters,
  offerHash,
  rawEstimate,
} from "../../../engine/hyper-log-log";
import { THRESHOLDS } from "../../../engine/hyper-log-log-bias";
import { IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import { DoubleType, LongType } from "../../types/data-type";
import { HASH_SEED, hasherWith } from "../../types/hash";
import type { Value } from "../../types/value";
import { xxhash64 } from "../../types/xxhash64";
import { type Aggregator, type Family, InvalidCall } from "../entry";
import { ANY, constantAs } from "../parameters";
import { type Binding, applicationText } from "../signature";
import { type Aggregation, aggregate } from "./definition";

function estimate(registers: Uint8Array, precision: number): number {
  const linear = linearEstimate(registers);
  const isSmall = linear <= THRESHOLDS[precision - 4] || rawEstimate(registers) <= 2.5 * registers.length;
  return Math.round(Number.isFinite(linear) && isSmall ? linear : correctedEstimate(registers));
}

function precisionOf(binding: Binding): number {
  const error = binding.args.at(1);
  if (error && !(error.literal && (error.type.kind === "double" || error.type.kind === "decimal"))) {
    throw new InvalidCall(undefined, "The second argument should be a double literal.");
  }
  const relativeError = (constantAs(binding, 1, DoubleType) ?? 0.05) as number;
  const precision = Math.ceil((2 * Math.log(1.106 / relativeError)) / Math.log(2));
  if (precision > 26) throw new Unsupported("approx_count_distinct with so small an error");
  if (precision >= 4) return precision;
  throw new IllegalArgumentException(
    "requirement failed: HLL++ requires at least 4 bits for addressing. Use a lower error, at most 39%.",
  );
}

function plan(binding: Binding): Aggregation {
  const precision = precisionOf(binding);
  const hash = hasherWith(binding.types[0], xxhash64);
  const aggregator: Aggregator<Uint8Array> = {
    skipsNulls: true,
    initial: () => new Uint8Array(2 ** precision),
    update: (registers, value: Value) => offerHash(registers, hash(value, BigInt(HASH_SEED))),
    merge: mergeRegisters,
    result: (registers) => estimate(registers, precision),
  };
  return { type: LongType, nullable: false, aggregator };
}

export const hyperLogLog: Family = {
  approx_count_distinct: aggregate([ANY, ANY], plan, {
    optional: 1,
    text: (call) => applicationText(call.name, { ...call, args: call.args.slice(0, 1) }),
  }),
};
