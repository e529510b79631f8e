// A context's life: it gathers outputs, checks the graph at `start`, and then stands on the batch clock until it stops.
import { callSite } from "../engine/call-site";
import { requireThat } from "../engine/exceptions";
import type { SparkContext } from "../engine/spark-context";
import { note } from "../runtime/environment";
import { IllegalStateException } from "../runtime/exceptions";
import { ScalaObject, simpleNameOf } from "../runtime/scala-object";
import { locate } from "../storage/locate";
import { type BatchSchedule, batchClock } from "./batch-clock";
import { BatchRunner, type Output, streamsOf } from "./batch-runner";
import { CheckpointFolder, type Manifest } from "./checkpoint";
import { type ContextState, type DStream, InputDStream, type StreamGraph, assertStillBuilding } from "./dstream";

/** Spark's timer fires this often after it is told to stop gracefully. */
const BATCHES_AFTER_GRACEFUL_STOP = 2;

function validateCheckpointInterval(stream: DStream): void {
  const { checkpointInterval: interval, slideDuration: slide } = stream;
  if (interval === undefined) return;
  const subject = `The checkpoint interval for ${simpleNameOf(stream)} has been set to`;
  const advice = `its slide time (${slide} ms). Please set it to`;
  requireThat(interval >= slide, `${subject} ${interval} ms which is lower than ${advice} at least ${slide} ms.`);
  // The second space and the missing verb are Spark's.
  requireThat(
    interval % slide === 0,
    `${subject}  ${interval} ms which not a multiple of ${advice} a multiple of ${slide} ms.`,
  );
}

export class StreamingContext extends ScalaObject implements StreamGraph, BatchSchedule {
  static override readonly className = "org.apache.spark.streaming.StreamingContext";
  static readonly serializable = false;

  state: ContextState = "INITIALIZED";
  zeroTime = 0;
  inputCount = 0;
  private readonly clock = batchClock();
  private readonly outputs: Output[] = [];
  private rememberDuration: number | undefined = undefined;
  private checkpoints: CheckpointFolder | undefined = undefined;
  private recovery: { readonly folder: CheckpointFolder; readonly manifest: Manifest } | undefined = undefined;
  private runner: BatchRunner | undefined = undefined;
  private startSite = "";

  constructor(
    readonly sparkContext: SparkContext,
    readonly batchDuration: number,
  ) {
    super();
    sparkContext.stopListeners.push(() => this.stop());
  }

  get nextTime(): number {
    return this.runner?.nextTime ?? Infinity;
  }

  addOutput(output: Output): void {
    assertStillBuilding(this);
    this.outputs.push(output);
  }

  remember(duration: number): void {
    requireThat(
      this.rememberDuration === undefined,
      `Remember duration already set as ${this.rememberDuration} ms. Cannot set it again.`,
    );
    this.rememberDuration = duration;
  }

  checkpointIn(folder: string | null): void {
    this.checkpoints = undefined;
    if (folder === null) return;
    const { fs, path } = locate(folder);
    fs.mkdirs(path);
    this.sparkContext.checkpointDir = path.child(crypto.randomUUID()).toString();
    this.checkpoints = new CheckpointFolder(folder);
  }

  /** `start` will go on from the checkpoint, and write the next ones beside it. */
  recoverFrom(folder: CheckpointFolder, manifest: Manifest): void {
    this.recovery = { folder, manifest };
  }

  start(): void {
    if (this.state === "ACTIVE") return note("the StreamingContext has already been started.");
    if (this.state === "STOPPED") throw new IllegalStateException("StreamingContext has already been stopped");
    const running = this.clock.schedule as StreamingContext | undefined;
    if (running) {
      throw new IllegalStateException(
        "Only one StreamingContext may be started in this JVM. " +
          `Currently running StreamingContext was started at${running.startSite}`,
      );
    }
    try {
      this.validate();
      this.begin();
    } catch (thrown) {
      this.stop();
      throw thrown;
    }
  }

  runNextBatch(): void {
    if (this.runner?.isStuck) {
      note("the same batch was interrupted twice, so the StreamingContext has been stopped.");
      return this.stop();
    }
    try {
      this.runner?.runNextBatch();
    } catch (thrown) {
      // What escapes a batch is an exit or a fault in sparklab, which would only come again.
      this.stop();
      throw thrown;
    }
  }

  /** Whether the context has stopped. Throws what a batch has thrown. */
  awaitTermination(timeout: number): boolean {
    this.clock.wait(timeout, () => this.state === "STOPPED" || this.runner?.failure !== undefined);
    if (this.runner?.failure !== undefined) throw this.runner.failure;
    return this.state === "STOPPED";
  }

  stop(gracefully = false): void {
    if (this.state === "ACTIVE" && gracefully) {
      this.clock.runDue();
      for (let count = 0; count < BATCHES_AFTER_GRACEFUL_STOP; count++) this.clock.tick();
    }
    if (this.state === "STOPPED") return;
    this.state = "STOPPED";
    if (this.clock.schedule === this) this.clock.schedule = undefined;
    for (const input of this.runner?.inputs ?? []) input.stop();
  }

  private validate(): void {
    this.sparkContext.assertNotStopped();
    requireThat(this.outputs.length > 0, "No output operations registered, so nothing to execute");
    requireThat(this.batchDuration > 0, "The batch duration must be positive");
    for (const stream of streamsOf(this.outputs)) {
      const needsFolder = stream.isStateful || stream.checkpointInterval !== undefined;
      requireThat(
        !needsFolder || (this.checkpoints ?? this.recovery) !== undefined,
        "The checkpoint directory has not been set. Please set it by StreamingContext.checkpoint().",
      );
      validateCheckpointInterval(stream);
    }
  }

  private begin(): void {
    const { folder, manifest } = this.recovery ?? { folder: this.checkpoints };
    this.zeroTime = manifest?.zeroTime ?? Math.floor(this.clock.batchTime() / this.batchDuration) * this.batchDuration;
    const lastTime = manifest?.time ?? this.zeroTime;
    const runner = new BatchRunner(this, this.outputs, folder, lastTime + this.batchDuration);
    if (manifest) folder?.restore(manifest, runner.streams);
    for (const { stream } of this.outputs) stream.remember(this.rememberDuration ?? 0);
    this.runner = runner;
    runner.streams.forEach((stream, index) => {
      if (stream instanceof InputDStream) stream.start(manifest?.streams[index].position);
    });
    this.clock.skipTo(lastTime);
    this.clock.schedule = this;
    this.state = "ACTIVE";
    this.startSite = callSite();
  }
}
