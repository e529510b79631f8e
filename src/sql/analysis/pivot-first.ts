// The aggregate behind a pivot of numbers: it puts each row's measure into the slot of its pivot value, in one look-up.
import { bound } from "../../engine/bound";
import type { Call, Expression, UserAggregate } from "../plans/expression";
import { typeOf } from "../plans/output";
import { ArrayType, type DataType } from "../types/data-type";
import { keyOf } from "../types/ordering";
import type { Value } from "../types/value";

export function bindPivotFirst(
  values: readonly Value[],
  [type]: readonly DataType[],
): ReturnType<UserAggregate["bind"]> {
  const key = keyOf(type);
  const slots = new Map(values.map((value, slot) => [key(value), slot]));
  return {
    zero: () => values.map(() => null),
    update(state, pivot, measure) {
      const slot = slots.get(key(pivot));
      if (slot !== undefined) (state as Value[])[slot] = measure;
      return state;
    },
    merge: (state, other) => (state as Value[]).map((measure, slot) => measure ?? (other as Value[])[slot]),
    result: (state) => values.map((value) => (state as Value[])[slots.get(key(value)) as number]),
  };
}

/** Gives an array with an element for each of the values. */
export function pivotFirst(pivot: Expression, measure: Expression, values: readonly Value[]): Call {
  const traits = {
    role: "aggregate",
    name: "pivotfirst",
    type: new ArrayType(typeOf(measure)),
    nullable: false,
  } as const;
  const user: UserAggregate = { ...traits, buffer: "fixed", bind: bound(bindPivotFirst, values) };
  return { ...traits, kind: "call", args: [pivot, measure], user };
}
