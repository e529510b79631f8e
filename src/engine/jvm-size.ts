// What Spark reports as the size of cached records: their size on a JVM with compressed pointers. It is exact for numbers
// and for lines of text. Elsewhere it cannot know which objects the JVM would have shared.
import { Box, BoxedDouble, BoxedLong } from "../runtime/boxes";
import { elementClassOf } from "../runtime/reflection";

const OBJECT_HEADER = 12;
const ARRAY_HEADER = 16;
const POINTER = 4;
const STRING_SHELL = 24;
const PRIMITIVE_SIZES = new Map(
  Object.entries({ int: 4, long: 8, double: 8, float: 4, char: 2, short: 2, byte: 1, boolean: 1 }),
);

function aligned(size: number): number {
  return Math.ceil(size / 8) * 8;
}

export function jvmSizeOf(records: readonly unknown[]): number {
  const values = new Set<unknown>([records]);
  let size = 0;
  function visit(value: unknown): void {
    if (typeof value !== "string") values.add(value);
    else size += STRING_SHELL + ARRAY_HEADER + aligned(value.length * (/[\u0100-\uffff]/.test(value) ? 2 : 1));
  }
  for (const value of values) {
    if (Array.isArray(value)) {
      const width = PRIMITIVE_SIZES.get(elementClassOf(value).name);
      size += ARRAY_HEADER + aligned(value.length * (width ?? POINTER));
      if (width === undefined) value.forEach(visit);
    } else if (typeof value === "number" || value instanceof Box) {
      size += aligned(OBJECT_HEADER + (value instanceof BoxedLong || value instanceof BoxedDouble ? 8 : 4));
    } else if (typeof value === "object" && value !== null) {
      const fields = Object.values(value);
      size += aligned(OBJECT_HEADER + POINTER * fields.length);
      fields.forEach(visit);
    }
  }
  return size;
}
