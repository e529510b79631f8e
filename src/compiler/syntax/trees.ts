// The syntax tree. As in scalac, infix calls, placeholders, for-comprehensions and pattern definitions are already
// rewritten, and `pos` is the offset at which an error's caret stands, which need not be where the tree begins.
import type { Typed } from "../typer/typed-trees";
import type { Type } from "../typer/types";

export type Constant =
  | { readonly tag: "Int" | "Float" | "Double" | "Char" | "Byte" | "Short"; readonly value: number }
  | { readonly tag: "Long"; readonly value: bigint }
  | { readonly tag: "String"; readonly value: string }
  | { readonly tag: "Boolean"; readonly value: boolean }
  | { readonly tag: "Null"; readonly value: null }
  | { readonly tag: "Unit"; readonly value: undefined };

export const UNIT: Constant = { tag: "Unit", value: undefined };

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; pos: number } & Fields>;

export type Literal = Node<"Literal", { constant: Constant }>;
export type Ident = Node<"Ident", { name: string }>;
export type Select = Node<"Select", { qualifier: Expr; name: string }>;
export type This = Node<"This", { qualifier?: string }>;
export type Super = Node<"Super", { mixin?: string }>;
export type Apply = Node<"Apply", { fun: Expr; args: readonly Expr[] }>;
export type TypeApply = Node<"TypeApply", { fun: Expr; args: readonly TypeTree[] }>;
/** The constructors of a class; always the function of an `Apply`. */
export type New = Node<"New", { type: TypeTree }>;
export type Tuple = Node<"Tuple", { elements: readonly Expr[] }>;
/** `expanded` marks a function that was written with placeholders. */
export type Lambda = Node<"Lambda", { params: readonly Param[]; body: Expr; expanded?: boolean }>;
/** `isOperand` marks the block that a right-associative operator makes. */
export type Block = Node<"Block", { stats: readonly Statement[]; result: Expr; isOperand?: boolean }>;
export type If = Node<"If", { condition: Expr; thenBranch: Expr; elseBranch: Expr }>;
export type While = Node<"While", { condition: Expr; body: Expr; bodyFirst: boolean }>;
export type Match = Node<"Match", { selector: Expr; cases: readonly CaseDef[] }>;
/** `{ case ... }` as a function. */
export type Cases = Node<"Cases", { cases: readonly CaseDef[] }>;
export type Try = Node<"Try", { body: Expr; cases: readonly CaseDef[]; finalizer?: Expr }>;
export type Throw = Node<"Throw", { value: Expr }>;
export type Return = Node<"Return", { value: Expr }>;
/** Among arguments, this is a named argument if the method has such a parameter. */
export type Assign = Node<"Assign", { target: Expr; value: Expr }>;
export type Ascription = Node<"Ascription", { value: Expr; type: TypeTree }>;
/** `xs: _*` */
export type Splat = Node<"Splat", { value: Expr }>;
/** `f _` */
export type MethodValue = Node<"MethodValue", { method: Expr }>;
export type Interpolation = Node<"Interpolation", { id: string; parts: readonly string[]; args: readonly Expr[] }>;
/** A tree that is already typed, inside one that the typer made up. */
export type Splice = Node<"Splice", { tree: Typed }>;

export type Expr =
  | Literal
  | Ident
  | Select
  | This
  | Super
  | Apply
  | TypeApply
  | New
  | Tuple
  | Lambda
  | Block
  | If
  | While
  | Match
  | Cases
  | Try
  | Throw
  | Return
  | Assign
  | Ascription
  | Splat
  | MethodValue
  | Interpolation
  | Splice;

export interface CaseDef {
  readonly pattern: Pattern;
  readonly guard?: Expr;
  readonly body: Expr;
}

export type ExtractorPattern = Node<"Extractor", { fun: Expr; args: readonly Pattern[] }>;
export type Pattern =
  | Node<"Wildcard">
  | Node<"SequenceWildcard">
  | Node<"Bind", { name: string; pattern: Pattern }>
  | Node<"TypeTest", { type: TypeTree }>
  | Node<"Value", { value: Expr }>
  | Node<"TuplePattern", { elements: readonly Pattern[] }>
  | Node<"Alternative", { alternatives: readonly Pattern[] }>
  | ExtractorPattern;

export type TypeName = Node<"TypeName", { qualifier?: Expr; name: string }>;
export type TypeTree =
  | TypeName
  | Node<"AppliedType", { constructor: TypeTree; args: readonly TypeTree[] }>
  | Node<"FunctionType", { params: readonly TypeTree[]; result: TypeTree }>
  | Node<"TupleType", { elements: readonly TypeTree[] }>
  | Node<"ByNameType", { type: TypeTree }>
  | Node<"RepeatedType", { type: TypeTree }>
  | Node<"CompoundType", { parents: readonly TypeTree[]; refinement: readonly Statement[] }>
  | Node<"SingletonType", { path: Expr }>
  | Node<"Projection", { qualifier: TypeTree; name: string }>
  | Node<"WildcardType", { lower?: TypeTree; upper?: TypeTree }>
  /** No source text gives this: it is for a generated member whose type is that of a value. */
  | Node<"TypeOf", { value: Expr }>
  | Node<"TypeSplice", { type: Type }>;

export type Modifier =
  "abstract" | "final" | "sealed" | "implicit" | "lazy" | "override" | "private" | "protected" | "case" | "synthetic";

export interface Annotation {
  readonly name: string;
  readonly argument?: string;
}

export interface Modifiers {
  readonly flags: readonly Modifier[];
  readonly annotations: readonly Annotation[];
}

export const NO_MODIFIERS: Modifiers = { flags: [], annotations: [] };
export const SYNTHETIC: Modifiers = { flags: ["synthetic"], annotations: [] };

export interface Param {
  readonly name: string;
  readonly pos: number;
  readonly type?: TypeTree;
  readonly defaultValue?: Expr;
  readonly modifiers: Modifiers;
  /** How a class parameter is declared as a member. */
  readonly binding?: "val" | "var";
}

export interface ParamList {
  readonly params: readonly Param[];
  readonly implicit: boolean;
}

export type Variance = -1 | 0 | 1;

export interface TypeParam {
  readonly name: string;
  readonly pos: number;
  readonly variance: Variance;
  readonly typeParams: readonly TypeParam[];
  readonly lower?: TypeTree;
  readonly upper?: TypeTree;
}

export interface Parent {
  readonly type: TypeTree;
  readonly argLists: readonly (readonly Expr[])[];
}

export interface Template {
  readonly parents: readonly Parent[];
  readonly self?: Param;
  readonly body: readonly Statement[];
  /** The offset of the opening brace, or of the template's end if it has none. */
  readonly bodyStart: number;
}

type Named<Kind extends string, Fields> = Node<Kind, { modifiers: Modifiers; name: string } & Fields>;

/** `value` is "zero" for `= _`, and absent for an abstract member. */
export type ValDef = Named<"ValDef", { mutable: boolean; type?: TypeTree; value?: Expr | "zero" }>;
/** Context and view bounds are already implicit parameters. An auxiliary constructor is named `this`. */
export type DefDef = Named<
  "DefDef",
  { typeParams: readonly TypeParam[]; paramLists: readonly ParamList[]; type?: TypeTree; body?: Expr }
>;
export type ClassDef = Named<
  "ClassDef",
  {
    isTrait: boolean;
    typeParams: readonly TypeParam[];
    constructorModifiers: Modifiers;
    paramLists: readonly ParamList[];
    template: Template;
  }
>;
export type ModuleDef = Named<"ModuleDef", { template: Template; isPackageObject?: boolean }>;
export type TypeDef = Named<
  "TypeDef",
  { typeParams: readonly TypeParam[]; alias?: TypeTree; lower?: TypeTree; upper?: TypeTree }
>;
export type Definition = ValDef | DefDef | ClassDef | ModuleDef | TypeDef;

export interface ImportSelector {
  /** `_` for a wildcard. */
  readonly name: string;
  readonly rename?: string;
}

export type Import = Node<"Import", { qualifier: Expr; selectors: readonly ImportSelector[] }>;
export type PackageClause = Node<"PackageClause", { name: string }>;
export type Statement = Expr | Definition | Import | PackageClause;

export const ANONYMOUS_CLASS = "$anon";
/** The annotation on an anonymous class that a function literal was converted to. */
export const FROM_LAMBDA = "<lambda>";

export function isDefinition(stat: Statement): stat is Definition {
  return stat.kind.endsWith("Def");
}

export function isExpr(stat: Statement): stat is Expr {
  return !isDefinition(stat) && stat.kind !== "Import" && stat.kind !== "PackageClause";
}

export function ident(name: string, pos: number): Ident {
  return { kind: "Ident", name, pos };
}

export function select(qualifier: Expr, name: string, pos: number = qualifier.pos): Select {
  return { kind: "Select", qualifier, name, pos };
}

export function apply(fun: Expr, args: readonly Expr[], pos: number = fun.pos): Apply {
  return { kind: "Apply", fun, args, pos };
}

export function literal(constant: Constant, pos: number): Literal {
  return { kind: "Literal", constant, pos };
}

export function splice(tree: Typed): Splice {
  return { kind: "Splice", tree, pos: tree.pos };
}

export function typeSplice(type: Type, pos: number): TypeTree {
  return { kind: "TypeSplice", type, pos };
}

export function syntheticVal(name: string, value: Expr): ValDef {
  return { kind: "ValDef", modifiers: SYNTHETIC, name, mutable: false, value, pos: value.pos };
}

/** `scala.a.b`, whatever the user has named `scala`. */
export function rooted(path: string, pos: number): Expr {
  return path.split(".").reduce<Expr>((qualifier, name) => select(qualifier, name), ident("_root_", pos));
}

export function pathText(path: Expr): string {
  if (path.kind === "Select") return `${pathText(path.qualifier)}.${path.name}`;
  return path.kind === "Ident" ? path.name : "this";
}
