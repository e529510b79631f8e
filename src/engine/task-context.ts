import { perShell } from "../runtime/environment";
import { ScalaObject } from "../runtime/scala-object";
import type { AccumulatorV2 } from "./accumulator";
import type { Block, ScratchSpace } from "./blocks";
import type { CachedPartition } from "./cache";
import type { InputRecord } from "./exceptions";

/** What a task asks of the driver. */
export interface TaskHost extends ScratchSpace {
  /** For a range of reducers, in the order of the map tasks that wrote them. */
  shuffleBlocks(shuffleId: number, from: number, until: number): Block[];
  cachedPartition(rddId: number, index: number): CachedPartition | undefined;
  /** The bytes that a cached partition may take as live objects. */
  roomForCache(): number;
}

export interface TaskIdentity {
  readonly stageId: number;
  readonly taskId: number;
  readonly partitionIndex: number;
  readonly partitionCount: number;
  /** The bytes that one sort or aggregation may hold before it spills. */
  readonly memory: number;
}

export interface TaskMetrics {
  shuffleRecordsRead: number;
  shuffleRecordsWritten: number;
  shuffleBytesWritten: number;
  spilledBytes: number;
  cacheHits: number;
}

export class TaskContext extends ScalaObject {
  static override readonly className = "org.apache.spark.TaskContextImpl";
  static readonly serializable = false;

  readonly metrics: TaskMetrics = {
    shuffleRecordsRead: 0,
    shuffleRecordsWritten: 0,
    shuffleBytesWritten: 0,
    spilledBytes: 0,
    cacheHits: 0,
  };
  readonly accumulators: AccumulatorV2[] = [];
  readonly newlyCached: CachedPartition[] = [];
  /** Run when the task ends, however it ends, the latest first. */
  readonly completionListeners: (() => void)[] = [];
  /** A source sets this, so that a failure can name the line behind it. */
  currentInput: (() => InputRecord | undefined) | undefined = undefined;

  constructor(
    readonly identity: TaskIdentity,
    readonly host: TaskHost,
  ) {
    super();
  }

  partitionId(): number {
    return this.identity.partitionIndex;
  }
}

const running = perShell((): { task?: TaskContext } => ({}), { interrupted: (state) => (state.task = undefined) });

export function currentTask(): TaskContext | undefined {
  return running().task;
}

export function withTask<T>(task: TaskContext, body: () => T): T {
  const state = running();
  const outer = state.task;
  state.task = task;
  try {
    return body();
  } finally {
    state.task = outer;
  }
}
