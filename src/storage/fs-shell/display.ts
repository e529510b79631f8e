// The commands that print a file: cat, text, head and tail.
import { Unsupported } from "../../runtime/exceptions";
import { codecOf, unpackRange } from "../compression/codecs";
import { readRange } from "../file-system";
import type { Command, Invocation } from "./command";
import { type Item, forEachItem } from "./item";

const GLIMPSE = 1024;

function printing(content: (item: Item, length: number) => Iterable<Uint8Array>): Command["run"] {
  return (invocation: Invocation) => {
    if (invocation.flags.has("f")) throw new Unsupported("hadoop fs -tail -f");
    forEachItem(invocation, invocation.args, (item) => {
      for (const chunk of content(item, item.file().length)) invocation.io.out(chunk);
    });
  };
}

function unpacked(item: Item, length: number): Iterable<Uint8Array> {
  const magic = Buffer.from(length >= 3 ? item.fs.read(item.path, 0, 3) : []).toString("latin1");
  if (magic === "SEQ" || magic === "Obj") throw new Unsupported("hadoop fs -text of a sequence file or an Avro file");
  if (!magic.startsWith("\x1f\x8b") || codecOf(item.path.name) === "gzip") return unpackRange(item, 0, length, length);
  const { inflate } = require("../compression/zlib") as typeof import("../compression/zlib");
  return inflate(readRange(item, 0, length), "gzip");
}

export const cat: Command = {
  usage: "[-ignoreCrc] <src> ...",
  flags: "ignoreCrc",
  arity: [1, Infinity],
  run: printing((item, length) => readRange(item, 0, length)),
};

export const text: Command = { ...cat, run: printing(unpacked) };

export const head: Command = {
  usage: "<file>",
  flags: "",
  arity: [1, 1],
  run: printing((item, length) => readRange(item, 0, Math.min(length, GLIMPSE))),
};

export const tail: Command = {
  usage: "[-f] [-s <sleep interval>] <file>",
  flags: "f s=",
  arity: [1, 1],
  run: printing((item, length) => readRange(item, Math.max(0, length - GLIMPSE), length)),
};
