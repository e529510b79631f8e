// What real Scala, Java and Spark have and the signatures lack, so that it can be refused by name and not reported as the
// user's mistake. `scripts/list-real-names.ts` writes the table: for each package and class, `parents;members`.

/** The classes whose members a value gains by implicit conversion. */
export const CONVERSIONS = new Map<string, readonly string[]>([
  ...["Byte", "Short", "Char", "Int", "Long", "Float", "Double", "Boolean"].map(
    (name) => [`scala.${name}`, [`scala.runtime.Rich${name}`]] as const,
  ),
  ["java.lang.String", ["scala.collection.immutable.StringOps"]],
  ["scala.Array", ["scala.collection.mutable.ArrayOps"]],
  [
    "org.apache.spark.rdd.RDD",
    ["AsyncRDDActions", "PairRDDFunctions", "OrderedRDDFunctions", "DoubleRDDFunctions"].map(
      (name) => `org.apache.spark.rdd.${name}`,
    ),
  ],
  ["org.apache.spark.streaming.dstream.DStream", ["org.apache.spark.streaming.dstream.PairDStreamFunctions"]],
]);

/** `owner` is a package's name, or the JVM's name for a class: `scala.Predef$` for an object. */
export function hasRealMember(owner: string, name: string): boolean {
  const table = require("./real-names.json") as Record<string, string>;
  const owners = new Set([owner]);
  for (const next of owners) {
    const [parents, members] = (Object.hasOwn(table, next) ? table[next] : ";").split(";");
    if (members.split(" ").includes(name)) return true;
    for (const parent of [...parents.split(" "), ...(CONVERSIONS.get(next) ?? [])]) if (parent) owners.add(parent);
  }
  return false;
}
