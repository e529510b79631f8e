// Functions that choose among their arguments, and evaluate only what they need.
import { caster } from "../../types/cast";
import { mergeAll, widerTypeWithoutStrings } from "../../types/coercion";
import { BooleanType, type DataType, DoubleType, FloatType } from "../../types/data-type";
import { comparatorOf } from "../../types/ordering";
import type { Value } from "../../types/value";
import type { Argument, BoundScalar, Call, Family, ScalarEntry, WrittenCall } from "../entry";
import { checkOrderable, commonType, differentTypes, typeList, typesOf } from "../mismatches";
import { anyNullable, coerce, nullableAs, oneOf, only, unexpectedInput } from "../parameters";
import { applicationText } from "../signature";
import { bindEqualTo, bindNullSafeEquality } from "./predicates";

type Lazy = () => Value;

function bindCoalesce(call: Call): BoundScalar {
  const type = commonType("coalesce", typesOf(call.args), undefined, applicationText("coalesce", call));
  return {
    argumentTypes: call.args.map(() => type),
    type,
    nullable: call.args.every((argument) => nullableAs(argument, type)),
    passing: "lazy",
    evaluate(...candidates: Lazy[]) {
      for (const candidate of candidates) {
        const value = candidate();
        if (value !== null) return value;
      }
      return null;
    },
    inline: (operands) => operands.map((operand) => `(${operand})`).join(" ?? "),
  };
}

/** In `when(condition, value, ..., otherwise?)`. */
function isCondition(position: number, count: number): boolean {
  return position % 2 === 0 && position + 1 < count;
}

/** Branches to `type`, once the conditions are known to be booleans. */
function branching(args: readonly Argument[], type: DataType): BoundScalar {
  const argumentTypes = args.map((_, i) => (isCondition(i, args.length) ? BooleanType : type));
  const values = args.filter((_, i) => !isCondition(i, args.length));
  const hasOtherwise = args.length % 2 === 1;
  return {
    argumentTypes,
    type,
    nullable: !hasOtherwise || values.some((value) => nullableAs(value, type)),
    passing: "lazy",
    evaluate(...operands: Lazy[]) {
      for (let i = 0; i + 1 < operands.length; i += 2) {
        if (operands[i]() === true) return operands[i + 1]();
      }
      return hasOtherwise ? operands[operands.length - 1]() : null;
    },
    inline(operands) {
      const chain = operands.map((operand, i) => `(${operand})${isCondition(i, operands.length) ? " ? " : " : "}`);
      return hasOtherwise ? chain.join("").slice(0, -" : ".length) : `${chain.join("")}null`;
    },
  };
}

function caseText({ args }: WrittenCall): string {
  const keywordAt = (i: number): string => {
    if (i % 2 === 1) return "THEN";
    return isCondition(i, args.length) ? "WHEN" : "ELSE";
  };
  return `CASE ${args.map(({ text }, i) => `${keywordAt(i)} ${text}`).join(" ")} END`;
}

function bindCase({ args }: Call): BoundScalar {
  const values = args.filter((_, i) => !isCondition(i, args.length));
  const type = commonType("casewhen", typesOf(values), typeList);
  for (const [i, condition] of args.filter((_, i) => isCondition(i, args.length)).entries()) {
    if (condition.type.kind !== "boolean") throw unexpectedInput(i, '"BOOLEAN"', condition);
  }
  return branching(args, type);
}

function bindIf({ args }: Call): BoundScalar {
  if (args[0].type.kind !== "null") coerce(args.slice(0, 1), [only(BooleanType)]);
  return branching(args, commonType("if", typesOf(args.slice(1)), typeList));
}

function bindNvl2({ args: [tested, ...values] }: Call): BoundScalar {
  const subject = `(IF((${tested.text} IS NOT NULL), ${values[0].text}, ${values[1].text}))`;
  const type = commonType("if", typesOf(values), typeList, subject);
  return {
    argumentTypes: [tested.type, type, type],
    type,
    nullable: anyNullable(values, [type, type]),
    passing: "lazy",
    evaluate: (value: Lazy, present: Lazy, absent: Lazy) => (value() === null ? absent() : present()),
  };
}

/** Evaluates a comparison over values that have not been cast for it. */
function uncast(bind: (call: Call) => BoundScalar, call: Call): (a: Value, b: Value) => Value {
  const { argumentTypes, evaluate, passing } = bind(call);
  const casts = call.args.map(({ type }, i) => caster(type, argumentTypes[i], call.session.timeZone));
  return (...values) => {
    const [a, b] = values.map((value, i) => (value === null ? null : casts[i](value)));
    return passing === "strict" && (a === null || b === null) ? null : evaluate(a, b);
  };
}

function bindNullIf(call: Call): BoundScalar {
  const equal = uncast(bindEqualTo, call);
  return {
    argumentTypes: typesOf(call.args),
    type: call.args[0].type,
    nullable: true,
    passing: "nullable",
    evaluate: (a: Value, b: Value) => (equal(a, b) ? null : a),
  };
}

/** Oracle's `decode(value, search, result, ..., otherwise?)`. */
export function bindDecodeCases(call: Call): BoundScalar {
  const [subject, ...cases] = call.args;
  const isSearch = (i: number): boolean => isCondition(i, cases.length);
  const bound = branching(cases, commonType("casewhen", typesOf(cases.filter((_, i) => !isSearch(i))), typeList));
  const tests = cases.map((search, i) =>
    isSearch(i) ? uncast(bindNullSafeEquality, { ...call, args: [subject, search] }) : undefined,
  );
  return {
    ...bound,
    argumentTypes: [subject.type, ...cases.map(({ type }, i) => (isSearch(i) ? type : bound.type))],
    inline: undefined,
    evaluate(value: Lazy, ...operands: Lazy[]) {
      const branches = operands.map((operand, i) => () => tests[i]?.(value(), operand()) ?? operand());
      return bound.evaluate(...branches);
    },
  };
}

function bindNanvl(call: Call): BoundScalar {
  const floats = coerce(call.args, [oneOf(DoubleType, FloatType)]);
  const fallsBackToFloat = floats[1].kind === "float" || call.args[1].type.kind === "null";
  const type = floats[0].kind === "float" && fallsBackToFloat ? FloatType : DoubleType;
  return {
    argumentTypes: [type, type],
    type,
    nullable: anyNullable(call.args, [type, type]),
    passing: "nullable",
    evaluate: (value: Value, fallback: Value) => (Number.isNaN(value) ? fallback : value),
  };
}

/** `greatest` or `least`, which skip nulls. */
function extreme(sign: number): ScalarEntry {
  return {
    kind: "scalar",
    arity: { atLeast: 2 },
    bind({ name, args }) {
      const type = mergeAll(typesOf(args), widerTypeWithoutStrings);
      if (!type) throw differentTypes(name, typeList(typesOf(args)));
      checkOrderable(name, type);
      const compare = comparatorOf(type);
      const better = (best: Value, value: Value): Value =>
        value !== null && (best === null || sign * compare(value, best) > 0) ? value : best;
      return {
        argumentTypes: args.map(() => type),
        type,
        nullable: args.every((argument) => nullableAs(argument, type)),
        passing: "nullable",
        evaluate: (...values: Value[]) => values.reduce(better),
      };
    },
  };
}

const nvl: ScalarEntry = { kind: "scalar", arity: [2], bind: bindCoalesce };

export const conditionals: Family = {
  coalesce: { kind: "scalar", arity: { atLeast: 1 }, bind: bindCoalesce },
  nvl,
  ifnull: nvl,
  nvl2: { kind: "scalar", arity: [3], bind: bindNvl2 },
  nullif: { kind: "scalar", arity: [2], bind: bindNullIf },
  nanvl: { kind: "scalar", arity: [2], bind: bindNanvl },
  when: { kind: "scalar", arity: { atLeast: 2 }, text: caseText, bind: bindCase },
  if: { kind: "scalar", arity: [3], text: (call) => `(${applicationText("IF", call)})`, bind: bindIf },
  greatest: extreme(1),
  least: extreme(-1),
};
