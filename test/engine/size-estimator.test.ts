import { expect, test } from "vitest";
import { estimateSize } from "../../src/engine/size-estimator";

test("a Set and a Map weigh what they hold", () => {
  const words = Array.from({ length: 1000 }, (_, at) => String(at).padStart(100));
  expect(estimateSize(new Set(words))).toBe(estimateSize(words));
  expect(estimateSize(new Map(words.map((word) => [word, word])))).toBeGreaterThan(2 * estimateSize(words));
});
