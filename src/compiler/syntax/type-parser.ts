import { TokenReader } from "./token-reader";
import { type Annotation, type Expr, type Statement, type TypeTree, ident, select } from "./trees";

export abstract class TypeParser extends TokenReader {
  protected abstract refinement(): Statement[];
  protected abstract argumentList(): Expr[];

  protected type(): TypeTree {
    return this.nested(() => {
      const start = this.at("(") ? this.tupleOrFunctionType() : this.infixType(this.compoundType());
      if (this.take("forSome")) this.error(start.pos, "sparklab does not support existential types with forSome");
      if (!this.at("=>")) return start;
      return { kind: "FunctionType", pos: this.next().start, params: [start], result: this.type() };
    });
  }

  private tupleOrFunctionType(): TypeTree {
    const pos = this.token.start;
    const elements = this.inParentheses(() => this.paramType());
    if (this.at("=>") || elements.length === 0) {
      return { kind: "FunctionType", pos: this.accept("=>"), params: elements, result: this.type() };
    }
    return this.infixType(this.compoundType(this.typeSuffixes(tupleType(elements, pos))));
  }

  /** A type as it may stand after the colon of a local ascription or a lambda's parameter. */
  protected typeWithoutArrow(): TypeTree {
    return this.infixType(this.compoundType());
  }

  private infixType(left: TypeTree): TypeTree {
    if (!this.at("identifier") || this.atOperator("*") || this.atOperator("|")) return left;
    const { text: name, start: pos } = this.next();
    this.take("newline");
    const args = [left, this.compoundType()];
    return this.infixType({ kind: "AppliedType", pos, constructor: { kind: "TypeName", name, pos }, args });
  }

  protected compoundType(first?: TypeTree): TypeTree {
    const pos = first?.pos ?? this.token.start;
    const parents = first ? [first] : this.at("{") ? [] : [this.annotatedType()];
    while (this.take("with")) parents.push(this.annotatedType());
    this.skipNewlineBefore("{");
    if (this.at("{")) return { kind: "CompoundType", pos, parents, refinement: this.refinement() };
    return parents.length === 1 ? parents[0] : { kind: "CompoundType", pos, parents, refinement: [] };
  }

  protected annotatedType(): TypeTree {
    const type = this.simpleType();
    this.annotations(false);
    return type;
  }

  private simpleType(): TypeTree {
    const pos = this.token.start;
    if (this.at("(")) {
      const elements = this.enclosed("(", ")", () => this.separated(",", () => this.type()));
      return this.typeSuffixes(tupleType(elements, pos));
    }
    if (this.take("_")) return { kind: "WildcardType", pos, ...this.typeBounds() };
    const path = this.path();
    if (this.take(".") && this.take("type")) return this.typeSuffixes({ kind: "SingletonType", pos, path });
    const qualifier = path.kind === "Select" ? path.qualifier : undefined;
    const name = path.kind === "Select" || path.kind === "Ident" ? path.name : "<error>";
    return this.typeSuffixes({ kind: "TypeName", pos: path.pos, qualifier, name });
  }

  private typeSuffixes(start: TypeTree): TypeTree {
    let type = start;
    while (this.at("[") || this.at("#")) {
      if (this.take("#")) {
        type = { kind: "Projection", pos: this.token.start, qualifier: type, name: this.identifier() };
      } else type = { kind: "AppliedType", pos: type.pos, constructor: type, args: this.typeArguments() };
    }
    return type;
  }

  protected typeArguments(): TypeTree[] {
    return this.enclosed("[", "]", () => this.separated(",", () => this.type()));
  }

  protected typeBounds(): { lower?: TypeTree; upper?: TypeTree } {
    const lower = this.take(">:") ? this.type() : undefined;
    return { lower, upper: this.take("<:") ? this.type() : undefined };
  }

  protected paramType(): TypeTree {
    const pos = this.token.start;
    if (this.take("=>")) return { kind: "ByNameType", pos, type: this.type() };
    const type = this.type();
    if (!this.atOperator("*")) return type;
    this.next();
    return { kind: "RepeatedType", pos, type };
  }

  /** `a.b.c`, `this.a`, `C.this` or `super.a`. It stops before `.type`. */
  protected path(): Expr {
    const pos = this.token.start;
    let path: Expr;
    if (this.take("this")) path = { kind: "This", pos };
    else if (this.take("super")) {
      const mixin = this.at("[") ? this.enclosed("[", "]", () => this.identifier()) : undefined;
      this.accept(".");
      path = this.selection({ kind: "Super", pos, mixin });
    } else path = ident(this.identifier(), pos);

    while (this.at(".") && this.lookAhead().kind !== "type") {
      this.next();
      path =
        path.kind === "Ident" && this.take("this") ? { kind: "This", pos, qualifier: path.name } : this.selection(path);
    }
    return path;
  }

  protected selection(qualifier: Expr): Expr {
    const pos = this.token.start;
    return select(qualifier, this.identifier(), pos);
  }

  protected annotations(mayEndLine: boolean): Annotation[] {
    const annotations: Annotation[] = [];
    while (this.take("@")) {
      // `@abstract` is a keyword, which no user could write as an annotation; signatures do.
      const pos = this.token.start;
      const type: TypeTree = this.take("abstract") ? { kind: "TypeName", pos, name: "abstract" } : this.simpleType();
      const named = type.kind === "AppliedType" ? type.constructor : type;
      const [first] = this.at("(") && this.token.start === this.previousEnd ? this.argumentList() : [];
      const argument = first?.kind === "Literal" ? String(first.constant.value) : undefined;
      annotations.push({ name: named.kind === "TypeName" ? named.name : "", argument });
      if (mayEndLine) this.take("newline");
    }
    return annotations;
  }
}

function tupleType(elements: TypeTree[], pos: number): TypeTree {
  return elements.length === 1 ? elements[0] : { kind: "TupleType", pos, elements };
}
