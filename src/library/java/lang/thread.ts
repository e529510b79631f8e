import { clock } from "../../../runtime/clock";
import { environment, perShell } from "../../../runtime/environment";
import { IllegalArgumentException, Unsupported, asThrowable, throwable } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";

const IllegalThreadStateException = throwable("java.lang.IllegalThreadStateException", IllegalArgumentException);

interface Runnable {
  run(): void;
}

/** `start` runs a thread to its end, which is one of the orders that the JVM allows as long as the thread never waits. */
export class Thread extends ScalaObject {
  static override readonly className = "java.lang.Thread";
  static readonly serializable = false;
  private readonly task: Runnable | undefined;
  private threadName: string;
  private started = false;

  constructor(taskOrName?: Runnable | string, name?: string) {
    super();
    this.task = typeof taskOrName === "string" ? undefined : taskOrName;
    this.threadName = typeof taskOrName === "string" ? taskOrName : (name ?? `Thread-${threads().unnamed++}`);
  }

  run(): void {
    this.task?.run();
  }

  start(): void {
    if (this.started) throw new IllegalThreadStateException();
    this.started = true;
    const { running } = threads();
    running.push(this);
    try {
      this.run();
    } catch (thrown) {
      const exception = asThrowable(thrown);
      if (!exception) throw thrown;
      environment().err(`Exception in thread "${this.threadName}" ${exception.toString()}\n`);
    } finally {
      running.pop();
    }
  }

  join(): void {}

  setDaemon(): void {}

  isAlive(): boolean {
    return threads().running.includes(this);
  }

  getName(): string {
    return this.threadName;
  }

  setName(name: string): void {
    this.threadName = name;
  }

  override toString(): string {
    return `Thread[${this.threadName},5,${this.started && !this.isAlive() ? "" : "main"}]`;
  }
}

const threads = perShell(
  (): { running: Thread[]; unnamed: number } => ({ running: [new Thread("main")], unnamed: 0 }),
  {
    interrupted: ({ running }) => running.splice(1),
  },
);

/** Every wait of Scala code. Only the main thread can wait, since nothing else would run meanwhile. */
export function waitFor(milliseconds: number, done?: () => boolean): void {
  if (done?.()) return;
  if (threads().running.length > 1) throw new Unsupported("a thread that sleeps or waits");
  clock().wait(milliseconds, done);
}

export const Thread$ = {
  sleep(millis: Long): void {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    waitFor(Number(millis));
  },
  currentThread: (): Thread => threads().running.at(-1) as Thread,
};
