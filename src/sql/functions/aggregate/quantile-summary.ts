// Greenwald and Khanna's summary of a stream: a sorted sample in which each value knows its rank to within an error.
// Spark's variant is followed step by step, since the answer is one of the values that it happens to keep.

interface Sample {
  readonly value: number;
  /** The least rank, counted from that of the sample before. */
  readonly gap: number;
  /** How much higher the rank may be. */
  readonly spread: number;
}

export interface QuantileSummary {
  readonly relativeError: number;
  samples: Sample[];
  /** How many values the samples stand for. */
  count: number;
  /** Values that have yet to be sorted into the samples. */
  pending: number[];
}

const MAX_PENDING = 50_000;
const MAX_SAMPLES = 10_000;

export function emptySummary(relativeError: number): QuantileSummary {
  return { relativeError, samples: [], count: 0, pending: [] };
}

function errorAt({ relativeError }: QuantileSummary, count: number): number {
  return 2 * relativeError * count;
}

function absorbPending(summary: QuantileSummary): QuantileSummary {
  const sorted = Float64Array.from(summary.pending).sort();
  const old = summary.samples;
  const samples: Sample[] = [];
  let { count } = summary;
  let next = 0;
  for (const [i, value] of sorted.entries()) {
    while (next < old.length && old[next].value <= value) samples.push(old[next++]);
    count++;
    const atAnEnd = samples.length === 0 || (next === old.length && i === sorted.length - 1);
    samples.push({ value, gap: 1, spread: atAnEnd ? 0 : Math.floor(errorAt(summary, count)) });
  }
  return { ...summary, samples: samples.concat(old.slice(next)), count, pending: [] };
}

/** From the top down, folds each sample into the next while the error allows. The least value always stays. */
function thinned(summary: QuantileSummary): QuantileSummary {
  const { samples } = summary;
  if (samples.length < 2) return summary;
  const kept = [samples[samples.length - 1]];
  for (let i = samples.length - 2; i >= 1; i--) {
    const head = kept[kept.length - 1];
    const gap = samples[i].gap + head.gap;
    if (gap + head.spread < errorAt(summary, summary.count)) kept[kept.length - 1] = { ...head, gap };
    else kept.push(samples[i]);
  }
  return { ...summary, samples: [samples[0], ...kept.reverse()] };
}

function compressed(summary: QuantileSummary): QuantileSummary {
  return summary.pending.length === 0 ? summary : thinned(absorbPending(summary));
}

export function addToSummary(summary: QuantileSummary, value: number): QuantileSummary {
  if (summary.pending.push(value) < MAX_PENDING) return summary;
  const absorbed = absorbPending(summary);
  return absorbed.samples.length >= MAX_SAMPLES ? thinned(absorbed) : absorbed;
}

export function mergeSummaries(first: QuantileSummary, second: QuantileSummary): QuantileSummary {
  const [a, b] = [compressed(first), compressed(second)];
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  // Among the other side's samples, a rank is as uncertain as that side is.
  const blurred = (sample: Sample, other: QuantileSummary, passed: number): Sample =>
    passed === 0 ? sample : { ...sample, spread: sample.spread + Math.floor(errorAt(other, other.count)) };
  const samples: Sample[] = [];
  let [i, j] = [0, 0];
  while (i < a.samples.length && j < b.samples.length) {
    samples.push(
      a.samples[i].value < b.samples[j].value ? blurred(a.samples[i++], b, j) : blurred(b.samples[j++], a, i),
    );
  }
  return thinned({ ...a, samples: samples.concat(a.samples.slice(i), b.samples.slice(j)), count: a.count + b.count });
}

/** Empty if the summary is. */
export function quantiles(summary: QuantileSummary, fractions: readonly number[]): number[] {
  const { samples, count, relativeError } = compressed(summary);
  if (count === 0) return [];
  const tolerance = Math.floor(samples.reduce((most, { gap, spread }) => Math.max(most, gap + spread), 0) / 2);
  const last = samples[samples.length - 1];
  return fractions.map((fraction) => {
    if (fraction <= relativeError) return samples[0].value;
    if (fraction >= 1 - relativeError) return last.value;
    const rank = Math.ceil(fraction * count);
    let least = 0;
    for (const { value, gap, spread } of samples) {
      least += gap;
      if (least + spread - tolerance <= rank && rank <= least + tolerance) return value;
    }
    return last.value;
  });
}
