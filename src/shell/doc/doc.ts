import { classNamed } from "../../compiler/typer/definitions";
import { lookUpTerm } from "../../compiler/typer/lookup";
import { isPrivate, memberNames, membersOfClass } from "../../compiler/typer/members";
import type { TermSymbol } from "../../compiler/typer/symbols";
import { ownType } from "../../compiler/typer/type-maps";
import { declarationText } from "../../compiler/typer/type-text";
import type { Compiler } from "../../compiler/compiler";
import { nearestName } from "../spelling";
import { ENTRIES, type Nature } from "./entries";

/** Where a name is looked for, in order. */
const HOMES = [
  ...["RDD", "PairRDDFunctions", "OrderedRDDFunctions", "DoubleRDDFunctions"].map(
    (name) => `org.apache.spark.rdd.${name}`,
  ),
  "org.apache.spark.SparkContext",
  ...["Dataset", "Column", "SparkSession"].map((name) => `org.apache.spark.sql.${name}`),
  "org.apache.spark.streaming.dstream.DStream",
  "scala.collection.immutable.List",
  "scala.collection.immutable.Map",
  "scala.Option",
  "java.lang.String",
  "scala.collection.immutable.StringOps",
];

const BEHAVIOUR: Record<Nature, string> = {
  source: "Lazy: nothing is read until an action runs. No shuffle.",
  narrow: "Lazy: nothing is computed until an action runs. No shuffle.",
  shuffle: "Lazy: nothing is computed until an action runs. Shuffles, and so begins a new stage.",
  action: "An action: it runs a job at once.",
  mark: "Runs no job. No shuffle.",
};

function signatures(home: string, members: readonly TermSymbol[]): string[] {
  const short = (text: string): string =>
    text
      .replace(/\b(?:[a-z]\w*\.)+(?=[A-Z])/g, "")
      .replace(/\(implicit [^)]*ClassTag[^)]*\)/, "")
      .replace(/,(?:implicit )?(?=\w+: )/g, ", ");
  return [home, ...members.map((member) => `  ${short(declarationText(member))}`)];
}

/** `name` may say whose member it is, as in `Dataset.join`. */
export function documentationOf(compiler: Compiler, qualified: string): string {
  const [name, wanted] = qualified.split(".").reverse();
  const homes = HOMES.map(classNamed).filter(
    (cls) => !wanted || !/^[A-Z]/.test(wanted) || cls.name.includes(wanted.replace("DataFrame", "Dataset")),
  );
  const found = homes.map((cls) => ({
    cls,
    members: membersOfClass(cls, name).filter((member) => !isPrivate(member)),
  }));
  const first = found.find(({ members }) => members.length > 0);
  const inScope = lookUpTerm(compiler.context(), name)?.found.filter((symbol) => !symbol.moduleClass) ?? [];
  if (!first && inScope.length > 0) return signatures(inScope[0].owner?.name ?? "defined here", inScope).join("\n");
  if (!first) {
    const nearest = nearestName(
      name,
      homes.flatMap((cls) => memberNames(ownType(cls))),
    );
    return `Nothing is called ${name}.${nearest ? ` Did you mean ${nearest}?` : ""}`;
  }
  const entry =
    HOMES.indexOf(first.cls.fullName) <= HOMES.indexOf("org.apache.spark.SparkContext") ? ENTRIES.get(name) : undefined;
  const about = entry ? ["", entry.sentence, BEHAVIOUR[entry.nature], "", `  ${entry.example}`] : [];
  return [...signatures(first.cls.name, first.members), ...about].join("\n");
}
