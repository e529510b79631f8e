// A bzip2 file is a row of independent blocks, each opened by a 48-bit marker at any bit position; another marker ends
// a stream. A range of the file owns the blocks whose markers begin in it, which is what makes the format splittable.
import { IOException } from "../../runtime/exceptions";
import { EOFException } from "../exceptions";
import { type Location, readRange } from "../file-system";

const bunzip = require("seek-bzip") as { decodeBlock(input: Uint8Array, bitPosition: number): Uint8Array };

const BLOCK_MARKER = 0x314159265359;
const END_MARKER = 0x177245385090;
/** Level 9, the largest block size, suits every block. */
const HEADER = Buffer.from("BZh9");
/** The end marker and the checksum after it. */
const TRAILER_BITS = 80;

interface Marker {
  readonly bit: number;
  readonly opensBlock: boolean;
}

function* markers(file: Location, start: number, fileLength: number): Generator<Marker> {
  // The latest bytes read: three in `low`, and the four before them in `high`.
  let [high, low] = [0, 0];
  let bitsRead = start * 8;
  for (const chunk of readRange(file, start, fileLength)) {
    for (const byte of chunk) {
      high = (high << 8) | (low >>> 16);
      low = ((low << 8) | byte) & 0xffffff;
      bitsRead += 8;
      for (let shift = 7; shift >= 0; shift--) {
        const upper = (high >>> shift) & 0xffffff;
        const marker = upper * 2 ** 24 + (((high << (24 - shift)) | (low >>> shift)) & 0xffffff);
        const bit = bitsRead - shift - 48;
        const found = (marker === BLOCK_MARKER || marker === END_MARKER) && bit >= start * 8;
        if (found) yield { bit, opensBlock: marker === BLOCK_MARKER };
      }
    }
  }
}

function decodeBlock(file: Location, fromBit: number, toBit: number): Uint8Array {
  const stored = readRange(file, Math.floor(fromBit / 8), Math.ceil(toBit / 8));
  const input = Buffer.concat([HEADER, ...stored]);
  try {
    return bunzip.decodeBlock(input, HEADER.length * 8 + (fromBit % 8));
  } catch (thrown) {
    throw new IOException(`${file.path} is not valid bzip2: ${(thrown as Error).message}`);
  }
}

export function* bunzip2(file: Location, start: number, end: number, fileLength: number): Generator<Uint8Array> {
  if (start === 0 && Buffer.from(file.fs.read(file.path, 0, 3)).toString() !== "BZh") {
    throw new IOException(`${file.path} is not valid bzip2: it does not begin with "BZh"`);
  }
  let previous: Marker | undefined;
  for (const marker of markers(file, start, fileLength)) {
    if (previous?.opensBlock) yield decodeBlock(file, previous.bit, marker.bit);
    if (marker.bit >= end * 8) return;
    previous = marker;
  }
  const whole = previous ? !previous.opensBlock && previous.bit + TRAILER_BITS <= fileLength * 8 : start > 0;
  if (!whole) throw new EOFException(`Unexpected end of input stream: ${file.path}`);
}
