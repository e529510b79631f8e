// Types a pattern and lowers it, in one pass, to a row of tests and bindings. Fields, extractors and comparisons are
// ordinary calls, so the emitter knows nothing of patterns.
import {
  type CaseDef,
  type Expr,
  type ExtractorPattern,
  type Pattern,
  apply,
  literal,
  select,
  splice,
} from "../syntax/trees";
import { joinBranches } from "./branches";
import type { Context } from "./context";
import { MAX_ARITY, booleanType, classNamed, isTupleClass, seqType } from "./definitions";
import { solvePattern } from "./inference";
import { membersNamed } from "./members";
import { classPatternNote, foundAndRequired } from "./messages";
import { referenceTo } from "./references";
import { Scope } from "./scope";
import { shapeOf } from "./specificity";
import { isSubtype } from "./subtyping";
import { type AbstractType, type ClassSymbol, TermSymbol } from "./symbols";
import {
  classOf,
  isClass,
  isSubclass,
  ownType,
  primitiveOf,
  substitute,
  typeArgsOf,
  widen,
  withWildcards,
} from "./type-maps";
import { symbolText, typeText } from "./type-text";
import { resolveType } from "./type-trees";
import { type Case, type Step, type Typed, blockOf, booleanLiteral, errorTree, localRef } from "./typed-trees";
import { ERROR, type Type, allParams, intersection, isErroneous, mentions } from "./types";

export function typedCases(
  outer: Context,
  trees: readonly CaseDef[],
  input: TermSymbol,
  expected: Type,
): { cases: Case[]; type: Type } {
  const cases = trees.map(({ pattern, guard, body }) => {
    const scope = new Scope();
    const cx = outer.binding({ scope });
    const lowering = new Lowering(outer, scope);
    lowering.match(pattern, localRef(input, pattern.pos));
    if (guard) lowering.steps.push({ kind: "Test", condition: cx.typed(guard, booleanType()) });
    return { steps: lowering.steps, body: cx.typed(body, expected) };
  });
  const bodies = cases.map(({ body }) => body);
  const { type, branches } = joinBranches(outer, bodies, expected);
  return { type, cases: cases.map(({ steps }, index) => ({ steps, body: branches[index] })) };
}

/** No value has both types, as far as their classes tell. */
function areDisjoint(a: Type, b: Type): boolean {
  const [first, second] = [classOf(a), classOf(b)];
  if (!first || !second || isSubclass(first, second) || isSubclass(second, first)) return false;
  if (
    ["scala.Nothing", "scala.Null"].includes(first.fullName) ||
    ["scala.Nothing", "scala.Null"].includes(second.fullName)
  ) {
    return false;
  }
  const isClosed = (cls: ClassSymbol): boolean => cls.is("final") || cls.kind === "object" || isTupleClass(cls);
  return isClosed(first) || isClosed(second) || (first.kind === "class" && second.kind === "class");
}

class Lowering {
  readonly steps: Step[] = [];

  constructor(
    private readonly cx: Context,
    /** Absent inside an alternative, where nothing may be bound. */
    private readonly scope: Scope | undefined,
  ) {}

  /** Gives the matched value, with all that the pattern has shown of its type. */
  match(pattern: Pattern, value: Typed): Typed {
    const { cx } = this;
    switch (pattern.kind) {
      case "Wildcard":
        return value;
      case "SequenceWildcard":
        return cx.error(pattern.pos, "bad use of _* (a sequence pattern must be the last pattern of a sequence)");
      case "Bind":
        return this.bind(
          pattern.name,
          pattern.pos,
          this.match(pattern.pattern, pattern.pattern.kind === "Wildcard" ? value : this.held(value)),
        );
      case "TypeTest":
        return this.typeTest(this.held(value), resolveType(cx, pattern.type), pattern.pos);
      case "Value":
        return this.equality(pattern.value, this.held(value));
      case "Alternative":
        return this.alternatives(pattern.alternatives, this.held(value));
      case "TuplePattern":
        if (pattern.elements.length > MAX_ARITY) return cx.error(pattern.pos, "too many elements for tuple");
        return this.caseClass(
          classNamed(`scala.Tuple${pattern.elements.length}`),
          pattern.elements,
          this.held(value),
          pattern.pos,
        );
      case "Extractor":
        return this.extractor(pattern, this.held(value));
    }
  }

  /** A value that is used more than once gets a name. */
  private held(value: Typed): Typed {
    if (
      value.kind === "Error" ||
      value.kind === "Retype" ||
      (value.kind === "Call" && !value.receiver && value.symbol.isStable)
    ) {
      return value;
    }
    const symbol = this.cx.temporary(widen(value.type));
    this.steps.push({ kind: "ValDef", symbol, value });
    return localRef(symbol, value.pos);
  }

  private test(condition: Expr): void {
    this.steps.push({ kind: "Test", condition: this.cx.typed(condition) });
  }

  private bind(name: string, pos: number, value: Typed): Typed {
    if (!this.scope) return this.cx.error(pos, "illegal variable in pattern alternative");
    if (this.scope.terms(name).length > 0) return this.cx.error(pos, `${name} is already defined as value ${name}`);
    const symbol = new TermSymbol("val", { name, pos, owner: undefined }, () => widen(value.type));
    this.scope.enter(symbol);
    this.steps.push({ kind: "ValDef", symbol, value });
    return localRef(symbol, pos);
  }

  private narrowed(value: Typed, type: Type): Typed {
    const { pos } = value;
    if (!primitiveOf(value.type)) {
      this.steps.push({
        kind: "Test",
        condition: { kind: "InstanceTest", pos, type: booleanType(), value, tested: type },
      });
    }
    return { kind: "Retype", pos, type, value };
  }

  private typeTest(value: Typed, type: Type, pos: number): Typed {
    if (isErroneous(type) || value.type === ERROR) return errorTree(pos);
    const scrutinee = widen(value.type);
    if (areDisjoint(type, scrutinee)) {
      const isFinal = classOf(type)?.is("final");
      const lead = isFinal
        ? "scrutinee is incompatible with pattern type"
        : "pattern type is incompatible with expected type";
      return this.cx.error(pos, lead + foundAndRequired(type, scrutinee));
    }
    const isUnrelated =
      classOf(type)?.kind === "trait" &&
      classOf(scrutinee) &&
      !isSubclass(classOf(type) as ClassSymbol, classOf(scrutinee) as ClassSymbol) &&
      !isSubtype(scrutinee, type);
    const narrowed = this.narrowed(value, type);
    return isUnrelated ? { ...narrowed, type: intersection([scrutinee, type]) } : narrowed;
  }

  private equality(tree: Expr, value: Typed): Typed {
    if (value.type === ERROR) return value;
    const scrutinee = widen(value.type);
    const free = this.cx.typed(tree);
    if (tree.kind !== "Literal" && !primitiveOf(scrutinee) && areDisjoint(free.type, scrutinee)) {
      const details = foundAndRequired(free.type, scrutinee) + classPatternNote(free.type);
      return this.cx.error(tree.pos, `pattern type is incompatible with expected type${details}`);
    }
    const constant =
      areDisjoint(free.type, scrutinee) || (primitiveOf(scrutinee) && tree.kind === "Literal")
        ? this.cx.typed(splice(free), scrutinee)
        : free;
    const isNull = constant.kind === "Literal" && constant.constant.tag === "Null";
    this.test(
      isNull
        ? apply(select(splice(value), "=="), [splice(constant)])
        : apply(select(splice(constant), "=="), [splice(value)]),
    );
    return value;
  }

  private alternatives(patterns: readonly Pattern[], value: Typed): Typed {
    const { pos } = value;
    const type = booleanType();
    const conditions = patterns.map((pattern) => {
      const branch = new Lowering(this.cx, undefined);
      branch.match(pattern, value);
      return branch.steps.reduceRight<Typed>(
        (rest, step) => {
          if (step.kind === "ValDef") return blockOf([step], rest);
          if (rest.kind === "Literal") return step.condition;
          return {
            kind: "If",
            pos,
            type,
            condition: step.condition,
            thenBranch: rest,
            elseBranch: booleanLiteral(false, pos),
          };
        },
        booleanLiteral(true, pos),
      );
    });
    const operands = conditions.map((condition): Expr => splice(condition));
    this.test(operands.reduce((left, right) => apply(select(left, "||"), [right])));
    return value;
  }

  /** Binds a failed pattern's variables to errors, so that their uses stay quiet. */
  private abandon(patterns: readonly Pattern[], pos: number): Typed {
    for (const pattern of patterns) this.match(withoutSequenceWildcard(pattern), errorTree(pos));
    return errorTree(pos);
  }

  private instantiated(typeParams: readonly AbstractType[], type: Type, scrutinee: Type): Type {
    return substitute(type, typeParams, solvePattern(typeParams, type, scrutinee));
  }

  private caseClass(cls: ClassSymbol, args: readonly Pattern[], value: Typed, pos: number, argsPos = pos): Typed {
    const scrutinee = widen(value.type);
    if (scrutinee === ERROR) return this.abandon(args, pos);
    const params = allParams((cls.primaryConstructor as TermSymbol).info).slice(0, cls.fields.length);
    const isRepeated = params.at(-1)?.repeated;
    if (areDisjoint(ownType(cls), scrutinee)) {
      this.cx.error(
        pos,
        `constructor cannot be instantiated to expected type${foundAndRequired(ownType(cls), scrutinee)}`,
      );
      return this.abandon(args, pos);
    }
    if (isRepeated ? args.length < params.length - 1 : args.length !== params.length) {
      const signature = params.map(({ name, type }) => `${name}: ${typeText(type)}`).join(",");
      this.cx.error(argsPos, `wrong number of arguments for pattern ${typeText(ownType(cls))}(${signature})`);
      return this.abandon(args, pos);
    }
    const instance = this.narrowed(
      value,
      classOf(scrutinee) === cls ? scrutinee : this.instantiated(cls.typeParams, ownType(cls), scrutinee),
    );
    cls.fields.forEach((field, index) => {
      const part = referenceTo(this.cx, field, instance, pos);
      if (params[index].repeated) this.sequence(args.slice(index), this.held(part));
      else this.match(args[index], part);
    });
    return instance;
  }

  private extractor({ fun, args, pos }: ExtractorPattern, value: Typed): Typed {
    const { cx } = this;
    const extractor = cx.typed(fun);
    if (extractor.type === ERROR || value.type === ERROR) return this.abandon(args, pos);
    const methods = [...membersNamed(extractor.type, "unapply"), ...membersNamed(extractor.type, "unapplySeq")];
    const [method] = methods;
    if (method?.generated) return this.caseClass(method.generated.cls, args, value, fun.pos, pos);
    if (!method) {
      const what = extractor.kind === "Call" ? symbolText(extractor.symbol) : "this";
      cx.error(fun.pos, `${what} is not a case class, nor does it have an unapply/unapplySeq member`);
      return this.abandon(args, pos);
    }
    const input = this.inputFor(
      methods.map((known) => referenceTo(cx, known, extractor, pos).type),
      value,
      fun.pos,
    );
    const result =
      input.type === ERROR ? input : cx.typed(apply(select(splice(extractor), method.name), [splice(input)], pos));
    if (result.type === ERROR) return this.abandon(args, pos);
    if (isClass(result.type, "scala.Boolean")) this.test(splice(result));
    else this.contents(method.name === "unapplySeq", args, this.held(result), pos);
    return input;
  }

  /** The value as an extractor's parameter, after a type test if its static type does not suffice. */
  private inputFor(overloads: readonly Type[], value: Typed, pos: number): Typed {
    const scrutinee = widen(value.type);
    const shapes = overloads
      .map(shapeOf)
      .map(({ typeParams, params }) => ({ typeParams, formal: params?.[0]?.type ?? ERROR }));
    if (shapes.some(({ typeParams, formal }) => isSubtype(scrutinee, withWildcards(formal, typeParams)))) return value;
    const [{ typeParams, formal }] = shapes;
    return this.typeTest(
      value,
      mentions(formal, typeParams) ? this.instantiated(typeParams, formal, scrutinee) : formal,
      pos,
    );
  }

  private contents(isSequence: boolean, args: readonly Pattern[], option: Typed, pos: number): void {
    this.test(select(select(splice(option), "isEmpty"), "unary_!"));
    const contents = this.held(this.cx.typed(select(splice(option), "get")));
    const arity = isTupleClass(classOf(contents.type)) ? typeArgsOf(contents.type).length : 0;
    const part = (index: number): Typed => this.cx.typed(select(splice(contents), `_${index + 1}`));
    if (isSequence && arity === 0) return this.sequence(args, contents);
    if (!isSequence && args.length === 1) return void this.match(args[0], contents);
    const fixed = isSequence ? arity - 1 : arity;
    if (isSequence ? args.length < fixed : args.length !== arity) {
      const offered = Math.max(arity, 1);
      this.cx.error(
        pos,
        `${args.length > offered ? "too many" : "not enough"} patterns for extractor offering ${typeText(contents.type)}: expected ${offered}, found ${args.length}`,
      );
      return void this.abandon(args, pos);
    }
    args.slice(0, fixed).forEach((arg, index) => this.match(arg, part(index)));
    if (isSequence) this.sequence(args.slice(fixed), this.held(part(fixed)));
  }

  private sequence(patterns: readonly Pattern[], sequence: Typed): void {
    const last = patterns.at(-1);
    const rest = last && withoutSequenceWildcard(last) !== last ? withoutSequenceWildcard(last) : undefined;
    const fixed = rest ? patterns.slice(0, -1) : patterns;
    const call = (name: string, n: number): Expr => apply(select(splice(sequence), name), [int(n)]);
    const int = (value: number): Expr => literal({ tag: "Int", value }, sequence.pos);
    this.test(apply(select(call("lengthCompare", fixed.length), rest ? ">=" : "=="), [int(0)]));
    fixed.forEach((pattern, index) => this.match(pattern, this.cx.typed(call("apply", index))));
    if (rest?.kind !== "Bind") return;
    const element = this.cx.typed(call("apply", 0)).type;
    this.match(rest, {
      kind: "Retype",
      pos: rest.pos,
      type: seqType(element),
      value: this.cx.typed(call("drop", fixed.length)),
    });
  }
}

/** `_*` as `_`, and `rest @ _*` as `rest`. */
function withoutSequenceWildcard(pattern: Pattern): Pattern {
  if (pattern.kind === "SequenceWildcard") return { kind: "Wildcard", pos: pattern.pos };
  return pattern.kind === "Bind" && pattern.pattern.kind === "SequenceWildcard"
    ? { ...pattern, pattern: withoutSequenceWildcard(pattern.pattern) }
    : pattern;
}
