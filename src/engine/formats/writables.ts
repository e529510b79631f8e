// Hadoop's `Writable`s: the keys and values of a sequence file, each with its binary form.
import { compareValues } from "../../runtime/ordering";
import { doubleCompare, floatToIntBits } from "../../runtime/arithmetic";
import { BoxedByte, BoxedDouble, BoxedFloat, BoxedLong } from "../../runtime/boxes";
import { type Long, longOf, longToInt } from "../../runtime/long";
import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";
import { registerStatics } from "../../runtime/statics";
import { type ByteCursor, int32Bytes, withVIntLength } from "./bytes";

/** `T` is the unboxed value. */
export abstract class Writable<T = unknown> extends ScalaObject {
  static override readonly className: string = "org.apache.hadoop.io.Writable";
  static readonly serializable: boolean = false;

  constructor(protected content: T) {
    super();
  }

  abstract toBytes(): Uint8Array;
  abstract readFrom(input: ByteCursor): void;

  get(): T {
    return this.content;
  }

  set(content: T): void {
    this.content = content;
  }

  /** The value as Scala code holds it in an RDD. */
  toScala(): unknown {
    return this.content;
  }

  compareTo(that: this): number {
    return compareValues(this.content as number, that.content as number);
  }

  override equals(that: unknown): boolean {
    return that instanceof this.constructor && this.compareTo(that as this) === 0;
  }

  override toString(): string {
    return stringOf(this.toScala());
  }
}

function fixed(size: number, write: (bytes: Buffer) => unknown): Buffer {
  const bytes = Buffer.alloc(size);
  write(bytes);
  return bytes;
}

export class IntWritable extends Writable<number> {
  static override readonly className = "org.apache.hadoop.io.IntWritable";

  constructor(value = 0) {
    super(value);
  }

  toBytes(): Uint8Array {
    return int32Bytes(this.content);
  }

  readFrom(input: ByteCursor): void {
    this.content = input.int32();
  }

  override hashCode(): number {
    return this.content;
  }
}

export class LongWritable extends Writable<Long> {
  static override readonly className = "org.apache.hadoop.io.LongWritable";

  constructor(value: Long = 0) {
    super(value);
  }

  toBytes(): Uint8Array {
    return fixed(8, (bytes) => bytes.writeBigInt64BE(BigInt(this.content)));
  }

  readFrom(input: ByteCursor): void {
    this.content = longOf(input.take(8).readBigInt64BE());
  }

  override toScala(): BoxedLong {
    return new BoxedLong(this.content);
  }

  override hashCode(): number {
    return longToInt(this.content);
  }
}

export class DoubleWritable extends Writable<number> {
  static override readonly className = "org.apache.hadoop.io.DoubleWritable";

  constructor(value = 0) {
    super(value);
  }

  toBytes(): Buffer {
    return fixed(8, (bytes) => bytes.writeDoubleBE(this.content));
  }

  readFrom(input: ByteCursor): void {
    this.content = input.take(8).readDoubleBE();
  }

  override toScala(): BoxedDouble {
    return new BoxedDouble(this.content);
  }

  override compareTo(that: this): number {
    return doubleCompare(this.content, that.content);
  }

  override hashCode(): number {
    return this.toBytes().readInt32BE(4);
  }
}

export class FloatWritable extends Writable<number> {
  static override readonly className = "org.apache.hadoop.io.FloatWritable";

  constructor(value = 0) {
    super(value);
  }

  toBytes(): Uint8Array {
    return int32Bytes(this.hashCode());
  }

  readFrom(input: ByteCursor): void {
    this.content = input.take(4).readFloatBE();
  }

  override toScala(): BoxedFloat {
    return new BoxedFloat(this.content);
  }

  override hashCode(): number {
    return floatToIntBits(this.content);
  }
}

export class BooleanWritable extends Writable<boolean> {
  static override readonly className = "org.apache.hadoop.io.BooleanWritable";

  constructor(value = false) {
    super(value);
  }

  toBytes(): Uint8Array {
    return Uint8Array.of(Number(this.content));
  }

  readFrom(input: ByteCursor): void {
    this.content = input.take(1)[0] !== 0;
  }

  override hashCode(): number {
    return this.content ? 0 : 1;
  }
}

export class NullWritable extends Writable<null> {
  static override readonly className = "org.apache.hadoop.io.NullWritable";

  constructor() {
    super(null);
  }

  toBytes(): Uint8Array {
    return new Uint8Array();
  }

  readFrom(): void {}

  override hashCode(): number {
    return 0;
  }

  override toString(): string {
    return "(null)";
  }
}

abstract class BinaryWritable extends Writable<Buffer> {
  getLength(): number {
    return this.content.length;
  }

  getBytes(): BoxedByte[] {
    return Array.from(new Int8Array(this.content), (byte) => new BoxedByte(byte));
  }

  override compareTo(that: this): number {
    return Buffer.compare(this.content, that.content);
  }

  override hashCode(): number {
    return new Int8Array(this.content).reduce((hash, byte) => (31 * hash + byte) | 0, 1);
  }
}

export class Text extends BinaryWritable {
  static override readonly className = "org.apache.hadoop.io.Text";

  constructor(text: string | Text = "") {
    super(Buffer.from(text.toString()));
  }

  toBytes(): Uint8Array {
    return withVIntLength(this.content);
  }

  readFrom(input: ByteCursor): void {
    this.content = input.take(input.vInt());
  }

  override set(text: string | Text | Buffer): void {
    this.content = Buffer.from(text.toString());
  }

  override toScala(): string {
    return this.content.toString();
  }
}

export class BytesWritable extends BinaryWritable {
  static override readonly className = "org.apache.hadoop.io.BytesWritable";

  constructor(bytes: readonly BoxedByte[] | Buffer = []) {
    super(Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.map(({ value }) => value)));
  }

  toBytes(): Uint8Array {
    return Buffer.concat([int32Bytes(this.content.length), this.content]);
  }

  readFrom(input: ByteCursor): void {
    this.content = input.take(input.int32());
  }

  override toScala(): BoxedByte[] {
    return this.getBytes();
  }

  override toString(): string {
    return this.content.toString("hex").replace(/..(?=.)/g, "$& ");
  }
}

export type WritableClass = (new (value?: never) => Writable) & { readonly className: string };

const CLASSES = {
  IntWritable,
  LongWritable,
  DoubleWritable,
  FloatWritable,
  BooleanWritable,
  NullWritable,
  Text,
  BytesWritable,
};

export function writableNamed(className: string): WritableClass | undefined {
  return Object.values(CLASSES).find((type) => type.className === className);
}

registerStatics("engine", CLASSES);
