// How the shell prints a result: `ScalaRunTime.stringOf`. Unlike `toString` it looks inside arrays, and it quotes the
// strings whose edges could not otherwise be seen. It recurses through arrays, Scala's collections and tuples only.
import { productElements } from "../product";
import { stringOf } from "../reflection";
import { JAVA_WHITESPACE } from "../text/regex-classes";
import { Tuple, type Tuple2 } from "../tuples";
import { type Elements, Iterable, iteratorOver } from "./iterable";
import { sliced } from "./iterators";
import { ScalaMap } from "./map";

const MAX_ELEMENTS = 1000;

const WHITESPACE = new RegExp(`[${JAVA_WHITESPACE}]`);

export function replStringOf(value: unknown): string {
  if (typeof value === "string") return needsQuotes(value) ? `"${value}"` : value;
  if (Array.isArray(value)) return listing("Array", value, replStringOf);
  if (value instanceof Tuple) {
    const elements = productElements(value).map(replStringOf);
    return elements.length === 1 ? `(${elements[0]},)` : `(${elements.join(",")})`;
  }
  if (!(value instanceof Iterable) || value.printsItself()) return stringOf(value);
  if (value instanceof ScalaMap) return listing(value.stringPrefix(), value, entryString);
  return listing(value.stringPrefix(), value, replStringOf);
}

function needsQuotes(text: string): boolean {
  return text === "" || WHITESPACE.test(text[0] + text[text.length - 1]);
}

function entryString(entry: Tuple2): string {
  return `${replStringOf(entry._1)} -> ${replStringOf(entry._2)}`;
}

function listing<A>(prefix: string, source: Elements<A>, show: (element: A) => string): string {
  const shown = sliced(iteratorOver(source), 0, MAX_ELEMENTS).asArray();
  return `${prefix}(${shown.map(show).join(", ")})`;
}
