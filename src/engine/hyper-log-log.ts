// HyperLogLog++. The first bits of a value's hash pick a register, which keeps the longest run of zeros that it has seen
// after them. RDDs and SQL hash differently, and choose between the two estimates by slightly different rules.
import { Unsupported } from "../runtime/exceptions";
import { BIASES, MEASURED_PRECISION, RAW_ESTIMATES } from "./hyper-log-log-bias";

const NEIGHBOURS = 6;
const SMALL_ALPHAS = [0.673, 0.697, 0.709];

/** `bits` is an unsigned hash of 64 bits. */
export function offerHash(registers: Uint8Array, bits: bigint): Uint8Array {
  const restBits = 64 - Math.log2(registers.length);
  const register = Number(bits >> BigInt(restBits));
  const rest = BigInt.asUintN(restBits, bits);
  registers[register] = Math.max(registers[register], restBits + 1 - (rest === 0n ? 0 : rest.toString(2).length));
  return registers;
}

export function mergeRegisters(registers: Uint8Array, later: Uint8Array): Uint8Array {
  return registers.map((zeros, i) => Math.max(zeros, later[i]));
}

/** From the share of empty registers: the better estimate of a small count, and infinite when none is empty. */
export function linearEstimate(registers: Uint8Array): number {
  const empty = registers.reduce((count, zeros) => count + Number(zeros === 0), 0);
  return registers.length * Math.log(registers.length / empty);
}

export function rawEstimate(registers: Uint8Array): number {
  const size = registers.length;
  const alpha = SMALL_ALPHAS[Math.log2(size) - 4] ?? 0.7213 / (1 + 1.079 / size);
  return (alpha * size * size) / registers.reduce((sum, zeros) => sum + 2 ** -zeros, 0);
}

/** The mean bias of the nearest measurements. */
function biasAt(raw: number, precision: number): number {
  if (precision !== MEASURED_PRECISION) {
    throw new Unsupported("an approximate count at this error for this many values");
  }
  const above = RAW_ESTIMATES.findIndex((estimate) => estimate >= raw);
  const distance = (at: number): number => Math.abs(raw - RAW_ESTIMATES[at]);
  let low = Math.max((above < 0 ? RAW_ESTIMATES.length : above) - NEIGHBOURS + 1, 0);
  while (low + NEIGHBOURS < RAW_ESTIMATES.length && distance(low + NEIGHBOURS) < distance(low)) low++;
  const nearest = BIASES.slice(low, low + NEIGHBOURS);
  return nearest.reduce((sum, bias) => sum + bias) / nearest.length;
}

export function correctedEstimate(registers: Uint8Array): number {
  const raw = rawEstimate(registers);
  const precision = Math.log2(registers.length);
  return raw < 5 * registers.length && precision < 19 ? raw - biasAt(raw, precision) : raw;
}
