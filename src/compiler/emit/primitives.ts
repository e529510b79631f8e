// The JVM's arithmetic, in JavaScript's operators wherever they can give it.
import { type NumericName, type PrimitiveName, isNumeric, widerNumeric } from "../typer/definitions";
import { isClass, primitiveOf } from "../typer/type-maps";
import type { Call, Typed } from "../typer/typed-trees";
import { allParams } from "../typer/types";
import type { Emitter } from "./emitter";
import { type Output, braces } from "./output";
import { representationOf } from "./representation";

const LONG_HELPERS = {
  "+": "longAdd",
  "-": "longSubtract",
  "*": "longMultiply",
  "/": "longDivide",
  "%": "longRemainder",
  "&": "longAnd",
  "|": "longOr",
  "^": "longXor",
  "<<": "longShiftLeft",
  ">>": "longShiftRight",
  ">>>": "longShiftRightUnsigned",
} as const;
const COMPARISONS = new Map(Object.entries({ "==": "===", "!=": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" }));
const SHIFTS = ["<<", ">>", ">>>"];

export function convertNumber(out: Output, code: string, from: NumericName, to: NumericName): string {
  if (from === to) return code;
  const isFloating = from === "Float" || from === "Double";
  if (to === "Double") return from === "Long" ? `Number(${code})` : code;
  if (to === "Float") return `Math.fround(${convertNumber(out, code, from, "Double")})`;
  if (to === "Long") return isFloating ? out.call("doubleToLong", code) : code;
  const int = isFloating ? out.call("doubleToInt", code) : from === "Long" ? out.call("longToInt", code) : code;
  return { Int: int, Char: `(${int} & 65535)`, Short: `(${int} << 16 >> 16)`, Byte: `(${int} << 24 >> 24)` }[to];
}

/** A method of Int, Double, Boolean or another primitive class. */
export function primitiveOperation(e: Emitter, call: Call, own: PrimitiveName): string {
  const { out } = e;
  const { name } = call.symbol;
  const receiver = call.receiver as Typed;
  if (name === "getClass") {
    return `(${e.value(receiver, own)}, ${out.classTag(own === "Unit" ? "void" : own.toLowerCase())}.runtimeClass())`;
  }
  const [param] = allParams(call.symbol.info);
  if (!isNumeric(own)) return booleanOperation(e, name, receiver, call.args[0] as Typed | undefined);
  if (!param) return unaryOperation(out, name, e.value(receiver, own), own);

  const operand = call.args[0] as Typed;
  const other = primitiveOf(param.type);
  if (!isNumeric(other)) return concatenation(e, [receiver, operand]);
  const isShift = SHIFTS.includes(name);
  const type = widerNumeric(widerNumeric(own, "Int"), isShift ? "Int" : other);
  const [a, b] = out.operands([
    () => convertNumber(out, e.value(receiver, own), own, type),
    () => convertNumber(out, e.value(operand, other), other, isShift ? "Int" : type),
  ]);
  const comparison = COMPARISONS.get(name);
  return comparison ? `(${a} ${comparison} ${b})` : arithmetic(out, name, a, b, type);
}

function arithmetic(out: Output, operator: string, a: string, b: string, type: NumericName): string {
  if (type === "Long") return out.call(LONG_HELPERS[operator as keyof typeof LONG_HELPERS], a, b);
  if (type === "Double") return `(${a} ${operator} ${b})`;
  if (type === "Float") return `Math.fround(${a} ${operator} ${b})`;
  if (operator === "*") return `Math.imul(${a}, ${b})`;
  const mayDivideByZero = (operator === "/" || operator === "%") && !/^[1-9]\d*$/.test(b);
  return mayDivideByZero
    ? out.call(operator === "/" ? "intDivide" : "intRemainder", a, b)
    : `((${a} ${operator} ${b}) | 0)`;
}

function unaryOperation(out: Output, name: string, code: string, own: NumericName): string {
  if (name.startsWith("to")) return convertNumber(out, code, own, name.slice("to".length) as NumericName);
  if (name === "unary_+") return code;
  if (name === "unary_~") return own === "Long" ? out.call("longSubtract", "-1", code) : `(~${code})`;
  if (own === "Long") return out.call("longNegate", code);
  return own === "Double" || own === "Float" ? `(-${code})` : `(-${code} | 0)`;
}

function booleanOperation(e: Emitter, name: string, left: Typed, right: Typed | undefined): string {
  const { out } = e;
  if (!right) return `(!${e.value(left, "Boolean")})`;
  if (name !== "&&" && name !== "||") {
    const [a, b] = out.operands([() => e.value(left, "Boolean"), () => e.value(right, "Boolean")]);
    return name === "=="
      ? `(${a} === ${b})`
      : name === "&" || name === "|"
        ? `(!!(${a} ${name} ${b}))`
        : `(${a} !== ${b})`;
  }
  const a = e.value(left, "Boolean");
  const b = out.fragment(() => e.value(right, "Boolean"));
  if (b.statements.length === 0) return `(${a} ${name} ${b.code})`;
  const result = out.temporary();
  out.add(`let ${result} = ${a};`);
  out.add(`if (${name === "&&" ? "" : "!"}${result}) ${braces([...b.statements, `${result} = ${b.code};`])}`);
  return result;
}

export function concatenation(e: Emitter, parts: readonly Typed[]): string {
  const texts = e.out.operands(parts.map((part) => () => asText(e, part)));
  return `(${['""', ...texts.filter((text) => text !== '""')].join(" + ")})`;
}

/** Something that JavaScript's `+` turns into the right text. */
function asText(e: Emitter, tree: Typed): string {
  const representation = representationOf(tree.type);
  if (representation === "Double") return e.out.call("doubleToString", e.value(tree, representation));
  if (representation === "Float") return e.out.call("floatToString", e.value(tree, representation));
  if (representation === "Char") return `String.fromCharCode(${e.value(tree, representation)})`;
  const isObject = representation === "Unit" || (representation === "boxed" && !isClass(tree.type, "java.lang.String"));
  return isObject ? e.out.call("stringOf", e.value(tree, "boxed")) : e.value(tree, representation);
}
