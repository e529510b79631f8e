// Java's `StrictMath`, where V8's `Math` differs from it in the last digit. Both follow the algorithms of fdlibm, but of
// different vintages, so the result depends on the very order of the operations below.
import { binaryExponent, head, highWord, isOrdinary, ofHighWord, powerOfTwo } from "./float-bits";

function polynomial(x: number, coefficients: readonly number[]): number {
  return coefficients.reduceRight((sum, coefficient) => coefficient + x * sum);
}

/** V8 puts the exact e in place of what the algorithm gives for 1. */
export function exp(x: number): number {
  return x === 1 ? 2.7182818284590455 : Math.exp(x);
}

export function cosh(x: number): number {
  return Math.abs(x) === 1 ? 0.5 * exp(1) + 0.5 / exp(1) : Math.cosh(x);
}

export { hypot } from "./elementary-functions";

/** A guess from a third of the exponent, a rational correction, and one step of Newton's method. */
export function cbrt(signed: number): number {
  const x = Math.abs(signed);
  if (!isOrdinary(x)) return Math.cbrt(signed);
  const guess = ofHighWord(Math.trunc(highWord(x) / 3) + 715094163);
  const s = 19 / 35 + ((guess * guess) / x) * guess;
  const corrected = guess * (5 / 14 + 45 / 28 / (s + 99 / 70 + -864 / 1225 / s));
  const t = ofHighWord(highWord(corrected) + 1);
  const ratio = x / (t * t);
  return Math.sign(signed) * (t + t * ((ratio - t) / (t + t + ratio)));
}

/** A number to more than a double's precision: a head, and what remains. */
type Extended = readonly [high: number, low: number];

const LOG_SERIES = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];
const EXP_SERIES = [
  0.16666666666666602, -0.0027777777777015593, 0.00006613756321437934, -0.0000016533902205465252, 4.1381367970572385e-8,
];
const TWO_THIRDS_OVER_LN2: Extended = [0.9617967009544373, -7.028461650952758e-9];
const LOG2_OF_ONE_AND_A_HALF: Extended = [0.5849624872207642, 1.350039202129749e-8];
const LN2: Extended = [0.6931471824645996, -1.904654299957768e-9];

/** Reduces `x` to a fraction near 1 or 1.5, and sums the series in `s = (fraction - centre) / (fraction + centre)`. */
function extendedLog2(x: number): Extended {
  const mantissa = highWord(x) & 0xfffff;
  const exponent = binaryExponent(x) + Number(mantissa >= 0xbb67a);
  const fraction = x / powerOfTwo(exponent);
  const nearOne = mantissa <= 0x3988e || mantissa >= 0xbb67a;
  const centre = nearOne ? 1 : 1.5;
  const [centreHigh, centreLow] = nearOne ? [0, 0] : LOG2_OF_ONE_AND_A_HALF;

  const reciprocal = 1 / (fraction + centre);
  const s = (fraction - centre) * reciprocal;
  const sHigh = head(s);
  const sumHigh = ofHighWord(((highWord(fraction) >> 1) | 0x20000000) + (nearOne ? 0x80000 : 0xc0000));
  const sLow = reciprocal * (fraction - centre - sHigh * sumHigh - sHigh * (fraction - (sumHigh - centre)));

  const tail = s * s * (s * s) * polynomial(s * s, LOG_SERIES) + sLow * (sHigh + s);
  const seriesHigh = head(3 + sHigh * sHigh + tail);
  const seriesLow = tail - (seriesHigh - 3 - sHigh * sHigh);
  const [u, v] = [sHigh * seriesHigh, sLow * seriesHigh + seriesLow * s];
  const productHigh = head(u + v);
  const productLow = v - (productHigh - u);

  const zHigh = TWO_THIRDS_OVER_LN2[0] * productHigh;
  const zLow = TWO_THIRDS_OVER_LN2[1] * productHigh + productLow * 0.9617966939259756 + centreLow;
  const high = head(zHigh + zLow + centreHigh + exponent);
  return [high, zLow - (high - exponent - centreHigh - zHigh)];
}

function extendedExp2([high, low]: Extended): number {
  const whole = Math.abs(head(high + low)) > 0.5 ? Math.sign(high + low) * Math.round(Math.abs(head(high + low))) : 0;
  const rest = high - whole;
  const t = head(low + rest);
  const [u, v] = [t * LN2[0], (low - (t - rest)) * Math.LN2 + t * LN2[1]];
  const z = u + v;
  const w = v - (z - u);
  const series = z - z * z * polynomial(z * z, EXP_SERIES);
  return (1 - ((z * series) / (series - 2) - (w + z * w) - z)) * powerOfTwo(whole);
}

export function pow(x: number, y: number): number {
  const rough = Math.pow(x, y);
  const special = [0, 0.5, 1, -1, 2].includes(y) || Math.abs(y) > 2 ** 31 || Math.abs(x) === 1;
  if (special || !isOrdinary(Math.abs(x)) || !(Math.abs(rough) > 1e-300 && Math.abs(rough) < 1e300)) return rough;
  const [high, low] = extendedLog2(Math.abs(x));
  return Math.sign(rough) * extendedExp2([head(y) * high, (y - head(y)) * high + y * low]);
}
