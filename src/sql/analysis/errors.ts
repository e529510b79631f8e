// The messages that several rules share.
import { AnalysisException, ExtendedAnalysisException, type Origin, quoted } from "../analysis-exception";
import { InvalidCall, TypeMismatch } from "../functions/entry";
import type { Attribute, Expression } from "../plans/expression";
import { expressionText, inQuotes } from "../plans/expression-text";
import { distinctColumns } from "../plans/output";
import { quoteIfNeeded } from "../types/identifiers";

export const MAX_SUGGESTIONS = 5;

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1];
    for (let j = 0; j < b.length; j++) {
      current.push(Math.min(current[j] + 1, previous[j + 1] + 1, previous[j] + (a[i] === b[j] ? 0 : 1)));
    }
    previous = current;
  }
  return previous[b.length];
}

function sortedByName(columns: readonly Attribute[]): Attribute[] {
  return distinctColumns(columns).sort((a, b) => (a.name === b.name ? a.id - b.id : a.name < b.name ? -1 : 1));
}

/** The nearest names, without the qualifiers that all of them share. */
export function suggestionsFor(nameParts: readonly string[], columns: readonly Attribute[]): string[] {
  const candidates = sortedByName(columns).map((column) => [...column.qualifier, column.name]);
  const shareAllBut = (count: number): boolean =>
    nameParts.length <= count && new Set(candidates.map((parts) => quoted(...parts.slice(0, -count)))).size === 1;
  const kept = [1, 2].find(shareAllBut) ?? Infinity;
  const written = nameParts.map(quoteIfNeeded).join(".");
  const names = candidates.map((parts) => quoted(...parts.slice(-kept)));
  return names.sort((a, b) => editDistance(a, written) - editDistance(b, written)).slice(0, MAX_SUGGESTIONS);
}

export function unresolvedColumnText(nameParts: readonly string[], suggestions: readonly string[]): string {
  const problem = `A column or function parameter with name ${quoted(...nameParts)} cannot be resolved.`;
  if (suggestions.length === 0) return `[UNRESOLVED_COLUMN.WITHOUT_SUGGESTION] ${problem} `;
  return `[UNRESOLVED_COLUMN.WITH_SUGGESTION] ${problem} Did you mean one of the following? [${suggestions.join(", ")}].`;
}

export function unresolvedColumn(
  nameParts: readonly string[],
  columns: readonly Attribute[],
  origin?: Origin,
): AnalysisException {
  return new ExtendedAnalysisException(unresolvedColumnText(nameParts, suggestionsFor(nameParts, columns)), origin);
}

export function typeMismatch(
  subClass: string,
  subject: Expression | string,
  reason: string,
  origin?: Origin,
): AnalysisException {
  const text = typeof subject === "string" ? `"${subject}"` : inQuotes(subject);
  return new ExtendedAnalysisException(
    `[DATATYPE_MISMATCH.${subClass}] Cannot resolve ${text} due to data type mismatch: ${reason}`,
    origin,
  );
}

/** Gives a position to the registry's complaints. */
export function located<T>(origin: Origin | undefined, bind: () => T): T {
  try {
    return bind();
  } catch (thrown) {
    if (!(thrown instanceof InvalidCall)) throw thrown;
    const isCheck = thrown.message.startsWith("[DATATYPE_MISMATCH");
    throw new (isCheck ? ExtendedAnalysisException : AnalysisException)(thrown.message, origin);
  }
}

/** The same, for a check that does not know the text of the expression that it checks. */
export function locatedAt<T>(subject: Expression, check: () => T): T {
  return located(subject.origin, () => {
    try {
      return check();
    } catch (thrown) {
      throw thrown instanceof TypeMismatch ? thrown.of(expressionText(subject)) : thrown;
    }
  });
}

export function tableNotFoundText(nameParts: readonly string[]): string {
  return (
    `[TABLE_OR_VIEW_NOT_FOUND] The table or view ${quoted(...nameParts)} cannot be found. Verify the spelling and correctness of the schema and catalog.\n` +
    "If you did not qualify the name with a schema, verify the current_schema() output, or qualify the name with the correct schema and catalog.\n" +
    "To tolerate the error on drop use DROP VIEW IF EXISTS or DROP TABLE IF EXISTS."
  );
}
