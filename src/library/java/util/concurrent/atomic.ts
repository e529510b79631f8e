// Scala code runs on one thread at a time, so a plain cell is atomic.
import { type Long, longAdd, longToInt } from "../../../../runtime/long";
import { stringOf } from "../../../../runtime/reflection";
import { ScalaObject } from "../../../../runtime/scala-object";

export class AtomicReference<V = unknown> extends ScalaObject {
  static override readonly className: string = "java.util.concurrent.atomic.AtomicReference";

  constructor(private value: V = null as V) {
    super();
  }

  get(): V {
    return this.value;
  }

  set(value: V): void {
    this.value = value;
  }

  getAndSet(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  compareAndSet(expected: V, value: V): boolean {
    const matches = this.value === expected;
    if (matches) this.value = value;
    return matches;
  }

  override toString(): string {
    return stringOf(this.value);
  }
}

export class AtomicBoolean extends AtomicReference<boolean> {
  static override readonly className = "java.util.concurrent.atomic.AtomicBoolean";

  constructor(initial: boolean = false) {
    super(initial);
  }
}

export class AtomicLong extends AtomicReference<Long> {
  static override readonly className: string = "java.util.concurrent.atomic.AtomicLong";

  constructor(initial: Long = 0) {
    super(initial);
  }

  getAndAdd(delta: Long): Long {
    return this.getAndSet(this.wrap(longAdd(this.get(), delta)));
  }

  addAndGet(delta: Long): Long {
    this.getAndAdd(delta);
    return this.get();
  }

  incrementAndGet(): Long {
    return this.addAndGet(1);
  }

  getAndIncrement(): Long {
    return this.getAndAdd(1);
  }

  decrementAndGet(): Long {
    return this.addAndGet(-1);
  }

  getAndDecrement(): Long {
    return this.getAndAdd(-1);
  }

  toBigInt(): bigint {
    return BigInt(this.get());
  }

  toDouble(): number {
    return Number(this.get());
  }

  protected wrap(value: Long): Long {
    return value;
  }
}

export class AtomicInteger extends AtomicLong {
  static override readonly className = "java.util.concurrent.atomic.AtomicInteger";

  protected override wrap(value: Long): Long {
    return longToInt(value);
  }
}
