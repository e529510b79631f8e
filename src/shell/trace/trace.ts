// Runs an RDD once, and notes what each step and each shuffle did with the records. The result is plain data.
import { PairBlockIterator } from "../../engine/blocks";
import { ShuffleDependency, mapSideAggregator } from "../../engine/dependency";
import { mapRecords } from "../../engine/fusion";
import type { RDD } from "../../engine/rdd";
import { rehearsal } from "../../engine/rehearsal";
import { lineageOf, runJob } from "../../engine/scheduler";
import type { Iterator } from "../../runtime/collection/iterator";
import { replStringOf } from "../../runtime/collection/repl-string";
import { staticsOf } from "../../runtime/scala-object";

const SAMPLE_SIZE = 12;
const MAX_RECORD_LENGTH = 60;

/** Some records: how many there were, and the first of them. */
export interface Sample {
  count: number;
  readonly records: string[];
}

export interface Crossing {
  /** The id of the step whose records these are. */
  readonly from: number;
  readonly isCombined: boolean;
  readonly recordsIn: number;
  readonly recordsCrossed: number;
  /** By the partition that wrote them, and then the one that reads them. */
  readonly flows: readonly (readonly Sample[])[];
}

export interface TracedStep {
  readonly id: number;
  readonly operation: string;
  /** Counted from 1. */
  readonly stage: number;
  readonly parents: readonly number[];
  readonly crossings: readonly Crossing[];
  readonly partitions: readonly Sample[];
}

export interface Trace {
  readonly expression: string;
  readonly steps: readonly TracedStep[];
}

function add(sample: Sample, record: unknown): void {
  if (++sample.count > SAMPLE_SIZE) return;
  const text = replStringOf(record).replace(/\p{Cc}/gu, " ");
  sample.records.push(text.length > MAX_RECORD_LENGTH ? `${text.slice(0, MAX_RECORD_LENGTH - 3)}...` : text);
}

function sampleOf(records: Iterator): Sample {
  const sample = { count: 0, records: [] };
  records.foreach((record) => add(sample, record));
  return sample;
}

export function total(samples: readonly Sample[]): number {
  return samples.reduce((sum, { count }) => sum + count, 0);
}

/** The last RDD of each stage takes its narrow ancestors with it. Stages are numbered in the order in which they run. */
function stagesOf(last: RDD): Map<RDD, number> {
  const stages = new Map<RDD, number>();
  let count = 0;
  const visit = (end: RDD): void => {
    const members = new Set([end]);
    for (const { dependencies } of members) {
      for (const dependency of dependencies) {
        if (!(dependency instanceof ShuffleDependency)) members.add(dependency.rdd);
        else if (!stages.has(dependency.rdd)) visit(dependency.rdd);
      }
    }
    count++;
    for (const member of members) if (!stages.has(member)) stages.set(member, count);
  };
  visit(last);
  return stages;
}

/** Must run inside a rehearsal. */
export function traceOf(expression: string, last: RDD): Trace {
  const samples = new Map<number, Sample[]>();
  const partitionsOf = (rdd: RDD): Sample[] =>
    rdd.partitions.map(({ index }) => samples.get(rdd.id)?.[index] ?? { count: 0, records: [] });
  // Whatever building the RDD has already computed, such as a sort's sample, must be computed again to be seen.
  last.context.blocks.clear();
  rehearsal().watcher = (rdd, partition, records) => {
    const sample = { count: 0, records: [] };
    if (!samples.has(rdd.id)) samples.set(rdd.id, []);
    (samples.get(rdd.id) as Sample[])[partition] = sample;
    return mapRecords((record) => (add(sample, record), record), records);
  };
  runJob(last, (records) => records.foreach(() => {}), {});

  const crossingOf = ({ rdd, shuffleId, options }: ShuffleDependency): Crossing => {
    const flows = (last.context.blocks.mapOutputs(shuffleId) ?? []).map((blocks) =>
      blocks.map((block) => sampleOf(new PairBlockIterator([block]))),
    );
    const isCombined = mapSideAggregator(options) !== undefined;
    return {
      from: rdd.id,
      isCombined,
      recordsIn: total(partitionsOf(rdd)),
      recordsCrossed: total(flows.flat()),
      flows,
    };
  };
  // The pairs of offset and line under `textFile` are Hadoop's business.
  const isShown = (rdd: RDD): boolean => rdd === last || !staticsOf(rdd).className.endsWith("HadoopRDD");
  const stages = stagesOf(last);
  const steps = lineageOf(last)
    .filter(isShown)
    .map((rdd) => ({
      id: rdd.id,
      operation: rdd.creationSite.replace(/ at .*/, ""),
      stage: stages.get(rdd) as number,
      parents: rdd.dependencies.filter((parent) => isShown(parent.rdd)).map((parent) => parent.rdd.id),
      crossings: rdd.dependencies.filter((parent) => parent instanceof ShuffleDependency).map(crossingOf),
      partitions: partitionsOf(rdd),
    }));
  return { expression, steps: steps.sort((a, b) => a.stage - b.stage || a.id - b.id) };
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function crossingSummary({ isCombined, recordsIn, recordsCrossed }: Crossing): string {
  if (!isCombined) {
    return `nothing is combined first, so ${recordsCrossed === 1 ? "the 1 record crosses" : `all ${counted(recordsCrossed, "record")} cross`}`;
  }
  return `${counted(recordsIn, "record")} combined to ${recordsCrossed.toLocaleString("en-US")} first, so only those cross`;
}
