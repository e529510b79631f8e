// Fills an implicit parameter list, or says why it cannot be filled.
import type { Context } from "./context";
import { type Search, searchValue } from "./implicits";
import { type Solution, solveBeforeImplicits, withinBounds } from "./inference";
import { DEFAULTS_NOTE } from "./messages";
import { isArrayConstructor } from "./references";
import { asFunctionType, classOf, substitute, typeArgsOf } from "./type-maps";
import { locatedText, memberTypeText, typeText } from "./type-text";
import { type Argument, type Call, type Typed, errorTree } from "./typed-trees";
import { type MethodParam, type MethodType, type Type, isErroneous } from "./types";

export function solved(call: Call, { params, types, undetermined }: Solution): Call {
  return { ...call, type: substitute(call.type, params, types), undetermined };
}

export function applyImplicitArguments(cx: Context, open: Call, expected: Type): Typed {
  const solution = solveBeforeImplicits(open.undetermined ?? [], open.type as MethodType, expected);
  if (!(solution.fits && withinBounds(solution)) && cx.settings.openImplicits.length > 0) {
    return cx.error(open.pos, "type arguments out of bounds");
  }
  let call = solved(open, solution);
  const args: Argument[] = [];
  for (let index = 0; index < (call.type as MethodType).params.length; index++) {
    const param = (call.type as MethodType).params[index];
    if (isErroneous(param.type)) return errorTree(call.pos);
    const search = searchValue(cx, param.type, call.undetermined ?? [], call.pos);
    // What an erroneous argument left undetermined cannot be blamed for being ambiguous.
    if (call.tainted && search.kind === "ambiguous") return errorTree(call.pos);
    if (search.kind === "found") {
      args.push(search.tree);
      if (search.solution) call = solved(call, search.solution);
    } else if (param.hasDefault && search.kind !== "ambiguous") {
      args.push({ kind: "Default" });
    } else {
      if (isArrayConstructor(call.symbol)) {
        return cx.error(call.pos, `cannot find class tag for element type ${typeText(typeArgsOf(param.type)[0])}`);
      }
      return cx.error(call.pos, failure(search, param) + (call.usedDefaults ? DEFAULTS_NOTE : ""));
    }
  }
  return { ...call, type: (call.type as MethodType).result, args: [...call.args, ...args] };
}

function failure(search: Search, { name, type }: MethodParam): string {
  if (search.kind === "diverged") {
    return `diverging implicit expansion for type ${typeText(type)}\nstarting with ${locatedText(search.start.symbol)}`;
  }
  if (search.kind === "ambiguous") {
    const describe = ({ symbol, type: own }: Call): string =>
      `${locatedText(symbol)} of type ${memberTypeText(symbol, own)}`;
    return `ambiguous implicit values:\n both ${describe(search.first)}\n and ${describe(search.second)}\n match expected type ${typeText(type)}`;
  }
  const view = asFunctionType(type);
  if (view?.params.length === 1) {
    return `No implicit view available from ${typeText(view.params[0])} => ${typeText(view.result)}.`;
  }
  const cls = classOf(type);
  const custom = cls?.annotation("implicitNotFound")?.argument;
  if (cls && custom) {
    const argumentFor = (param: string): Type =>
      typeArgsOf(type)[cls.typeParams.findIndex((known) => known.name === param)] ?? type;
    return custom.replace(/\$\{(\w+)\}/g, (_, param: string) => typeText(argumentFor(param)));
  }
  const parameter = name.startsWith("evidence$") ? "evidence parameter of type" : `parameter ${name}:`;
  return `could not find implicit value for ${parameter} ${typeText(type)}`;
}
