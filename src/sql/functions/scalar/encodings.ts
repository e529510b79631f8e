// Text as bytes, and bytes as text.
import { IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import { UnsupportedEncodingException } from "../../../storage/exceptions";
import { bytesOfHex, latin1Bytes, latin1Text, utf8Bytes, utf8Text } from "../../types/bytes";
import { BinaryType, StringType } from "../../types/data-type";
import { SparkIllegalArgumentException } from "../../types/exceptions";
import { quoteString } from "../../types/text";
import { type Evaluate, type Family, type ScalarEntry, TypeMismatch, wrongArity } from "../entry";
import { bindDecodeCases } from "../operators/conditionals";
import { foldable } from "../parameters";
import { type Binding, overloaded, prepared, scalar } from "../signature";

interface Charset {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

const QUESTION_MARK = 0x3f;

function singleByte(limit: number): Charset {
  return {
    encode: (text) =>
      Uint8Array.from(Array.from(text), (c) => (c.charCodeAt(0) < limit ? c.charCodeAt(0) : QUESTION_MARK)),
    decode: (bytes) => Array.from(bytes, (byte) => (byte < limit ? String.fromCharCode(byte) : "\ufffd")).join(""),
  };
}

function utf16(littleEndian: boolean): Charset {
  return {
    encode(text) {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
    decode: (bytes) => new TextDecoder(littleEndian ? "utf-16le" : "utf-16be", { ignoreBOM: true }).decode(bytes),
  };
}

const UTF_16_WITH_MARK: Charset = {
  encode: (text) => utf16(false).encode(text && `\ufeff${text}`),
  decode(bytes) {
    const littleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
    const text = utf16(littleEndian).decode(bytes);
    return text.replace(/^\ufeff/, "");
  },
};

const CHARSETS = new Map<string, Charset>(
  Object.entries({
    UTF8: { encode: utf8Bytes, decode: utf8Text },
    ...{ USASCII: singleByte(0x80), ASCII: singleByte(0x80), ISO88591: singleByte(0x100), LATIN1: singleByte(0x100) },
    ...{ UTF16: UTF_16_WITH_MARK, UTF16BE: utf16(false), UTF16LE: utf16(true) },
  }),
);

function charsetNamed(name: string): Charset {
  const charset = CHARSETS.get(name.toUpperCase().replace(/[-_]/g, ""));
  if (charset) return charset;
  if (/^(?:utf|iso|windows|cp|gb|big5|euc|koi|shift)/i.test(name)) throw new Unsupported(`the character set ${name}`);
  throw new UnsupportedEncodingException(name);
}

/** MIME's form, in lines of 76. */
function base64(bytes: Uint8Array): string {
  return btoa(latin1Text(bytes)).replace(/.{76}(?=.)/g, "$&\r\n");
}

/** Skips what is not in the alphabet. */
function unbase64(text: string): Uint8Array {
  const digits = text.replace(/=.*|[^A-Za-z\d+/]/gs, "");
  if (digits.length % 4 === 1) throw new IllegalArgumentException("Last unit does not have enough valid bits");
  return latin1Bytes(atob(digits));
}

function strictUnbase64(text: string): Uint8Array | null {
  const valid = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/.test(text.replace(/\s/g, ""));
  return valid ? unbase64(text) : null;
}

const BINARY_FORMATS = new Map(
  Object.entries({ hex: bytesOfHex, "utf-8": utf8Bytes, utf8: utf8Bytes, base64: strictUnbase64 }),
);

function formatOf(binding: Binding): string | null {
  const format = foldable(binding, 1, StringType, "fmt");
  return format === undefined ? "hex" : ((format as string | null)?.toLowerCase() ?? null);
}

function binaryReader(binding: Binding): Evaluate {
  const format = formatOf(binding);
  const read = BINARY_FORMATS.get(format ?? "hex");
  if (binding.name === "try_to_binary") return (text: string) => read?.(text) ?? null;
  if (!read) {
    const wanted = `a case-insensitive "STRING" literal of 'hex', 'utf-8', 'utf8', or 'base64'`;
    throw new TypeMismatch(
      "INVALID_ARG_VALUE",
      `The fmt value must to be ${wanted}, but got ${quoteString(format ?? "")}.`,
    );
  }
  return (text: string) => {
    const bytes = read(text);
    if (bytes) return bytes;
    throw new SparkIllegalArgumentException(
      `[CONVERSION_INVALID_INPUT] The value ${quoteString(text)} ('${format?.toUpperCase()}') cannot be converted to "BINARY" ` +
        "because it is malformed. Correct the value as per the syntax, or change its format. Use `try_to_binary` to " +
        "tolerate malformed input and return NULL instead.",
    );
  };
}

const toBinary = prepared([StringType, StringType], BinaryType, binaryReader, {
  optional: 1,
  nullable: (binding) =>
    binding.args[0].nullable || binding.name !== "to_binary" || (formatOf(binding) ?? "hex") === "hex",
});

const decodeBytes = scalar([BinaryType, StringType], StringType, (bytes: Uint8Array, name: string) =>
  charsetNamed(name).decode(bytes),
);
const decodeCases: ScalarEntry = {
  kind: "scalar",
  arity: { atLeast: 0 },
  bind(call) {
    if (call.args.length < 2) throw wrongArity(call.name, "2", call.args.length);
    return bindDecodeCases(call);
  },
};

export const encodings: Family = {
  encode: scalar([StringType, StringType], BinaryType, (text: string, name: string) => charsetNamed(name).encode(text)),
  decode: overloaded({ atLeast: 0 }, ({ args }) => (args.length === 2 ? decodeBytes : decodeCases)),
  base64: scalar([BinaryType], StringType, base64),
  unbase64: scalar([StringType], BinaryType, unbase64),
  to_binary: toBinary,
  try_to_binary: toBinary,
};
