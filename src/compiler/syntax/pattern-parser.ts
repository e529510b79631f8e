import { isRightAssociative, isVariableName, precedence } from "./names";
import { kinds } from "./tokens";
import { type Constant, type Expr, type Pattern, UNIT, apply, ident, literal, rooted } from "./trees";
import { TypeParser } from "./type-parser";

export const LITERALS = kinds("int long float double char string symbol true false null");
export const NUMBERS = kinds("int long float double");

export abstract class PatternParser extends TypeParser {
  /** `pos` is that of a minus sign before the literal, if there is one. */
  protected literal(negated = false, pos = this.token.start): Expr {
    if (!this.at("symbol")) return literal(this.constant(negated), pos);
    return apply(rooted("scala.Symbol", pos), [literal({ tag: "String", value: this.next().text }, pos)]);
  }

  private constant(negated: boolean): Constant {
    const { kind, text, start } = this.next();
    const sign = negated ? -1 : 1;
    if (kind === "int") return { tag: "Int", value: Number(this.integer(text, negated, 32, start)) };
    if (kind === "long") return { tag: "Long", value: this.integer(text, negated, 64, start) };
    if (kind === "char") return { tag: "Char", value: text.charCodeAt(0) };
    if (kind === "string") return { tag: "String", value: text };
    if (kind === "null") return { tag: "Null", value: null };
    if (kind === "true" || kind === "false") return { tag: "Boolean", value: kind === "true" };
    const value = kind === "float" ? Math.fround(Number(text)) : Number(text);
    if (value === Infinity) this.error(start, "floating point number too large");
    return { tag: kind === "float" ? "Float" : "Double", value: sign * value };
  }

  private integer(digits: string, negated: boolean, bits: number, pos: number): bigint {
    const magnitude = BigInt(digits);
    const limit = /^0[xX]/.test(digits) ? 2n ** BigInt(bits) - 1n : 2n ** BigInt(bits - 1) - (negated ? 0n : 1n);
    if (magnitude > limit) this.error(pos, "integer number too large");
    return BigInt.asIntN(bits, negated ? -magnitude : magnitude);
  }

  protected pattern(): Pattern {
    const alternatives = [this.typedPattern()];
    while (this.atOperator("|")) {
      this.next();
      alternatives.push(this.typedPattern());
    }
    return alternatives.length === 1
      ? alternatives[0]
      : { kind: "Alternative", pos: alternatives[0].pos, alternatives };
  }

  protected typedPattern(): Pattern {
    const pattern = this.bindingPattern();
    const isVariable = pattern.kind === "Bind" && pattern.pattern.kind === "Wildcard";
    if (!(isVariable || pattern.kind === "Wildcard") || !this.take(":")) return pattern;
    const type = this.compoundType();
    const test: Pattern = { kind: "TypeTest", pos: type.pos, type };
    return pattern.kind === "Bind" ? { ...pattern, pattern: test } : test;
  }

  protected bindingPattern(): Pattern {
    if (!this.at("identifier") || this.lookAhead().kind !== "@") return this.infixPattern(0);
    const { text: name, start: pos } = this.next();
    this.next();
    return { kind: "Bind", pos, name, pattern: this.infixPattern(0) };
  }

  private infixPattern(minimum: number): Pattern {
    let left = this.nested(() => this.simplePattern());
    while (this.at("identifier") && !this.atOperator("|") && precedence(this.token.text) >= minimum) {
      const { text: name, start: pos } = this.next();
      const right = this.infixPattern(precedence(name) + (isRightAssociative(name) ? 0 : 1));
      left = { kind: "Extractor", pos, fun: ident(name, pos), args: [left, right] };
    }
    return left;
  }

  private simplePattern(): Pattern {
    const { start: pos, backquoted } = this.token;
    if (this.atOperator("-") && NUMBERS.has(this.lookAhead().kind)) {
      this.next();
      return { kind: "Value", pos, value: this.literal(true, pos) };
    }
    if (LITERALS.has(this.token.kind)) return { kind: "Value", pos, value: this.literal() };
    if (this.take("_")) {
      if (!this.atOperator("*") || this.lookAhead().kind !== ")") return { kind: "Wildcard", pos };
      this.next();
      return { kind: "SequenceWildcard", pos };
    }
    if (this.at("(")) {
      const elements = this.inParentheses(() => this.pattern());
      if (elements.length === 0) return { kind: "Value", pos, value: literal(UNIT, pos) };
      return elements.length === 1 ? elements[0] : { kind: "TuplePattern", pos, elements };
    }
    if (!this.at("identifier") && !this.at("this")) {
      this.errorAndSkip(
        this.at("interpolator") ? "sparklab does not support interpolated patterns" : "illegal start of simple pattern",
      );
      return { kind: "Wildcard", pos };
    }
    const path = this.path();
    if (this.at("(")) {
      return { kind: "Extractor", pos: this.token.start, fun: path, args: this.inParentheses(() => this.pattern()) };
    }
    if (path.kind !== "Ident" || backquoted || !isVariableName(path.name)) {
      return { kind: "Value", pos: path.pos, value: path };
    }
    return { kind: "Bind", pos, name: path.name, pattern: { kind: "Wildcard", pos } };
  }
}
