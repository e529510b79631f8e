import { type JavaRegex, javaRegex } from "../../../runtime/text/java-regex";
import type { Properties } from "../../parser/statement";
import type { Row } from "../../plans/data-source";
import { localRelation } from "../../plans/leaves";
import type { LogicalPlan } from "../../plans/logical-plan";
import { StringType, StructField, StructType } from "../../types/data-type";

/** A command's rows. A column that is given by its name alone holds strings that are not null. */
export function result(columns: readonly (string | StructField)[], rows: readonly Row[]): LogicalPlan {
  const fields = columns.map((column) =>
    typeof column === "string" ? new StructField(column, StringType, false) : column,
  );
  return localRelation(new StructType(fields), rows);
}

export function columnResult(name: string, values: readonly string[]): LogicalPlan {
  const rows = values.map((value) => [value]);
  return result([name], rows);
}

/** Spark passes over an alternative that is not a regular expression. */
function regexOf(alternative: string): JavaRegex | undefined {
  try {
    return javaRegex(`(?i)${alternative.replaceAll("*", ".*")}`);
  } catch {
    return undefined;
  }
}

/** SHOW's LIKE: a regular expression but for `*`, which is any text, with `|` between alternatives. */
export function matcherOf(pattern: string = "*"): (name: string) => boolean {
  const alternatives = pattern.trim().split("|").map(regexOf);
  return (name) => alternatives.some((alternative) => alternative?.matches(name));
}

export function sortedEntries(properties: Properties): (readonly [string, string])[] {
  return [...properties.keys()].sort().map((key) => [key, properties.get(key) ?? ""]);
}
