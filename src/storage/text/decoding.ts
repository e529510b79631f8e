// From bytes to text, a chunk at a time, for files as people save them.
import { isAscii, isUtf8 } from "node:buffer";
import { UnsupportedEncodingException } from "../exceptions";

export const LINE_END = /\r\n|\n|\r/;

export interface Decoder {
  /** Holds back an unfinished character for the next call. */
  decode(bytes: Uint8Array): string;
  /** What was held back at the end of the input. */
  finish(): string;
}

/** Told of the text that precedes, in its chunk, the first byte that is not UTF-8. */
export type MalformedListener = (textBefore: string) => void;

/** The encoding that a byte-order mark announces. */
export function sniffEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  return undefined;
}

/** How many bytes at the end begin a character that they do not finish. */
function unfinishedLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? back : 0;
  }
  return 0;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

class Utf8Decoder implements Decoder {
  private held = Buffer.alloc(0);

  constructor(
    private readonly onMalformed: MalformedListener | undefined,
    private midCharacter: boolean,
  ) {}

  decode(chunk: Uint8Array): string {
    if (this.midCharacter) {
      const first = chunk.findIndex((byte) => (byte & 0xc0) !== 0x80);
      this.midCharacter = first < 0;
      return first < 0 ? "" : this.decode(chunk.subarray(first));
    }
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : asBuffer(chunk);
    const whole = bytes.length - unfinishedLength(bytes);
    this.held = Buffer.from(bytes.subarray(whole));
    return this.textOf(bytes.subarray(0, whole));
  }

  finish(): string {
    return this.textOf(this.held);
  }

  private textOf(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString("latin1");
    const text = bytes.toString("utf8");
    if (!isUtf8(bytes)) this.onMalformed?.(text.slice(0, text.indexOf("\ufffd")));
    return text;
  }
}

/** A byte-order mark is kept, as U+FEFF. If the input may begin `midCharacter`, the rest of that one is dropped. */
export function decoderFor(encoding: string, onMalformed?: MalformedListener, midCharacter = false): Decoder {
  if (/^utf-?8$/i.test(encoding)) return new Utf8Decoder(onMalformed, midCharacter);
  // To `TextDecoder`, as to browsers, these names mean windows-1252.
  if (/^(?:iso[-_]?8859[-_]1|latin-?1)$/i.test(encoding)) {
    return { decode: (bytes) => asBuffer(bytes).toString("latin1"), finish: () => "" };
  }
  try {
    const decoder = new TextDecoder(/^utf-?16$/i.test(encoding) ? "utf-16be" : encoding, { ignoreBOM: true });
    return { decode: (bytes) => decoder.decode(bytes, { stream: true }), finish: () => decoder.decode() };
  } catch {
    throw new UnsupportedEncodingException(encoding);
  }
}

/** A whole file's text, without its byte-order mark. The mark, if there is one, outranks `encoding`. */
export function decodeText(bytes: Uint8Array, encoding = "utf-8", onMalformed?: MalformedListener): string {
  const decoder = decoderFor(sniffEncoding(bytes) ?? encoding, onMalformed);
  return (decoder.decode(bytes) + decoder.finish()).replace(/^\ufeff/, "");
}
