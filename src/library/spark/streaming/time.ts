import { BoxedLong } from "../../../runtime/boxes";
import { type Vector, vectorOf } from "../../../runtime/collection/vector";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { type Long, longAdd, longMultiply, longRemainder, longSubtract } from "../../../runtime/long";
import { Ordering } from "../../../runtime/ordering";
import { CaseClass, noSuchElement } from "../../../runtime/product";
import { staticsOf } from "../../../runtime/scala-object";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

abstract class Millis extends CaseClass {
  constructor(readonly millis: Long) {
    super();
  }

  milliseconds(): Long {
    return this.millis;
  }

  "<"(that: this): boolean {
    return this.millis < that.millis;
  }

  "<="(that: this): boolean {
    return this.millis <= that.millis;
  }

  ">"(that: this): boolean {
    return this.millis > that.millis;
  }

  ">="(that: this): boolean {
    return this.millis >= that.millis;
  }

  min(that: this): this {
    return this.millis < that.millis ? this : that;
  }

  max(that: this): this {
    return this.millis > that.millis ? this : that;
  }

  isMultipleOf(that: Duration): boolean {
    return longRemainder(this.millis, that.millis) === 0;
  }

  productArity(): number {
    return 1;
  }

  productElement(index: number): unknown {
    return index === 0 ? new BoxedLong(this.millis) : noSuchElement(index);
  }

  productPrefix(): string {
    return staticsOf(this).className.replace(/.*\./, "");
  }

  override toString(): string {
    return `${this.millis} ms`;
  }
}

export class Duration extends Millis {
  static override readonly className = "org.apache.spark.streaming.Duration";

  "+"(that: Duration): Duration {
    return new Duration(longAdd(this.millis, that.millis));
  }

  "-"(that: Duration): Duration {
    return new Duration(longSubtract(this.millis, that.millis));
  }

  "*"(times: number): Duration {
    return new Duration(longMultiply(this.millis, times));
  }

  "/"(that: Duration): number {
    return millisOf(this) / millisOf(that);
  }

  isZero(): boolean {
    return this.millis === 0;
  }

  toFormattedString(): string {
    return String(this.millis);
  }

  prettyPrint(): string {
    const length = millisOf(this);
    if (length < SECOND) return this.toString();
    if (length < MINUTE) return `${(Math.round(length / 100) / 10).toFixed(1)} s`;
    return length < HOUR ? `${(length / MINUTE).toFixed(1)} m` : `${(length / HOUR).toFixed(2)} h`;
  }
}

export class Time extends Millis {
  static override readonly className = "org.apache.spark.streaming.Time";

  "+"(that: Duration): Time {
    return new Time(longAdd(this.millis, that.millis));
  }

  "-"(that: Time | Duration): Time | Duration {
    return new (that instanceof Time ? Duration : Time)(longSubtract(this.millis, that.millis));
  }

  floor(step: Duration, zeroTime: Time = new Time(0)): Time {
    return new Time(longSubtract(this.millis, longRemainder(longSubtract(this.millis, zeroTime.millis), step.millis)));
  }

  until(end: Time, step: Duration): Vector<Time> {
    if (step.isZero()) throw new IllegalArgumentException("step cannot be 0.");
    const length = Math.max(0, Math.ceil((millisOf(end) - millisOf(this)) / millisOf(step)));
    return vectorOf(Array.from({ length }, (_, index) => this["+"](step["*"](index))));
  }

  to(end: Time, step: Duration): Vector<Time> {
    return this.until(end["+"](new Duration(Math.sign(millisOf(step)))), step);
  }
}

export function millisOf({ millis }: Millis): number {
  return Number(millis);
}

export class TimeOrdering extends Ordering<Time> {
  compare(a: Time, b: Time): number {
    return Number(a[">"](b)) - Number(a["<"](b));
  }
}

function unitOf(length: number): { apply(count: Long): Duration } {
  return { apply: (count) => new Duration(longMultiply(count, length)) };
}

export const Milliseconds$ = unitOf(1);
export const Seconds$ = unitOf(SECOND);
export const Minutes$ = unitOf(MINUTE);
export const Durations$ = { milliseconds: Milliseconds$.apply, seconds: Seconds$.apply, minutes: Minutes$.apply };
export const Time$ = { ordering: new TimeOrdering() };
