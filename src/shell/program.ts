// What a file given to `sparklab run` is: an application with a main object, or a script of statements.
import type { Parse } from "../compiler/syntax/parser";
import { type ModuleDef, type Statement, isDefinition } from "../compiler/syntax/trees";

function hasMain(stat: Statement): stat is ModuleDef {
  if (stat.kind !== "ModuleDef") return false;
  const { parents, body } = stat.template;
  const isApp = parents.some(({ type }) => type.kind === "TypeName" && type.name === "App");
  return isApp || body.some((member) => member.kind === "DefDef" && member.name === "main");
}

export function mayStandInPackage({ kind }: Statement): boolean {
  return ["ClassDef", "ModuleDef", "Import", "PackageClause"].includes(kind);
}

/** The object to start, if the file holds nothing but declarations and one of them can be started. */
export function mainObjectOf(stats: readonly Statement[], mainClass?: string): ModuleDef | undefined {
  const wanted = mainClass?.split(".").at(-1);
  return stats.every(mayStandInPackage)
    ? stats.filter(hasMain).find(({ name }) => name === (wanted ?? name))
    : undefined;
}

/**
 * A script runs one statement after another, so it may define a name again. Neighbouring methods, classes and objects
 * run together, so that they can be companions and call each other.
 */
export function stepsOf({ stats, spans }: Parse): Statement[][] {
  const steps: Statement[][] = [];
  const isDeclaration = (stat: Statement): boolean => isDefinition(stat) && stat.kind !== "ValDef";
  for (const stat of stats) {
    const step = steps.at(-1);
    const redefines = (earlier: Statement): boolean =>
      isDefinition(earlier) && isDefinition(stat) && earlier.kind === stat.kind && earlier.name === stat.name;
    const isSameStatement = step && spans.get(step[0])?.start === spans.get(stat)?.start;
    if (step && (isSameStatement || (isDeclaration(stat) && step.every(isDeclaration) && !step.some(redefines)))) {
      step.push(stat);
    } else steps.push([stat]);
  }
  return steps;
}
