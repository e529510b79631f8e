import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { computeSplits, listInputs } from "../../src/storage/splits";
import { lineBatches } from "../../src/storage/text/lines";
import type { TextOptions } from "../../src/storage/text/split-text";
import { Sandbox } from "./sandbox";

function partitions(box: Sandbox, path: string, count: number, options?: TextOptions): string[][] {
  return box.run(() => computeSplits(listInputs(path), count).map((split) => [...lineBatches(split, options)].flat()));
}

function records(text: string, terminator: RegExp | string): string[] {
  const parts = text.split(terminator);
  return parts.at(-1) === "" ? parts.slice(0, -1) : parts;
}

const texts = fc.string({ unit: fc.constantFrom("a", "é", "€", "😀", "\n", "\r", "\r\n", "<>"), minLength: 1 });
const counts = fc.integer({ min: 1, max: 20 });
const QUICK = { seed: 1, numRuns: 150 };

describe("however a file is split, every line is read once", () => {
  const savedAs = {
    "UTF-8": (text: string) => Buffer.from(text),
    "UTF-8 with a mark": (text: string) => Buffer.from(`\ufeff${text}`),
    "UTF-16LE": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16BE": (text: string) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  };
  test.each(Object.entries(savedAs))("in %s", (_, save) => {
    const box = new Sandbox();
    const law = (text: string, count: number) => {
      box.put("f", save(text));
      expect(partitions(box, "f", count).flat()).toEqual(records(text, /\r\n|\r|\n/));
    };
    fc.assert(fc.property(texts, counts, law), QUICK);
    expect(box.stderr).not.toContain("not UTF-8");
  });

  test("with a delimiter of several characters", () => {
    const box = new Sandbox();
    const law = (text: string, count: number) => {
      box.put("f", text);
      expect(partitions(box, "f", count, { delimiter: "<>" }).flat()).toEqual(records(text, "<>"));
    };
    fc.assert(fc.property(texts, counts, law), QUICK);
  });

  test("across many chunks", () => {
    const box = new Sandbox();
    const lines = Array.from({ length: 60_000 }, (_, i) => (i === 7 ? "é".repeat(200_000) : `€${i}`));
    box.put("f", lines.join("\r\n"));
    box.put("f.gz", Buffer.concat([gzipSync(lines.join("\r\n")), gzipSync("\nmore")]));
    expect(partitions(box, "f", 5).flat().join()).toBe(lines.join());
    expect(partitions(box, "f.gz", 5).join("|")).toBe([...lines, "more"].join());
  });
});

test("a line that begins on a boundary belongs to the earlier split", () => {
  const box = new Sandbox();
  box.put("f", "a\nb\nc\nd\n");
  expect(partitions(box, "f", 2)).toEqual([["a", "b", "c"], ["d"]]);
});

test("bytes that are not UTF-8 are replaced, with one note that names the line and the cure", () => {
  const box = new Sandbox();
  box.put("f", Buffer.from("one\r\ntwo\r\nthree\r\nfour\r\ncaf\xe9 \x80\r\n", "latin1"));
  expect(partitions(box, "f", 3).flat().at(-1)).toBe("caf\ufffd \ufffd");
  expect(box.stderr).toMatch(/^note: file:.*\/f, line 5: .* --encoding windows-1252\.\n$/);
  box.conf.set("sparklab.encoding", "windows-1252");
  expect(partitions(box, "f", 3).flat().at(-1)).toBe("café €");
});

test("UTF-16 with no byte-order mark gets a note, and is read once it is named", () => {
  const box = new Sandbox();
  box.put("f", Buffer.from("one\ntwo", "utf16le"));
  partitions(box, "f", 2);
  expect(box.stderr).toContain("--encoding utf-16le");
  box.conf.set("sparklab.encoding", "utf-16le");
  expect(partitions(box, "f", 2).flat()).toEqual(["one", "two"]);
});

describe("compressed files", () => {
  // Two bzip2 streams: "one\ntw", then "o\nthree\n".
  const bzip2 = Buffer.from(
    "QlpoOTFBWSZTWU8HSTIAAAHBgAAQAgGEgCAAIYAMATmu4u5IpwoSCeDpJkBCWmg5MUFZJlNZDJa/GQAAAsGAABACQJQAIAAiHoAwAZLKYXckU4UJAMlr8ZA=",
    "base64",
  );

  test("bzip2 is split at its blocks", () => {
    const box = new Sandbox();
    box.put("f.bz2", bzip2);
    for (const count of [1, 2, 3, 5, 30]) {
      expect(partitions(box, "f.bz2", count).flat()).toEqual(["one", "two", "three"]);
    }
  });

  test.each([
    ["f.gz", gzipSync("one\ntwo\n")],
    ["f.deflate", deflateSync("one\ntwo\n")],
    ["f.bz2", bzip2],
  ])("%s is refused when cut short, or when it is plain text", (name, bytes) => {
    const box = new Sandbox();
    box.put(name, bytes.subarray(0, -3));
    expect(box.failure(() => partitions(box, name, 2))).toMatch(/^java.io.EOFException: Unexpected end/);
    box.put(name, "plain text\n");
    expect(box.failure(() => partitions(box, name, 2))).toMatch(/header|not valid/);
  });
});
