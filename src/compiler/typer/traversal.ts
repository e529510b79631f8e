import type { Argument, Case, Parameter, TypedStatement } from "./typed-trees";

function inArgument(arg: Argument): readonly TypedStatement[] {
  if (arg.kind === "Default") return [];
  if (arg.kind === "Repeated") return arg.elements;
  return [arg.kind === "Spread" ? arg.sequence : arg];
}

function inCases(cases: readonly Case[]): TypedStatement[] {
  return cases.flatMap(({ steps, body }) => [
    ...steps.map((step) => (step.kind === "Test" ? step.condition : step)),
    body,
  ]);
}

function inParameters(params: readonly Parameter[]): (TypedStatement | undefined)[] {
  return params.map((param) => param.defaultValue);
}

function parts(tree: TypedStatement): readonly (TypedStatement | undefined)[] {
  switch (tree.kind) {
    case "Call":
      return [tree.receiver, ...tree.args.flatMap(inArgument)];
    case "Lambda":
      return [tree.body];
    case "Block":
      return [...tree.stats, tree.result];
    case "If":
      return [tree.condition, tree.thenBranch, tree.elseBranch];
    case "Match":
      return [tree.selector, ...inCases(tree.cases)];
    case "Try":
      return [tree.body, ...inCases(tree.cases), tree.finalizer];
    case "PartialLambda":
      return inCases(tree.cases);
    case "Assign":
      return [tree.target, tree.value];
    case "While":
      return [tree.condition, tree.body];
    case "Tuple":
      return tree.elements;
    case "Concat":
      return tree.parts;
    case "Format":
      return tree.args;
    case "TypeTag":
      return [...tree.args, ...(tree.fields ?? []).map(([, tag]) => tag), tree.construct];
    case "DefDef":
      return [...inParameters(tree.params), tree.selfCall, tree.body];
    case "ClassDef":
      return [...inParameters(tree.params), tree.superCall, ...tree.body];
    default:
      return "value" in tree ? [tree.value] : [];
  }
}

export function childrenOf(tree: TypedStatement): TypedStatement[] {
  return parts(tree).filter((part) => part !== undefined);
}

export function forEachTree(tree: TypedStatement, visit: (tree: TypedStatement) => void): void {
  visit(tree);
  for (const child of childrenOf(tree)) forEachTree(child, visit);
}
