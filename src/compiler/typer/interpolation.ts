// `s`, `raw` and `f` strings are compiled in place, as scalac does. Any other interpolator is a call on StringContext.
import { readEscape } from "../syntax/scanner";
import { type Expr, type Interpolation, apply, literal, rooted, select, splice } from "../syntax/trees";
import type { Context } from "./context";
import { anyType, stringType, typeNamed } from "./definitions";
import { classOf, primitiveOf } from "./type-maps";
import { type Typed, literalOf } from "./typed-trees";
import type { Type } from "./types";

const SPECIFIER = /^%[-#+ 0,(<]*\d*(?:\.\d+)?([a-zA-Z%])/;

export function interpolatorCall({ id, pos, parts, args }: Interpolation): Expr {
  const texts = parts.map((value) => literal({ tag: "String", value }, pos));
  return apply(select(apply(rooted("scala.StringContext", pos), texts), id), args);
}

export function typedInterpolation(cx: Context, tree: Interpolation, expected: Type): Typed {
  const { id, pos } = tree;
  if (!["s", "raw", "f"].includes(id)) return cx.typed(interpolatorCall(tree), expected);
  const parts = id === "raw" ? tree.parts : tree.parts.map((part) => unescaped(cx, part, pos));
  const args = tree.args.map((arg) => cx.typed(arg, id === "f" ? undefined : anyType()));
  if (id === "f") return typedFormat(cx, parts, args, pos);
  const pieces = parts.flatMap((value, index) => [
    literalOf({ tag: "String", value }, pos),
    ...args.slice(index, index + 1),
  ]);
  return { kind: "Concat", pos, type: stringType(), parts: pieces };
}

function unescaped(cx: Context, part: string, pos: number): string {
  let text = "";
  for (let at = 0; at < part.length;) {
    const escape = part[at] === "\\" ? readEscape(part, at) : { char: part[at], end: at + 1 };
    if (!escape) {
      const advice = `not one of [\\b, \\t, \\n, \\f, \\r, \\\\, \\", \\'] at index ${at} in "${part}". Use \\\\ for literal \\.`;
      cx.error(
        pos,
        at + 1 < part.length
          ? `invalid escape '\\${part[at + 1]}' ${advice}`
          : `invalid escape at terminal index ${at} in "${part}". Use \\\\ for literal \\.`,
      );
      return text;
    }
    text += escape.char;
    at = escape.end;
  }
  return text;
}

function typedFormat(cx: Context, parts: readonly string[], values: readonly Typed[], pos: number): Typed {
  const conversions = parts.slice(1).map((part) => SPECIFIER.exec(part)?.[1].replace(/[%n]/, ""));
  const format = parts.map((part, index) => (index === 0 || conversions[index - 1] ? part : `%s${part}`)).join("");
  const literals = parts.map((part, index) =>
    index > 0 && conversions[index - 1] ? part.replace(SPECIFIER, "") : part,
  );
  if (literals.some((text) => /%(?!<)/.test(text.replace(/%[%n]/g, "")))) {
    return cx.error(pos, "conversions must follow a splice; use %% for literal %, %n for newline");
  }
  const args = values.map((value, index) => forConversion(cx, value, conversions[index] || "s"));
  return { kind: "Format", pos, type: stringType(), format, args };
}

const ACCEPTED: [RegExp, string[]][] = [
  [/[dxXo]/, ["Int", "Long", "Byte", "Short", "BigInt"]],
  [/[eEfgGaA]/, ["Double", "Float", "BigDecimal"]],
  [/[cC]/, ["Char", "Byte", "Short", "Int"]],
  [/[bB]/, ["Boolean", "Null"]],
];

function forConversion(cx: Context, value: Typed, conversion: string): Typed {
  const accepted = ACCEPTED.find(([letters]) => letters.test(conversion))?.[1];
  if (!accepted || accepted.includes(primitiveOf(value.type) ?? classOf(value.type)?.name ?? "")) return value;
  return cx.typed(splice(value), typeNamed(`scala.${accepted[0]}`));
}
