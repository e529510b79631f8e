// A job is cut into stages at its shuffles. Each shuffle whose output is missing is written first, by a stage of its
// own; the last stage runs the job's action.
import type { MapOutput } from "./block-store";
import { bound } from "./bound";
import { callSite } from "./call-site";
import { ShuffleDependency } from "./dependency";
import { type JobInfo, type StageInfo, emit } from "./events";
import { runTasks } from "./placement";
import type { RDD } from "./rdd";
import { writeShuffle } from "./shuffle/shuffle-writer";
import { Stage } from "./stage";
import type { Action } from "./task";

export interface JobOptions {
  /** Default: all of them. */
  readonly partitions?: readonly number[];
  /** Set where the action reads only a few records, so that the last stage is small however large its input. */
  readonly readsLittle?: boolean;
}

interface StageInputs {
  readonly shuffles: ShuffleDependency[];
  /** In bytes, leaving out the shuffles. */
  readonly size: number;
}

function inputsOf(last: RDD): StageInputs {
  const rdds = new Set([last]);
  const shuffles: ShuffleDependency[] = [];
  let size = 0;
  for (const rdd of rdds) {
    const cached = rdd.context.blocks.cachedPartitions(rdd.id);
    if (cached.length > 0 && cached.length === rdd.partitions.length) {
      size += cached.reduce((sum, partition) => sum + partition.size, 0);
      continue;
    }
    if (!rdd.checkpoint) size += rdd.inputSize();
    for (const dependency of rdd.dependencies) {
      if (dependency instanceof ShuffleDependency) shuffles.push(dependency);
      else rdds.add(dependency.rdd);
    }
  }
  return { shuffles, size };
}

/** Every RDD that `last` is made from, and `last` itself. */
export function lineageOf(last: RDD): RDD[] {
  const rdds = new Set([last]);
  for (const { dependencies } of rdds) for (const { rdd } of dependencies) rdds.add(rdd);
  return [...rdds].sort((a, b) => a.id - b.id);
}

class Job {
  readonly info: JobInfo;
  private readonly mapStages = new Map<ShuffleDependency, StageInfo>();

  constructor(private readonly rdd: RDD) {
    const lineage = lineageOf(rdd);
    // A missing input fails here, as itself, and not as the failure of a task.
    for (const ancestor of lineage) void ancestor.partitions;
    this.info = { id: rdd.context.newId("job"), callSite: callSite(), rdd };
    for (const dependency of lineage.flatMap((ancestor) => ancestor.dependencies)) {
      if (!(dependency instanceof ShuffleDependency)) continue;
      const { rdd: parent, shuffleId } = dependency;
      this.mapStages.set(dependency, { ...this.newStage(parent, parent.partitions.length), shuffleId });
    }
  }

  run<R>(action: Action<never, R>, { partitions = allPartitions(this.rdd), readsLittle }: JobOptions): R[] {
    if (partitions.length === 0) return [];
    return this.runStage(this.newStage(this.rdd, partitions.length), action, partitions, readsLittle);
  }

  private newStage(rdd: RDD, taskCount: number): StageInfo {
    return { id: rdd.context.newId("stage"), job: this.info, rdd, taskCount };
  }

  /** Gives the size of the shuffle's output. */
  ensureWritten(dependency: ShuffleDependency): number {
    const { blocks } = this.rdd.context;
    const stage = this.mapStages.get(dependency) as StageInfo;
    let outputs: readonly MapOutput[] | undefined = blocks.mapOutputs(dependency.shuffleId);
    if (outputs) {
      emit({ kind: "stageSkipped", stage });
    } else {
      outputs = this.runStage(stage, bound(writeShuffle, dependency), allPartitions(stage.rdd));
      blocks.keepShuffle(dependency, outputs);
    }
    return outputs.flat().reduce((sum, block) => sum + block.size, 0);
  }

  private runStage<R>(
    info: StageInfo,
    action: Action<never, R>,
    partitions: readonly number[],
    readsLittle = false,
  ): R[] {
    const inputs = inputsOf(info.rdd);
    const size = inputs.shuffles.reduce((sum, shuffle) => sum + this.ensureWritten(shuffle), inputs.size);
    const stage = new Stage(info, action, partitions);
    this.rdd.context.blocks.startStage();
    emit({ kind: "stageStarted", stage: info });
    runTasks(stage, readsLittle ? 0 : size);
    emit({ kind: "stageEnded", stage: info });
    return stage.results;
  }
}

function allPartitions(rdd: RDD): number[] {
  return rdd.partitions.map((_, index) => index);
}

function inJob<R>(rdd: RDD, body: (job: Job) => R): R {
  const job = new Job(rdd);
  let succeeded = false;
  emit({ kind: "jobStarted", job: job.info });
  try {
    const results = body(job);
    succeeded = true;
    return results;
  } finally {
    emit({ kind: "jobEnded", job: job.info, succeeded });
    rdd.context.blocks.sweep();
  }
}

export function runJob<T, R>(rdd: RDD<T>, action: Action<T, R>, options: JobOptions): R[] {
  return inJob(rdd, (job) => job.run(action, options));
}

/** A job that only writes the shuffle which `reader` reads, for a caller who plans by its sizes. */
export function runMapStage(reader: RDD, shuffle: ShuffleDependency): readonly MapOutput[] {
  reader.context.assertNotStopped();
  inJob(reader, (job) => job.ensureWritten(shuffle));
  return reader.context.blocks.mapOutputs(shuffle.shuffleId) ?? [];
}
