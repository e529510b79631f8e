// Lines that run without an error, and do not do what they seem to.
import { forEachTree } from "../../compiler/typer/traversal";
import { primitiveOf } from "../../compiler/typer/type-maps";
import type { Typed } from "../../compiler/typer/typed-trees";
import { MAX_REPLY_LENGTH } from "../echo";
import { type Hint, callsIn } from "./hint";

export const leadingDot: Hint = ({ input, reply, history }) => {
  const before = history.findLast((earlier) => !/^\s*\./.test(earlier));
  const [, name] = /^\s*va[lr]\s+(\w+)/.exec(before ?? "") ?? [];
  const [, result] = /^(res\d+):/m.exec(reply) ?? [];
  if (!name || !result || !/^\s*\.\D/.test(input)) return undefined;
  return `${name} did not change: this line made ${result}.\nTo go on with a chain, end each line with the dot, or use :paste.`;
};

function isIntegerDivision(tree: Typed | undefined): boolean {
  const type = tree && primitiveOf(tree.type);
  return tree?.kind === "Call" && tree.symbol.name === "/" && (type === "Int" || type === "Long");
}

export const widenedQuotient: Hint = ({ stats = [] }) => {
  let isWidened = false;
  const isFloating = ({ type }: Typed): boolean => primitiveOf(type) === "Double" || primitiveOf(type) === "Float";
  for (const stat of stats) {
    forEachTree(stat, (tree) => {
      if (tree.kind === "Convert") isWidened ||= isFloating(tree) && isIntegerDivision(tree.value);
      if (tree.kind === "Call") {
        isWidened ||= isFloating(tree) && /^(?:to\w+|\*)$/.test(tree.symbol.name) && isIntegerDivision(tree.receiver);
      }
    });
  }
  return isWidened
    ? "whole numbers were divided first, so the fraction is already lost. Convert before dividing: a.toDouble / b"
    : undefined;
};

export const splitOnMetacharacter: Hint = ({ stats }) => {
  const patterns = callsIn(stats)
    .filter(({ symbol }) => symbol.name === "split")
    .flatMap(({ args }) =>
      args.flatMap((arg) => (arg.kind === "Literal" && arg.constant.tag === "String" ? [arg.constant.value] : [])),
    );
  const pattern = patterns.find((text) => ["|", ".", "$", "^"].includes(text));
  return pattern && `split takes a regular expression, in which ${pattern} is special. Write "\\\\${pattern}".`;
};

export const cutShort: Hint = ({ reply, compiler }) => {
  const echo = reply.slice(-MAX_REPLY_LENGTH - 1);
  const isCut = reply.length > MAX_REPLY_LENGTH && echo.endsWith("...\n") && /^\S+: .* =\s/.test(echo);
  if (!isCut) return undefined;
  return `the reply was cut at ${MAX_REPLY_LENGTH} characters. ${compiler ? "Type :full to see all of it." : "Print all of it with .foreach(println)."}`;
};
