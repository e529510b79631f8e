// The hidden `.NAME.crc` that Hadoop leaves beside each local file: a header, then a CRC-32 of every 512 bytes.
import type { Path } from "../path";

const BYTES_PER_SUM = 512;
const HEADER = Uint8Array.of(0x63, 0x72, 0x63, 0, 0, 0, BYTES_PER_SUM >> 8, 0);
let table: Int32Array | undefined;

function crcTable(): Int32Array {
  return (table ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
    return remainder;
  }));
}

/** Continues the CRC-32 `sum` over `bytes`. Node has had a faster one since 20.15, not worth loading for a tiny file. */
export function crc32(bytes: Uint8Array, sum: number): number {
  const zlib = bytes.length < BYTES_PER_SUM ? undefined : (require("node:zlib") as Partial<typeof import("node:zlib")>);
  if (zlib?.crc32) return zlib.crc32(bytes, sum);
  const steps = crcTable();
  return ~bytes.reduce((state, byte) => steps[(state ^ byte) & 0xff] ^ (state >>> 8), ~sum) >>> 0;
}

export function checksumPath(file: Path): Path {
  return file.child(`../.${file.name}.crc`);
}

export function isChecksumName(name: string): boolean {
  return name.startsWith(".") && name.endsWith(".crc");
}

export class Checksums {
  private readonly sums: number[] = [];
  private length = 0;

  update(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const index = Math.floor(this.length / BYTES_PER_SUM);
      const piece = bytes.subarray(at, at + BYTES_PER_SUM - (this.length % BYTES_PER_SUM));
      this.sums[index] = crc32(piece, this.sums[index] ?? 0);
      at += piece.length;
      this.length += piece.length;
    }
  }

  fileContent(): Uint8Array {
    const content = Buffer.alloc(HEADER.length + 4 * this.sums.length);
    content.set(HEADER);
    this.sums.forEach((sum, index) => content.writeUInt32BE(sum, HEADER.length + 4 * index));
    return content;
  }
}
