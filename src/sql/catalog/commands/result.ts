import type { Row } from "../../plans/data-source";
import { localRelation } from "../../plans/leaves";
import type { LogicalPlan } from "../../plans/logical-plan";
import { javaRegex } from "../../../runtime/text/java-regex";
import { StringType, StructField, StructType } from "../../types/data-type";

/** A command's rows. A column that is given by its name alone holds strings that are not null. */
export function result(columns: readonly (string | StructField)[], rows: readonly Row[]): LogicalPlan {
  const fields = columns.map((column) =>
    typeof column === "string" ? new StructField(column, StringType, false) : column,
  );
  return localRelation(new StructType(fields), rows);
}

/** SHOW's LIKE: a regular expression but for `*`, which is any text, with `|` between alternatives. */
export function matcherOf(pattern: string = "*"): (name: string) => boolean {
  const alternatives = pattern
    .trim()
    .split("|")
    .flatMap((alternative) => {
      try {
        return [javaRegex(`(?i)${alternative.replaceAll("*", ".*")}`)];
      } catch {
        return [];
      }
    });
  return (name) => alternatives.some((alternative) => alternative.matches(name));
}
