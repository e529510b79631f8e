// The typer: a syntax tree and an expected type in, a typed tree out. It follows scalac's order of work, since that order
// decides which programs compile and which error comes first. Each kind of tree is typed, and then adapted to its place.
import { isAssignmentOperator } from "../syntax/names";
import type { Expr, If, Match, MethodValue, Return, Try, Tuple } from "../syntax/trees";
import { adapt, opened } from "./adapt";
import { typedApply, typedTypeApply } from "./applications";
import { typedAssign, typedAssignmentOperator } from "./assignments";
import { typedBlock } from "./blocks";
import { joinBranches } from "./branches";
import type { Context, Typer } from "./context";
import { MAX_ARITY, booleanType, functionType, nothingType, throwableType, tupleType, unitType } from "./definitions";
import { typedInterpolation } from "./interpolation";
import { etaExpand, typedCaseLambda, typedLambda } from "./lambdas";
import { typedCases } from "./patterns";
import { typedIdent, typedNew, typedSelect, typedSuper, typedThis } from "./selections";
import { shapeOf } from "./specificity";
import { baseType, classOf, widen } from "./type-maps";
import { typeText } from "./type-text";
import { resolveType, tooManyElements } from "./type-trees";
import { type Typed, errorTree, literalOf } from "./typed-trees";
import { ERROR, type Type, WILDCARD, isErroneous } from "./types";

export const typer: Typer = (cx, tree, expected, mode) => adapt(cx, typedUnadapted(cx, tree, expected), expected, mode);

function typedUnadapted(cx: Context, tree: Expr, expected: Type): Typed {
  const { pos } = tree;
  switch (tree.kind) {
    case "Splice":
      return tree.tree;
    case "Literal":
      return literalOf(tree.constant, pos);
    case "Ident":
      return typedIdent(cx, tree);
    case "Select":
      return typedSelect(cx, tree);
    case "This":
      return typedThis(cx, tree);
    case "Super":
      return typedSuper(cx, tree);
    case "New":
      return typedNew(cx, tree);
    case "Apply":
      if (tree.fun.kind === "Select" && isAssignmentOperator(tree.fun.name)) {
        return typedAssignmentOperator(cx, tree, tree.fun, expected);
      }
      return typedApply(cx, tree, expected);
    case "TypeApply":
      return typedTypeApply(cx, tree);
    case "Tuple":
      return typedTuple(cx, tree, expected);
    case "Lambda":
      return typedLambda(cx, tree, expected);
    case "Cases":
      return typedCaseLambda(cx, tree, expected);
    case "MethodValue":
      return typedMethodValue(cx, tree, expected);
    case "Block":
      return typedBlock(cx, tree, expected);
    case "If":
      return typedIf(cx, tree, expected);
    case "While": {
      const condition = cx.typed(tree.condition, booleanType());
      return { ...tree, type: unitType(), condition, body: cx.typed(tree.body, unitType()) };
    }
    case "Match":
      return typedMatch(cx, tree, expected);
    case "Try":
      return typedTry(cx, tree, expected);
    case "Throw":
      return { kind: "Throw", pos, type: nothingType(), value: cx.typed(tree.value, throwableType()) };
    case "Return":
      return typedReturn(cx, tree);
    case "Assign":
      return typedAssign(cx, tree);
    case "Ascription": {
      const type = resolveType(cx, tree.type);
      return { kind: "Retype", pos, type, value: cx.typed(tree.value, type) };
    }
    case "Interpolation":
      return typedInterpolation(cx, tree, expected);
    case "Splat":
      return cx.error(
        pos,
        "no `: _*' annotation allowed here\n(such annotations are only allowed in arguments to *-parameters)",
      );
  }
}

function typedTuple(cx: Context, { elements: trees, pos }: Tuple, expected: Type): Typed {
  if (trees.length > MAX_ARITY) return cx.error(pos, tooManyElements(trees.length));
  const cls = classOf(tupleType(trees.map(nothingType)));
  const wanted = (cls && baseType(expected, cls)?.args) ?? [];
  const elements = trees.map((tree, index) => cx.typed(tree, expected === ERROR ? ERROR : wanted[index]));
  if (elements.some((element) => element.type === ERROR)) return errorTree(pos);
  return { kind: "Tuple", pos, type: tupleType(elements.map((element) => widen(element.type))), elements };
}

function typedMethodValue(cx: Context, { method: tree, pos }: MethodValue, expected: Type): Typed {
  const method = cx.typed(tree, WILDCARD, "function");
  if (isErroneous(method.type)) return errorTree(pos);
  if (method.kind === "Overloaded") return adapt(cx, method, expected);
  if (method.kind !== "Call" || (method.symbol.kind !== "def" && !method.symbol.isByName)) {
    return cx.error(pos, `_ must follow method; cannot follow ${typeText(method.type)}`);
  }
  const { params } = shapeOf(method.type);
  if (params) return etaExpand(cx, opened(method), params.length, expected);
  const body = adapt(cx, method, WILDCARD);
  return { kind: "Lambda", pos, type: functionType([], widen(body.type)), params: [], body };
}

function typedIf(cx: Context, tree: If, expected: Type): Typed {
  const condition = cx.typed(tree.condition, booleanType());
  const written = [cx.typed(tree.thenBranch, expected), cx.typed(tree.elseBranch, expected)];
  const { type, branches } = joinBranches(cx, written, expected);
  return { kind: "If", pos: tree.pos, type, condition, thenBranch: branches[0], elseBranch: branches[1] };
}

function typedMatch(cx: Context, tree: Match, expected: Type): Typed {
  const selector = cx.typed(tree.selector);
  const input = cx.temporary(isErroneous(selector.type) ? ERROR : widen(selector.type));
  return { kind: "Match", pos: tree.pos, input, selector, ...typedCases(cx, tree.cases, input, expected) };
}

function typedTry(cx: Context, tree: Try, expected: Type): Typed {
  const attempted = cx.typed(tree.body, expected);
  const input = cx.temporary(throwableType(), "thrown");
  const handlers = typedCases(cx, tree.cases, input, expected).cases;
  const { type, branches } = joinBranches(cx, [attempted, ...handlers.map(({ body }) => body)], expected);
  const cases = handlers.map(({ steps }, index) => ({ steps, body: branches[index + 1] }));
  const finalizer = tree.finalizer && cx.typed(tree.finalizer, unitType());
  return { kind: "Try", pos: tree.pos, type, body: branches[0], input, cases, finalizer };
}

function typedReturn(cx: Context, { value, pos }: Return): Typed {
  const { method } = cx.settings;
  if (!method) return cx.error(pos, "return outside method definition");
  if (!method.result) return cx.error(pos, `method ${method.symbol.name} has return statement; needs result type`);
  return { kind: "Return", pos, type: nothingType(), method: method.symbol, value: cx.typed(value, method.result) };
}
