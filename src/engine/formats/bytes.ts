// The integers of Hadoop's binary formats. A "vint" is one byte from -112 to 127, or else a byte that gives a length
// and then that many bytes, the highest first.
import { EOFException } from "../../storage/exceptions";

const MIN_ONE_BYTE = -112;

export function int32Bytes(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

/** For a count or a length, which is never negative. */
export function vIntBytes(value: number): Uint8Array {
  if (value <= 127) return Uint8Array.of(value);
  const digits = int32Bytes(value).subarray(Math.clz32(value) >> 3);
  return Uint8Array.of(MIN_ONE_BYTE - digits.length, ...digits);
}

export function withVIntLength(bytes: Uint8Array): Buffer {
  return Buffer.concat([vIntBytes(bytes.length), bytes]);
}

/** Reads forward through a stream of chunks. */
export class ByteCursor {
  private held = Buffer.alloc(0);
  private readonly chunks: Iterator<Uint8Array>;

  constructor(
    chunks: Iterable<Uint8Array>,
    public position = 0,
  ) {
    this.chunks = chunks[Symbol.iterator]();
  }

  has(count: number): boolean {
    while (this.held.length < count) {
      const next = this.chunks.next();
      if (next.done) return false;
      this.held = Buffer.concat([this.held, next.value]);
    }
    return true;
  }

  take(count: number): Buffer {
    if (count < 0 || !this.has(count)) throw new EOFException();
    const taken = this.held.subarray(0, count);
    this.held = this.held.subarray(count);
    this.position += count;
    return taken;
  }

  int32(): number {
    return this.take(4).readInt32BE();
  }

  vInt(): number {
    const first = this.take(1).readInt8();
    return first >= MIN_ONE_BYTE ? first : this.take(MIN_ONE_BYTE - first).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  text(): string {
    return this.take(this.vInt()).toString();
  }

  /** Moves to where `marker` next begins, or to the end. */
  seek(marker: Uint8Array): void {
    while (this.has(marker.length)) {
      const at = this.held.indexOf(marker);
      this.take(at >= 0 ? at : this.held.length - marker.length + 1);
      if (at >= 0) return;
    }
    this.take(this.held.length);
  }
}
