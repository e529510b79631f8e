// Overload resolution: keep the methods that the arguments' number and shape allow, type the arguments once, keep those
// methods that apply (without conversions if any do), and take the most specific.
import { type Expr, select, splice } from "../syntax/trees";
import { ambiguousOverload, conform } from "./adapt";
import { type Slot, argumentName, layOut } from "./arguments";
import type { Context } from "./context";
import { classNamed, functionType, unitType } from "./definitions";
import { expectedFunction } from "./lambdas";
import { type Site, applyMethod, tupled } from "./method-calls";
import { canConform, mostSpecific, shapeOf } from "./specificity";
import { isSameType, isWeakSubtype } from "./subtyping";
import type { AbstractType } from "./symbols";
import { classOf, isClass, isSubclass, typeArgsOf, widen, withWildcards } from "./type-maps";
import { memberTypeText, symbolText, typeText } from "./type-text";
import { type Call, type Overloaded, type Typed, errorTree } from "./typed-trees";
import { type Type, WILDCARD, isErroneous } from "./types";

interface Alternative {
  readonly call: Call;
  readonly typeParams: readonly AbstractType[];
  readonly slots: readonly Slot[];
  readonly usesDefaults: boolean;
}

function lambdaArity(arg: Expr): number | "any" | undefined {
  if (arg.kind === "Block") return lambdaArity(arg.result);
  return arg.kind === "Lambda" ? arg.params.length : arg.kind === "Cases" ? "any" : undefined;
}

function fitsShape({ value, formal }: Slot, typeParams: readonly AbstractType[]): boolean {
  // A name that is no parameter's makes the argument an assignment.
  if (argumentName(value)) return isWeakSubtype(unitType(), withWildcards(formal, typeParams));
  const arity = lambdaArity(value);
  const cls = classOf(withWildcards(formal, typeParams));
  if (arity === undefined || !cls || (isSubclass(classNamed("scala.Function1"), cls) && cls.kind === "class")) {
    return true;
  }
  if (cls.fullName === "scala.PartialFunction") return arity === "any";
  const params = expectedFunction(formal)?.params;
  return params !== undefined && (arity === "any" || params.length === arity);
}

function alternativesFor({ alternatives }: Overloaded, args: readonly Expr[]): Alternative[] {
  const all = alternatives.flatMap((call) => {
    const typeParams = [...(call.undetermined ?? []), ...shapeOf(call.type).typeParams];
    const method = call.type.kind === "poly" ? call.type.result : call.type;
    const layout = method.kind === "method" ? layOut(method.params, args) : undefined;
    if (layout?.kind !== "fits" || !layout.slots.every((slot) => fitsShape(slot, typeParams))) return [];
    return [{ call, typeParams, slots: layout.slots, usesDefaults: layout.usesDefaults }];
  });
  // `x = 1` is an assignment only if no method has a parameter called x.
  const named = all.filter(({ slots }) => slots.every((slot) => !argumentName(slot.value)));
  return named.length > 0 ? named : all;
}

/** A lambda's parameters get the types on which all the methods agree. */
function sharedExpectation(alternatives: readonly Alternative[], index: number): Type {
  const formals = alternatives.map(({ slots, typeParams }) => withWildcards(slots[index].formal, typeParams));
  const paramsOf = (formal: Type): readonly Type[] | undefined =>
    isClass(formal, "scala.PartialFunction") ? typeArgsOf(formal).slice(0, 1) : expectedFunction(formal)?.params;
  const [first, ...others] = formals.map(paramsOf);
  const agrees = (params: readonly Type[] | undefined): boolean =>
    params?.length === first?.length && !!params?.every((param, at) => isSameType(param, first?.[at] ?? param));
  // Nor does scalac look for shared types among methods that were given type arguments.
  if (alternatives[0].call.typeArgs) return WILDCARD;
  const hasOneArity = new Set(alternatives.map(({ call }) => shapeOf(call.type).params?.length)).size === 1;
  return first && hasOneArity && others.every(agrees) ? functionType(first, WILDCARD) : WILDCARD;
}

function applicable(cx: Context, alternatives: readonly Alternative[], values: readonly Typed[]): Alternative[] {
  const actuals = values.map((value) => value.type);
  const formalsOf = ({ slots }: Alternative): Type[] => slots.map((slot) => slot.formal);
  const direct = alternatives.filter((alternative) =>
    canConform(alternative.typeParams, actuals, formalsOf(alternative)),
  );
  if (direct.length > 0) return direct;
  return alternatives.filter((alternative) =>
    values.every((value, index) => {
      const formal = withWildcards(formalsOf(alternative)[index], alternative.typeParams);
      if (isWeakSubtype(value.type, formal) || (value.kind === "Lambda" && expectedFunction(formal)?.method)) {
        return true;
      }
      return (
        !isClass(formal, "scala.Unit") &&
        cx.attempt((quiet) =>
          conform(quiet, { kind: "Retype", pos: value.pos, type: widen(value.type), value }, formal),
        ).succeeded
      );
    }),
  );
}

function mayGive(cx: Context, call: Call, expected: Type): boolean {
  if (expected === WILDCARD) return true;
  const { typeParams, result } = shapeOf(call.type);
  const value: Typed = {
    kind: "Retype",
    pos: call.pos,
    type: withWildcards(result, [...(call.undetermined ?? []), ...typeParams]),
    value: call,
  };
  return isWeakSubtype(value.type, expected) || cx.attempt((quiet) => conform(quiet, value, expected)).succeeded;
}

function withValue(arg: Expr, value: Expr, slot: Slot | undefined): Expr {
  if (arg.kind === "Assign" && slot?.value !== arg) return { ...arg, value: withValue(arg.value, value, slot) };
  return arg.kind === "Splat" ? { ...arg, value } : value;
}

/** `xs: _*` counts as one of its elements, and only afterwards has to stand where a sequence may. */
function asElement(arg: Expr): Expr {
  return arg.kind === "Splat" ? select(arg.value, "head", arg.pos) : arg;
}

function applyToSequence(cx: Context, fun: Overloaded, site: Site, expected: Type): Typed {
  const trial = cx.attempt((quiet) => chooseAndApply(quiet, fun, site, expected));
  if (trial.succeeded) return trial.commit();
  const elements = { ...site, args: site.args.map(asElement) };
  const other = cx.attempt((quiet) => chooseAndApply(quiet, fun, elements, WILDCARD));
  const { result } = other;
  const chosen = fun.alternatives.find(({ symbol }) => result.kind === "Call" && result.symbol === symbol);
  if (chosen) return applyMethod(cx, chosen, site, expected);
  return (other.errors[0]?.pos === fun.pos ? other : trial).commit();
}

export function applyOverloaded(cx: Context, fun: Overloaded, site: Site, expected: Type): Typed {
  return (site.args.at(-1)?.kind === "Splat" ? applyToSequence : chooseAndApply)(cx, fun, site, expected);
}

function chooseAndApply(cx: Context, fun: Overloaded, site: Site, expected: Type): Typed {
  const shaped = alternativesFor(fun, site.args);
  const promising = shaped.filter((alternative) => mayGive(cx, alternative.call, expected));
  const alternatives = promising.length > 0 ? promising : shaped;
  if (alternatives.length === 1) return applyMethod(cx, alternatives[0].call, site, expected);
  const single = alternatives.length === 0 && tupled(site);
  const withTuple = single ? cx.attempt((quiet) => applyOverloaded(quiet, fun, single, expected)) : undefined;
  if (withTuple?.succeeded) return withTuple.commit();

  const written = alternatives[0]?.slots.map((slot) => slot.value) ?? site.args.map(bareValue);
  const values = written.map((arg, index) =>
    cx.typed(arg, alternatives.length > 0 ? sharedExpectation(alternatives, index) : WILDCARD),
  );
  if (values.some((value) => isErroneous(value.type))) return errorTree(site.pos);

  const matching = applicable(cx, alternatives, values);
  const complete = matching.filter((alternative) => !alternative.usesDefaults);
  if (matching.length === 0) {
    return cx.error(
      fun.pos,
      inapplicable(
        alternatives.length > 0 ? alternatives.map(({ call }) => call) : fun.alternatives,
        site.args,
        values,
      ),
    );
  }
  const [best, rival] = mostSpecific(complete.length > 0 ? complete : matching, (alternative) => alternative.call);
  if (rival) {
    const types = values.map((value) => typeText(widen(value.type))).join(",");
    return cx.error(fun.pos, ambiguousOverload(rival.call, best.call, `argument types (${types})`));
  }
  // A lambda is typed again, since its result may now be expected to be Unit or to be converted.
  const settled = (index: number): Expr =>
    lambdaArity(written[index]) === undefined ? splice(values[index]) : written[index];
  const args = site.args.map((arg, index) => withValue(arg, settled(index), best.slots[index]));
  return applyMethod(cx, best.call, { ...site, args }, expected);
}

function bareValue(arg: Expr): Expr {
  return arg.kind === "Splat" || (arg.kind === "Assign" && argumentName(arg)) ? bareValue(arg.value) : arg;
}

function inapplicable(alternatives: readonly Call[], args: readonly Expr[], values: readonly Typed[]): string {
  const { symbol } = alternatives[0];
  // scalac lists the overloads of one class from the last declared to the first.
  const owners = [...new Set(alternatives.map((call) => call.symbol.owner))];
  const listed = owners.flatMap((owner) => alternatives.filter((call) => call.symbol.owner === owner).reverse());
  const types = values.map((value, index) => {
    const name = argumentName(args[index]);
    return `${name ? `${name}: ` : ""}${typeText(widen(value.type))}`;
  });
  const subject = symbol.kind === "constructor" ? symbolText(symbol) : `value ${symbol.name}`;
  // It leaves out the space between parameters, except in a method with type parameters.
  const compact = (text: string): string =>
    text.startsWith("[") ? text : text.replace(/, (?=(?:implicit )?[\w$]+: )/g, ",");
  const signatures = listed.map((call) => `  ${compact(memberTypeText(call.symbol, call.type))}`);
  return `overloaded method ${subject} with alternatives:\n${signatures.join(" <and>\n")}\n cannot be applied to (${types.join(", ")})`;
}
