import { quoted } from "../../analysis-exception";
import { builtInNames } from "../../functions/registry";
import type { StatementOf } from "../../parser/statement";
import { NoSuchTempFunctionException } from "../errors";
import type { SqlSession } from "../session-catalog";
import { matcherOf } from "./result";

/** `scope` is ALL, USER or SYSTEM. */
export function functionNames(session: SqlSession, scope: string, pattern?: string): string[] {
  const names = [...(scope === "USER" ? [] : builtInNames()), ...(scope === "SYSTEM" ? [] : session.functions.keys())];
  return [...new Set(names)].filter(matcherOf(pattern)).sort();
}

export function dropFunction({ functions }: SqlSession, { name, ifExists }: StatementOf<"dropFunction">): void {
  if (functions.delete(name.toLowerCase()) || ifExists) return;
  throw new NoSuchTempFunctionException(
    `[ROUTINE_NOT_FOUND] The function ${quoted(name)} cannot be found. Verify the spelling and correctness of the ` +
      "schema and catalog.\nIf you did not qualify the name with a schema and catalog, verify the current_schema() " +
      "output, or qualify the name with the correct schema and catalog.\nTo tolerate the error on drop use DROP " +
      "FUNCTION IF EXISTS.",
  );
}
