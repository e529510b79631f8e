import { Exception, IllegalArgumentException, throwable } from "../../../../runtime/exceptions";
import type { Long } from "../../../../runtime/long";
import { ScalaObject } from "../../../../runtime/scala-object";
import { waitFor } from "../../lang/thread";
import { Random } from "../random";
import type { TimeUnit } from "./time-unit";

export const TimeoutException = throwable("java.util.concurrent.TimeoutException", Exception);

export class CountDownLatch extends ScalaObject {
  static override readonly className = "java.util.concurrent.CountDownLatch";
  static readonly serializable = false;

  constructor(private count: number) {
    super();
    if (count < 0) throw new IllegalArgumentException("count < 0");
  }

  countDown(): void {
    this.count = Math.max(this.count - 1, 0);
  }

  getCount(): number {
    return this.count;
  }

  await(timeout: Long = 0, unit?: TimeUnit): boolean {
    waitFor(unit ? Number(unit.toMillis(timeout)) : Infinity, () => this.count === 0);
    return this.count === 0;
  }

  override toString(): string {
    return `${super.toString()}[Count = ${this.count}]`;
  }
}

export class ThreadLocalRandom extends Random {
  static override readonly className = "java.util.concurrent.ThreadLocalRandom";
}

export const ThreadLocalRandom$ = { current: (): ThreadLocalRandom => new ThreadLocalRandom() };
