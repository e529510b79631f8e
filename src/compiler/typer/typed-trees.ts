// The typed tree. Names are resolved, implicits and conversions are explicit, and patterns are tests and bindings.
import type { Constant } from "../syntax/trees";
import { booleanType, classOfConstant, unitType } from "./definitions";
import type { AbstractType, ClassSymbol, TermSymbol } from "./symbols";
import { ERROR, type Type } from "./types";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; pos: number; type: Type } & Fields>;

/** An argument that is left out, and the arguments of a repeated parameter. */
export type Argument =
  | Typed
  | { readonly kind: "Default" }
  | { readonly kind: "Repeated"; readonly elements: readonly Typed[] }
  | { readonly kind: "Spread"; readonly sequence: Typed };

/**
 * Any use of a term: a variable, a field, an object, or a method or constructor with the arguments it has had so far.
 * While parameter lists remain, `type` is a method type.
 */
export type Call = Node<
  "Call",
  {
    symbol: TermSymbol;
    /** Absent for a local. For a constructor, the instance that an inner class belongs to. */
    receiver?: Typed;
    /** Of all lists, in the order of the parameters. */
    args: readonly Argument[];
    /** The indices of `args` as written, if named arguments changed the order. */
    writtenOrder?: readonly number[];
    /** Only those that were written. */
    typeArgs?: readonly Type[];
    undetermined?: readonly AbstractType[];
    /** Those of `undetermined` that came with the receiver, if the method has its own too. */
    ofReceiver?: readonly AbstractType[];
    /** An error has been reported inside a function among the arguments. */
    tainted?: boolean;
    usedDefaults?: boolean;
    /** Whether the source gives it a list of arguments. */
    isApplied?: boolean;
  }
>;

/** Several methods of one name, before arguments or an expected type choose among them. */
export type Overloaded = Node<"Overloaded", { alternatives: readonly Call[] }>;
export type Lambda = Node<"Lambda", { params: readonly TermSymbol[]; body: Typed }>;
export type Block = Node<"Block", { stats: readonly TypedStatement[]; result: Typed }>;
export type If = Node<"If", { condition: Typed; thenBranch: Typed; elseBranch: Typed }>;
export type Match = Node<"Match", { input: TermSymbol; selector: Typed; cases: readonly Case[] }>;
export type Try = Node<"Try", { body: Typed; input: TermSymbol; cases: readonly Case[]; finalizer?: Typed }>;

export type Typed =
  | Call
  | Overloaded
  | Lambda
  | Block
  | If
  | Match
  | Try
  | Node<"Literal", { constant: Constant }>
  | Node<"This", { cls: ClassSymbol }>
  | Node<"Super", { cls: ClassSymbol; mixin?: ClassSymbol }>
  | Node<"Assign", { target: Call; value: Typed }>
  | Node<"PartialLambda", { input: TermSymbol; cases: readonly Case[] }>
  | Node<"While", { condition: Typed; body: Typed; bodyFirst: boolean }>
  | Node<"Throw", { value: Typed }>
  | Node<"Return", { method: TermSymbol; value: Typed }>
  | Node<"Tuple", { elements: readonly Typed[] }>
  | Node<"Concat", { parts: readonly Typed[] }>
  | Node<"Format", { format: string; args: readonly Typed[] }>
  /** A numeric conversion to `type`. */
  | Node<"Convert", { value: Typed }>
  /** The same value under another static type, with no check. */
  | Node<"Retype", { value: Typed }>
  /** An object that has `apply`, where a function is expected. */
  | Node<"AsFunction", { value: Typed }>
  | Node<"InstanceTest", { value: Typed; tested: Type }>
  | Node<"ClassTag", { of: Type }>
  | Node<"TypeTag", { of: Type; args: readonly Typed[]; fields?: readonly [string, Typed][]; construct?: Typed }>
  | Node<"Error">;

/** A pattern is a row of these. The case applies if every test passes; a guard is one more test. */
export type Step = ValDef | { readonly kind: "Test"; readonly condition: Typed };

export interface Case {
  readonly steps: readonly Step[];
  readonly body: Typed;
}

export interface ValDef {
  readonly kind: "ValDef";
  readonly symbol: TermSymbol;
  /** Absent for an abstract member and for `= _`. */
  readonly value?: Typed;
}

export interface Parameter {
  readonly symbol: TermSymbol;
  readonly defaultValue?: Typed;
}

export interface DefDef {
  readonly kind: "DefDef";
  readonly symbol: TermSymbol;
  readonly params: readonly Parameter[];
  /** Of an auxiliary constructor: the call that it begins with. */
  readonly selfCall?: Call;
  readonly body?: Typed;
}

/** A class, a trait or an object. */
export interface ClassDef {
  readonly kind: "ClassDef";
  readonly symbol: ClassSymbol;
  /** The constructor's parameters, as its defaults and the superclass's arguments see them. */
  readonly params: readonly Parameter[];
  /** The member that each parameter becomes. */
  readonly fields: readonly TermSymbol[];
  readonly superCall?: Call;
  readonly body: readonly TypedStatement[];
}

export type TypedStatement = Typed | ValDef | DefDef | ClassDef;

export function errorTree(pos: number): Typed {
  return { kind: "Error", pos, type: ERROR };
}

export function literalOf(constant: Constant, pos: number): Typed {
  const isBare = constant.tag === "Unit" || constant.tag === "Null";
  return { kind: "Literal", pos, constant, type: isBare ? classOfConstant(constant) : { kind: "constant", constant } };
}

export function unitLiteral(pos: number): Typed {
  return { kind: "Literal", pos, constant: { tag: "Unit", value: undefined }, type: unitType() };
}

export function booleanLiteral(value: boolean, pos: number): Typed {
  return { kind: "Literal", pos, constant: { tag: "Boolean", value }, type: booleanType() };
}

export function localRef(symbol: TermSymbol, pos: number): Call {
  return { kind: "Call", pos, type: symbol.info, symbol, args: [] };
}

export function blockOf(stats: readonly TypedStatement[], result: Typed): Typed {
  return stats.length === 0 ? result : { kind: "Block", pos: result.pos, type: result.type, stats, result };
}
