// The small clauses that several statements share.
import { quoted } from "../analysis-exception";
import { stringifierOf } from "../types/text";
import type { Parser } from "./cursor";
import { valueOf } from "./lexer";
import { constant } from "./literals";
import type { ObjectName, PartitionSpec, Properties } from "./statement";

export function objectName(p: Parser): ObjectName {
  const first = p.peek();
  return { parts: p.nameParts(), origin: p.originFrom(first) };
}

export function ifExists(p: Parser): boolean {
  return p.accept("IF", "EXISTS");
}

export function ifNotExists(p: Parser): boolean {
  return p.accept("IF", "NOT") && p.expectOneOf("EXISTS") === "EXISTS";
}

/** The string after a keyword, if the keyword comes next. */
export function stringAfter(p: Parser, ...keys: readonly string[]): string | undefined {
  return p.accept(...keys) ? p.string() : undefined;
}

function uniqueEntries<V>(p: Parser, entry: () => readonly [string, V]): Map<string, V> {
  const first = p.peek(p.peek(-1).key === "PARTITION" ? -1 : 0);
  const entries = new Map<string, V>();
  for (const [key, value] of p.parenthesized(() => p.list(entry))) {
    if (entries.has(key)) p.reject(`[DUPLICATE_KEY] Found duplicate keys ${quoted(key)}.`, first);
    entries.set(key, value);
  }
  return entries;
}

export function propertyKey(p: Parser): string {
  return p.atString() ? p.string() : p.nameParts().join(".");
}

/** `(key 'value', key = 1)`. */
export function properties(p: Parser): Properties {
  return uniqueEntries(p, () => {
    const key = propertyKey(p);
    p.accept("=");
    const truth = p.acceptOneOf("TRUE", "FALSE");
    if (truth) return [key, truth.toLowerCase()];
    return [key, p.atString() || p.peek().kind === "number" ? valueOf(p.next()) : p.fail()];
  });
}

/** Empty where no PARTITION clause comes next. */
export function partitionSpec(p: Parser): PartitionSpec {
  if (!p.at("PARTITION", "(")) return new Map();
  p.next();
  return uniqueEntries<string | null | undefined>(p, () => {
    const column = p.identifier();
    if (!p.accept("=")) return [column, undefined];
    const { value, type } = constant(p) ?? p.fail();
    return [column, value === null ? null : stringifierOf(type, p.zone)(value)];
  });
}
