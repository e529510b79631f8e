// The driver's side of a stage on worker threads. It hands out tasks, answers the workers' questions, and accepts the
// outcomes in partition order, with what each task printed. A task that a worker declines runs again on the driver's
// thread, so every failure is raised by the same code, whichever thread met it first.
import { environment, note } from "../../runtime/environment";
import { IOException, IllegalStateException } from "../../runtime/exceptions";
import { hadoopSettings } from "../../storage/settings";
import { emit } from "../events";
import { outOfMemory } from "../exceptions";
import { NotPortable, fromPortable } from "../serialization/portable";
import { deserialize, serialize } from "../serialization/serialize";
import type { Stage } from "../stage";
import type { TaskOutcome } from "../task";
import type { TaskIdentity } from "../task-context";
import { awaitOn } from "./channel";
import { TwinExporter } from "./twins";
import { type Thread, pool } from "./pool";
import { Fate, type Printed, type Question, type Report, type ToDriver } from "./protocol";

const TICK_MILLISECONDS = 200;
const NOTE = /^note: (.*)\n$/s;

interface Hand extends Thread {
  readonly twins: TwinExporter;
  task?: TaskIdentity;
}

interface Finished {
  readonly outcome: TaskOutcome;
  readonly printed: readonly Printed[];
}

function print({ stream, text }: Printed): void {
  const noted = stream === "err" ? NOTE.exec(text) : null;
  if (noted) note(noted[1]);
  else environment()[stream](text);
}

class Dispatch {
  private readonly hands: Hand[];
  private readonly waiting: TaskIdentity[];
  private readonly finished = new Map<TaskIdentity, Finished>();

  constructor(private readonly stage: Stage) {
    this.waiting = stage.tasks.slice(stage.results.length).reverse();
    this.hands = pool()
      .hire(this.waiting.length, stage.context.memory)
      .map((thread) => ({ ...thread, twins: new TwinExporter() }));
  }

  run(): void {
    try {
      for (const hand of this.hands) this.begin(hand);
      for (let task = this.stage.nextTask; task; task = this.stage.nextTask) {
        while (this.hands.some((hand) => hand.task === task)) this.serve();
        this.accept(task);
      }
    } finally {
      if (this.hands.some((hand) => hand.task)) pool().stop();
    }
  }

  /** Runs `body`; if something in it cannot cross between threads, no more tasks are handed out. */
  private tryTo<T>(body: () => T): T | undefined {
    try {
      return body();
    } catch (thrown) {
      if (!(thrown instanceof NotPortable)) throw thrown;
      this.retreat(`${thrown.message} cannot cross between threads`);
      return undefined;
    }
  }

  private retreat(reason: string): void {
    this.waiting.length = 0;
    if (environment().conf.get("sparklab.threads.explain") === "true") {
      note(`a stage ran on the driver's thread: ${reason}`);
    }
  }

  private begin(hand: Hand): void {
    const work = this.tryTo(() => hand.twins.ship(this.stage.work));
    if (work) hand.channel.send({ kind: "stage", work, hadoopSettings: hadoopSettings() });
    this.assign(hand);
  }

  private assign(hand: Hand): void {
    const identity = this.waiting.pop();
    const partition = identity && this.tryTo(() => hand.twins.ship(this.stage.partitionOf(identity)));
    hand.task = partition && identity;
    if (partition) hand.channel.send({ kind: "task", identity, partition });
  }

  private serve(): void {
    const running = this.hands.filter((hand) => hand.task);
    this.stage.reportProgress(this.stage.results.length + this.finished.size, running.length);
    const heard = awaitOn(pool().bell, () => this.listen(running), TICK_MILLISECONDS);
    if (!heard) return;
    const [hand, message] = heard;
    if (message.kind === "done" || message.kind === "declined") {
      this.record(hand, message);
      this.assign(hand);
    } else {
      const value = this.tryTo(() => hand.twins.ship(serialize(this.answer(message), "exact")));
      hand.channel.send({ kind: "answer", value });
    }
  }

  private listen(running: readonly Hand[]): [Hand, ToDriver] | undefined {
    for (const hand of running) {
      const message = hand.channel.poll();
      if (message) return [hand, message];
      const fate = Atomics.load(hand.fate, 0);
      if (fate === Fate.Alive) continue;
      const cause = fate === Fate.OutOfMemory ? outOfMemory() : new IllegalStateException("A worker thread died");
      throw this.stage.failure(hand.task as TaskIdentity, cause);
    }
    return undefined;
  }

  private answer(question: Question): unknown {
    const { blocks } = this.stage.context;
    if (question.kind === "shuffleBlocks") {
      return blocks.shuffleBlocks(question.shuffleId, question.from, question.until);
    }
    if (question.kind === "cachedPartition") return blocks.cachedPartition(question.rddId, question.index);
    try {
      return blocks.newScratchFile();
    } catch (thrown) {
      throw thrown instanceof IOException ? new NotPortable("a temporary file") : thrown;
    }
  }

  private record(hand: Hand, report: Report): void {
    if (report.kind === "declined") return this.retreat(report.reason);
    const outcome = this.tryTo(() => deserialize<TaskOutcome>(fromPortable(report.outcome, hand.twins)));
    if (outcome) this.finished.set(hand.task as TaskIdentity, { outcome, printed: report.printed });
  }

  private accept(task: TaskIdentity): void {
    const finished = this.finished.get(task);
    this.finished.delete(task);
    // Had the tasks run in turn, this one would have found in the cache what an earlier one put there.
    const { blocks } = this.stage.context;
    const repeatedWork = finished?.outcome.newlyCached.some(({ rddId, index }) => blocks.cachedPartition(rddId, index));
    if (!finished || repeatedWork) return this.stage.runOnDriver(task);
    if (finished.printed.length > 0) emit({ kind: "taskPrinting" });
    finished.printed.forEach(print);
    this.stage.accept(task, finished.outcome);
  }
}

/** Runs all the stage's remaining tasks: on workers as far as possible. */
export function runOnWorkers(stage: Stage): void {
  new Dispatch(stage).run();
}
