import type { Hint } from "./hint";

const PAIR_OPERATION =
  /ByKey|^(?:mapValues|flatMapValues|keys|values|lookup|cogroup|groupWith|partitionBy|collectAsMap|mapWithState)$|[jJ]oin$/;

/** The types inside `(A, (B, C), D)`, or the one type that is not a tuple. */
function elementsOf(type: string): string[] {
  if (!type.startsWith("(")) return [type];
  const elements = [""];
  let depth = 0;
  for (const char of type.slice(1, -1)) {
    depth += "([".includes(char) ? 1 : ")]".includes(char) ? -1 : 0;
    if (char === "," && depth === 0) elements.push("");
    else elements[elements.length - 1] += char;
  }
  return elements;
}

export const notPairs: Hint = ({ reply }) => {
  const [, operation, holder, type] =
    /value (\w+) is not a member of org\.apache\.spark\.[\w.]*?(RDD|DStream)\[(.*)\]$/m.exec(reply) ?? [];
  if (!operation || !PAIR_OPERATION.test(operation)) return undefined;
  const names = elementsOf(type).map((_, index) => String.fromCharCode("a".charCodeAt(0) + index));
  if (names.length === 2) return undefined;
  const lead = `${operation} needs (key, value) pairs, and this ${holder} holds`;
  if (names.length > 2) {
    const regrouped = `((${names.slice(0, -1).join(", ")}), ${names.at(-1)})`;
    return `${lead} tuples of ${names.length}.\nRegroup them first: .map { case (${names.join(", ")}) => ${regrouped} }`;
  }
  return `${lead} ${type}.\nMake pairs first: ${type.startsWith("Array[") ? ".map(f => (f(0), f(1)))" : ".map(x => (x, 1))"}`;
};
