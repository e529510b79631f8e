// Strings as sequences of Char.
import { BoxedChar } from "../boxes";
import { StringIndexOutOfBoundsException } from "../exceptions";
import { mixInOrdered } from "../ordered";
import { compareStrings } from "../ordering";
import { ArrayBuffer } from "./array-buffer";
import type { Iterable } from "./iterable";
import { IndexedSeq } from "./seq";
import { Vector } from "./vector";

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
  constructor(public repr: string = "") {
    super();
  }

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
    return new Vector(elements);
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

export class WrappedString extends StringLike {
  static override readonly className = "scala.collection.immutable.WrappedString";

  protected wrap(text: string): WrappedString {
    return new WrappedString(text);
  }
}

/** Lends a string the methods of a sequence, which give strings again. */
export class StringOps extends StringLike {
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

  protected wrap(text: string): StringBuilder {
    return new StringBuilder(text);
  }

  add(char: BoxedChar): void {
    this.repr += String.fromCharCode(char.value);
  }

  addAll(chars: readonly BoxedChar[]): this {
    this.repr += stringOfChars(chars);
    return this;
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
