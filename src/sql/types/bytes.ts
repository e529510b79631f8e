// Binary values, and the UTF-8 form that Spark keeps its strings in.

const HEX_DIGITS = "0123456789ABCDEF";
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function utf8Bytes(text: string): Uint8Array {
  return encoder.encode(text);
}

export function utf8Text(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** In upper case. */
export function hexOfBytes(bytes: Uint8Array, separator = ""): string {
  let text = "";
  for (const byte of bytes) text += separator + HEX_DIGITS[byte >> 4] + HEX_DIGITS[byte & 15];
  return text.slice(separator.length);
}

/** The low `length` bytes in two's complement, the highest first. */
export function bigEndianBytes(value: bigint, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, i) => Number((value >> BigInt(8 * (length - 1 - i))) & 0xffn));
}

/** `BigInteger.toByteArray`. */
export function shortestBytes(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(8 * length, value) !== value) length++;
  return bigEndianBytes(value, length);
}

export function latin1Bytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** Each byte as the character of that code. */
export function latin1Text(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

export function bytesOfHex(text: string): Uint8Array | null {
  if (!/^[\da-f]*$/i.test(text)) return null;
  const pairs = (text.length % 2 === 0 ? text : `0${text}`).match(/../g) ?? [];
  return Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16));
}
