// `approx_count_distinct`, by HyperLogLog++. The first bits of a value's hash pick a register, which keeps the longest run
// of zeros that it has seen after them.
import { IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import { DoubleType, LongType } from "../../types/data-type";
import { HASH_SEED, hasherWith } from "../../types/hash";
import type { Value } from "../../types/value";
import { xxhash64 } from "../../types/xxhash64";
import { type Aggregator, type Family, InvalidCall } from "../entry";
import { ANY, constantAs } from "../parameters";
import { type Binding, applicationText } from "../signature";
import { type Aggregation, aggregate } from "./definition";
import { BIASES, MEASURED_PRECISION, RAW_ESTIMATES, THRESHOLDS } from "./hyper-log-log-bias";

const NEIGHBOURS = 6;
const SMALL_ALPHAS = [0.673, 0.697, 0.709];

/** The mean bias of the nearest measurements. */
function biasAt(raw: number, precision: number): number {
  if (precision !== MEASURED_PRECISION)
    throw new Unsupported("approx_count_distinct at this error for this many values");
  const above = RAW_ESTIMATES.findIndex((estimate) => estimate >= raw);
  const distance = (at: number): number => Math.abs(raw - RAW_ESTIMATES[at]);
  let low = Math.max((above < 0 ? RAW_ESTIMATES.length : above) - NEIGHBOURS + 1, 0);
  while (low + NEIGHBOURS < RAW_ESTIMATES.length && distance(low + NEIGHBOURS) < distance(low)) low++;
  const nearest = BIASES.slice(low, low + NEIGHBOURS);
  return nearest.reduce((sum, bias) => sum + bias) / nearest.length;
}

function estimate(registers: Uint8Array, precision: number): number {
  const size = registers.length;
  const alpha = SMALL_ALPHAS[precision - 4] ?? 0.7213 / (1 + 1.079 / size);
  const raw = (alpha * size * size) / registers.reduce((sum, zeros) => sum + 2 ** -zeros, 0);
  const empty = registers.reduce((count, zeros) => count + Number(zeros === 0), 0);
  const linear = size * Math.log(size / empty);
  if (empty > 0 && (linear <= THRESHOLDS[precision - 4] || raw <= 2.5 * size)) return Math.round(linear);
  return Math.round(raw < 5 * size && precision < 19 ? raw - biasAt(raw, precision) : raw);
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
  const restBits = 64 - precision;
  const aggregator: Aggregator<Uint8Array> = {
    skipsNulls: true,
    initial: () => new Uint8Array(2 ** precision),
    update(registers, value: Value) {
      const bits = hash(value, BigInt(HASH_SEED));
      const register = Number(bits >> BigInt(restBits));
      const rest = BigInt.asUintN(restBits, bits);
      registers[register] = Math.max(registers[register], restBits + 1 - (rest === 0n ? 0 : rest.toString(2).length));
      return registers;
    },
    merge: (registers, later) => registers.map((zeros, i) => Math.max(zeros, later[i])),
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
