import { type Enumerator, forComprehension, generator } from "./desugar";
import { isLetter, isRightAssociative, precedence } from "./names";
import { isCaseDefinition } from "./newlines";
import { LITERALS, NUMBERS, PatternParser } from "./pattern-parser";
import { type Token, type TokenKind, kinds } from "./tokens";
import {
  type CaseDef,
  type Expr,
  NO_MODIFIERS,
  type Param,
  type Statement,
  type TypeTree,
  UNIT,
  apply,
  ident,
  isExpr,
  literal,
  select,
  syntheticVal,
} from "./trees";

const EXPRESSION_STARTS = kinds("identifier interpolator this super if for new _ try while do return throw ( {");
const PREFIX_OPERATORS = ["+", "-", "!", "~"];

/** Where an expression stands decides how far the type after a colon, and the body of a lambda, reach. */
type Place = "local" | "block" | "template";

interface Operator extends Token {
  readonly typeArguments?: readonly TypeTree[];
}

function startsExpression(kind: TokenKind): boolean {
  return EXPRESSION_STARTS.has(kind) || LITERALS.has(kind);
}

export abstract class ExpressionParser extends PatternParser {
  /** The parameters that `_` has made in the expression being read. */
  private placeholders: Param[] = [];
  private readonly parenthesized = new WeakSet<Expr>();
  /** The tuples and `()` that stand in just one pair of parentheses, and so may be an operator's arguments. */
  private readonly argumentLists = new WeakSet<Expr>();

  protected abstract blockStatements(): Statement[];
  protected abstract instanceCreation(): Expr;

  protected atExpression(): boolean {
    return startsExpression(this.token.kind);
  }

  protected atCase(): boolean {
    return this.at("case") && !isCaseDefinition(this.token, this.lookAhead());
  }

  /** Reads statements, from which no `_` may escape. */
  protected withoutPlaceholders<T>(body: () => T): T {
    const outer = this.placeholders;
    this.placeholders = [];
    const result = body();
    if (this.placeholders.length > 0) this.error(this.placeholders[0].pos, "unbound placeholder parameter");
    this.placeholders = outer;
    return result;
  }

  protected expr(place: Place = "local"): Expr {
    const outer = this.placeholders;
    this.placeholders = [];
    let result = this.nested(() => this.unboundExpr(place));
    if (this.isPlaceholder(result)) outer.push(...this.placeholders);
    else if (this.placeholders.length > 0) {
      result = { kind: "Lambda", pos: result.pos, params: this.placeholders, body: result, expanded: true };
    }
    this.placeholders = outer;
    return result;
  }

  private isPlaceholder(tree: Expr): boolean {
    if (tree.kind === "Ascription") return this.isPlaceholder(tree.value);
    return tree.kind === "Ident" && tree.name === this.placeholders.at(-1)?.name;
  }

  private unboundExpr(place: Place): Expr {
    const pos = this.token.start;
    if (this.take("if")) return this.ifRest(pos);
    if (this.take("while")) {
      return { kind: "While", pos, condition: this.condition(), body: this.expr(), bodyFirst: false };
    }
    if (this.take("do")) return this.doRest(pos);
    if (this.take("try")) return this.tryRest(pos);
    if (this.take("for")) return this.forRest();
    if (this.take("throw")) return { kind: "Throw", pos, value: this.expr() };
    if (this.take("return")) {
      return { kind: "Return", pos, value: this.atExpression() ? this.expr() : literal(UNIT, pos) };
    }
    const implicit = this.take("implicit");

    const start = this.postfixExpr();
    const tree = this.suffixed(start, place);
    if (!this.at("=>") || (place === "template" && !this.parenthesized.has(start))) return tree;
    const params = this.lambdaParams(tree, implicit);
    return { kind: "Lambda", pos: this.next().start, params, body: place === "block" ? this.block() : this.expr() };
  }

  private suffixed(tree: Expr, place: Place): Expr {
    const pos = this.token.start;
    if (this.at("=") && ["Ident", "Select", "Apply", "Interpolation"].includes(tree.kind)) {
      this.next();
      return { kind: "Assign", pos, target: tree, value: this.expr() };
    }
    if (this.take("match")) {
      return { kind: "Match", pos, selector: tree, cases: this.enclosed("{", "}", () => this.cases()) };
    }
    if (!this.take(":")) return tree;
    if (this.take("_")) {
      if (this.atOperator("*")) this.next();
      else this.errorAndSkip("`*' expected");
      return { kind: "Splat", pos, value: tree };
    }
    if (this.annotations(false).length > 0) return tree;
    const type = place === "local" ? this.type() : this.typeWithoutArrow();
    if (this.isPlaceholder(tree)) this.placeholders.push({ ...(this.placeholders.pop() as Param), type });
    return { kind: "Ascription", pos, value: tree, type };
  }

  private lambdaParams(tree: Expr, implicit: boolean): Param[] {
    if (tree.kind === "Literal" && tree.constant.tag === "Unit") return [];
    return (tree.kind === "Tuple" ? tree.elements : [tree]).map((element) => {
      const [name, type]: [Expr, TypeTree?] = element.kind === "Ascription" ? [element.value, element.type] : [element];
      if (name.kind !== "Ident") {
        const tupleNote = `.\nNote: Tuples cannot be directly destructured in method or function parameters.
      Either create a single parameter accepting the Tuple${name.kind === "Tuple" ? name.elements.length : 0},
      or consider a pattern matching anonymous function: \`{ case (param1, param1) => ... }`;
        this.error(name.pos, `not a legal formal parameter${name.kind === "Tuple" ? tupleNote : ""}`);
        return { name: "<error>", pos: name.pos, modifiers: NO_MODIFIERS };
      }
      this.placeholders = this.placeholders.filter((placeholder) => placeholder.name !== name.name);
      return {
        name: name.name,
        pos: name.pos,
        type,
        modifiers: { flags: implicit ? ["implicit"] : [], annotations: [] },
      };
    });
  }

  private condition(): Expr {
    if (!this.at("(")) return literal(UNIT, this.accept("("));
    const condition = this.enclosed("(", ")", () => this.expr());
    this.skipNewlines();
    return condition;
  }

  private ifRest(pos: number): Expr {
    const condition = this.condition();
    const thenBranch = this.expr();
    if (this.at(";") && this.lookAhead().kind === "else") this.next();
    return { kind: "If", pos, condition, thenBranch, elseBranch: this.take("else") ? this.expr() : literal(UNIT, pos) };
  }

  private doRest(pos: number): Expr {
    const body = this.expr();
    if (this.atSeparator()) this.next();
    this.accept("while");
    return { kind: "While", pos, body, condition: this.enclosed("(", ")", () => this.expr()), bodyFirst: true };
  }

  private tryRest(pos: number): Expr {
    const body = this.at("(") ? this.enclosed("(", ")", () => this.expr()) : this.expr();
    const cases = this.take("catch") ? this.handlerCases(this.expr()) : [];
    return { kind: "Try", pos, body, cases, finalizer: this.take("finally") ? this.expr() : undefined };
  }

  /** After `catch` stand cases, or any partial function. */
  private handlerCases(handler: Expr): readonly CaseDef[] {
    if (handler.kind === "Cases") return handler.cases;
    const { pos } = handler;
    const thrown = ident(this.freshName(), pos);
    const guard = apply(select(handler, "isDefinedAt"), [thrown]);
    return [
      {
        pattern: { kind: "Bind", pos, name: thrown.name, pattern: { kind: "Wildcard", pos } },
        guard,
        body: apply(handler, [thrown]),
      },
    ];
  }

  private forRest(): Expr {
    const braces = this.at("{");
    if (!braces && !this.at("(")) return literal(UNIT, this.accept("("));
    const enumerators = this.enclosed(braces ? "{" : "(", braces ? "}" : ")", () => this.enumerators());
    this.skipNewlines();
    const yields = this.take("yield");
    return forComprehension(enumerators, this.expr(), yields, () => this.freshName());
  }

  private enumerators(): Enumerator[] {
    const enumerators = [this.enumerator(true)];
    while (this.at("if") || this.atSeparator()) {
      if (this.atSeparator()) this.next();
      enumerators.push(this.take("if") ? { kind: "guard", condition: this.postfixExpr() } : this.enumerator(false));
    }
    return enumerators;
  }

  private enumerator(first: boolean): Enumerator {
    this.take("val");
    const pattern = this.typedPattern();
    const pos = this.token.start;
    if (!first && this.take("=")) return { kind: "definition", pos, pattern, value: this.expr() };
    this.accept("<-");
    return generator(pattern, this.expr(), pos);
  }

  private cases(): CaseDef[] {
    const cases: CaseDef[] = [];
    if (!this.atCase()) this.accept("case");
    while (this.atCase()) {
      this.next();
      const pattern = this.pattern();
      const guard = this.take("if") ? this.postfixExpr() : undefined;
      this.accept("=>");
      cases.push({ pattern, guard, body: this.block() });
    }
    return cases;
  }

  private postfixExpr(): Expr {
    const operands = [this.prefixExpr()];
    const operators: Operator[] = [];
    const reduceWhile = (bindsTighter: (operator: string) => boolean): void => {
      for (let top = operators.at(-1); top && bindsTighter(top.text); top = operators.at(-1)) {
        const [left, right] = operands.splice(-2);
        operands.push(this.infixCall(left, top, right));
        operators.pop();
      }
    };
    while (this.at("identifier")) {
      const operator = this.next();
      const level = precedence(operator.text) + (isRightAssociative(operator.text) ? 1 : 0);
      reduceWhile((earlier) => precedence(earlier) >= level);
      const typeArguments = this.at("[") ? this.typeArguments() : undefined;
      if (this.at("newline") && startsExpression(this.lookAhead().kind)) this.next();
      if (!this.atExpression()) {
        reduceWhile(() => true);
        return select(operands[0], operator.text, operator.start);
      }
      operators.push({ ...operator, typeArguments });
      operands.push(this.prefixExpr());
    }
    reduceWhile(() => true);
    return operands[0];
  }

  private infixCall(left: Expr, { text: name, start: pos, typeArguments }: Operator, right: Expr): Expr {
    const method = (receiver: Expr): Expr => {
      const fun = select(receiver, name, pos);
      return typeArguments ? { kind: "TypeApply", pos, fun, args: typeArguments } : fun;
    };
    if (!isRightAssociative(name)) return apply(method(left), this.asArguments(right), pos);
    // The left operand is still evaluated first.
    const operand = syntheticVal(this.freshName("rassoc"), left);
    return {
      kind: "Block",
      pos,
      isOperand: true,
      stats: [operand],
      result: apply(method(right), [ident(operand.name, left.pos)], pos),
    };
  }

  private asArguments(operand: Expr): readonly Expr[] {
    if (!this.argumentLists.has(operand)) return [operand];
    return operand.kind === "Tuple" ? operand.elements : [];
  }

  private prefixExpr(): Expr {
    const { text, start } = this.token;
    const following = this.lookAhead().kind;
    const isPrefix = PREFIX_OPERATORS.some((name) => this.atOperator(name));
    if (!isPrefix || !startsExpression(following)) return this.simpleExpr();
    this.next();
    if (text === "-" && NUMBERS.has(following)) return this.simpleExprRest(this.literal(true, start), true);
    return select(this.simpleExpr(), `unary_${text}`, start);
  }

  private simpleExpr(): Expr {
    const takesArguments = !this.at("{") && !this.at("new");
    return this.simpleExprRest(this.primary(), takesArguments);
  }

  private primary(): Expr {
    const pos = this.token.start;
    if (LITERALS.has(this.token.kind)) return this.literal();
    if (this.at("interpolator")) return this.interpolation();
    if (this.atOperator("<") && isLetter(this.text.charAt(pos + 1))) {
      this.error(pos, "sparklab does not support XML literals");
    }
    if (this.at("identifier") || this.at("this") || this.at("super")) return this.path();
    if (this.at("(")) return this.parentheses();
    if (this.at("{")) return this.blockExpr();
    if (this.at("new")) return this.instanceCreation();
    if (this.take("_")) {
      const name = this.freshName();
      this.placeholders.push({ name, pos, modifiers: NO_MODIFIERS });
      return ident(name, pos);
    }
    this.errorAndSkip("illegal start of simple expression");
    return literal(UNIT, pos);
  }

  private parentheses(): Expr {
    const pos = this.token.start;
    const elements = this.inParentheses(() => this.expr());
    let tree: Expr = elements.length === 0 ? literal(UNIT, pos) : { kind: "Tuple", pos, elements };
    if (elements.length === 1) this.argumentLists.delete((tree = elements[0]));
    else this.argumentLists.add(tree);
    this.parenthesized.add(tree);
    return tree;
  }

  private simpleExprRest(start: Expr, startTakesArguments: boolean): Expr {
    let tree = start;
    for (let takesArguments = startTakesArguments; ; takesArguments = true) {
      if (takesArguments) this.skipNewlineBefore("{");
      const pos = this.token.start;
      if (this.take(".")) tree = this.selection(tree);
      else if (this.at("[")) tree = { kind: "TypeApply", pos, fun: tree, args: this.typeArguments() };
      else if (takesArguments && (this.at("(") || this.at("{"))) tree = apply(tree, this.argumentList(), pos);
      else return this.take("_") ? { kind: "MethodValue", pos: tree.pos, method: tree } : tree;
    }
  }

  protected argumentList(): Expr[] {
    return this.at("{") ? [this.blockExpr()] : this.inParentheses(() => this.expr());
  }

  private interpolation(): Expr {
    const { text: id, start: pos } = this.next();
    const parts: string[] = [];
    const args: Expr[] = [];
    while (this.at("stringPart")) {
      parts.push(this.next().text);
      const { start } = this.token;
      if (this.at("{")) args.push(this.blockExpr());
      else if (this.take("this")) args.push({ kind: "This", pos: start });
      else if (this.at("identifier")) args.push(ident(this.next().text, start));
      else this.errorAndSkip("error in interpolated string: identifier or block expected");
    }
    parts.push(this.at("string") ? this.next().text : "");
    return { kind: "Interpolation", pos, id, parts, args };
  }

  protected blockExpr(): Expr {
    const pos = this.token.start;
    return this.enclosed("{", "}", () =>
      this.atCase() ? { kind: "Cases", pos, cases: this.cases() } : this.block(pos),
    );
  }

  private block(pos = this.token.start): Expr {
    const stats = this.blockStatements();
    const last = stats.at(-1);
    if (!last || !isExpr(last)) return { kind: "Block", pos, stats, result: literal(UNIT, this.token.start) };
    return stats.length === 1 ? last : { kind: "Block", pos, stats: stats.slice(0, -1), result: last };
  }
}
