// Java's streams that take bytes. A subclass supplies `put`, which takes them a chunk at a time.
import { concatBytes } from "../../../runtime/concat-bytes";
import type { BoxedByte } from "../../../runtime/boxes";
import { requireDriver } from "../../../runtime/driver-state";
import { IOException } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { writeFile } from "../../../storage/local/files";
import { byteArray, bytesOf } from "../lang/primitive-arrays";
import { charsetOf } from "../nio/charset";
import { type File, opening } from "./file";

/** How much Java's buffered streams and writers hold back. A file that was never closed lacks what they held. */
export const BUFFER_SIZE = 8192;

export abstract class OutputStream extends ScalaObject {
  static override readonly className: string = "java.io.OutputStream";
  static readonly serializable = false;

  /** The stream may keep `bytes`. */
  abstract put(bytes: Uint8Array): void;

  write(data: number | BoxedByte[], offset?: number, length?: number): void {
    this.put(typeof data === "number" ? Uint8Array.of(data) : bytesOf(data, offset, length));
  }

  flush(): void {}

  close(): void {
    this.flush();
  }
}

export class ByteArrayOutputStream extends OutputStream {
  static override readonly className = "java.io.ByteArrayOutputStream";
  private chunks: Uint8Array[] = [];

  put(bytes: Uint8Array): void {
    this.chunks.push(bytes);
  }

  toByteArray(): BoxedByte[] {
    return byteArray(concatBytes(this.chunks));
  }

  size(): number {
    return concatBytes(this.chunks).length;
  }

  reset(): void {
    this.chunks = [];
  }

  override toString(charsetName?: string): string {
    return charsetOf(charsetName).decode(concatBytes(this.chunks));
  }
}

export class FileOutputStream extends OutputStream {
  static override readonly className = "java.io.FileOutputStream";
  private readonly path: string;
  private closed = false;

  constructor(file: File | string, append: boolean = false) {
    super();
    this.path = file.toString();
    requireDriver("writing a file");
    opening(() => writeFile(this.path, "", append ? "append" : "replace"));
  }

  put(bytes: Uint8Array): void {
    if (this.closed) throw new IOException("Stream Closed");
    writeFile(this.path, bytes, "append");
  }

  override close(): void {
    this.closed = true;
  }
}

abstract class FilterOutputStream extends OutputStream {
  constructor(protected readonly target: OutputStream) {
    super();
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.flush();
    this.target.close();
  }
}

export class BufferedOutputStream extends FilterOutputStream {
  static override readonly className = "java.io.BufferedOutputStream";
  private readonly held: Uint8Array[] = [];
  private heldSize = 0;

  put(bytes: Uint8Array): void {
    this.held.push(bytes);
    this.heldSize += bytes.length;
    if (this.heldSize >= BUFFER_SIZE) this.flush();
  }

  override flush(): void {
    if (this.heldSize > 0) this.target.put(concatBytes(this.held.splice(0)));
    this.heldSize = 0;
    super.flush();
  }
}

export class DataOutputStream extends FilterOutputStream {
  static override readonly className: string = "java.io.DataOutputStream";
  private written = 0;

  put(bytes: Uint8Array): void {
    this.target.put(bytes);
    this.written += bytes.length;
  }

  size(): number {
    return this.written;
  }

  writeBoolean(value: boolean): void {
    this.write(Number(value));
  }

  writeByte(value: number): void {
    this.write(value);
  }

  writeShort(value: number): void {
    this.putView(2, (view) => view.setInt16(0, value));
  }

  writeChar(value: number): void {
    this.writeShort(value);
  }

  writeInt(value: number): void {
    this.putView(4, (view) => view.setInt32(0, value));
  }

  writeLong(value: Long): void {
    this.putView(8, (view) => view.setBigInt64(0, BigInt(value)));
  }

  writeFloat(value: number): void {
    this.putView(4, (view) => view.setFloat32(0, value));
  }

  writeDouble(value: number): void {
    this.putView(8, (view) => view.setFloat64(0, value));
  }

  writeBytes(text: string): void {
    this.put(Uint8Array.from(text.split(""), (character) => character.charCodeAt(0)));
  }

  writeChars(text: string): void {
    this.put(charsetOf("UTF-16BE").encode(text));
  }

  writeUTF(text: string): void {
    const bytes = charsetOf().encode(text);
    this.writeShort(bytes.length);
    this.put(bytes);
  }

  private putView(size: number, fill: (view: DataView) => void): void {
    const view = new DataView(new ArrayBuffer(size));
    fill(view);
    this.put(new Uint8Array(view.buffer));
  }
}
