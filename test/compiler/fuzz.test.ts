import { join } from "node:path";
import { expect, it } from "vitest";
import { crashesOn, labsUnder } from "./fuzzing";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1);
const AREAS = process.env.FUZZ_ROUNDS ? ["shell", "language", "library", "rdd"] : ["shell", "language"];

it.each(AREAS)("mangled %s inputs compile or give a Scala error", { timeout: 60_000 * ROUNDS }, (area) => {
  const labs = labsUnder(join(__dirname, "../../transcripts/conformance", area));
  expect(labs.length).toBeGreaterThan(0);
  expect(labs.flatMap((lab, seed) => crashesOn(lab, seed, ROUNDS))).toEqual([]);
});
