import type { Seq } from "../../runtime/collection/seq";
import { wrappedArray } from "../../runtime/collection/wrapped-array";
import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";

const ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r" };

function interleave(parts: readonly string[], args: readonly unknown[]): string {
  return parts.map((part, index) => (index < args.length ? part + stringOf(args[index]) : part)).join("");
}

export class StringContext extends ScalaObject {
  static override readonly className = "scala.StringContext";

  constructor(readonly parts: Seq<string>) {
    super();
  }

  s(args: unknown[]): string {
    const unescaped = (part: string): string =>
      part.replace(/\\([btnfr"'\\])/g, (_, char: string) => ESCAPES[char] ?? char);
    return interleave(this.parts.asArray().map(unescaped), args);
  }

  raw(args: unknown[]): string {
    return interleave(this.parts.asArray(), args);
  }
}

export const StringContext$ = { apply: (parts: string[]): StringContext => new StringContext(wrappedArray(parts)) };
