// Writes src/library/real-names.json: what real Spark's packages and classes have beyond our signatures. Run it after
// declaring new classes, with Java 17 and Spark 3.5: SPARK_HOME=... npm run real-names
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraryOwners } from "../src/compiler/library-classes";
import type { ClassSymbol } from "../src/compiler/typer/symbols";
import { library } from "../src/library/linker";
import { CONVERSIONS } from "../src/library/real-members";

const { SPARK_HOME } = process.env;
if (!SPARK_HOME) throw new Error("SPARK_HOME must name an installation of Spark 3.5");

const owners = libraryOwners(library);

const declared = new Map(
  owners.map((cls) => [cls.kind === "package" ? cls.fullName : cls.jvmName, cls.declarations.names()]),
);

/** The names from the root down to `cls`, with a `$` after each that is a package or an object. */
function pathOf(cls: ClassSymbol): string[] {
  return cls.owner ? [...pathOf(cls.owner as ClassSymbol), cls.name + (cls.isSingleton ? "$" : "")] : [];
}

const converted = [...CONVERSIONS.values()].flat().map((name) => name.replaceAll(".", "$\t"));
const wanted = [...owners.map((cls) => pathOf(cls).join("\t")), ...converted];
const runner = ["-cp", join(SPARK_HOME, "jars", "*"), "scala.tools.nsc.MainGenericRunner", "-usejavacp", "-nc"];
const listing = execFileSync("java", [...runner, join(__dirname, "list-real-names.scala")], {
  // The compiler takes the folders in its working folder for packages.
  cwd: join(SPARK_HOME, "jars"),
  input: `${wanted.join("\n")}\n`,
  encoding: "utf8",
  maxBuffer: Infinity,
  stdio: ["pipe", "pipe", "inherit"],
});

const entries = listing
  .split("\n")
  .filter(Boolean)
  .sort()
  .map((line) => {
    const [owner, parents, members] = line.split("\t");
    const lacking = members.split(" ").filter((name) => !declared.get(owner)?.includes(name));
    const ancestors = parents.split(" ").filter((parent) => parent !== "java.lang.Object");
    return [owner, `${ancestors.join(" ")};${lacking.join(" ")}`];
  })
  .filter(([, entry]) => entry !== ";");
writeFileSync(
  join(__dirname, "../src/library/real-names.json"),
  `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
);
