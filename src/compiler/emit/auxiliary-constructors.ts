// A JavaScript class has one constructor, so each `def this` is a static method that calls it. Where those do nothing
// but pass arguments on, a second method gives just the arguments, which lets a subclass hand them to `super`.
import { constructorsOnlyDelegate } from "../typer/members";
import { type ClassSymbol, ownerClassOf } from "../typer/symbols";
import type { Call, DefDef, Typed } from "../typer/typed-trees";
import { declaredName, paramRepresentations } from "./calling-convention";
import { argumentsOf } from "./calls";
import { DISCARD, type Emitter } from "./emitter";
import { method, receive } from "./functions";
import { selfVariable } from "./paths";

const ARGUMENTS = "$arguments$";

function isPrimary({ symbol }: Call): boolean {
  return symbol === ownerClassOf(symbol)?.primaryConstructor;
}

/** The arguments that the call comes down to. `owner` gives the class whose constructor it calls. */
export function primaryArguments(e: Emitter, call: Call, owner: () => string): string {
  const args = argumentsOf(e, call).join(", ");
  return call.symbol.linkage || isPrimary(call)
    ? args
    : `...${owner()}.${declaredName(call.symbol)}${ARGUMENTS}(${args})`;
}

function staticMethod(e: Emitter, name: string, { symbol, params }: DefDef, writeBody: () => void): string {
  const representations = paramRepresentations(symbol);
  let inputs: string[] = [];
  const statements = e.out.block(() => {
    inputs = params.map((param, index) => receive(e, param, representations[index], false));
    writeBody();
  });
  return method(name, { params: inputs, statements }, "static ");
}

export function auxiliaryConstructor(e: Emitter, tree: DefDef): string[] {
  const { out } = e;
  const cls = ownerClassOf(tree.symbol) as ClassSymbol;
  const name = declaredName(tree.symbol);
  const call = tree.selfCall as Call;
  if (constructorsOnlyDelegate(cls)) {
    const passOn = (): void => out.add(`return [${primaryArguments(e, call, () => "this")}];`);
    const create = { params: ["...args"], statements: [`return new this(...this.${name}${ARGUMENTS}(...args));`] };
    return [staticMethod(e, name + ARGUMENTS, tree, passOn), method(name, create, "static ")];
  }
  const createAndRun = (): void => {
    const callee = isPrimary(call) ? "new this" : `this.${declaredName(call.symbol)}`;
    const args = argumentsOf(e, call);
    out.add(`const ${out.declare(selfVariable(cls))} = ${callee}(${args.join(", ")});`);
    e.into(tree.body as Typed, DISCARD);
    out.add(`return ${selfVariable(cls)};`);
  };
  return [staticMethod(e, name, tree, createAndRun)];
}
