// A task receives an accumulator as an empty copy, which enrols with the task. The driver merges the copies of each
// task that succeeds, in partition order.
import { perShell } from "../runtime/environment";
import {
  AssertionError,
  IllegalStateException,
  JavaError,
  UnsupportedOperationException,
  throwable,
} from "../runtime/exceptions";
import { type Option, optionOf } from "../runtime/option";
import { stringOf } from "../runtime/reflection";
import { ScalaObject, staticsOf } from "../runtime/scala-object";
import { AFTER_READ, WRITE_REPLACE } from "../runtime/serializable";
import { currentTask } from "./task-context";

const IllegalAccessError = throwable("java.lang.IllegalAccessError", JavaError);

interface Metadata {
  readonly id: number;
  readonly name: string | undefined;
  readonly atDriver: boolean;
}

const originals = perShell((): WeakRef<AccumulatorV2>[] => []);

export abstract class AccumulatorV2<In = unknown, Out = unknown> extends ScalaObject {
  static override readonly className: string = "org.apache.spark.util.AccumulatorV2";
  /** Spelt so that no member of a user's subclass has the same name. */
  $metadata: Metadata | undefined = undefined;

  abstract isZero(): boolean;
  abstract copy(): AccumulatorV2<In, Out>;
  abstract reset(): void;
  abstract add(value: In): void;
  abstract merge(other: AccumulatorV2<In, Out>): void;
  abstract value(): Out;

  copyAndReset(): AccumulatorV2<In, Out> {
    const copy = this.copy();
    copy.reset();
    return copy;
  }

  isRegistered(): boolean {
    return this.$metadata !== undefined;
  }

  id(): number {
    return metadataOf(this).id;
  }

  name(): Option<string> {
    return optionOf(metadataOf(this).name);
  }

  [WRITE_REPLACE](): object {
    if (!this.$metadata) {
      throw new UnsupportedOperationException("Accumulator must be registered before send to executor");
    }
    if (!this.$metadata.atDriver) return this;
    const copy = this.copyAndReset();
    if (!copy.isZero()) throw new AssertionError("assertion failed: copyAndReset must return a zero value copy");
    copy.$metadata = { ...this.$metadata, atDriver: false };
    return copy;
  }

  [AFTER_READ](): void {
    currentTask()?.accumulators.push(this);
  }

  override toString(): string {
    const simpleName = staticsOf(this).className.replace(/.*[.$](?=.)/, "");
    if (!this.$metadata) return `Un-registered Accumulator: ${simpleName}`;
    return `${simpleName}(id: ${this.id()}, name: ${this.name()}, value: ${stringOf(this.value())})`;
  }
}

function metadataOf({ $metadata }: AccumulatorV2): Metadata {
  if (!$metadata) throw new IllegalAccessError("The metadata of this accumulator has not been assigned yet.");
  return $metadata;
}

export function registerAccumulator<A extends AccumulatorV2>(accumulator: A, name?: string): A {
  if (accumulator.$metadata) throw new IllegalStateException("Cannot register an Accumulator twice.");
  accumulator.$metadata = { id: originals().push(new WeakRef(accumulator)) - 1, name, atDriver: true };
  return accumulator;
}

export function mergeIntoOriginal(copy: AccumulatorV2): void {
  originals()[copy.id()].deref()?.merge(copy);
}
