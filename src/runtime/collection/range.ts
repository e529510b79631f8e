import { checkArrayLength } from "../array-length";
import { INT_MAX } from "../arithmetic";
import { IllegalArgumentException } from "../exceptions";
import type { EndOperation } from "./iterable";
import { failOnEmptyLinear } from "./list";
import { IndexedSeq, indexOutOfBounds } from "./seq";
import { type Vector, vectorOf } from "./vector";

/** `start until end by step`. */
export class Range extends IndexedSeq<number> {
  static override readonly className: string = "scala.collection.immutable.Range";
  static readonly shared = true;

  /** May exceed an Int, which is an error only when the length is needed. */
  readonly count: number;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly step: number = 1,
  ) {
    super();
    if (step === 0) throw new IllegalArgumentException("step cannot be 0.");
    const steps = (end - start) / step;
    this.count = Math.max(0, this.isInclusive() ? Math.floor(steps) + 1 : Math.ceil(steps));
  }

  isInclusive(): boolean {
    return false;
  }

  length(): number {
    if (this.count <= INT_MAX) return this.count;
    const description = `${this.start} ${this.preposition()} ${this.end} by ${this.step}`;
    throw new IllegalArgumentException(`${description}: seqs cannot contain more than Int.MaxValue elements.`);
  }

  apply(index: number): number {
    return index >= 0 && index < this.length() ? this.at(index) : indexOutOfBounds(index);
  }

  override isEmpty(): boolean {
    return this.count === 0;
  }

  override foreach(f: (x: number) => unknown): void {
    for (let i = 0, x = this.start; i < this.count; i++, x = (x + this.step) | 0) f(x);
  }

  override asArray(): number[] {
    checkArrayLength(this.length());
    const elements: number[] = [];
    for (let i = 0, length = this.length(); i < length; i++) elements.push(this.at(i));
    return elements;
  }

  protected override sliceWithin(from: number, until: number): Range {
    if (from < until) return this.dropped(from).taken(until - from);
    const position = from >= this.count ? this.end : this.at(from);
    return new Range(position, position, this.step);
  }

  override failOnEmpty(operation: EndOperation): never {
    return failOnEmptyLinear(operation, "list");
  }

  buildGeneric<B>(elements: B[]): Vector<B> {
    return vectorOf(elements);
  }

  stringPrefix(): string {
    return "Range";
  }

  override printsItself(): boolean {
    return true;
  }

  override toString(): string {
    const isExact = (this.end - this.start) % this.step === 0;
    const prefix = this.isEmpty() ? "empty " : isExact ? "" : "inexact ";
    const stepped = this.step === 1 ? "" : ` by ${this.step}`;
    return `${prefix}Range ${this.start} ${this.preposition()} ${this.end}${stepped}`;
  }

  private at(index: number): number {
    return (this.start + index * this.step) | 0;
  }

  private dropped(count: number): Range {
    return count === 0 ? this : rangeOf(this.at(count), this.end, this.step, this.isInclusive());
  }

  private taken(count: number): Range {
    return count >= this.count ? this : new InclusiveRange(this.start, this.at(count - 1), this.step);
  }

  private preposition(): string {
    return this.isInclusive() ? "to" : "until";
  }
}

/** `start to end by step`. */
export class InclusiveRange extends Range {
  static override readonly className = "scala.collection.immutable.Range$Inclusive";

  override isInclusive(): boolean {
    return true;
  }

  override stringPrefix(): string {
    return "Range.Inclusive";
  }
}

export function rangeOf(start: number, end: number, step: number, isInclusive: boolean): Range {
  return isInclusive ? new InclusiveRange(start, end, step) : new Range(start, end, step);
}
