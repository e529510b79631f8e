import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bound } from "../../src/engine/bound";
import { packBatch, unpackBatch } from "../../src/engine/formats/object-file";
import { clean, copyOf } from "../../src/engine/serialization/serialize";
import { BoxedChar, BoxedDouble, BoxedLong } from "../../src/runtime/boxes";
import { Ref, reopen } from "../../src/runtime/closure";
import { mapOf } from "../../src/runtime/collection/immutable-map";
import { Nil, listOf } from "../../src/runtime/collection/list";
import { longOf } from "../../src/runtime/long";
import { None, Some } from "../../src/runtime/option";
import { ScalaObject } from "../../src/runtime/scala-object";
import { Tuple2, tupleOf } from "../../src/runtime/tuples";

const { value: anyValue } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.constantFrom(null, undefined, true, false, None, Nil),
      fc.integer(),
      fc.string({ unit: "binary", maxLength: 80 }),
      fc.string({ size: "medium" }),
      fc.double().map((x) => new BoxedDouble(x)),
      fc.bigInt().map((x) => new BoxedLong(longOf(x))),
      fc.nat(0xffff).map((x) => new BoxedChar(x)),
    ),
    fc.array(tie("value"), { minLength: 2, maxLength: 4 }).map(tupleOf),
    fc.array(tie("value")),
    fc.array(tie("value")).map((elements) => listOf(elements)),
    fc.array(fc.tuple(fc.integer(), tie("value"))).map((pairs) => mapOf(pairs.map(([k, v]) => new Tuple2(k, v)))),
    tie("value").map((x) => new Some(x)),
  ),
}));

function counter(cell: Ref<number>): () => number {
  const open = reopen("() => ++cell.value", ["cell"]);
  open.fill({ cell });
  return open.code as unknown as () => number;
}

describe("serialization", () => {
  it("copies any value", () => {
    fc.assert(
      fc.property(anyValue, (value) => void expect(copyOf(value)).toStrictEqual(value)),
      { seed: 1, numRuns: 200 },
    );
  });

  it("carries any value through an object file", () => {
    fc.assert(
      fc.property(anyValue, (value) => void expect(unpackBatch(packBatch([value]))).toStrictEqual([value])),
      { seed: 2 },
    );
  });

  it("keeps sharing and cycles", () => {
    const cells = Array.from({ length: 30 }, () => new Ref<unknown>(null));
    cells.forEach((cell, i) => (cell.value = cells[(i + 1) % cells.length]));
    const copies = copyOf(cells);
    expect(copies[0]).not.toBe(cells[0]);
    copies.forEach((cell, i) => expect(cell.value).toBe(copies[(i + 1) % cells.length]));
  });

  it("copies a list longer than the stack is deep", () => {
    const elements = Array.from({ length: 100_000 }, (_, i) => i);
    expect(copyOf(listOf(elements)).asArray().join()).toBe(elements.join());
  });

  it("gives a closure its own copy of a captured var", () => {
    const cell = new Ref(10);
    const [first, second] = copyOf([counter(cell), bound((f: () => number) => f(), counter(cell))]);
    expect([first(), second(), cell.value]).toEqual([11, 12, 10]);
  });

  it("refuses to capture what is not serializable", () => {
    class Plain extends ScalaObject {
      static readonly serializable = false;
    }
    expect(() => clean(counter(new Ref(new Plain() as never)))).toThrow(
      expect.objectContaining({ message: "Task not serializable" }),
    );
  });

  it("runs no code from an object file", () => {
    expect(() => unpackBatch(packBatch([counter(new Ref(0))]))).toThrow("does not support functions in an object file");
  });
});
