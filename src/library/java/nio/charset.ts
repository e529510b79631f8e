import { stringHashCode } from "../../../runtime/equality";
import { IOException, IllegalArgumentException, Unsupported, throwable } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { UnsupportedEncodingException } from "../../../storage/exceptions";
import { type Decoder, decoderFor, sniffEncoding } from "../../../storage/text/decoding";
import { Enum, enumStatics } from "../lang/enum";

export const MalformedInputException = throwable("java.nio.charset.MalformedInputException", IOException);
export const UnsupportedCharsetException = throwable(
  "java.nio.charset.UnsupportedCharsetException",
  IllegalArgumentException,
);

export type MalformedAction = "IGNORE" | "REPLACE" | "REPORT";

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^utf-?8$/i, "UTF-8"],
  [/^(?:us-)?ascii$/i, "US-ASCII"],
  [/^(?:iso[-_]?8859[-_]1|latin1)$/i, "ISO-8859-1"],
  [/^(?:cp|windows-)1252$/i, "windows-1252"],
  [/^utf[-_]?16$/i, "UTF-16"],
  [/^utf[-_]16be$/i, "UTF-16BE"],
  [/^utf[-_]16le$/i, "UTF-16LE"],
];

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

export class Charset extends ScalaObject {
  static override readonly className = "java.nio.charset.Charset";
  static readonly shared = true;

  constructor(private readonly canonicalName: string) {
    super();
  }

  name(): string {
    return this.canonicalName;
  }

  encode(text: string): Uint8Array {
    const name = this.canonicalName;
    if (name === "UTF-8") return new TextEncoder().encode(text);
    if (name.startsWith("UTF-16")) return encodeUtf16((name === "UTF-16" ? "\ufeff" : "") + text, name === "UTF-16LE");
    if (!/ASCII|8859|^windows-12/.test(name)) throw new Unsupported(`writing text as ${name}`);
    const alphabet = this.decode(Uint8Array.from({ length: 256 }, (_, byte) => byte)).replaceAll("\ufffd", "?");
    return Uint8Array.from(text, (character) => alphabet.indexOf(alphabet.includes(character) ? character : "?"));
  }

  decode(bytes: Uint8Array, onMalformed: MalformedAction = "REPLACE"): string {
    const decoder = this.decoder(onMalformed);
    return decoder.decode(bytes) + decoder.finish();
  }

  decoder(onMalformed: MalformedAction): Decoder {
    let inner: Decoder | undefined;
    let isMalformed = false;
    const repair = (decoded: string): string => {
      const text = this.canonicalName === "US-ASCII" ? decoded.replace(/[\x80-\xff]/g, "\ufffd") : decoded;
      if (!isMalformed && text === decoded) return text;
      if (onMalformed === "REPORT") throw new MalformedInputException("Input length = 1");
      return onMalformed === "IGNORE" ? text.replaceAll("\ufffd", "") : text;
    };
    const decode = (bytes: Uint8Array): string => {
      if (inner) return repair(inner.decode(bytes));
      const marked = this.canonicalName === "UTF-16" ? sniffEncoding(bytes) : undefined;
      inner = decoderFor(marked ?? this.canonicalName.replace("US-ASCII", "latin1"), () => (isMalformed = true));
      return decode(bytes.subarray(marked ? 2 : 0));
    };
    return { decode, finish: () => repair(inner?.finish() ?? "") };
  }

  override equals(that: unknown): boolean {
    return that instanceof Charset && that.canonicalName === this.canonicalName;
  }

  override hashCode(): number {
    return stringHashCode(this.canonicalName);
  }

  override toString(): string {
    return this.canonicalName;
  }
}

function findCharset(name: string): Charset | undefined {
  const known = ALIASES.find(([alias]) => alias.test(name));
  if (known) return new Charset(known[1]);
  try {
    decoderFor(name);
    return new Charset(/^windows/i.test(name) ? name.toLowerCase() : name.toUpperCase());
  } catch {
    return undefined;
  }
}

export const StandardCharsets$ = {
  US_ASCII: new Charset("US-ASCII"),
  ISO_8859_1: new Charset("ISO-8859-1"),
  UTF_8: new Charset("UTF-8"),
  UTF_16: new Charset("UTF-16"),
  UTF_16BE: new Charset("UTF-16BE"),
  UTF_16LE: new Charset("UTF-16LE"),
};

/** For the methods that take a charset, its name or nothing. */
export function charsetOf(charset: Charset | string = StandardCharsets$.UTF_8): Charset {
  const found = typeof charset === "string" ? findCharset(charset) : charset;
  if (!found) throw new UnsupportedEncodingException(String(charset));
  return found;
}

export const Charset$ = {
  forName(name: string): Charset {
    const found = findCharset(name);
    if (!found) throw new UnsupportedCharsetException(name);
    return found;
  },
  defaultCharset: (): Charset => StandardCharsets$.UTF_8,
  isSupported: (name: string): boolean => findCharset(name) !== undefined,
};

export class CodingErrorAction extends Enum<MalformedAction> {
  static override readonly className = "java.nio.charset.CodingErrorAction";
}

export const CodingErrorAction$ = enumStatics(
  ["IGNORE", "REPLACE", "REPORT"],
  (name, i) => new CodingErrorAction(name, i),
);
