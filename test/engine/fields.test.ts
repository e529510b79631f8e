import fc from "fast-check";
import { expect, it } from "vitest";
import { splitFields } from "../../src/runtime/text/fields";
import { splitAtCharacter } from "../../src/runtime/text/java-regex";

it("a partial split agrees with a whole one at the indices read, and is as short when they are out of bounds", () => {
  const line = fc.string({ unit: fc.constantFrom("a", "b", ",") });
  const indices = fc.uniqueArray(fc.nat(5), { minLength: 1 }).map((reads) => reads.sort());
  fc.assert(
    fc.property(line, indices, (text, reads) => {
      const observed = (fields: string[]): unknown[] =>
        reads.map((at) => (at < fields.length ? fields[at] : fields.length));
      expect(observed(splitFields(",", reads, text))).toEqual(observed(splitAtCharacter(text, ",")));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
