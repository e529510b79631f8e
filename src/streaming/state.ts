import { requireThat } from "../engine/exceptions";
import { NoSuchElementException } from "../runtime/exceptions";
import { None, type Option, Some } from "../runtime/option";
import { stringOf } from "../runtime/reflection";
import { ScalaObject } from "../runtime/scala-object";
import { registerStatics } from "../runtime/statics";

/** One key's state, as the function of `mapWithState` sees it. */
export class State extends ScalaObject {
  static override readonly className = "org.apache.spark.streaming.StateImpl";
  updated = false;
  removed = false;

  constructor(
    private value: Option,
    private readonly timingOut = false,
  ) {
    super();
  }

  exists(): boolean {
    return !this.value.isEmpty();
  }

  get(): unknown {
    if (!this.exists()) throw new NoSuchElementException("State is not set");
    return this.value.get();
  }

  getOption(): Option {
    return this.value;
  }

  update(state: unknown): void {
    requireThat(!this.removed, "Cannot update the state after it has been removed");
    requireThat(!this.timingOut, "Cannot update the state that is timing out");
    this.value = new Some(state);
    this.updated = true;
  }

  remove(): void {
    requireThat(!this.timingOut, "Cannot remove the state that is timing out");
    requireThat(!this.removed, "Cannot remove the state that has already been removed");
    this.value = None;
    this.updated = false;
    this.removed = true;
  }

  isTimingOut(): boolean {
    return this.timingOut;
  }

  override toString(): string {
    return this.exists() ? stringOf(this.get()) : "<state not set>";
  }
}

registerStatics("streaming", { State });
