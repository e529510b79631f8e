// A shell's task threads. They start when a stage first wants them, and stay until Ctrl-C, a failure or the shell's end.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { environment, perShell } from "../../runtime/environment";
import { intSetting } from "../settings";
import { Channel, awaitOn, newBell } from "./channel";
import { Fate, type ToDriver, type ToSupervisor, type ToWorker } from "./protocol";

/** Each task may hold an eighth of the memory. */
const MAX_THREADS = 8;
const MIN_HEAP_MB = 512;
/** Records die young, so a larger nursery than V8's own spares most of the collector's work. */
const NURSERY_MB = 96;
const STACK_MB = 1;
const STOP_MILLISECONDS = 5000;
const TASK_SCRIPT = join(__dirname, "task.worker.js");

export interface Thread {
  readonly channel: Channel<ToWorker, ToDriver>;
  readonly fate: Int32Array;
}

class Pool {
  readonly bell = newBell();
  private threads: Thread[] = [];
  private supervisor: Worker | undefined = undefined;

  /** As many of `wanted` threads as this machine should run. There are none when sparklab runs from its source. */
  hire(wanted: number, memory: number): Thread[] {
    const allowed = intSetting(environment().conf, "sparklab.threads") ?? Math.min(availableParallelism(), MAX_THREADS);
    const count = existsSync(TASK_SCRIPT) ? Math.min(wanted, allowed) : 0;
    while (this.threads.length < count) this.threads.push(this.start(memory));
    return this.threads.slice(0, count);
  }

  /** Waits until the threads are gone, for they may be writing to files that are about to be closed. */
  stop(): void {
    const { threads, supervisor } = this;
    this.threads = [];
    this.supervisor = undefined;
    supervisor?.postMessage({ kind: "stop" } satisfies ToSupervisor);
    const isAlive = ({ fate }: Thread): boolean => Atomics.load(fate, 0) === Fate.Alive;
    awaitOn(this.bell, () => (threads.some(isAlive) ? undefined : "gone"), STOP_MILLISECONDS);
    void supervisor?.terminate();
  }

  private start(memory: number): Thread {
    if (!this.supervisor) {
      this.supervisor = new Worker(join(__dirname, "supervisor.worker.js"));
      this.supervisor.unref();
    }
    const { cwd, variables, conf } = environment();
    const { port1, port2 } = new MessageChannel();
    const setup = {
      cwd,
      variables: { ...variables },
      conf: new Map(conf),
      port: port2,
      bell: newBell(),
      driverBell: this.bell,
    };
    const limits = {
      maxOldGenerationSizeMb: Math.max(MIN_HEAP_MB, memory / 2 ** 20),
      maxYoungGenerationSizeMb: NURSERY_MB,
      stackSizeMb: STACK_MB,
    };
    const fate = new Int32Array(new SharedArrayBuffer(4));
    const order: ToSupervisor = { kind: "start", script: TASK_SCRIPT, setup, limits, fate };
    this.supervisor.postMessage(order, [port2]);
    return { channel: new Channel(port1, setup.bell), fate };
  }
}

export const pool = perShell(() => new Pool(), { interrupted: (own) => own.stop(), closed: (own) => own.stop() });
