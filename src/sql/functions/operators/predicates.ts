// Comparisons, IN, and the logic of three values.
import { caster } from "../../types/cast";
import { comparisonType, widerCommonType } from "../../types/coercion";
import {
  BooleanType,
  type DataType,
  DoubleType,
  FloatType,
  isFloatingPoint,
  isIntegral,
  isNumeric,
} from "../../types/data-type";
import { rescale } from "../../types/decimal";
import { type Key, comparatorOf, isPrimitive, keyOf } from "../../types/ordering";
import type { Value } from "../../types/value";
import { isAnsi } from "../cast";
import type { BoundScalar, Call, Family, ScalarEntry, WrittenCall } from "../entry";
import { checkOrderable, differentTypes, typeList, typesOf } from "../mismatches";
import { ANY, anyNullable, constantAs, oneOf } from "../parameters";
import { infix, scalar, strict } from "../signature";
import { ansiStringType, differentOperands, operandType } from "./operands";

type Inline = BoundScalar["inline"];
type Lazy<T> = () => T | null;

interface Comparison {
  readonly operator: string;
  holds(order: number): boolean;
  /** Where NaN, which is the greatest double, makes it true although JavaScript's operator does not. */
  withNaN(a: string, b: string): string;
}

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  "=": { operator: "===", holds: (order) => order === 0, withNaN: (a, b) => `${a} !== ${a} && ${b} !== ${b}` },
  "<": { operator: "<", holds: (order) => order < 0, withNaN: (a, b) => `${b} !== ${b} && ${a} === ${a}` },
  "<=": { operator: "<=", holds: (order) => order <= 0, withNaN: (_, b) => `${b} !== ${b}` },
  ">": { operator: ">", holds: (order) => order > 0, withNaN: (a, b) => `${a} !== ${a} && ${b} === ${b}` },
  ">=": { operator: ">=", holds: (order) => order >= 0, withNaN: (a) => `${a} !== ${a}` },
};

function withInline(entry: ScalarEntry, inline: Inline): ScalarEntry {
  return { ...entry, bind: (call) => ({ ...entry.bind(call), inline }) };
}

function comparedType(symbol: string, call: Call, subject?: string): DataType {
  const [left, right] = typesOf(call.args);
  const type = comparisonType(left, right);
  if (!type) throw differentOperands(left, right, subject);
  if (isAnsi(call.session) && (left.kind === "string" || right.kind === "string")) return ansiStringType(type);
  checkOrderable(symbol, type, subject);
  return type;
}

function inlineComparison({ operator, withNaN }: Comparison, type: DataType): Inline {
  // JavaScript's `<` orders surrogates differently from UTF-8.
  if (!isPrimitive(type) || (type.kind === "string" && operator !== "===")) return undefined;
  return ([a, b]) => `${a} ${operator} ${b}${isFloatingPoint(type) ? ` || (${withNaN(a, b)})` : ""}`;
}

/** The position of the boolean, where one is tested for equality with a number. It then counts as 0 or 1. */
function booleanBesideNumber({ args }: WrittenCall): number | undefined {
  const position = args.findIndex(({ type }) => type?.kind === "boolean");
  const other = args[1 - position]?.type;
  return other && isNumeric(other) ? position : undefined;
}

function equalityText(call: WrittenCall): string {
  const position = booleanBesideNumber(call);
  const number = position === undefined ? undefined : call.args[1 - position];
  if (position === undefined || !number?.literal || (number.text !== "1" && number.text !== "0")) {
    return infix("=")(call);
  }
  return number.text === "1" ? call.args[position].text : `(NOT ${call.args[position].text})`;
}

function bindEquality(symbol: string, call: Call, subject?: string): BoundScalar {
  const position = booleanBesideNumber(call);
  if (position === undefined) return bindComparison(symbol, COMPARISONS["="], call, subject);
  const asNumber = caster(BooleanType, call.args[1 - position].type, call.session.timeZone);
  const evaluate = (...values: Value[]): boolean => asNumber(values[position]) === values[1 - position];
  return strict(call, typesOf(call.args), BooleanType, evaluate);
}

function bindComparison(symbol: string, comparison: Comparison, call: Call, subject?: string): BoundScalar {
  const type = comparedType(symbol, call, subject);
  const compare = comparatorOf(type);
  const evaluate = (a: Value, b: Value): boolean => comparison.holds(compare(a, b));
  return { ...strict(call, [type, type], BooleanType, evaluate), inline: inlineComparison(comparison, type) };
}

/** Beside an integer, Spark rounds a decimal literal to the integer that gives the same answers: `n > 1.5` is `(n > 1)`. */
function orderText(symbol: string, { args }: WrittenCall): string {
  const texts = args.map(({ text, type, literal, constant }, position) => {
    const other = args[1 - position]?.type;
    if (!literal || type?.kind !== "decimal" || typeof constant !== "bigint" || !other || !isIntegral(other)) {
      return text;
    }
    const roundsDown = (symbol === ">" || symbol === "<=") === (position === 1);
    return String(rescale(constant, type.scale, 0, roundsDown ? "FLOOR" : "CEILING"));
  });
  return `(${texts.join(` ${symbol} `)})`;
}

function comparison(symbol: string): ScalarEntry {
  return {
    kind: "scalar",
    arity: [2],
    text: (call) => orderText(symbol, call),
    bind: (call) => bindComparison(symbol, COMPARISONS[symbol], call),
  };
}

export function bindEqualTo(call: Call): BoundScalar {
  return bindEquality("=", call, infix("=")(call));
}

export function bindNullSafeEquality(call: Call): BoundScalar {
  const { argumentTypes, evaluate } = bindEquality("<=>", call, infix("<=>")(call));
  return {
    argumentTypes,
    type: BooleanType,
    nullable: false,
    passing: "nullable",
    evaluate: (a, b) => (a === null || b === null ? a === b : evaluate(a, b)),
  };
}

function bindIn(call: Call): BoundScalar {
  const type = widerCommonType(typesOf(call.args));
  if (!type) throw differentTypes("in", typeList(typesOf(call.args)));
  checkOrderable("in", type);
  const argumentTypes = call.args.map(() => type);
  const key = keyOf(type);
  const constants = call.args.slice(1).map((_, i) => constantAs(call, i + 1, type));
  const fixed = constants.every((value) => value !== undefined) ? new Set(constants.map(key)) : undefined;
  const isIn = (value: Value, keys: ReadonlySet<Key>): boolean | null =>
    value === null ? null : keys.has(key(value)) || (keys.has(null) ? null : false);
  return {
    argumentTypes,
    type: BooleanType,
    nullable: anyNullable(call.args, argumentTypes),
    passing: "lazy",
    reads: fixed ? 1 : undefined,
    evaluate: fixed
      ? (value: Lazy<Value>) => isIn(value(), fixed)
      : (value: Lazy<Value>, ...list: Lazy<Value>[]) => isIn(value(), new Set(list.map((item) => key(item())))),
  };
}

/** AND, which `false` decides, or OR, which `true` decides. */
function connective(symbol: string, decisive: boolean): ScalarEntry {
  return {
    kind: "scalar",
    arity: [2],
    text: infix(symbol),
    bind({ args: [left, right] }) {
      const type = operandType([left.type, right.type], BooleanType);
      return {
        argumentTypes: [type, type],
        type,
        nullable: left.nullable || right.nullable,
        passing: "lazy",
        evaluate(first: Lazy<boolean>, second: Lazy<boolean>) {
          const a = first();
          if (a === decisive) return a;
          const b = second();
          return b === decisive || a !== null ? b : null;
        },
        inline([first, second], temporary) {
          if (!left.nullable && !right.nullable) return `(${first}) ${decisive ? "||" : "&&"} (${second})`;
          const [a, b] = [temporary(), temporary()];
          const decided = `(${a} = ${first}) === ${decisive} || (${b} = ${second}) === ${decisive}`;
          return `${decided} ? ${decisive} : ${a} === null ? null : ${b}`;
        },
      };
    },
  };
}

function nullTest(words: string, operator: "===" | "!=="): ScalarEntry {
  const entry = scalar([ANY], BooleanType, (value: Value) => (value === null) === (operator === "==="), {
    text: ({ args }) => `(${args[0].text} ${words})`,
    nullable: false,
    passing: "nullable",
  });
  return withInline(entry, ([value]) => `${value} ${operator} null`);
}

const equalTo: ScalarEntry = { kind: "scalar", arity: [2], text: equalityText, bind: bindEqualTo };
const not = withInline(
  scalar([BooleanType], BooleanType, (value: boolean) => !value, { text: ({ args }) => `(NOT ${args[0].text})` }),
  ([value]) => `!${value}`,
);

export const predicates: Family = {
  "=": equalTo,
  "==": equalTo,
  "<": comparison("<"),
  "<=": comparison("<="),
  ">": comparison(">"),
  ">=": comparison(">="),
  "<=>": { kind: "scalar", arity: [2], text: infix("<=>"), bind: bindNullSafeEquality },
  equal_null: { kind: "scalar", arity: [2], bind: bindNullSafeEquality },
  in: {
    kind: "scalar",
    arity: { atLeast: 1 },
    text: ({ args: [value, ...list] }) => `(${value.text} IN (${list.map(({ text }) => text).join(", ")}))`,
    bind: bindIn,
  },
  and: connective("AND", false),
  or: connective("OR", true),
  not,
  "!": not,
  isnull: nullTest("IS NULL", "==="),
  isnotnull: nullTest("IS NOT NULL", "!=="),
  isnan: scalar([oneOf(DoubleType, FloatType)], BooleanType, Number.isNaN, { nullable: false, passing: "nullable" }),
};
