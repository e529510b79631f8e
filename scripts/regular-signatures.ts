// The signatures that follow a formula: the operators of the primitive classes, and the 22 tuples and functions.

const NUMBERS = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
const INTEGRALS = NUMBERS.slice(0, 5);
const ARITIES = Array.from({ length: 22 }, (_, index) => index + 1);

function promoted(...operands: string[]): string {
  return NUMBERS[Math.max(...[...operands, "Int"].map((name) => NUMBERS.indexOf(name)))];
}

function numberClass(self: string): string {
  const overloads = (operators: string, operands: string[], result: (operand: string) => string): string[] =>
    operators
      .split(" ")
      .flatMap((operator) => operands.map((operand) => `def ${operator}(x: ${operand}): ${result(operand)}`));
  const bitwise = [
    `def unary_~ : ${promoted(self)}`,
    ...overloads("<< >>> >>", ["Int", "Long"], () => promoted(self)),
    ...overloads("| & ^", INTEGRALS, (operand) => promoted(self, operand)),
  ];
  const members = [
    ...NUMBERS.map((name) => `def to${name}: ${name}`),
    `def unary_+ : ${promoted(self)}`,
    `def unary_- : ${promoted(self)}`,
    "def +(x: String): String",
    ...overloads("== != < <= > >=", NUMBERS, () => "Boolean"),
    ...overloads("+ - * / %", NUMBERS, (operand) => promoted(self, operand)),
    ...(INTEGRALS.includes(self) ? bitwise : []),
    `def getClass(): Class[${self}]`,
  ];
  return `final abstract class ${self} extends AnyVal {\n${members.join("\n")}\n}`;
}

function each(arity: number, part: (n: number) => string, separator = ", "): string {
  return ARITIES.slice(0, arity).map(part).join(separator);
}

function tupleClass(arity: number): string {
  return `final case class Tuple${arity}[${each(arity, (n) => `+T${n}`)}](${each(arity, (n) => `_${n}: T${n}`)})`;
}

function functionTrait(arity: number): string {
  const types = each(arity, (n) => `T${n}`);
  const members = [
    `@abstract def apply(${each(arity, (n) => `v${n}: T${n}`)}): R`,
    ...(arity === 1 ? ["def andThen[A](g: R => A): T1 => A", "def compose[A](g: A => T1): A => R"] : []),
    ...(arity > 1
      ? [
          `def tupled: ((${types})) => R`,
          `@js("curried${arity}") def curried: ${each(arity, (n) => `T${n}`, " => ")} => R`,
        ]
      : []),
  ];
  return `@static @js("FunctionN") trait Function${arity}[${each(arity, (n) => `-T${n}, `, "")}+R] {\n${members.join("\n")}\n}`;
}

/** By the path that each would have under src/library. */
export const REGULAR_SIGNATURES = new Map([
  ["scala/primitives", ["package scala", ...NUMBERS.map(numberClass)].join("\n")],
  ["scala/tuples", ["package scala", ...ARITIES.map(tupleClass)].join("\n")],
  ["scala/functions", ["package scala", ...[0, ...ARITIES].map(functionTrait)].join("\n")],
]);
