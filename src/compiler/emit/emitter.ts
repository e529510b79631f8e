import type { ClassSymbol, TermSymbol } from "../typer/symbols";
import type { Call, Typed } from "../typer/typed-trees";
import type { Output } from "./output";
import type { Representation } from "./representation";

/** Where the value of a tree goes: nowhere, into a variable, or back to the caller. */
export interface Destination {
  readonly representation: Representation;
  readonly returns?: boolean;
  statement(code: string): string;
}

export const DISCARD: Destination = { representation: "Unit", statement: (code) => `${code};` };

export function returning(representation: Representation): Destination {
  return { representation, returns: true, statement: (code) => `return ${code};` };
}

export function assigning(variable: string, representation: Representation): Destination {
  return { representation, statement: (code) => `${variable} = ${code};` };
}

/** A method whose body is being written. */
export interface MethodState {
  readonly result: Representation;
  /** How many arrow functions lie around its own statements. */
  readonly depth: number;
  readonly tailCalls: ReadonlySet<Call>;
  /** The variables that a tail call assigns: the receiver, if any, and then the parameters. */
  readonly inputs: readonly string[];
  /** The object that a `return` throws to leave a closure, once one has needed it. */
  readonly exit: { readonly name: string; isUsed: boolean };
}

/** What the parts of the emitter share. They recurse through `value` and `into`, which keeps their imports free of cycles. */
export interface Emitter {
  readonly out: Output;
  /** An expression for the tree; statements that it needs first are added to the output. */
  value(tree: Typed, representation: Representation): string;
  into(tree: Typed, destination: Destination): void;
  /** The variables that a closure shares with its surroundings, and that therefore live in a `Ref`. */
  isShared(variable: TermSymbol): boolean;
  /** The arrays of which only some constant indices are read. */
  readonly fieldsRead: ReadonlyMap<TermSymbol, readonly number[]>;
  readonly isApplication: boolean;
  readonly methods: Map<TermSymbol, MethodState>;
  /** The classes whose `this` is at hand, the innermost last. */
  selves: readonly ClassSymbol[];
  depth: number;
}
