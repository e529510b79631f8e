// The driver's state: settings, counters for ids, and what jobs have left in the block store. A shell has at most one
// context running, as a JVM has.
import { environment, perShell } from "../runtime/environment";
import { IllegalArgumentException, IllegalStateException } from "../runtime/exceptions";
import { ScalaObject } from "../runtime/scala-object";
import { BlockStore } from "./block-store";
import { callSite } from "./call-site";
import { SparkException } from "./exceptions";
import { showProgress } from "./progress-bar";
import type { RDD } from "./rdd";
import { type JobOptions, lineageOf, runJob } from "./scheduler";
import { type Settings, coresOf, intSetting, memoryOf } from "./settings";
import type { Action } from "./task";

export const SPARK_VERSION = "3.5.10";

/** Of `spark.driver.memory`, a task may hold an eighth, and cached objects a quarter. */
const TASK_SHARE = 1 / 8;
const CACHE_SHARE = 1 / 4;
/** Packed values are addressed with 32 bits. */
const MAX_TASK_MEMORY = 2 ** 30;

const active = perShell((): { context?: SparkContext } => ({}), { closed: ({ context }) => context?.stop() });

export class SparkContext extends ScalaObject {
  static override readonly className = "org.apache.spark.SparkContext";
  static readonly serializable = false;

  readonly startTime = Date.now();
  readonly creationSite = callSite();
  readonly master: string;
  readonly appName: string;
  readonly defaultParallelism: number;
  /** `spark.driver.memory`, in bytes. */
  readonly memory: number;
  readonly taskMemory: number;
  blocks: BlockStore;
  readonly persistentRDDs = new Map<number, RDD>();
  readonly localProperties = new Map<string, string>();
  /** What to do with an RDD once a job has computed it: `checkpoint` waits for that. */
  afterNextJob = new Map<RDD, () => void>();
  /** Run by `stop`, the latest first. */
  readonly stopListeners: (() => void)[] = [];
  checkpointDir: string | undefined = undefined;
  isStopped = false;
  private nextIds = { rdd: 0, shuffle: 0, job: 0, stage: 0, task: 0, broadcast: 0 };

  constructor(readonly settings: Settings) {
    super();
    const running = active().context;
    if (running) {
      throw new SparkException(
        "Only one SparkContext should be running in this JVM (see SPARK-2243)." +
          `The currently running SparkContext was created at:\n${running.creationSite}`,
      );
    }
    this.master = required(settings, "spark.master", "A master URL");
    this.appName = required(settings, "spark.app.name", "An application name");
    const cores = coresOf(this.master);
    this.defaultParallelism = intSetting(settings, "spark.default.parallelism") ?? cores;
    this.memory = memoryOf(settings);
    this.taskMemory = Math.min(this.memory * TASK_SHARE, MAX_TASK_MEMORY);
    this.blocks = this.newBlockStore();
    if (wantsProgress(settings)) this.stopListeners.push(showProgress());
    active().context = this;
  }

  get defaultMinPartitions(): number {
    return Math.min(this.defaultParallelism, 2);
  }

  newId(kind: keyof SparkContext["nextIds"]): number {
    return this.nextIds[kind]++;
  }

  /** Hides all that running a job would change, for a rehearsal, and gives the way to bring it back. */
  setAside(): () => void {
    const { blocks, afterNextJob, nextIds } = this;
    const persistent = new Set(this.persistentRDDs.keys());
    this.blocks = this.newBlockStore();
    this.afterNextJob = new Map();
    this.nextIds = { ...nextIds };
    return () => {
      this.blocks.clear();
      for (const [id, rdd] of this.persistentRDDs) if (!persistent.has(id)) rdd.unpersist();
      [this.blocks, this.afterNextJob, this.nextIds] = [blocks, afterNextJob, nextIds];
    };
  }

  assertNotStopped(): void {
    if (!this.isStopped) return;
    throw new IllegalStateException(
      "Cannot call methods on a stopped SparkContext.\nThis stopped SparkContext was created at:\n\n" +
        `${this.creationSite}\n\nThe currently active SparkContext was created at:\n\n` +
        (active().context?.creationSite ?? "(No active SparkContext.)"),
    );
  }

  /** Runs `action` on the partitions, and gives its results in their order. */
  runJob<T, R>(rdd: RDD<T>, action: Action<T, R>, options: JobOptions = {}): R[] {
    if (this.isStopped) throw new IllegalStateException("SparkContext has been shutdown");
    const count = rdd.partitions.length;
    const missing = options.partitions?.find((index) => index < 0 || index >= count);
    if (missing !== undefined) {
      throw new IllegalArgumentException(
        `Attempting to access a non-existent partition: ${missing}. Total number of partitions: ${count}`,
      );
    }
    const results = runJob(rdd, action, options);
    this.runDeferred(rdd);
    return results;
  }

  stop(): void {
    if (this.isStopped) return;
    for (const listener of this.stopListeners.toReversed()) listener();
    this.isStopped = true;
    this.blocks.clear();
    active().context = undefined;
  }

  private newBlockStore(): BlockStore {
    return new BlockStore(this.memory * CACHE_SHARE, this.settings.get("spark.local.dir"));
  }

  /** A checkpoint cuts the lineage, so any that was asked for further up is not reached. */
  private runDeferred(last: RDD): void {
    if (this.afterNextJob.size === 0) return;
    const rdd = lineageOf(last).findLast((ancestor) => this.afterNextJob.has(ancestor));
    if (!rdd) return;
    const waiting = new Map(this.afterNextJob);
    for (const ancestor of lineageOf(rdd)) this.afterNextJob.delete(ancestor);
    waiting.get(rdd)?.();
    this.runDeferred(last);
  }
}

function wantsProgress(settings: Settings): boolean {
  const isWatched = environment().conf.get("sparklab.progress") === "true";
  return isWatched && settings.get("spark.ui.showConsoleProgress") !== "false";
}

function required(settings: Settings, key: string, description: string): string {
  const value = settings.get(key);
  if (value === undefined) throw new SparkException(`${description} must be set in your configuration`);
  return value;
}

function isApplication(): boolean {
  return environment().conf.get("sparklab.application") === "true";
}

/** What spark-shell or spark-submit would have put into the system properties. */
export function launchSettings(): Map<string, string> {
  const given = [...environment().conf].filter(([key]) => key.startsWith("spark."));
  const name = isApplication() ? "Application" : "Spark shell";
  return new Map([
    ["spark.master", "local[2]"],
    ["spark.app.name", name],
    ["spark.submit.deployMode", "client"],
    ...given,
  ]);
}

const shell = perShell((): { context?: SparkContext } => ({}));

/** The prompt's `sc`. Spark makes it before the first line; here it is made when first needed. */
export function shellContext(): SparkContext {
  return (shell().context ??= active().context ?? new SparkContext(launchSettings()));
}

/** The context that is running, if any. */
export function activeContext(): SparkContext | undefined {
  if (!isApplication()) shellContext();
  return active().context;
}
