// Most members of `functions` only pass their arguments to the SQL function of the same name. They differ in what an
// argument that is not a Column means.
import { BoxedDouble } from "../../../../runtime/boxes";
import { type CallModifiers, unresolvedFunction } from "../../../../sql/plans/expression";
import { Column, columnNamed, columnOf, literalColumn } from "../column";

export type Member = (...args: never[]) => Column;
export type Caller = (name: string) => Member;

/** A string names a column, and a number is a Double. */
export function asColumn(argument: Column | string | number): Column {
  if (typeof argument === "string") return columnNamed(argument);
  return typeof argument === "number" ? literalColumn(new BoxedDouble(argument)) : argument;
}

export const overColumns: Caller =
  (name) =>
  (...args: (Column | string | Column[] | string[])[]) =>
    columnOf(name, ...args.flat().map(asColumn));

/** All but Columns are literals. */
export const overLiterals: Caller =
  (name) =>
  (...args: unknown[]) =>
    columnOf(name, ...args.map(literalColumn));

/** As `overLiterals`, where the last parameter is repeated. */
export const overRepeatedLiterals: Caller =
  (name) =>
  (...args: unknown[]) =>
    columnOf(name, ...args.flat().map(literalColumn));

/** A member for each of the names, which white space separates. */
export function members(caller: Caller, names: string): Record<string, Member> {
  return Object.fromEntries(Array.from(names.matchAll(/\w+/g), ([name]) => [name, caller(name)]));
}

export function modifiedCall(name: string, modifiers: CallModifiers, args: readonly Column[]): Column {
  return new Column({ ...unresolvedFunction(name, ...args.map(({ expr }) => expr)), ...modifiers });
}
