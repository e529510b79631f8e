// Runs a started context's batches, one at a time: make every output's RDD, run the outputs in order, forget what is too
// old, and write the checkpoint. As in Spark, a failure is kept for `awaitTermination`, and the stream goes on.
import { JobAborted } from "../engine/exceptions";
import type { RDD } from "../engine/rdd";
import { environment, note } from "../runtime/environment";
import { Unsupported, asThrowable } from "../runtime/exceptions";
import { withOutputsReplaced } from "../storage/committer";
import type { CheckpointFolder } from "./checkpoint";
import { type DStream, InputDStream, type StreamGraph } from "./dstream";

export interface Output {
  readonly stream: DStream;
  readonly act: (rdd: RDD, time: number) => void;
}

/** Every stream that an output is made from, parents first. */
export function streamsOf(outputs: readonly Output[]): DStream[] {
  const streams = new Set<DStream>();
  const visit = (stream: DStream): void => {
    if (streams.has(stream)) return;
    stream.parents.forEach(visit);
    streams.add(stream);
  };
  for (const { stream } of outputs) visit(stream);
  return [...streams];
}

export class BatchRunner {
  readonly streams: readonly DStream[];
  readonly inputs: readonly InputDStream[];
  /** The latest one. */
  failure: unknown = undefined;
  /** How often the next batch has been begun, and how many of its outputs are done: Ctrl-C may have cut it short. */
  private progress = { attempts: 0, outputsDone: 0 };
  /** For each recent batch, an id below and one above those of the shuffles that it made. */
  private readonly shuffles: { time: number; after: number; before: number }[] = [];

  constructor(
    private readonly graph: StreamGraph,
    private readonly outputs: readonly Output[],
    private checkpoints: CheckpointFolder | undefined,
    public nextTime: number,
  ) {
    this.streams = streamsOf(outputs);
    this.inputs = this.streams.filter((stream) => stream instanceof InputDStream);
  }

  /** Whether the next batch has twice been interrupted, and so presumably never ends. */
  get isStuck(): boolean {
    return this.progress.attempts >= 2;
  }

  runNextBatch(): void {
    const time = this.nextTime;
    const { sparkContext } = this.graph;
    const after = sparkContext.newId("shuffle");
    this.progress.attempts++;
    try {
      withOutputsReplaced(() => this.run(time));
    } finally {
      this.shuffles.push({ time, after, before: sparkContext.newId("shuffle") });
      this.progress = { attempts: 0, outputsDone: 0 };
      this.nextTime += this.graph.batchDuration;
    }
  }

  private run(time: number): void {
    const generated = this.attempt(time, () => {
      for (const input of this.inputs) if (input.isLive) input.at(time);
      for (const { stream } of this.outputs) stream.at(time);
    });
    if (!generated) return;
    let succeeded = true;
    for (const { stream, act } of this.outputs.slice(this.progress.outputsDone)) {
      if (this.graph.state === "STOPPED") return;
      const rdd = stream.at(time);
      if (rdd && !this.attempt(time, () => act(rdd, time))) succeeded = false;
      this.progress.outputsDone++;
    }
    if (this.graph.state === "STOPPED") return;
    this.forgetBefore(time);
    if (succeeded) this.attempt(time, () => this.complete(time));
  }

  private complete(time: number): void {
    try {
      this.checkpoints?.write(this.streams, this.graph.zeroTime, time);
    } catch (thrown) {
      if (!(thrown instanceof Unsupported)) throw thrown;
      this.checkpoints = undefined;
      note(`${thrown.message}, so the stream goes on without checkpoints.`);
    }
    for (const input of this.inputs) input.batchCompleted();
  }

  /** The engine would drop a shuffle once it is garbage, but only when the event loop turns, which a wait prevents. */
  private forgetBefore(now: number): void {
    for (const stream of this.streams) stream.forgetBefore(now);
    const horizon = now - Math.max(...this.streams.map((stream) => stream.rememberDuration));
    while (this.shuffles.length > 0 && this.shuffles[0].time <= horizon) {
      const [{ after, before }] = this.shuffles.splice(0, 1);
      for (let id = after + 1; id < before; id++) this.graph.sparkContext.blocks.dropShuffle(id);
    }
  }

  private attempt(time: number, action: () => void): boolean {
    try {
      action();
      return true;
    } catch (thrown) {
      const failure = thrown instanceof Unsupported ? thrown : asThrowable(thrown);
      if (!failure) throw thrown;
      this.failure = failure;
      const reason = failure instanceof Unsupported ? failure.message : failure.toString();
      const input = failure instanceof JobAborted ? failure.input : undefined;
      const record = input ? `  at record ${input.lineNumber} of ${input.path}: ${input.text.slice(0, 200)}\n` : "";
      environment().err(`The batch at ${time} ms failed: ${reason}\n${record}`);
      if (this.checkpoints) {
        note("the checkpoint stays where it was before that batch, so a restart will try it again.");
      }
      this.checkpoints = undefined;
      return false;
    }
  }
}
