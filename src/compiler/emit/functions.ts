// Lambdas, thunks and the bodies of methods.
import { tailCallsOf } from "../typer/tail-calls";
import type { TermSymbol } from "../typer/symbols";
import type { DefDef, Parameter, Typed } from "../typer/typed-trees";
import { allParams } from "../typer/types";
import { paramRepresentations, resultRepresentation, rootOf } from "./calling-convention";
import { type Emitter, type MethodState, assigning, returning } from "./emitter";
import { braces, propertyKey, variableOf } from "./output";
import { type Representation, represent, representationOf } from "./representation";

/** A function's parameters and statements, to be written as an arrow function or as a method. */
export interface FunctionParts {
  readonly params: readonly string[];
  readonly statements: readonly string[];
}

export function method(name: string, { params, statements }: FunctionParts, prefix = ""): string {
  return `${prefix}${propertyKey(name)}(${params.join(", ")}) ${braces(statements)}`;
}

export function arrow(e: Emitter, write: () => FunctionParts): string {
  return e.out.closure(() => {
    e.depth++;
    const { params, statements } = write();
    e.depth--;
    const only = statements.length === 1 ? /^return (.*);$/s.exec(statements[0]) : null;
    return `(${params.join(", ")}) => ${only ? only[1] : braces(statements)}`;
  });
}

/** Function values take and give boxed values, so that any caller can use any function. */
export function lambda(e: Emitter, params: readonly TermSymbol[], body: () => void): string {
  return arrow(e, () => {
    let inputs: string[] = [];
    const statements = e.out.block(() => {
      inputs = params.map((symbol) => receive(e, { symbol }, "boxed", false));
      body();
    });
    return { params: inputs, statements };
  });
}

export function thunk(e: Emitter, body: Typed): string {
  return lambda(e, [], () => e.into(body, returning("boxed")));
}

/** Binds a parameter that arrives in the given representation, and gives the JavaScript parameter's name. */
export function receive(
  e: Emitter,
  { symbol, defaultValue }: Parameter,
  arrives: Representation,
  isReassigned: boolean,
): string {
  const { out } = e;
  const own = symbol.isByName ? "boxed" : representationOf(symbol.info);
  const variable = out.declare(variableOf(symbol));
  const converted = represent(out, `${variable}$in`, arrives, own);
  const input = isReassigned || converted !== `${variable}$in` ? `${variable}$in` : variable;
  if (defaultValue) {
    const fill = out.block(() => {
      if (symbol.isByName) out.add(`${input} = ${thunk(e, defaultValue)};`);
      else e.into(defaultValue, assigning(input, arrives));
    });
    out.add(`if (${input} === undefined) ${braces(fill)}`);
  }
  if (input !== variable) out.add(`const ${variable} = ${converted};`);
  return input;
}

/** `self` is the variable for `this`, in a member. A tail call assigns it and the parameters, and jumps to the top. */
export function methodParts(e: Emitter, tree: DefDef, self?: string): FunctionParts {
  const { out } = e;
  const { symbol } = tree;
  const tailCalls = tailCallsOf(tree);
  const loops = tailCalls.size > 0;
  const representations = paramRepresentations(symbol);
  const exit = { name: out.declare(`exit_${symbol.id}`), isUsed: false };
  const result = resultRepresentation(symbol);

  let params: string[] = [];
  let statements = out.block(() => {
    if (self) out.add(`const ${out.declare(self)} = ${loops ? `${self}$in` : "this"};`);
    params = tree.params.map((param, index) => receive(e, param, representations[index], loops));
    if (rootOf(symbol).linkage && allParams(symbol.info).at(-1)?.repeated) {
      out.add(`${params.at(-1)} = ${out.call("repeatedArguments", `${params.at(-1)}`)};`);
    }
    const state: MethodState = {
      result,
      depth: e.depth,
      tailCalls,
      inputs: self ? [`${self}$in`, ...params] : params,
      exit,
    };
    e.methods.set(symbol, state);
    e.into(tree.body as Typed, returning(result));
  });
  if (loops) statements = [...(self ? [`let ${self}$in = this;`] : []), `again: for (;;) ${braces(statements)}`];
  if (exit.isUsed) {
    const handler = `catch (thrown) { if (thrown === ${exit.name}) return thrown.value; throw thrown; }`;
    statements = [`const ${exit.name} = {};`, `try ${braces(statements)} ${handler}`];
  }
  return { params, statements };
}
