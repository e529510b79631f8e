// Which argument goes to which parameter: by position, by name, repeated, or left to its default.
import type { Expr } from "../syntax/trees";
import { seqType } from "./definitions";
import type { Argument, Typed } from "./typed-trees";
import type { MethodParam, Type } from "./types";

export interface Slot {
  /** Without its name or its `: _*`. */
  readonly value: Expr;
  readonly param: number;
  readonly formal: Type;
  readonly isSpread: boolean;
}

export type Layout =
  | { readonly kind: "fits"; readonly slots: readonly Slot[]; readonly usesDefaults: boolean }
  | { readonly kind: "too many"; readonly pos: number }
  | { readonly kind: "missing"; readonly names: readonly string[] }
  | { readonly kind: "misplaced"; readonly pos: number; readonly message: string };

export function argumentName(arg: Expr): string | undefined {
  return arg.kind === "Assign" && arg.target.kind === "Ident" ? arg.target.name : undefined;
}

export function layOut(params: readonly MethodParam[], args: readonly Expr[]): Layout {
  const slots: Slot[] = [];
  const given = new Set<number>();
  let isReordered = false;
  for (const [position, arg] of args.entries()) {
    const named = params.findIndex(({ name }) => name === argumentName(arg));
    const param = named >= 0 ? named : params.at(-1)?.repeated ? Math.min(position, params.length - 1) : position;
    const misplaced = (message: string): Layout => ({ kind: "misplaced", pos: arg.pos, message });
    if (param >= params.length) return { kind: "too many", pos: arg.pos };
    if (named < 0 && isReordered && !argumentName(arg)) return misplaced("positional after named argument.");
    const { name, type, repeated } = params[param];
    if (given.has(param) && !repeated) {
      return misplaced(
        `parameter '${name}' is already specified at parameter position ${slots.findIndex((slot) => slot.param === param) + 1}`,
      );
    }
    const value = named >= 0 && arg.kind === "Assign" ? arg.value : arg;
    const isSpread = value.kind === "Splat";
    if (isSpread && (!repeated || given.has(param) || position < args.length - 1)) {
      return misplaced(
        "no `: _*' annotation allowed here\n(such annotations are only allowed in arguments to *-parameters)",
      );
    }
    isReordered ||= named >= 0 && named !== position;
    given.add(param);
    slots.push({ value: isSpread ? value.value : value, param, formal: isSpread ? seqType(type) : type, isSpread });
  }
  const absent = params.filter((param, index) => !given.has(index) && !param.repeated);
  const names = absent.filter((param) => !param.hasDefault).map(({ name }) => name);
  return names.length > 0 ? { kind: "missing", names } : { kind: "fits", slots, usesDefaults: absent.length > 0 };
}

/** One argument for each parameter. */
export function arranged(params: readonly MethodParam[], slots: readonly Slot[], values: readonly Typed[]): Argument[] {
  return params.map(({ repeated }, index): Argument => {
    const own = values.filter((_, at) => slots[at].param === index);
    if (!repeated) return own[0] ?? { kind: "Default" };
    return slots.some((slot) => slot.param === index && slot.isSpread)
      ? { kind: "Spread", sequence: own[0] }
      : { kind: "Repeated", elements: own };
  });
}
