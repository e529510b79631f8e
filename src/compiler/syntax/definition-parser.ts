import { anonymousInstance, asVariable, patternDefinition } from "./desugar";
import { ExpressionParser } from "./expression-parser";
import { isCaseDefinition } from "./newlines";
import { describe, kinds } from "./tokens";
import {
  type ClassDef,
  type DefDef,
  type Expr,
  type Import,
  type ImportSelector,
  type Modifier,
  type Modifiers,
  type ModuleDef,
  NO_MODIFIERS,
  type Param,
  type ParamList,
  type Parent,
  SYNTHETIC,
  type Statement,
  type Template,
  type TypeDef,
  type TypeParam,
  type TypeTree,
  type ValDef,
  apply,
  ident,
  pathText,
  rooted,
  select,
} from "./trees";

const MODIFIERS = kinds("abstract final sealed implicit lazy override private protected");
const DEFINITION_STARTS = kinds("val var def type class trait object @");

type Place = "block" | "template" | "refinement";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export class DefinitionParser extends ExpressionParser {
  /** Where each statement stands in the text. The definitions that one pattern makes share a span. */
  readonly spans = new Map<Statement, Span>();
  private evidenceCount = 0;
  private isInResultType = false;

  topLevel(): Statement[] {
    const stats = this.statements("template");
    this.accept("eof");
    return stats;
  }

  protected blockStatements(): Statement[] {
    return this.statements("block");
  }

  protected refinement(): Statement[] {
    return this.enclosed("{", "}", () => this.statements("refinement"));
  }

  private statements(place: Place): Statement[] {
    const atEnd = (): boolean => this.atSequenceEnd() || (place === "block" && this.atCase());
    return this.withoutPlaceholders(() => {
      const stats: Statement[] = [];
      while (!atEnd()) {
        const { start } = this.token;
        for (const stat of this.atSeparator() ? [] : this.statement(place)) {
          if (!this.spans.has(stat)) this.spans.set(stat, { start, end: this.previousEnd });
          stats.push(stat);
        }
        if (!atEnd()) this.acceptSeparator();
      }
      return stats;
    });
  }

  private declaration(): Statement[] {
    if (this.at("val") || this.at("var") || this.at("def") || this.at("type")) {
      return this.nested(() => this.definition());
    }
    const cause = this.isInResultType ? " (possible cause: missing `=' in front of current method body)" : "";
    this.errorAndSkip(`illegal start of declaration${cause}`);
    return [];
  }

  private statement(place: Place): Statement[] {
    if (place === "refinement") return this.declaration();
    if (this.take("import")) return this.separated(",", () => this.importExpr());
    const isImplicitLambda = this.at("implicit") && this.lookAhead().kind === "identifier";
    if (this.atExpression() || isImplicitLambda) return [this.expr(place)];
    const { kind } = this.token;
    if (DEFINITION_STARTS.has(kind) || MODIFIERS.has(kind) || isCaseDefinition(this.token, this.lookAhead())) {
      return this.nested(() => this.definition());
    }
    if (place === "template" && this.at("package")) return this.packaging();
    this.errorAndSkip(`illegal start of ${place === "block" ? "statement" : "definition"}`);
    return [];
  }

  private packaging(): Statement[] {
    const pos = this.next().start;
    if (this.at("object")) return [{ ...this.moduleDef(NO_MODIFIERS), isPackageObject: true }];
    const clause: Statement = { kind: "PackageClause", pos, name: pathText(this.path()) };
    this.skipNewlineBefore("{");
    return this.at("{") ? [clause, ...this.enclosed("{", "}", () => this.statements("template"))] : [clause];
  }

  private importExpr(): Import {
    const pos = this.token.start;
    let qualifier: Expr = this.take("this") ? { kind: "This", pos } : ident(this.identifier(), pos);
    this.accept(".");
    for (;;) {
      const namePos = this.token.start;
      if (this.take("_")) return { kind: "Import", pos, qualifier, selectors: [{ name: "_" }] };
      if (this.at("{")) {
        const selectors = this.enclosed("{", "}", () => this.separated(",", () => this.importSelector()));
        return { kind: "Import", pos, qualifier, selectors };
      }
      const name = this.identifier();
      if (!this.take(".")) return { kind: "Import", pos, qualifier, selectors: [{ name }] };
      qualifier = select(qualifier, name, namePos);
    }
  }

  private importSelector(): ImportSelector {
    const name = this.nameOrWildcard();
    return { name, rename: this.take("=>") ? this.nameOrWildcard() : undefined };
  }

  private nameOrWildcard(): string {
    return this.take("_") ? "_" : this.identifier();
  }

  private modifiers(): Modifiers {
    const annotations = this.annotations(true);
    const flags: Modifier[] = [];
    while (MODIFIERS.has(this.token.kind)) {
      const flag = this.next().kind as Modifier;
      const within = this.at("[") ? this.enclosed("[", "]", () => this.take("this") || this.identifier()) : true;
      // `private[pkg]` is open to all the code of one lab.
      if (within === true) flags.push(flag);
      this.take("newline");
    }
    return { flags, annotations };
  }

  private definition(): Statement[] {
    let modifiers = this.modifiers();
    if (modifiers.flags.includes("lazy") && !this.at("val")) {
      this.error(this.token.start, "lazy not allowed here. Only vals can be lazy");
    }
    if (this.at("val") || this.at("var")) return this.valDefs(modifiers);
    if (this.at("def")) return [this.defDef(modifiers)];
    if (this.at("type")) return [this.typeDef(modifiers)];
    if (this.take("case")) modifiers = { ...modifiers, flags: [...modifiers.flags, "case"] };
    if (this.at("class") || this.at("trait")) return [this.classDef(modifiers)];
    if (this.at("object")) return [this.moduleDef(modifiers)];
    this.errorAndSkip("expected start of definition");
    return [];
  }

  private valDefs(modifiers: Modifiers): ValDef[] {
    const mutable = this.next().kind === "var";
    const patterns = this.separated(",", () => this.bindingPattern());
    const type = this.take(":") ? this.type() : undefined;
    const desugar = (value: Expr): ValDef[] =>
      patterns.flatMap((pattern) =>
        patternDefinition({ modifiers, mutable, pattern, type, value }, () => this.freshName()),
      );
    const withoutValue = (value?: "zero"): ValDef[] =>
      desugar(ident("_", 0)).flatMap((definition) => (definition.type ? { ...definition, value } : []));
    const mayLackValue = type && patterns.every(asVariable);

    if (mayLackValue && !this.at("=")) return withoutValue();
    this.accept("=");
    const following = this.lookAhead().kind;
    const isZero =
      mayLackValue && mutable && [";", "newline", "blankLine", "}", "eof"].includes(following) && this.take("_");
    return isZero ? withoutValue("zero") : desugar(this.expr());
  }

  private defDef(modifiers: Modifiers): DefDef {
    this.next();
    const pos = this.token.start;
    const name = this.take("this") ? "this" : this.identifier();
    const signature = { kind: "DefDef", pos, modifiers, name, ...this.parameters(false) } as const;
    this.skipNewlineBefore("{");
    const type = this.take(":") ? this.resultType() : undefined;
    const unit: TypeTree = { kind: "TypeName", pos, qualifier: rooted("scala", pos), name: "Unit" };
    if (this.atSeparator() || this.at("}")) {
      return { ...signature, type: type ?? unit };
    }
    const isProcedure = !type && this.at("{");
    if (!isProcedure) this.accept("=");
    if (name === "this") this.expectSelfCall();
    return isProcedure
      ? { ...signature, type: unit, body: this.blockExpr() }
      : { ...signature, type, body: this.expr() };
  }

  private expectSelfCall(): void {
    const { kind, start } = this.at("{") ? this.lookAhead() : this.token;
    if (kind !== "this" && kind !== "eof") this.error(start, `'this' expected but ${describe(kind)} found.`);
  }

  private resultType(): TypeTree {
    const outer = this.isInResultType;
    this.isInResultType = true;
    const type = this.type();
    this.isInResultType = outer;
    return type;
  }

  private parameters(ofClass: boolean): {
    typeParams: TypeParam[];
    paramLists: ParamList[];
    constructorModifiers: Modifiers;
  } {
    const evidence: Param[] = [];
    const typeParams = this.typeParams(evidence);
    const constructorModifiers =
      ofClass && (this.at("private") || this.at("protected") || this.at("@")) ? this.modifiers() : NO_MODIFIERS;
    const paramLists: ParamList[] = [];
    for (this.skipNewlineBefore("("); this.at("("); this.skipNewlineBefore("(")) {
      paramLists.push(this.paramList(ofClass));
    }
    if (evidence.length > 0) {
      const declared = paramLists.at(-1)?.implicit ? (paramLists.pop() as ParamList).params : [];
      paramLists.push({ implicit: true, params: [...evidence, ...declared] });
    }
    return { typeParams, paramLists, constructorModifiers };
  }

  private paramList(ofClass: boolean): ParamList {
    return this.enclosed("(", ")", () => {
      const implicit = this.take("implicit");
      return { implicit, params: this.at(")") ? [] : this.separated(",", () => this.param(ofClass)) };
    });
  }

  private param(ofClass: boolean): Param {
    const modifiers = ofClass ? this.modifiers() : { flags: [], annotations: this.annotations(false) };
    const binding = ofClass && (this.at("val") || this.at("var")) ? (this.next().kind as "val" | "var") : undefined;
    const pos = this.token.start;
    const name = this.identifier();
    this.accept(":");
    const type = this.paramType();
    return { name, pos, modifiers, binding, type, defaultValue: this.take("=") ? this.expr() : undefined };
  }

  private typeParams(evidence: Param[]): TypeParam[] {
    if (!this.at("[")) return [];
    return this.enclosed("[", "]", () => this.separated(",", () => this.typeParam(evidence)));
  }

  private typeParam(evidence: Param[]): TypeParam {
    this.annotations(true);
    const variance = this.atOperator("+") ? 1 : this.atOperator("-") ? -1 : 0;
    if (variance !== 0) this.next();
    const pos = this.token.start;
    const name = this.nameOrWildcard();
    const param = { name, pos, variance, typeParams: this.typeParams([]), ...this.typeBounds() } as const;
    const self: TypeTree = { kind: "TypeName", pos, name };
    while (this.at("<%") || this.at(":")) {
      const type: TypeTree =
        this.next().kind === ":"
          ? { kind: "AppliedType", pos: this.token.start, constructor: this.type(), args: [self] }
          : { kind: "FunctionType", pos, params: [self], result: this.type() };
      evidence.push({ name: `evidence$${++this.evidenceCount}`, pos, type, modifiers: SYNTHETIC });
    }
    return param;
  }

  private typeDef(modifiers: Modifiers): TypeDef {
    this.next();
    const head = {
      kind: "TypeDef",
      pos: this.token.start,
      modifiers,
      name: this.identifier(),
      typeParams: this.typeParams([]),
    } as const;
    return this.take("=") ? { ...head, alias: this.type() } : { ...head, ...this.typeBounds() };
  }

  private classDef(modifiers: Modifiers): ClassDef {
    const isTrait = this.next().kind === "trait";
    const pos = this.token.start;
    const name = this.identifier();
    const nameEnd = this.previousEnd;
    const parameters = this.parameters(true);
    const written = parameters.paramLists.filter(({ params }) => !params[0]?.name.startsWith("evidence$"));
    if (isTrait && written.length > 0) {
      this.error(this.text.indexOf("(", nameEnd), "traits or objects may not have parameters");
    }
    if (modifiers.flags.includes("case") && written.length === 0) {
      this.error(
        nameEnd,
        `case classes must have a parameter list; try 'case class ${name}()' or 'case object ${name}'`,
      );
    }
    return {
      kind: "ClassDef",
      pos,
      modifiers,
      name,
      isTrait,
      ...parameters,
      template: this.template(this.take("extends")),
    };
  }

  private moduleDef(modifiers: Modifiers): ModuleDef {
    this.next();
    const pos = this.token.start;
    const name = this.identifier();
    if (this.at("(")) this.errorAndSkip("traits or objects may not have parameters");
    return { kind: "ModuleDef", pos, modifiers, name, template: this.template(this.take("extends")) };
  }

  private template(hasParents: boolean): Template {
    this.skipNewlineBefore("{");
    const parents = hasParents && !this.at("{") ? this.separated("with", () => this.parent()) : [];
    this.skipNewlineBefore("{");
    if (!this.at("{")) return { parents, body: [], bodyStart: this.previousEnd };
    const bodyStart = this.token.start;
    return this.enclosed("{", "}", () => ({
      parents,
      bodyStart,
      self: this.selfType(),
      body: this.statements("template"),
    }));
  }

  private parent(): Parent {
    const type = this.annotatedType();
    const argLists: Expr[][] = [];
    while (this.at("(")) argLists.push(this.argumentList());
    return { type, argLists };
  }

  private selfType(): Param | undefined {
    const startsSelf =
      ["identifier", "this", "_"].includes(this.token.kind) && [":", "=>"].includes(this.lookAhead().kind);
    if (!startsSelf) return undefined;
    const { text: name, start: pos } = this.next();
    const type = this.take(":") ? this.typeWithoutArrow() : undefined;
    this.accept("=>");
    return { name, pos, type, modifiers: NO_MODIFIERS };
  }

  protected instanceCreation(): Expr {
    const pos = this.next().start;
    const template = this.template(true);
    const [parent] = template.parents;
    const hasBody = template.bodyStart < this.previousEnd;
    if (template.parents.length === 1 && !hasBody) {
      const argLists = parent.argLists.length > 0 ? parent.argLists : [[]];
      return argLists.reduce<Expr>((fun, args) => apply(fun, args), { kind: "New", pos, type: parent.type });
    }
    return anonymousInstance(template, SYNTHETIC, pos);
  }
}
