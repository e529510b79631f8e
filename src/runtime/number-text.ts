// Java's spelling of floating-point numbers: plain between 10^-3 and 10^7, otherwise `1.0E10`.

export function doubleToString(x: number): string {
  const magnitude = Math.abs(x);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(x) ? `${x}.0` : String(x);
  if (x === 0) return Object.is(x, 0) ? "0.0" : "-0.0";
  if (!Number.isFinite(x)) return String(x);
  const [digits, exponent] = x.toExponential().split("e");
  const mantissa = digits.includes(".") ? digits : x.toExponential(1).split("e")[0];
  return `${mantissa}E${Number(exponent)}`;
}

export function floatToString(x: number): string {
  for (let precision = 2; precision < 9; precision++) {
    const shorter = Number(x.toPrecision(precision));
    if (Math.fround(shorter) === x) return doubleToString(x === 0 ? x : shorter);
  }
  return doubleToString(Number(x.toPrecision(9)));
}
