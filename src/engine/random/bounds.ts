// A sample of an exact size draws a little too much and then cuts back. These bounds on the rate at which to draw fail
// with negligible probability.

const MIN_RATE = 1e-10;

export function poissonBounds(size: number): [lower: number, upper: number] {
  let deviations = 6;
  if (size < 16) deviations = size < 6 ? 12 : 9;
  const margin = deviations * Math.sqrt(size);
  return [Math.max(size - margin, 1e-15), Math.max(size + margin, MIN_RATE)];
}

export function binomialBounds(failure: number, total: number, fraction: number): [lower: number, upper: number] {
  const gamma = -Math.log(failure) / total;
  const lesser = gamma * (2 / 3);
  const lower = fraction + lesser - Math.sqrt(lesser * lesser + 3 * lesser * fraction);
  const upper = fraction + gamma + Math.sqrt(gamma * gamma + 2 * gamma * fraction);
  return [Math.max(MIN_RATE, lower), Math.min(1, Math.max(MIN_RATE, upper))];
}
