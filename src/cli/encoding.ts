// Writes a document back in the encoding that it was read in.
import { isUtf8 } from "node:buffer";
import { decodeText, sniffEncoding } from "../storage/text/decoding";
import { CommandError } from "./files";

function encodeSingleByte(text: string, encoding: string): Uint8Array {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = decodeText(everyByte, encoding);
  return Uint8Array.from(text, (character) => {
    const byte = characters.length === 256 ? characters.indexOf(character) : -1;
    if (byte < 0) throw new CommandError(`cannot write '${character}' in ${encoding}; save the file as UTF-8`);
    return byte;
  });
}

export function encodeLike(original: Uint8Array, text: string, encoding = "utf-8"): Uint8Array {
  const marked = sniffEncoding(original);
  if (marked === "utf-8") return Buffer.from(`\ufeff${text}`);
  if (marked === "utf-16le") return Buffer.from(`\ufeff${text}`, "utf16le");
  if (marked === "utf-16be") return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
  if (!/^utf-?8$/i.test(encoding)) return encodeSingleByte(text, encoding);
  if (!isUtf8(original)) {
    throw new CommandError("it is not UTF-8, and rewriting it would damage it; try --encoding windows-1252");
  }
  return Buffer.from(text);
}
