// A worker's side. It runs one task at a time, and sleeps in between.
import { workerData } from "node:worker_threads";
import { type Environment, withEnvironment } from "../../runtime/environment";
import { asThrowable } from "../../runtime/exceptions";
import { hadoopSettings } from "../../storage/settings";
import type { Block } from "../blocks";
import type { CachedPartition } from "../cache";
import type { Serialized } from "../serialization/format";
import { NotPortable, toPortable } from "../serialization/portable";
import { deserialize, serialize } from "../serialization/serialize";
import { runTask } from "../task";
import { TaskContext, type TaskHost, type TaskIdentity } from "../task-context";
import { Channel, awaitOn } from "./channel";
import { TwinImporter, type Shipment } from "./twins";
import type { Printed, Question, Report, ToDriver, ToWorker, WorkerSetup } from "./protocol";

/**
 * What tasks share rather than copy: broadcasts, an application's objects, what a class captured. On the driver's thread
 * a change to these would last, so a task that makes one has to run there.
 */
class SharedState {
  private snapshots: [read: () => unknown, bytes: Uint8Array][] = [];

  watch(read: () => unknown): void {
    this.snapshots.push([read, serialize(read(), "deep").bytes]);
  }

  hasChanged(): boolean {
    return this.snapshots.some(([read, bytes]) => Buffer.compare(serialize(read(), "deep").bytes, bytes) !== 0);
  }

  forget(): void {
    this.snapshots = [];
  }
}

class TaskThread implements TaskHost {
  private readonly channel: Channel<ToDriver, ToWorker>;
  private readonly shared = new SharedState();
  private readonly twins = new TwinImporter((read) => this.shared.watch(read));
  private printed: Printed[] = [];

  constructor(private readonly setup: WorkerSetup) {
    this.channel = new Channel(setup.port, setup.driverBell);
  }

  environment(): Environment {
    const { cwd, variables, conf } = this.setup;
    return {
      cwd,
      variables,
      conf,
      callSite: "<task>",
      out: (text) => this.print("out", text),
      err: (text) => this.print("err", text),
      isWorker: true,
    };
  }

  serve(): never {
    let work: () => Serialized = () => serialize(undefined);
    for (;;) {
      const message = this.receive();
      if (message.kind === "task") this.channel.send(this.attempt(work, message.identity, message.partition));
      if (message.kind !== "stage") continue;
      hadoopSettings().clear();
      for (const [key, value] of message.hadoopSettings) hadoopSettings().set(key, value);
      let opened: Serialized | undefined;
      work = () => (opened ??= this.open(message.work));
    }
  }

  shuffleBlocks(shuffleId: number, from: number, until: number): Block[] {
    return this.ask({ kind: "shuffleBlocks", shuffleId, from, until });
  }

  cachedPartition(rddId: number, index: number): CachedPartition | undefined {
    return this.ask({ kind: "cachedPartition", rddId, index });
  }

  newScratchFile(): number {
    return this.ask({ kind: "newScratchFile" });
  }

  /** Objects on this heap would be of no use to any other thread. */
  roomForCache(): number {
    return 0;
  }

  private open(shipment: Shipment): Serialized {
    this.shared.forget();
    const work = this.twins.receive(shipment);
    this.shared.watch(() => work.references);
    return work;
  }

  private attempt(work: () => Serialized, identity: TaskIdentity, partition: Shipment): Report {
    this.printed = [];
    try {
      const outcome = runTask(work(), this.twins.receive(partition), new TaskContext(identity, this));
      if (this.shared.hasChanged()) return { kind: "declined", reason: "a task changed what tasks share" };
      return { kind: "done", outcome: toPortable(serialize(outcome, "exact"), this.twins), printed: this.printed };
    } catch (thrown) {
      if (thrown instanceof NotPortable) {
        return { kind: "declined", reason: `${thrown.message} cannot cross between threads` };
      }
      return { kind: "declined", reason: `a task failed with ${String(asThrowable(thrown) ?? thrown)}` };
    }
  }

  private ask<T>(question: Question): T {
    this.channel.send(question);
    const message = this.receive();
    if (message.kind !== "answer" || !message.value) throw new NotPortable("the task's input");
    return deserialize(this.twins.receive(message.value));
  }

  private receive(): ToWorker {
    return awaitOn(this.setup.bell, () => this.channel.poll()) as ToWorker;
  }

  private print(stream: Printed["stream"], text: string): void {
    const latest = this.printed.at(-1);
    if (stream === "out" && latest?.stream === stream) latest.text += text;
    else this.printed.push({ stream, text });
  }
}

/** The body of a task thread, once its entry has declared how to find statics. */
export function serveTasks(): void {
  const thread = new TaskThread(workerData as WorkerSetup);
  withEnvironment(thread.environment(), () => thread.serve());
}
