// Between Scala's arrays of boxed bytes and characters, and JavaScript's compact forms of them.
import type { ScalaArray } from "../../../runtime/arrays";
import { BoxedByte, type BoxedChar } from "../../../runtime/boxes";
import { charsOf, stringOfChars } from "../../../runtime/collection/strings";
import { JavaClass } from "../../../runtime/java-class";

const boxedBytes: BoxedByte[] = [];

export function arrayOf<T>(className: string, elements: ScalaArray<T>): ScalaArray<T> {
  elements.elementClass = JavaClass.named(className);
  return elements;
}

export function boxByte(unsigned: number): BoxedByte {
  return (boxedBytes[unsigned] ??= new BoxedByte((unsigned << 24) >> 24));
}

export function byteArray(bytes: Uint8Array): ScalaArray<BoxedByte> {
  return arrayOf("byte", Array.from(bytes, boxByte));
}

export function bytesOf(array: readonly BoxedByte[], offset = 0, length = array.length - offset): Uint8Array {
  return Uint8Array.from(array.slice(offset, offset + length), (byte) => byte.value);
}

export function charArray(text: string): ScalaArray<BoxedChar> {
  return arrayOf("char", charsOf(text));
}

export function textOf(array: readonly BoxedChar[], offset = 0, length = array.length - offset): string {
  return stringOfChars(array.slice(offset, offset + length));
}
