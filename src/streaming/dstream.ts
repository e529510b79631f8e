// A DStream is a rule that gives an RDD for each batch time. Times and durations are milliseconds.
import { callSite, withCallSite } from "../engine/call-site";
import { requireThat } from "../engine/exceptions";
import type { RDD } from "../engine/rdd";
import type { SparkContext } from "../engine/spark-context";
import { LEVELS, type StorageLevel } from "../engine/storage-level";
import { IllegalStateException } from "../runtime/exceptions";
import { ScalaObject } from "../runtime/scala-object";

export type ContextState = "INITIALIZED" | "ACTIVE" | "STOPPED";

/** What a stream knows of its `StreamingContext`. */
export interface StreamGraph {
  readonly sparkContext: SparkContext;
  readonly batchDuration: number;
  /** One batch before the first. Slides are counted from here. */
  readonly zeroTime: number;
  readonly state: ContextState;
  inputCount: number;
}

export function assertStillBuilding({ state }: StreamGraph): void {
  if (state === "INITIALIZED") return;
  const event = state === "ACTIVE" ? "starting" : "stopping";
  throw new IllegalStateException(
    `Adding new inputs, transformations, and output operations after ${event} a context is not supported`,
  );
}

export abstract class DStream<T = unknown> extends ScalaObject {
  static override readonly className: string = "org.apache.spark.streaming.dstream.DStream";
  static readonly serializable = false;

  /** Its RDDs are named after the operation that made the stream. */
  private readonly creationSite = callSite();
  /** The batches that are still remembered, by time. */
  readonly batches = new Map<number, RDD<T> | undefined>();
  /** How long a batch stays there. */
  rememberDuration = 0;
  private storageLevel: StorageLevel | undefined = undefined;
  checkpointInterval: number | undefined = undefined;
  /** Whether later batches are made from this stream's earlier ones, which a checkpoint must therefore hold. */
  hasMemory = false;
  /** Whether each batch is made from the one before, which Spark allows only with a checkpoint folder. */
  readonly isStateful: boolean = false;

  constructor(
    readonly graph: StreamGraph,
    readonly parents: readonly DStream[],
    readonly slideDuration: number = parents.at(0)?.slideDuration ?? graph.batchDuration,
  ) {
    super();
    assertStillBuilding(graph);
  }

  protected abstract compute(time: number): RDD<T> | undefined;

  /** How far before a batch's time the parents' batches are read. */
  get lookBack(): number {
    return 0;
  }

  persist(level: StorageLevel = LEVELS.MEMORY_ONLY_SER): void {
    this.storageLevel = level;
  }

  /** Undefined at a time when the stream does not slide. */
  at(time: number): RDD<T> | undefined {
    const elapsed = time - this.graph.zeroTime;
    if (elapsed <= 0 || elapsed % this.slideDuration !== 0) return undefined;
    if (!this.batches.has(time)) {
      const rdd = withCallSite(this.creationSite, () => this.compute(time));
      if (rdd && this.storageLevel && !rdd.storageLevel.isValid()) rdd.persist(this.storageLevel);
      this.batches.set(time, rdd);
    }
    return this.batches.get(time);
  }

  /** The batches from `from` to `to`, both included. */
  slice(from: number, to: number): RDD<T>[] {
    const { zeroTime } = this.graph;
    const first = zeroTime + Math.max(1, Math.floor((from - zeroTime) / this.slideDuration)) * this.slideDuration;
    const rdds: RDD<T>[] = [];
    for (let time = first; time <= to; time += this.slideDuration) {
      const rdd = this.at(time);
      if (rdd) rdds.push(rdd);
    }
    return rdds;
  }

  remember(duration: number): void {
    const wanted = Math.max(duration, this.slideDuration);
    if (wanted <= this.rememberDuration) return;
    this.rememberDuration = wanted;
    for (const parent of this.parents) parent.remember(wanted + this.lookBack);
  }

  forgetBefore(now: number): void {
    for (const [time, rdd] of this.batches) {
      if (time > now - this.rememberDuration) continue;
      this.batches.delete(time);
      // An RDD may serve for many batches, as a constant stream's does.
      if (rdd?.storageLevel.isValid() && ![...this.batches.values()].includes(rdd)) rdd.unpersist();
    }
  }
}

/** A stream whose batch is a function of its parents' batches of the same time. */
export class DerivedDStream<T = unknown> extends DStream<T> {
  constructor(
    parents: readonly DStream[],
    private readonly derive: (rdds: RDD[], time: number) => RDD<T>,
  ) {
    super(parents[0].graph, parents);
    const alike = (key: "graph" | "slideDuration"): boolean => parents.every((parent) => parent[key] === this[key]);
    requireThat(alike("graph"), "Some of the DStreams have different contexts");
    requireThat(alike("slideDuration"), "Some of the DStreams have different slide durations");
  }

  protected compute(time: number): RDD<T> | undefined {
    const rdds = this.parents.map((parent) => parent.at(time));
    return rdds.includes(undefined) ? undefined : this.derive(rdds as RDD[], time);
  }
}

export abstract class InputDStream<T = unknown> extends DStream<T> {
  static override readonly className: string = "org.apache.spark.streaming.dstream.InputDStream";
  readonly id: number;
  /** Whether data comes by itself, so that each batch must take its share even if nothing reads it yet. */
  readonly isLive: boolean = true;

  constructor(graph: StreamGraph) {
    super(graph, []);
    this.id = graph.inputCount++;
  }

  /** `position` is what `position()` gave before a restart. */
  start(_position: unknown): void {}

  /** How far the source has been read, as JSON's values. */
  position(): unknown {
    return null;
  }

  /** Every output of the batch has succeeded. */
  batchCompleted(): void {}

  stop(): void {}
}
