// Applies one method to one list of arguments.
import { type Apply, type Expr, UNIT, literal } from "../syntax/trees";
import { conform, opened } from "./adapt";
import { type Layout, type Slot, argumentName, arranged, layOut } from "./arguments";
import type { Context } from "./context";
import { MAX_ARITY } from "./definitions";
import { solved } from "./implicit-arguments";
import { lenientFormals, openly, solveApplication, withinBounds } from "./inference";
import { DEFAULTS_NOTE, methodText } from "./messages";
import { isSubtype } from "./subtyping";
import type { AbstractType } from "./symbols";
import { classOf, isClass, seenFrom, withWildcards } from "./type-maps";
import { symbolText, typeParamText, typeText } from "./type-text";
import { type Call, type Typed, errorTree } from "./typed-trees";
import { ERROR, type MethodType, type Type, containsType, isErroneous } from "./types";

/** The parts of an application that its method does not decide. */
export type Site = Pick<Apply, "args" | "pos">;

export function applyMethod(cx: Context, fun: Call, site: Site, expected: Type): Typed {
  const call = opened(fun);
  const method = call.type as MethodType;
  const layout = layOut(method.params, site.args);
  if (layout.kind !== "fits") return applyToTuple(cx, call, site, expected) ?? cx.error(...misfit(call, layout, site));

  const trial = cx.attempt((inner) => typedArguments(inner, call, layout.slots, expected));
  const note = layout.usesDefaults && call.undetermined?.length ? DEFAULTS_NOTE : "";
  for (const error of trial.errors) {
    cx.settings.errors.push(error.isFinal ? error : { ...error, message: error.message + note, isFinal: true });
  }
  if (trial.succeeded) trial.commit();
  const { result, values } = trial.result;
  if (values.some((value) => value.type === ERROR)) return errorTree(site.pos);

  const order = [...new Set(layout.slots.map((slot) => call.args.length + slot.param))];
  const isReordered = order.some((index, at) => index < (order[at - 1] ?? 0));
  return {
    ...result,
    pos: site.pos,
    type: (result.type as MethodType).result,
    args: [...call.args, ...arranged(method.params, layout.slots, values)],
    writtenOrder: isReordered ? [...call.args.keys(), ...order] : call.writtenOrder,
    tainted: call.tainted || !trial.succeeded || values.some((value) => isErroneous(value.type)),
    isApplied: true,
    usedDefaults: call.usedDefaults || note !== "",
  };
}

function typedArguments(
  cx: Context,
  call: Call,
  slots: readonly Slot[],
  expected: Type,
): { result: Call; values: Typed[] } {
  const params = call.undetermined ?? [];
  const formals = slots.map((slot) => slot.formal);
  if (params.length === 0) return { result: call, values: slots.map((slot) => cx.typed(slot.value, slot.formal)) };

  const { result } = call.type as MethodType;
  // scalac does not guess a receiver's type parameter for a polymorphic member: `xs.toSet.map(x => ...)` fails.
  const lenient = lenientFormals(
    params,
    formals.map((formal) => withWildcards(formal, call.ofReceiver ?? [])),
    result,
    expected,
  );
  const values = slots.map((slot, index) => typedArgument(cx, slot, lenient[index], params));
  if (values.some((value) => value.type === ERROR)) return { result: call, values };

  const kept = keptByCopy(call, slots);
  const actuals = [...values, ...kept].map((value) => value.type);
  const solution = solveApplication({
    params,
    formals: [...formals, ...kept.map(({ formal }) => formal)],
    actuals,
    result,
    expected,
  });
  if (withinBounds(solution)) {
    return {
      result: solved(call, solution),
      values: values.map((value, index) => conform(cx, value, openly(solution, formals[index]))),
    };
  }
  const inferred = params.map((param) =>
    typeText(openly(solution, { kind: "ref", symbol: param, args: [] })).replace("?", "Nothing"),
  );
  const owner = symbolText(call.symbol.kind === "constructor" ? (call.symbol.owner ?? call.symbol) : call.symbol);
  const bounds = params.map((param) => ["-", "", "+"][param.variance + 1] + typeParamText(param)).join(",");
  const error = cx.error(
    call.pos,
    `inferred type arguments [${inferred.join(",")}] do not conform to ${owner}'s type parameter bounds [${bounds}]`,
  );
  values.forEach((value, index) => conform(cx, value, formals[index]));
  return { result: call, values: [error] };
}

/** In `arrays.getOrElse(key, Array())`, what the argument leaves open is settled by the lower bound of its parameter. */
function typedArgument(cx: Context, { value, formal }: Slot, expected: Type, params: readonly AbstractType[]): Typed {
  const typed = cx.typed(value, expected);
  const param = params.find((candidate) => formal.kind === "ref" && formal.symbol === candidate);
  const lower = param?.bounds.get().lower;
  const isNothing = (type: Type): boolean => isClass(type, "scala.Nothing");
  if (!lower || !classOf(lower) || isNothing(lower)) return typed;
  if (!containsType(typed.type, isNothing) || isSubtype(typed.type, lower)) return typed;
  const guided = cx.attempt((trial) => trial.with({ allowsViews: false }).typed(value, lower));
  return guided.succeeded ? guided.commit() : typed;
}

/** The fields that `copy` is not given still decide the type arguments of the copy. */
function keptByCopy({ symbol, receiver, type }: Call, slots: readonly Slot[]): { formal: Type; type: Type }[] {
  if (symbol.generated?.job !== "copy" || !receiver) return [];
  return symbol.generated.cls.fields.flatMap((field, index) => {
    if (slots.some((slot) => slot.param === index)) return [];
    return [{ formal: (type as MethodType).params[index].type, type: seenFrom(field.info, receiver.type, field) }];
  });
}

/** `println(1, 2)` prints a tuple, and `Some()` holds the unit value. */
export function tupled({ args, pos }: Site): Site | undefined {
  if (args.length === 1 || args.length > MAX_ARITY || args.some((arg) => arg.kind === "Splat" || argumentName(arg))) {
    return undefined;
  }
  const tuple: Expr = args.length === 0 ? literal(UNIT, pos) : { kind: "Tuple", pos, elements: args };
  return { args: [tuple], pos };
}

function applyToTuple(cx: Context, call: Call, site: Site, expected: Type): Typed | undefined {
  const single = (call.type as MethodType).params.length === 1 && tupled(site);
  const trial = single ? cx.attempt((quiet) => applyMethod(quiet, call, single, expected)) : undefined;
  return trial?.succeeded ? trial.commit() : undefined;
}

function misfit(call: Call, layout: Exclude<Layout, { kind: "fits" }>, site: Site): [number, string] {
  if (layout.kind === "misplaced") return [layout.pos, layout.message];
  if (layout.kind === "missing") {
    const names = layout.names.length > 3 ? `${layout.names.slice(0, 3).join(", ")}...` : `${layout.names.join(", ")}.`;
    return [
      site.pos,
      `not enough arguments for ${methodText(call)}.\nUnspecified value parameter${layout.names.length > 1 ? "s" : ""} ${names}`,
    ];
  }
  const [count, arity] = [site.args.length, (call.type as MethodType).params.length];
  if (arity === 0) return [layout.pos, `no arguments allowed for nullary ${methodText(call)}`];
  const excess = count - arity;
  const lead =
    excess < 3 && arity <= 5
      ? `too many arguments (${count}) for`
      : `${excess === 1 ? "one more argument" : `${excess} more arguments`} than can be applied to`;
  const unknown = site.args
    .flatMap((arg) => argumentName(arg) ?? [])
    .find((name) => !(call.type as MethodType).params.some((param) => param.name === name));
  return [
    layout.pos,
    `${lead} ${methodText(call)}${unknown ? `\nNote that '${unknown}' is not a parameter name of the invoked method.` : ""}`,
  ];
}
