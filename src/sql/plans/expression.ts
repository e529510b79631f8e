// Expressions are immutable data. The parser and `Column` build the unresolved kinds; analysis leaves only resolved ones.
// Operators, CASE, IN and LIKE have no kinds of their own: they are calls of functions in the registry.
import type { Long } from "../../runtime/long";
import type { Origin } from "../analysis-exception";
import type { DataType } from "../types/data-type";
import type { Metadata } from "../types/metadata";
import type { Value } from "../types/value";
import type { LogicalPlan } from "./logical-plan";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly origin?: Origin;
}

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

export interface UnresolvedAttribute extends Node<"unresolvedAttribute"> {
  readonly nameParts: readonly string[];
}

/** `*` or `target.*`; with a `pattern`, the columns whose names match it. */
export interface Star extends Node<"star"> {
  readonly target?: readonly string[];
  readonly pattern?: string;
  /** Of `df("*")`, which knows its columns already. */
  readonly columns?: readonly Attribute[];
}

/** What may follow the arguments of an aggregate or window function. */
export interface CallModifiers {
  readonly distinct?: boolean;
  readonly filter?: Expression;
  readonly ignoreNulls?: boolean;
  /** Set by analysis on a call that is not deterministic, so that a plan gives the same values each time it runs. */
  readonly seed?: Long;
}

export interface UnresolvedFunction extends Node<"unresolvedFunction">, CallModifiers {
  readonly name: string;
  readonly args: readonly Expression[];
  /** A UDF, which is called as it is, not looked up by name. */
  readonly user?: UserFunction;
}

/** `child.field`, `child[index]` or `child[key]`. */
export interface UnresolvedExtract extends Node<"unresolvedExtract"> {
  readonly child: Expression;
  readonly extraction: Expression;
}

/** `withField` when there is a value, `dropFields` when there is none. */
export interface UpdateField extends Node<"updateField"> {
  readonly child: Expression;
  readonly path: readonly string[];
  readonly value?: Expression;
}

/** `generator AS (a, b)`. */
export interface MultiAlias extends Node<"multiAlias"> {
  readonly child: Expression;
  readonly names: readonly string[];
}

/** The body refers to the parameters as unresolved attributes. */
export interface UnresolvedLambda extends Node<"unresolvedLambda"> {
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export interface Literal extends Node<"literal"> {
  readonly value: Value;
  readonly type: DataType;
}

/** A column of a child's output. Its `id` is its identity; names serve only to find it. */
export interface Attribute extends Node<"attribute">, Typed {
  readonly id: number;
  readonly name: string;
  readonly qualifier: readonly string[];
  readonly metadata?: Metadata;
  /** The Dataset that `df("name")` took it from, by which an ambiguous self-join is found. */
  readonly dataset?: LogicalPlan;
}

export interface Alias extends Node<"alias"> {
  readonly child: Expression;
  readonly name: string;
  readonly id: number;
  readonly metadata?: Metadata;
  /** Where a later item of the same select list uses it by name. */
  readonly lateral?: boolean;
}

export interface Cast extends Node<"cast"> {
  readonly child: Expression;
  readonly type: DataType;
  /** Analysis inserts `implicit` casts, which column names omit. `ansi` fails on a bad value whatever the settings. */
  readonly mode: "explicit" | "implicit" | "try" | "ansi";
}

/** A resolved call of any function: scalar, aggregate, window or generator. */
export interface Call extends Node<"call">, Typed, CallModifiers {
  readonly name: string;
  readonly role: "scalar" | "aggregate" | "window" | "generator";
  /** Whether equal arguments may give different results. */
  readonly volatile?: boolean;
  readonly args: readonly Expression[];
  readonly user?: UserFunction;
}

/** A field of a struct, or that field of each struct in an array. */
export interface GetField extends Node<"getField">, Typed {
  readonly child: Expression;
  readonly ordinal: number;
  readonly name: string;
}

export interface LambdaVariable extends Node<"lambdaVariable">, Typed {
  readonly id: number;
  readonly name: string;
}

export interface Lambda extends Node<"lambda"> {
  readonly parameters: readonly LambdaVariable[];
  readonly body: Expression;
}

export interface SortOrder extends Node<"sortOrder"> {
  readonly child: Expression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

export type FrameBound =
  | "unboundedPreceding"
  | "currentRow"
  | "unboundedFollowing"
  | { readonly offset: Expression; readonly preceding: boolean };

export interface WindowFrame {
  readonly unit: "rows" | "range";
  readonly lower: FrameBound;
  readonly upper: FrameBound;
  /** Of the whole specification, where Spark's complaints about a frame point. */
  readonly origin?: Origin;
}

export interface WindowSpec {
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortOrder[];
  readonly frame?: WindowFrame;
}

/** `child OVER (...)`, or `child OVER windowName` with an empty specification. */
export interface WindowExpression extends Node<"window">, WindowSpec {
  readonly child: Expression;
  readonly windowName?: string;
}

/** `(SELECT ...)`, `EXISTS (SELECT ...)` or `(values) IN (SELECT ...)`. */
export interface Subquery extends Node<"subquery"> {
  readonly form: "scalar" | "exists" | "in";
  readonly plan: LogicalPlan;
  /** The left side of IN; otherwise empty. */
  readonly values: readonly Expression[];
  /** Set by analysis: the columns of the enclosing query that the plan reads, each through an `OuterReference`. */
  readonly outer?: readonly Expression[];
}

/** In a subquery, the value of the enclosing `outer[index]`. */
export interface OuterReference extends Node<"outerReference">, Typed {
  readonly index: number;
  readonly name: string;
}

/** Code written in Scala. Arguments and results are SQL values: conversion is part of the function. */
export type UserFunction = UserScalar | UserAggregate;

interface UserSignature extends Typed {
  readonly name: string;
  /** Undefined where any value will do; the whole list is undefined where any arguments will. */
  readonly inputTypes?: readonly (DataType | undefined)[];
}

export interface UserScalar extends UserSignature {
  readonly role: "scalar";
  readonly deterministic: boolean;
  /** For each parameter, whether a null there makes the result null. */
  readonly nullIfNull?: readonly boolean[];
  bind(argumentTypes: readonly DataType[]): (...args: Value[]) => Value;
}

export interface UserAggregate extends UserSignature {
  readonly role: "aggregate";
  /** Where Spark keeps its state in a row, and not as an object. */
  readonly buffer?: "fixed";
  bind(argumentTypes: readonly DataType[]): {
    zero(): unknown;
    update(state: unknown, ...args: Value[]): unknown;
    merge(state: unknown, other: unknown): unknown;
    result(state: unknown): Value;
  };
}

export type Expression =
  | UnresolvedAttribute
  | Star
  | UnresolvedFunction
  | UnresolvedExtract
  | UpdateField
  | MultiAlias
  | UnresolvedLambda
  | Literal
  | Attribute
  | Alias
  | Cast
  | Call
  | GetField
  | LambdaVariable
  | Lambda
  | SortOrder
  | WindowExpression
  | Subquery
  | OuterReference;

// An id only has to differ from all others, so shells in one process may share the counter.
let lastId = 0;

export function newId(): number {
  return lastId++;
}

export function unresolvedAttribute(...nameParts: string[]): UnresolvedAttribute {
  return { kind: "unresolvedAttribute", nameParts };
}

export function unresolvedFunction(name: string, ...args: Expression[]): UnresolvedFunction {
  return { kind: "unresolvedFunction", name, args };
}

/** The values of `(a, b)` or `struct(a, b)`. Any other expression is a row of one value. */
export function rowValues(row: Expression): readonly Expression[] {
  return row.kind === "unresolvedFunction" && ["()", "struct"].includes(row.name.toLowerCase()) ? row.args : [row];
}

export function literal(value: Value, type: DataType): Literal {
  return { kind: "literal", value, type };
}

export function attribute(name: string, type: DataType, nullable: boolean = true, metadata?: Metadata): Attribute {
  return { kind: "attribute", id: newId(), name, type, nullable, qualifier: [], metadata };
}

export function alias(child: Expression, name: string): Alias {
  return { kind: "alias", child, name, id: newId() };
}

export function cast(child: Expression, type: DataType, mode: Cast["mode"] = "explicit"): Cast {
  return { kind: "cast", child, type, mode };
}

export function sortOrder(child: Expression, ascending: boolean = true, nullsFirst: boolean = ascending): SortOrder {
  return { kind: "sortOrder", child, ascending, nullsFirst };
}
