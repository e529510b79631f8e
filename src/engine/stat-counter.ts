import { BoxedDouble } from "../runtime/boxes";
import type { TraversableOnce } from "../runtime/collection/iterator";
import { ScalaObject } from "../runtime/scala-object";
import { registerStatics } from "../runtime/statics";

/** Welford's running mean and variance, with Spark's order of operations, so that the last digits agree. */
export class StatCounter extends ScalaObject {
  static override readonly className = "org.apache.spark.util.StatCounter";
  private n = 0;
  private mu = 0;
  private m2 = 0;
  private maxValue = -Infinity;
  private minValue = Infinity;

  constructor(values?: TraversableOnce<BoxedDouble>) {
    super();
    values?.foreach(({ value }) => this.mergeValue(value));
  }

  merge(other: number | StatCounter | TraversableOnce<BoxedDouble>): this {
    if (typeof other === "number") this.mergeValue(other);
    else if (other instanceof StatCounter) this.mergeCounter(other.copy());
    else other.foreach(({ value }) => this.mergeValue(value));
    return this;
  }

  copy(): StatCounter {
    return Object.assign(new StatCounter(), this);
  }

  count(): number {
    return this.n;
  }

  mean(): number {
    return this.mu;
  }

  sum(): number {
    return this.n * this.mu;
  }

  max(): number {
    return this.maxValue;
  }

  min(): number {
    return this.minValue;
  }

  variance(): number {
    return this.n === 0 ? NaN : this.m2 / this.n;
  }

  sampleVariance(): number {
    return this.n <= 1 ? NaN : this.m2 / (this.n - 1);
  }

  stdev(): number {
    return Math.sqrt(this.variance());
  }

  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  override toString(): string {
    const { javaFormat } = require("../runtime/text/format") as typeof import("../runtime/text/format");
    const figures = [this.mu, this.stdev(), this.maxValue, this.minValue].map((value) => new BoxedDouble(value));
    return javaFormat(`(count: ${this.n}, mean: %f, stdev: %f, max: %f, min: %f)`, figures);
  }

  private mergeValue(value: number): void {
    const delta = value - this.mu;
    this.mu += delta / ++this.n;
    this.m2 += delta * (value - this.mu);
    this.maxValue = Math.max(this.maxValue, value);
    this.minValue = Math.min(this.minValue, value);
  }

  private mergeCounter(other: StatCounter): void {
    if (this.n === 0) Object.assign(this, other);
    else if (other.n > 0) this.mergeNonEmpty(other);
  }

  private mergeNonEmpty(other: StatCounter): void {
    const { n, mu } = this;
    const total = n + other.n;
    const delta = other.mu - mu;
    if (other.n * 10 < n) this.mu = mu + (delta * other.n) / total;
    else if (n * 10 < other.n) this.mu = other.mu - (delta * n) / total;
    else this.mu = (mu * n + other.mu * other.n) / total;
    this.m2 += other.m2 + (delta * delta * n * other.n) / total;
    this.n = total;
    this.maxValue = Math.max(this.maxValue, other.maxValue);
    this.minValue = Math.min(this.minValue, other.minValue);
  }
}

registerStatics("engine", { StatCounter });
