import type { ScalaArray } from "../../runtime/arrays";
import { type Box, BoxedDouble, BoxedLong } from "../../runtime/boxes";
import { type Captures, reopen } from "../../runtime/closure";
import { Unsupported } from "../../runtime/exceptions";
import type { JavaClass } from "../../runtime/java-class";
import type { Long } from "../../runtime/long";
import { AFTER_READ, type SerializationHooks } from "../../runtime/serializable";
import { type FieldUse, withFieldUse } from "../../runtime/text/fields";
import { Tuple2, tupleOf } from "../../runtime/tuples";
import { bound } from "../bound";
import { TYPED_ARRAYS, Tag } from "./format";

type Fields = Record<string, unknown> & SerializationHooks;

/** Bytes from a file are `untrusted`: they may hold data, but no code. */
export type Origin = "own" | "untrusted";

/** Reads what a `ValueWriter` wrote. */
export class ValueReader {
  private position = 0;
  private readonly bytes: Buffer;
  private readonly view: DataView;
  /** All the bytes as one string, of which each Latin-1 string is a slice: far quicker than decoding them one by one. */
  private text: string | undefined = undefined;
  private readonly seen: unknown[] = [];
  private seenCount = 0;
  private deferred: [Fields, number][] = [];

  constructor(
    { buffer, byteOffset, byteLength }: Uint8Array,
    private readonly references: readonly unknown[],
    private readonly origin: Origin = "own",
  ) {
    this.bytes = Buffer.from(buffer, byteOffset, byteLength);
    this.view = new DataView(buffer, byteOffset, byteLength);
  }

  hasMore(): boolean {
    return this.position < this.bytes.length;
  }

  read(): unknown {
    const value = this.value();
    if (this.seenCount !== 0) this.finishGraph();
    return value;
  }

  private finishGraph(): void {
    if (this.deferred.length > 0) {
      for (const [object, layout] of this.deferred) this.fill(object, layout);
      this.deferred = [];
    }
    this.seenCount = 0;
  }

  private value(): unknown {
    const tag = this.bytes[this.position++];
    if (tag >= Tag.SmallInt) return tag - Tag.SmallInt;
    if (tag === Tag.Int) return this.int();
    return tag >= Tag.ShortLatin1 ? this.latin1(tag - Tag.ShortLatin1) : this.compound(tag);
  }

  private compound(tag: number): unknown {
    switch (tag) {
      case Tag.Pair:
        return new Tuple2(this.value(), this.value());
      case Tag.BoxedInt32Long:
        return new BoxedLong(this.int());
      case Tag.BoxedDouble:
        return new BoxedDouble(this.double());
      case Tag.Latin1:
        return this.latin1(this.int());
      case Tag.Null:
        return null;
      case Tag.Unit:
        return undefined;
      case Tag.False:
      case Tag.True:
        return tag === Tag.True;
      case Tag.Number:
        return this.double();
      case Tag.BigInt:
        return BigInt(this.value() as string);
      case Tag.Utf16:
        return this.bytes.toString("utf16le", this.skip(2 * this.int()), this.position);
      case Tag.BoxedLong:
        return new BoxedLong(this.value() as Long);
      case Tag.OtherBox:
        return new (this.references[this.int()] as new (value: unknown) => Box)(this.value());
      case Tag.Tuple:
        return tupleOf(this.values(this.int(), []));
      case Tag.Array:
        return this.array(this.int());
      case Tag.Object:
      case Tag.DeferredObject:
        return this.instance(this.int(), tag === Tag.DeferredObject);
      case Tag.Again:
        return this.seen[this.int()];
      case Tag.Reference:
        return this.references[this.int()];
      case Tag.Closure:
      case Tag.Bound:
        if (this.origin === "untrusted") throw new Unsupported("functions in an object file");
        return tag === Tag.Closure ? this.closure(this.int()) : this.bound(this.int());
      case Tag.Map:
        return this.map(this.int());
      case Tag.Set:
        return this.set(this.int());
      case Tag.TypedArray:
        return this.typedArray(this.int());
      default:
        throw new Error(`serialized data holds the unknown tag ${tag}`);
    }
  }

  private latin1(length: number): string {
    this.text ??= this.bytes.toString("latin1");
    return this.text.slice(this.skip(length), this.position);
  }

  private values(count: number, into: unknown[]): unknown[] {
    for (let i = 0; i < count; i++) into.push(this.value());
    return into;
  }

  private array(length: number): ScalaArray {
    const array = this.remember<ScalaArray>([]);
    const elementClass = this.value() as JavaClass | undefined;
    if (elementClass) array.elementClass = elementClass;
    return this.values(length, array);
  }

  private instance(layout: number, deferred: boolean): object {
    const { prototype } = this.references[layout] as { prototype: object };
    const object = this.remember(Object.create(prototype) as Fields);
    if (deferred) this.deferred.push([object, layout]);
    else this.fill(object, layout);
    return object;
  }

  private fill(object: Fields, layout: number): void {
    for (const name of this.references[layout + 1] as string[]) object[name] = this.value();
    object[AFTER_READ]?.();
  }

  private closure(layout: number): unknown {
    const open = reopen(this.references[layout] as string, this.references[layout + 1] as string[]);
    this.remember(open.code);
    withFieldUse(open.code, this.value() as FieldUse | undefined);
    const captures = Object.create(null) as Captures;
    this.fill(captures, layout);
    open.fill(captures);
    return open.code;
  }

  private bound(count: number): unknown {
    const code = this.value() as (...args: unknown[]) => unknown;
    return bound(code, ...this.values(count, []));
  }

  private map(size: number): unknown {
    const map = this.remember(new Map<unknown, unknown>());
    for (let i = 0; i < size; i++) map.set(this.value(), this.value());
    return map;
  }

  private set(size: number): unknown {
    const set = this.remember(new Set<unknown>());
    for (let i = 0; i < size; i++) set.add(this.value());
    return set;
  }

  private typedArray(byteLength: number): unknown {
    const type = TYPED_ARRAYS[this.bytes[this.position++]];
    const copy = new Uint8Array(this.bytes.subarray(this.skip(byteLength), this.position));
    return this.remember(new type(copy.buffer));
  }

  private remember<T>(object: T): T {
    this.seen[this.seenCount++] = object;
    return object;
  }

  private int(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  private double(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  /** Moves past `count` bytes, and gives their position. */
  private skip(count: number): number {
    const start = this.position;
    this.position = start + count;
    return start;
  }
}
