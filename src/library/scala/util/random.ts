import { type BoxedByte, BoxedChar } from "../../../runtime/boxes";
import { type Elements, type Iterable, toArray } from "../../../runtime/collection/iterable";
import { Iterator, iteratorOf, pullIterator } from "../../../runtime/collection/iterator";
import { type Stream, streamOf } from "../../../runtime/collection/stream";
import { pinTasksToDriver } from "../../../runtime/driver-state";
import { perShell } from "../../../runtime/environment";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { Random as JavaRandom } from "../../java/util/random";
import type { CanBuildFrom } from "../collection/generic/can-build-from";

const ALPHANUMERIC = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

export abstract class AbstractRandom extends ScalaObject {
  static override readonly className: string = "scala.util.Random";
  abstract readonly self: JavaRandom;

  setSeed(seed: Long): void {
    this.self.setSeed(seed);
  }

  nextBoolean(): boolean {
    return this.self.nextBoolean();
  }

  nextBytes(bytes: BoxedByte[]): void {
    this.self.nextBytes(bytes);
  }

  nextDouble(): number {
    return this.self.nextDouble();
  }

  nextFloat(): number {
    return this.self.nextFloat();
  }

  nextGaussian(): number {
    return this.self.nextGaussian();
  }

  nextInt(bound?: number): number {
    return this.self.nextInt(bound);
  }

  nextLong(): Long {
    return this.self.nextLong();
  }

  /** Of any characters below the surrogates, except the null one. */
  nextString(length: number): string {
    return Array.from({ length }, () => String.fromCharCode(this.nextInt(0xd7ff) + 1)).join("");
  }

  nextPrintableChar(): number {
    return this.nextInt(94) + 33;
  }

  alphanumeric(): Stream<BoxedChar> {
    return streamOf(pullIterator(() => new BoxedChar(ALPHANUMERIC.charCodeAt(this.nextInt(ALPHANUMERIC.length)))));
  }

  shuffle<A>(source: Elements<A>, builder: CanBuildFrom<A>): unknown {
    const elements = toArray(source);
    for (let count = elements.length; count > 1; count--) {
      const chosen = this.nextInt(count);
      [elements[count - 1], elements[chosen]] = [elements[chosen], elements[count - 1]];
    }
    return source instanceof Iterator ? iteratorOf(elements) : builder.buildFrom(source as Iterable<A>, elements);
  }
}

export class Random extends AbstractRandom {
  readonly self: JavaRandom;

  constructor(source?: JavaRandom | Long) {
    super();
    this.self = typeof source === "object" ? source : new JavaRandom(source);
  }
}

const sharedGenerator = perShell(() => new JavaRandom());

/** The object `Random`, whose state each shell has for itself. */
export class SharedRandom extends AbstractRandom {
  static override readonly className = "scala.util.Random$";
  static readonly shared = true;

  get self(): JavaRandom {
    return sharedGenerator();
  }

  override setSeed(seed: Long): void {
    pinTasksToDriver();
    super.setSeed(seed);
  }

  javaRandomToRandom(source: JavaRandom): Random {
    return new Random(source);
  }
}

export const Random$ = new SharedRandom();
