// `x = v`, `a.x = v`, `a(i) = v`, and `x += v` where `+=` is no method.
import type { Diagnostic } from "../diagnostic";
import { encodeName } from "../syntax/names";
import { type Apply, type Assign, type Expr, type Select, apply, select, splice } from "../syntax/trees";
import { applyTo } from "./applications";
import type { Context } from "./context";
import { unitType } from "./definitions";
import { interpolatorCall } from "./interpolation";
import { membersNamed } from "./members";
import { exprText, notAMember } from "./messages";
import { isStable } from "./references";
import { memberOf } from "./selections";
import { type Argument, type Call, type Typed, type TypedStatement, blockOf, errorTree, localRef } from "./typed-trees";
import { type Type, WILDCARD, isErroneous } from "./types";

function hasSetter({ receiver, symbol, args }: Call): boolean {
  return !!receiver && args.length === 0 && membersNamed(receiver.type, `${symbol.name}_=`).length > 0;
}

function isAmbiguousView({ message }: Diagnostic): boolean {
  return message.includes("they are ambiguous");
}

export function typedAssign(cx: Context, { target, value, pos }: Assign): Typed {
  if (target.kind === "Interpolation") {
    return cx.typed({ kind: "Assign", pos, target: interpolatorCall(target), value });
  }
  if (target.kind === "Apply") return cx.typed(apply(select(target.fun, "update"), [...target.args, value], pos));
  const variable = cx.typed(target, WILDCARD, "function");
  if (isErroneous(variable.type)) return errorTree(pos);
  if (variable.kind === "Call" && variable.symbol.kind === "var") {
    return { kind: "Assign", pos, type: unitType(), target: variable, value: cx.typed(value, variable.type) };
  }
  if (variable.kind !== "Call" || !variable.receiver || variable.symbol.kind !== "def") {
    return cx.error(pos, "reassignment to val");
  }
  return cx.typed(apply(select(splice(variable.receiver), `${variable.symbol.name}_=`, target.pos), [value], pos));
}

export function typedAssignmentOperator(cx: Context, tree: Apply, fun: Select, expected: Type): Typed {
  const receiver = cx.typed(fun.qualifier);
  const method = isErroneous(receiver.type) ? receiver : memberOf(cx, receiver, fun.name, fun.pos);
  if (method) return applyTo(cx, method, tree, expected);

  const complaint = notAMember(cx, receiver, fun.name);
  const stats: TypedStatement[] = [];
  const target = receiver.kind === "Call" ? asTarget(cx, receiver, stats) : undefined;
  if (!target) {
    return cx.error(
      fun.pos,
      `${complaint}\n  Expression does not convert to assignment because receiver is not assignable.`,
    );
  }

  const value = apply(select(target, fun.name.slice(0, -1), fun.pos), tree.args, tree.pos);
  const trial = cx.attempt((inner) => typedAssign(inner, { kind: "Assign", pos: tree.pos, target, value }));
  if (trial.succeeded) return blockOf(stats, trial.commit());
  const problems = trial.errors.filter((error) => !isAmbiguousView(error));
  for (const { pos, message } of trial.errors.filter(isAmbiguousView)) cx.error(pos, message);
  if (problems.length < trial.errors.length && target.kind === "Apply") return errorTree(tree.pos);
  const reasons = problems.map(({ message }) => message.replace(/^/gm, "    ")).join("\n");
  const expansion = expansionText(receiver as Call, fun, tree.args, trial.errors);
  return cx.error(
    fun.pos,
    `${complaint}\n  Expression does not convert to assignment because:\n${reasons}\n    expansion: ${expansion}`,
  );
}

/** scalac prints the rewritten tree as the failed typing left it, with a mark on each part that it blamed. */
function expansionText(
  { symbol, receiver, type }: Call,
  fun: Select,
  args: readonly Expr[],
  problems: readonly Diagnostic[],
): string {
  const name = symbol.name === "apply" && receiver?.kind === "Call" ? receiver.symbol.name : symbol.name;
  const operator = fun.name.slice(0, -1);
  const isOwn = membersNamed(type, operator).length > 0;
  const isBlamed =
    problems.some(({ pos, message }) => pos === fun.pos && /^overloaded method|is not a member/.test(message)) &&
    !problems.some(isAmbiguousView);
  const method = isBlamed ? `<${encodeName(operator)}: error>` : isOwn ? operator : encodeName(operator);
  const isUnknown = (arg: Expr): boolean =>
    problems.some(({ pos, message }) => pos === arg.pos && message.startsWith("not found"));
  return `${name} = ${name}.${method}(${args.map((arg) => (isUnknown(arg) ? `<${exprText(arg)}: error>` : exprText(arg))).join(", ")})`;
}

/** The place to assign to, with its receiver and its indices evaluated only once. */
function asTarget(cx: Context, call: Call, stats: TypedStatement[]): Expr | undefined {
  const evaluated = (value: Typed): Typed => {
    if (isStable(value) || value.kind === "Literal") return value;
    const symbol = cx.temporary(value.type);
    stats.push({ kind: "ValDef", symbol, value });
    return localRef(symbol, value.pos);
  };
  const isValue = (arg: Argument): arg is Typed => "type" in arg;
  if (call.symbol.name === "apply" && call.receiver && call.args.every(isValue)) {
    const receiver = splice(evaluated(call.receiver));
    const indices = call.args.map((arg) => splice(evaluated(arg)));
    return apply(receiver, indices);
  }
  if (call.symbol.kind !== "var" && !hasSetter(call)) return undefined;
  return splice({ ...call, receiver: call.receiver && evaluated(call.receiver) });
}
