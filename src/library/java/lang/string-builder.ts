import type { BoxedChar } from "../../../runtime/boxes";
import { StringIndexOutOfBoundsException } from "../../../runtime/exceptions";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { textOf } from "./primitive-arrays";
import type { Text } from "./string";

export class StringBuilder extends ScalaObject {
  static override readonly className: string = "java.lang.StringBuilder";
  private text: string;

  constructor(textOrCapacity: Text | number = "") {
    super();
    this.text = typeof textOrCapacity === "number" ? "" : textOrCapacity.toString();
  }

  append(value: unknown): this {
    this.text += stringOf(value);
    return this;
  }

  appendChars(chars: BoxedChar[]): this {
    return this.append(textOf(chars));
  }

  appendRange(text: Text, start: number, end: number): this {
    return this.append(new StringBuilder(text).substring(start, end));
  }

  insert(offset: number, value: unknown): this {
    if (offset < 0 || offset > this.text.length) this.outOfBounds(`offset ${offset}`);
    return this.replace(offset, offset, stringOf(value));
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, "");
  }

  deleteCharAt(index: number): this {
    return this.replaceCharacter(index, "");
  }

  replace(start: number, end: number, text: string): this {
    const stop = Math.min(end, this.text.length);
    this.checkRange(start, stop);
    this.text = this.text.slice(0, start) + text + this.text.slice(stop);
    return this;
  }

  reverse(): this {
    this.text = [...this.text].reverse().join("");
    return this;
  }

  setCharAt(index: number, character: number): void {
    this.replaceCharacter(index, String.fromCharCode(character));
  }

  setLength(length: number): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.text = this.text.slice(0, length).padEnd(length, "\0");
  }

  isEmpty(): boolean {
    return this.text === "";
  }

  indexOf(part: string, from?: number): number {
    return this.text.indexOf(part, from);
  }

  lastIndexOf(part: string): number {
    return this.text.lastIndexOf(part);
  }

  substring(start: number, end: number = this.text.length): string {
    this.checkRange(start, end);
    return this.text.slice(start, end);
  }

  override toString(): string {
    return this.text;
  }

  private replaceCharacter(index: number, text: string): this {
    if (index < 0 || index >= this.text.length) this.outOfBounds(`index ${index}`);
    return this.replace(index, index + 1, text);
  }

  private checkRange(start: number, end: number): void {
    if (start < 0 || start > end || end > this.text.length) this.outOfBounds(`start ${start}, end ${end}`);
  }

  private outOfBounds(place: string): never {
    throw new StringIndexOutOfBoundsException(`${place}, length ${this.text.length}`);
  }
}

export class StringBuffer extends StringBuilder {
  static override readonly className = "java.lang.StringBuffer";
}
