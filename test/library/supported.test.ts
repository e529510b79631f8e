import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { supportedPage } from "../../scripts/supported-page";
import { hasRealMember } from "../../src/library/real-members";

test("docs/supported.md is current (`npm run format` writes it)", () => {
  expect(readFileSync("docs/supported.md", "utf8")).toBe(supportedPage());
});

describe("real Spark's names", () => {
  test.each([
    ["org.apache.spark", "ml"],
    ["scala.concurrent", "Future"],
    ["java.lang.String", "describeConstable"],
    ["org.apache.spark.rdd.RDD", "saveAsHadoopDataset"],
    ["scala.collection.immutable.List", "par"],
  ])("%s has %s", (owner, name) => expect(hasRealMember(owner, name)).toBe(true));

  test.each([
    ["scala", "colection"],
    ["java.lang.String", "toIntOption"],
    ["java.lang.String", "constructor"],
    ["scala.Int$", "MAX_VALUE"],
    ["scala.util.matching.Regex", "matches"],
    ["org.apache.spark.rdd.RDD", "reduceByKey"],
    ["org.apache.spark.rdd.RDD", "withScope"],
    ["__proto__", "length"],
  ])("%s is not said to have %s", (owner, name) => expect(hasRealMember(owner, name)).toBe(false));
});
