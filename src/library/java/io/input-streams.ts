// Java's streams that give bytes. A subclass supplies `pull`, which gives them a chunk at a time.
import { concatBytes } from "../../../runtime/concat-bytes";
import type { BoxedByte } from "../../../runtime/boxes";
import { IOException } from "../../../runtime/exceptions";
import { type Long, longOf } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { EOFException } from "../../../storage/exceptions";
import { readAt, stat } from "../../../storage/local/files";
import { boxByte, byteArray, bytesOf } from "../lang/primitive-arrays";
import { type File, opening } from "./file";
import type { OutputStream } from "./output-streams";

const CHUNK_SIZE = 1 << 18;
const NOTHING: Uint8Array = new Uint8Array(0);

export abstract class InputStream extends ScalaObject {
  static override readonly className: string = "java.io.InputStream";
  static readonly serializable = false;
  private buffer = NOTHING;

  /** The next bytes, and none only at the end. */
  protected abstract pull(): Uint8Array;

  /** Up to `limit` of the next bytes, and none only at the end. */
  takeChunk(limit: number = Infinity): Uint8Array {
    if (this.buffer.length === 0) this.buffer = this.pull();
    const chunk = this.buffer.subarray(0, limit);
    this.buffer = this.buffer.subarray(chunk.length);
    return chunk;
  }

  /** Fewer than `count` bytes only at the end. */
  take(count: number = Infinity): Uint8Array {
    const chunks: Uint8Array[] = [];
    for (let left = count; left > 0 && chunks.at(-1)?.length !== 0; left -= chunks[chunks.length - 1].length) {
      chunks.push(this.takeChunk(left));
    }
    return concatBytes(chunks);
  }

  /** Forgets the bytes that were pulled and not yet read, and gives their number. */
  protected discardBuffer(): number {
    const { length } = this.buffer;
    this.buffer = NOTHING;
    return length;
  }

  read(target?: BoxedByte[], offset: number = 0, length?: number): number {
    if (!target) return this.takeChunk(1)[0] ?? -1;
    const wanted = length ?? target.length;
    const bytes = this.take(wanted);
    bytes.forEach((byte, index) => (target[offset + index] = boxByte(byte)));
    return bytes.length === 0 && wanted > 0 ? -1 : bytes.length;
  }

  readAllBytes(): BoxedByte[] {
    return byteArray(this.take());
  }

  readNBytes(count: number): BoxedByte[] {
    return byteArray(this.take(count));
  }

  transferTo(target: OutputStream): number {
    let total = 0;
    for (let chunk = this.takeChunk(); chunk.length > 0; chunk = this.takeChunk()) {
      target.put(chunk);
      total += chunk.length;
    }
    return total;
  }

  skip(count: Long): number {
    return this.take(Number(count)).length;
  }

  available(): number {
    if (this.buffer.length === 0) this.buffer = this.pull();
    return this.buffer.length;
  }

  close(): void {
    this.discardBuffer();
  }
}

export class ByteArrayInputStream extends InputStream {
  static override readonly className = "java.io.ByteArrayInputStream";
  private unread: Uint8Array;

  constructor(bytes: BoxedByte[]) {
    super();
    this.unread = bytesOf(bytes);
  }

  protected pull(): Uint8Array {
    const bytes = this.unread;
    this.unread = NOTHING;
    return bytes;
  }
}

export class FileInputStream extends InputStream {
  static override readonly className = "java.io.FileInputStream";
  private readonly path: string;
  private position = 0;
  private closed = false;

  constructor(file: File | string) {
    super();
    this.path = file.toString();
    opening(() => readAt(this.path, 0, 1));
  }

  protected pull(): Uint8Array {
    if (this.closed) throw new IOException("Stream Closed");
    const chunk = readAt(this.path, this.position, CHUNK_SIZE);
    this.position += chunk.length;
    return chunk;
  }

  override available(): number {
    return super.available() + (stat(this.path)?.length ?? this.position) - this.position;
  }

  override close(): void {
    super.close();
    this.closed = true;
  }
}

export class BufferedInputStream extends InputStream {
  static override readonly className: string = "java.io.BufferedInputStream";

  constructor(private readonly source: InputStream) {
    super();
  }

  protected pull(): Uint8Array {
    return this.source.takeChunk();
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}

export class DataInputStream extends BufferedInputStream {
  static override readonly className: string = "java.io.DataInputStream";

  readFully(target: BoxedByte[]): void {
    if (this.read(target) < target.length) throw new EOFException();
  }

  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  readByte(): number {
    return this.view(1).getInt8(0);
  }

  readShort(): number {
    return this.view(2).getInt16(0);
  }

  readChar(): number {
    return this.view(2).getUint16(0);
  }

  readInt(): number {
    return this.view(4).getInt32(0);
  }

  readLong(): Long {
    return longOf(this.view(8).getBigInt64(0));
  }

  readFloat(): number {
    return this.view(4).getFloat32(0);
  }

  readDouble(): number {
    return this.view(8).getFloat64(0);
  }

  readUTF(): string {
    return new TextDecoder().decode(this.view(this.readChar()));
  }

  readLine(): string | null {
    let line = "";
    for (let byte = this.read(); byte !== 10; byte = this.read()) {
      if (byte < 0) return line || null;
      line += String.fromCharCode(byte);
    }
    return line.replace(/\r$/, "");
  }

  private view(size: number): DataView {
    const bytes = this.take(size);
    if (bytes.length < size) throw new EOFException();
    return new DataView(bytes.buffer);
  }
}
