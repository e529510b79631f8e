// A covariant type parameter may appear only where values come out of a class, and a contravariant one where they go in.
import type { Variance } from "../syntax/trees";
import type { Context } from "./context";
import type { AbstractType, ClassSymbol, TermSymbol } from "./symbols";
import { dealias } from "./type-maps";
import { memberTypeText, symbolText, typeText } from "./type-text";
import type { Type } from "./types";

const WORDS = { 1: "covariant", 0: "invariant", [-1]: "contravariant" };

interface Misuse {
  readonly param: AbstractType;
  readonly position: Variance;
}

function misuseIn(cls: ClassSymbol, written: Type, position: Variance): Misuse | undefined {
  const type = dealias(written);
  if (type.kind === "poly" || type.kind === "method") return misuseIn(cls, type.result, position);
  if (type.kind !== "ref") return undefined;
  const param = cls.typeParams.find((own) => own === type.symbol);
  if (param && param.variance !== 0 && param.variance !== position) return { param, position };
  const inArguments = type.args.map((arg, index) =>
    misuseIn(cls, arg, ((position * (type.symbol.typeParams[index]?.variance ?? 0)) | 0) as Variance),
  );
  return inArguments.find(Boolean);
}

export function checkVariance(cx: Context, cls: ClassSymbol, member: TermSymbol, params: readonly TermSymbol[]): void {
  const check = (pos: number, type: Type, position: Variance, subject: string): void => {
    const misuse = misuseIn(cls, type, position);
    if (!misuse) return;
    const { param } = misuse;
    cx.lateError(
      pos,
      `${WORDS[param.variance]} type ${param.name} occurs in ${WORDS[misuse.position]} position in type ${subject}`,
    );
  };
  if (member.isPlainParam || member.kind === "constructor" || (member.is("private") && member.kind === "var")) return;
  if (member.kind === "var") check(member.pos, member.info, -1, `${typeText(member.info)} of value ${member.name}_=`);
  for (const param of params) check(param.pos, param.info, -1, `${typeText(param.info)} of value ${param.name}`);
  check(member.pos, member.info, 1, `${memberTypeText(member)} of ${symbolText(member)}`);
}
