// Misspelt members, values and functions. Spark suggests columns itself, in a list that is easy to overlook.
import { membersAfter, namesInScope } from "../names-in-reach";
import { nearestName } from "../spelling";
import type { Hint } from "./hint";

/** Where the shell's usual imports lack a name that every course uses. */
const IMPORTS = new Map(
  Object.entries({
    "scala.collection.mutable": "ArrayBuffer ListBuffer HashMap HashSet",
    "scala.util": "Try Success Failure Random",
    "scala.io": "Source",
    "org.apache.spark": "SparkConf SparkContext HashPartitioner RangePartitioner",
    "org.apache.spark.rdd": "RDD",
    "org.apache.spark.storage": "StorageLevel",
    "org.apache.spark.sql": "Row DataFrame Dataset SparkSession SaveMode",
    "org.apache.spark.sql.expressions": "Window",
    "org.apache.spark.sql.types": "StructType StructField StringType IntegerType LongType DoubleType",
    "org.apache.spark.streaming": "StreamingContext Seconds",
  }).flatMap(([home, names]) => names.split(" ").map((name) => [name, home])),
);

export const misspeltMember: Hint = ({ input, reply, compiler }) => {
  const [, name] = /error: value (\w+) is not a member of/.exec(reply) ?? [];
  const at = name ? input.search(new RegExp(`(?<=\\.)${name}\\b`)) : -1;
  const nearest = compiler && at > 0 && nearestName(name, membersAfter(compiler, input.slice(0, at)));
  return nearest && nearest !== name ? `did you mean ${nearest}?` : undefined;
};

export const unknownName: Hint = ({ reply, compiler }) => {
  const [, name] = /error: not found: (?:value|type) (\w+)$/m.exec(reply) ?? [];
  if (!name) return undefined;
  if (IMPORTS.has(name)) return `${name} needs an import: import ${IMPORTS.get(name)}.${name}`;
  if (["exit", "quit", "help"].includes(name)) {
    return `shell commands start with a colon: ${name === "help" ? ":help" : ":quit"}`;
  }
  const nearest = compiler && name.length > 2 ? nearestName(name, namesInScope(compiler.context())) : undefined;
  return nearest && nearest !== name ? `did you mean ${nearest}?` : undefined;
};

export const misspeltColumn: Hint = ({ reply }) => {
  const [, name, offered] =
    /with name (\S+) cannot be resolved\. Did you mean one of the following\? \[(.*?)\]/.exec(reply) ?? [];
  const bare = (quoted: string): string => quoted.replace(/.*`\.`|`/g, "");
  const nearest = name && nearestName(bare(name), offered.split(", ").map(bare));
  return nearest ? `there is no column ${bare(name)}. Did you mean ${nearest}?` : undefined;
};

export const misspeltFunction: Hint = ({ reply, compiler }) => {
  const [, name] = /\[UNRESOLVED_ROUTINE\] Cannot resolve function `(\w+)`/.exec(reply) ?? [];
  const nearest = name && compiler && nearestName(name, membersAfter(compiler, "org.apache.spark.sql.functions."));
  return nearest && nearest !== name ? `there is no SQL function ${name}. Did you mean ${nearest}?` : undefined;
};
