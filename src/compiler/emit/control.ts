// Branches, loops, matches and exceptions. Scala has them as expressions and JavaScript as statements, so each is written
// towards a destination: `val x = if (c) a else { f(); b }` becomes an `if` whose branches both assign to x.
import type { Call, Case, If, Match, Step, Try, Typed } from "../typer/typed-trees";
import { argumentsOf } from "./calls";
import { DISCARD, type Destination, type Emitter, type MethodState, returning } from "./emitter";
import { lambda } from "./functions";
import { braces, variableOf } from "./output";
import { type Representation, represent, representationOf } from "./representation";

export function ifValue(e: Emitter, tree: If, representation: Representation): string {
  const { out } = e;
  const condition = e.value(tree.condition, "Boolean");
  const [yes, no] = [tree.thenBranch, tree.elseBranch].map((branch) =>
    out.fragment(() => e.value(branch, representation)),
  );
  if (yes.statements.length + no.statements.length === 0) return `(${condition} ? ${yes.code} : ${no.code})`;
  const result = out.temporary();
  const [first, second] = [yes, no].map(({ statements, code }) => braces([...statements, `${result} = ${code};`]));
  out.add(`let ${result};`);
  out.add(`if (${condition}) ${first} else ${second}`);
  return result;
}

export function ifInto(e: Emitter, tree: If, destination: Destination): void {
  const condition = e.value(tree.condition, "Boolean");
  const [yes, no] = [tree.thenBranch, tree.elseBranch].map((branch) => e.out.block(() => e.into(branch, destination)));
  e.out.add(`if (${condition}) ${braces(yes)}${no.length > 0 ? ` else ${braces(no)}` : ""}`);
}

export function whileLoop(e: Emitter, { condition, body, bodyFirst }: Extract<Typed, { kind: "While" }>): void {
  const test = e.out.fragment(() => e.value(condition, "Boolean"));
  const statements = braces(e.out.block(() => e.into(body, DISCARD)));
  if (test.statements.length === 0) {
    return e.out.add(bodyFirst ? `do ${statements} while (${test.code});` : `while (${test.code}) ${statements}`);
  }
  const check = [...test.statements, `if (!${test.code}) break;`];
  e.out.add(`for (;;) ${braces(bodyFirst ? [statements, ...check] : [...check, statements])}`);
}

/** Nests an `if` for each test, with `success` innermost. */
function steps(e: Emitter, remaining: readonly Step[], success: () => void): void {
  const { out } = e;
  for (const [index, step] of remaining.entries()) {
    if (step.kind === "Test") {
      const condition = e.value(step.condition, "Boolean");
      return out.add(`if (${condition}) ${braces(out.block(() => steps(e, remaining.slice(index + 1), success)))}`);
    }
    const value = e.value(step.value as Typed, representationOf(step.symbol.info));
    out.add(`const ${out.declare(variableOf(step.symbol))} = ${value};`);
  }
  success();
}

function cases(e: Emitter, all: readonly Case[], destination: Destination, otherwise: () => string): void {
  const { out } = e;
  const label = out.temporary();
  const statements = out.block(() => {
    for (const { steps: pattern, body } of all) {
      const finish = (): void => {
        e.into(body, destination);
        if (!destination.returns) out.add(`break ${label};`);
      };
      out.add(braces(out.block(() => steps(e, pattern, finish))));
    }
    if (all.every((one) => one.steps.some((step) => step.kind === "Test"))) out.add(otherwise());
  });
  out.add(`${label}: ${braces(statements)}`);
}

export function matchInto(e: Emitter, { input, selector, cases: all }: Match, destination: Destination): void {
  const { out } = e;
  const representation = representationOf(input.info);
  const variable = variableOf(input);
  const isParameter = selector.kind === "Call" && selector.symbol === input;
  if (!isParameter) {
    const value = e.value(selector, representation);
    out.add(`const ${out.declare(variable)} = ${value};`);
  }
  cases(
    e,
    all,
    destination,
    () => `throw ${out.call("matchError", represent(out, out.use(variable), representation, "boxed"))};`,
  );
}

export function tryInto(e: Emitter, tree: Try, destination: Destination): void {
  const { out } = e;
  const body = braces(out.block(() => e.into(tree.body, destination)));
  const thrown = out.declare(variableOf(tree.input));
  const handler = out.block(() => {
    if (tree.cases.length === 0) return;
    out.add(`const ${thrown} = ${out.call("caught", "thrown")};`);
    cases(e, tree.cases, destination, () => `throw ${thrown};`);
  });
  const finalizer = out.block(() => tree.finalizer && e.into(tree.finalizer, DISCARD));
  const catching = handler.length > 0 ? ` catch (thrown) ${braces(handler)}` : "";
  out.add(`try ${body}${catching}${finalizer.length > 0 || !catching ? ` finally ${braces(finalizer)}` : ""}`);
}

export function partialFunction(e: Emitter, { input, cases: all }: Extract<Typed, { kind: "PartialLambda" }>): string {
  const { out } = e;
  const test = lambda(e, [input], () => {
    for (const one of all) out.add(braces(out.block(() => steps(e, one.steps, () => out.add("return true;")))));
    out.add("return false;");
  });
  const attempt = lambda(e, [input], () =>
    cases(e, all, returning("boxed"), () => `return ${out.support("NO_MATCH")};`),
  );
  return `new ${out.support("PartialFunctionLiteral")}(${test}, ${attempt})`;
}

export function returnFrom(e: Emitter, method: MethodState, value: Typed): void {
  if (method.depth === e.depth) return e.into(value, returning(method.result));
  method.exit.isUsed = true;
  const exit = e.out.use(method.exit.name);
  e.out.add(`${exit}.value = ${e.value(value, method.result)};`);
  e.out.add(`throw ${exit};`);
}

export function tailCall(e: Emitter, call: Call, { inputs }: MethodState): void {
  const { receiver } = call;
  const values = argumentsOf(e, call, ...(receiver ? [() => e.value(receiver, "boxed")] : []));
  // The arguments read the loop's own constants, so assigning one input cannot disturb the next.
  values.forEach((value, index) => e.out.add(`${inputs[index]} = ${value};`));
  e.out.add("continue again;");
}
