// Strings as sequences of Char.
import { BoxedChar } from "../boxes";
import { StringIndexOutOfBoundsException } from "../exceptions";
import { mixInOrdered } from "../ordered";
import { compareStrings } from "../ordering";
import { ArrayBuffer } from "./array-buffer";
import type { Iterable } from "./iterable";
import { IndexedSeq } from "./seq";
import { vectorOf } from "./vector";

const RECENT_LIMIT = 256;

export function charsOf(text: string): BoxedChar[] {
  const chars: BoxedChar[] = [];
  for (let i = 0; i < text.length; i++) chars.push(new BoxedChar(text.charCodeAt(i)));
  return chars;
}

export function stringOfChars(chars: readonly BoxedChar[]): string {
  let text = "";
  for (const char of chars) text += String.fromCharCode(char.value);
  return text;
}

export abstract class StringLike extends IndexedSeq<BoxedChar> {
  abstract readonly repr: string;

  /** This kind of wrapper's answer for a string. */
  protected abstract wrap(text: string): unknown;

  length(): number {
    return this.repr.length;
  }

  apply(index: number): BoxedChar {
    return this.isDefinedAt(index) ? new BoxedChar(this.repr.charCodeAt(index)) : this.outOfBounds(index);
  }

  compare(that: string): number {
    return compareStrings(this.repr, that);
  }

  override asArray(): BoxedChar[] {
    return charsOf(this.repr);
  }

  buildGeneric<B>(elements: B[]): Iterable<B> {
    return vectorOf(elements);
  }

  override rebuild(chars: BoxedChar[]): unknown {
    return this.wrap(stringOfChars(chars));
  }

  stringPrefix(): string {
    return "WrappedString";
  }

  override printsItself(): boolean {
    return true;
  }

  override toString(): string {
    return this.repr;
  }

  protected override sliceWithin(from: number, until: number): unknown {
    return this.wrap(this.repr.slice(from, until));
  }

  protected outOfBounds(index: number): never {
    throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
  }
}

mixInOrdered(StringLike);

abstract class FixedString extends StringLike {
  constructor(readonly repr: string) {
    super();
  }
}

export class WrappedString extends FixedString {
  static override readonly className = "scala.collection.immutable.WrappedString";

  protected wrap(text: string): WrappedString {
    return new WrappedString(text);
  }
}

/** Lends a string the methods of a sequence, which give strings again. */
export class StringOps extends FixedString {
  static override readonly className = "scala.collection.immutable.StringOps";

  protected wrap(text: string): string {
    return text;
  }

  override toCollection(): WrappedString {
    return new WrappedString(this.repr);
  }
}

export class StringBuilder extends StringLike {
  static override readonly className = "scala.collection.mutable.StringBuilder";

  /** V8 copies a string whole when it is read after a concatenation, so the latest appends are kept apart. */
  private recent = "";

  constructor(private settled = "") {
    super();
  }

  get repr(): string {
    return this.settled + this.recent;
  }

  set repr(text: string) {
    this.settled = text;
    this.recent = "";
  }

  override length(): number {
    return this.settled.length + this.recent.length;
  }

  override apply(index: number): BoxedChar {
    if (!this.isDefinedAt(index)) this.outOfBounds(index);
    const { settled } = this;
    return new BoxedChar(
      index < settled.length ? settled.charCodeAt(index) : this.recent.charCodeAt(index - settled.length),
    );
  }

  append(text: string): this {
    if (this.recent.length > RECENT_LIMIT) this.settled += this.recent;
    this.recent = this.recent.length > RECENT_LIMIT ? text : this.recent + text;
    return this;
  }

  protected wrap(text: string): StringBuilder {
    return new StringBuilder(text);
  }

  add(char: BoxedChar): void {
    this.append(char.toString());
  }

  addAll(chars: readonly BoxedChar[]): this {
    return this.append(stringOfChars(chars));
  }

  update(index: number, char: BoxedChar): void {
    if (!this.isDefinedAt(index)) this.outOfBounds(index);
    this.splice(index, index + 1, char.toString());
  }

  splice(start: number, end: number, text: string): this {
    this.repr = this.repr.slice(0, start) + text + this.repr.slice(end);
    return this;
  }

  clear(): void {
    this.repr = "";
  }

  result(): string {
    return this.repr;
  }

  override buildGeneric<B>(elements: B[]): Iterable<B> {
    return new ArrayBuffer(elements);
  }

  override stringPrefix(): string {
    return "StringBuilder";
  }

  protected override outOfBounds(index: number): never {
    throw new StringIndexOutOfBoundsException(`index ${index},length ${this.repr.length}`);
  }
}
