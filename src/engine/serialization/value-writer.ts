// Writes the format of `format.ts`. Every record of a shuffle passes through here, so numbers, strings and pairs are tried
// first, and only what can be shared or can form a cycle is numbered. `ValueReader` must number the same objects in the
// same order.
import type { ScalaArray } from "../../runtime/arrays";
import { Box, BoxedDouble, BoxedLong } from "../../runtime/boxes";
import { type Closure, isClosure, isUserClass } from "../../runtime/closure";
import { JavaClass } from "../../runtime/java-class";
import { staticsOf } from "../../runtime/scala-object";
import { type SerializationHooks, type SerializationStatics, WRITE_REPLACE } from "../../runtime/serializable";
import { staticNameOf } from "../../runtime/statics";
import { fieldUseOf } from "../../runtime/text/fields";
import { Tuple, Tuple2 } from "../../runtime/tuples";
import { isBound } from "../bound";
import { NotSerializableException } from "../exceptions";
import { TYPED_ARRAYS, Tag } from "./format";
import type { ReferenceTable } from "./references";

/**
 * `java` refuses what Java's serialization refuses, and calls `WRITE_REPLACE`. `exact` copies anything as it is.
 * `deep` does too, and also copies `shared` objects, for a reader that cannot share them.
 */
export type WriteMode = "java" | "exact" | "deep";

const MAX_DEPTH = 200;
const MAX_SCANNED = 12;
const MAX_SHORT_STRING = Tag.SmallInt - Tag.ShortLatin1 - 1;

type Fields = Record<string, unknown>;

/** An `object` of an application, of which a JVM has only one. */
export function isUserSingleton(value: object): boolean {
  return isUserClass(value.constructor) && staticsOf(value).shared === true;
}

export class ValueWriter {
  length = 0;
  private bytes = new Uint8Array(64);
  private view = new DataView(this.bytes.buffer);
  // Most records hold few objects, which are quicker scanned than hashed.
  private readonly firstSeen: object[] = [];
  private laterSeen: Map<object, number> | undefined = undefined;
  private seenCount = 0;
  private depth = 0;
  private root: unknown = undefined;
  private deferred: [object, readonly string[]][] = [];

  constructor(
    private readonly references: ReferenceTable,
    private readonly mode: WriteMode,
  ) {}

  /** Appends a value that can be read without those before it. */
  write(value: unknown): void {
    if (typeof value === "object") this.root = value;
    this.value(value);
    if (this.seenCount !== 0) this.finishGraph();
  }

  /** Gives the bytes so far, which stay valid until the next write, and starts again. */
  drain(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private finishGraph(): void {
    if (this.deferred.length > 0) {
      for (const [object, names] of this.deferred) this.fields(object, names);
      this.deferred = [];
    }
    this.seenCount = 0;
    this.laterSeen = undefined;
  }

  private value(value: unknown): void {
    if (typeof value === "number") this.number(value);
    else if (typeof value === "string") this.string(value);
    else if (typeof value === "object" && value !== null) this.object(value);
    else this.rareValue(value);
  }

  private rareValue(value: unknown): void {
    if (value === null) this.tag(Tag.Null);
    else if (value === undefined) this.tag(Tag.Unit);
    else if (typeof value === "boolean") this.tag(value ? Tag.True : Tag.False);
    else if (typeof value === "function") this.function(value);
    else if (typeof value !== "bigint") this.reference(value);
    else {
      this.tag(Tag.BigInt);
      this.string(value.toString());
    }
  }

  private number(value: number): void {
    if ((value | 0) !== value || Object.is(value, -0)) this.tagAndDouble(Tag.Number, value);
    else if (value >= 0 && value < 256 - Tag.SmallInt) this.tag(Tag.SmallInt + value);
    else this.tagAndInt(Tag.Int, value);
  }

  private string(text: string): void {
    const start = this.length;
    const { length } = text;
    if (length <= MAX_SHORT_STRING) this.tag(Tag.ShortLatin1 + length);
    else this.tagAndInt(Tag.Latin1, length);
    const at = this.reserve(length);
    const { bytes } = this;
    let allBits = 0;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      allBits |= code;
      bytes[at + i] = code;
    }
    if (allBits > 0xff) this.rewriteAsUtf16(text, start);
  }

  private rewriteAsUtf16(text: string, start: number): void {
    this.length = start;
    this.tagAndInt(Tag.Utf16, text.length);
    const at = this.reserve(2 * text.length);
    for (let i = 0; i < text.length; i++) this.view.setUint16(at + 2 * i, text.charCodeAt(i), true);
  }

  private object(value: object): void {
    if (value instanceof Tuple2) {
      this.tag(Tag.Pair);
      this.value(value._1);
      this.value(value._2);
    } else if (value instanceof Box) {
      this.box(value);
    } else if (value instanceof Tuple) {
      this.tagAndInt(Tag.Tuple, value.productArity());
      for (let i = 0; i < value.productArity(); i++) this.value(value.productElement(i));
    } else if (staticNameOf(value) !== undefined) {
      this.reference(value);
    } else if (Array.isArray(value)) {
      this.array(value);
    } else if (Object.prototype.toString.call(value) === "[object Object]" && value.constructor) {
      this.instance(value);
    } else {
      this.builtIn(value);
    }
  }

  private box(box: Box): void {
    const { value } = box;
    if (box instanceof BoxedDouble) return this.tagAndDouble(Tag.BoxedDouble, box.value);
    if (!(box instanceof BoxedLong)) this.tagAndInt(Tag.OtherBox, this.references.indexOf((box as Box).constructor));
    else if (typeof value === "number" && (value | 0) === value) return this.tagAndInt(Tag.BoxedInt32Long, value);
    else this.tag(Tag.BoxedLong);
    this.value(value);
  }

  private array(array: ScalaArray): void {
    if (this.wroteAgain(array)) return;
    this.tagAndInt(Tag.Array, array.length);
    if (array.elementClass) this.reference(array.elementClass);
    else this.tag(Tag.Unit);
    for (let i = 0; i < array.length; i++) this.value(array[i]);
  }

  private instance(original: object & SerializationHooks): void {
    const statics = staticsOf(original);
    if (statics.serializable === false && this.mode === "java") throw new NotSerializableException(original, this.root);
    if (statics.shared && (this.mode !== "deep" || original instanceof JavaClass || isUserSingleton(original))) {
      return this.reference(original);
    }
    if (this.wroteAgain(original)) return;

    const object = (this.mode === "java" && original[WRITE_REPLACE]?.()) || original;
    const { transient } = statics as SerializationStatics;
    const names = transient ? Object.keys(object).filter((name) => !transient.includes(name)) : Object.keys(object);
    const layout = this.references.indexOfLayout(object.constructor, names);
    if (this.depth < MAX_DEPTH) {
      this.tagAndInt(Tag.Object, layout);
      this.fields(object, names);
    } else {
      this.tagAndInt(Tag.DeferredObject, layout);
      this.deferred.push([object, names]);
    }
  }

  private fields(object: object, names: readonly string[]): void {
    this.depth++;
    for (const name of names) this.value((object as Fields)[name]);
    this.depth--;
  }

  private builtIn(value: object): void {
    const kind = TYPED_ARRAYS.findIndex((type) => value instanceof type);
    if (kind < 0 && !(value instanceof Map || value instanceof Set)) return this.reference(value);
    if (this.wroteAgain(value)) return;
    if (value instanceof Map) {
      this.tagAndInt(Tag.Map, value.size);
      for (const entry of value) entry.forEach((part) => this.value(part));
    } else if (value instanceof Set) {
      this.tagAndInt(Tag.Set, value.size);
      for (const element of value) this.value(element);
    } else {
      const { buffer, byteOffset, byteLength } = value as ArrayBufferView;
      this.tagAndInt(Tag.TypedArray, byteLength);
      this.tag(kind);
      const at = this.reserve(byteLength);
      this.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    }
  }

  private function(value: object): void {
    if (isClosure(value)) return this.closure(value);
    if (!isBound(value)) return this.reference(value);
    this.tagAndInt(Tag.Bound, value.values.length);
    this.value(value.code);
    for (const given of value.values) this.value(given);
  }

  private closure(code: Closure): void {
    if (this.wroteAgain(code)) return;
    const captures = code.captures();
    const names = Object.keys(captures);
    this.tagAndInt(Tag.Closure, this.references.indexOfLayout(code.toString(), names));
    this.value(fieldUseOf(code));
    this.fields(captures, names);
  }

  private reference(value: unknown): void {
    this.tagAndInt(Tag.Reference, this.references.indexOf(value));
  }

  /** Writes the number of an object that has been met before; otherwise gives it the next number. */
  private wroteAgain(object: object): boolean {
    let number = this.laterSeen?.get(object) ?? -1;
    const scanned = Math.min(this.seenCount, MAX_SCANNED);
    for (let i = 0; i < scanned; i++) if (this.firstSeen[i] === object) number = i;
    if (number >= 0) {
      this.tagAndInt(Tag.Again, number);
      return true;
    }
    if (this.seenCount < MAX_SCANNED) this.firstSeen[this.seenCount] = object;
    else (this.laterSeen ??= new Map()).set(object, this.seenCount);
    this.seenCount++;
    return false;
  }

  private tag(tag: number): void {
    const at = this.reserve(1);
    this.bytes[at] = tag;
  }

  private tagAndInt(tag: number, value: number): void {
    const at = this.reserve(5);
    this.bytes[at] = tag;
    this.view.setInt32(at + 1, value, true);
  }

  private tagAndDouble(tag: number, value: number): void {
    const at = this.reserve(9);
    this.bytes[at] = tag;
    this.view.setFloat64(at + 1, value, true);
  }

  /** Makes room for `count` more bytes, and gives their position. */
  private reserve(count: number): number {
    const at = this.length;
    this.length = at + count;
    if (this.length > this.bytes.length) this.grow();
    return at;
  }

  private grow(): void {
    const larger = new Uint8Array(Math.max(this.length, 2 * this.bytes.length));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
