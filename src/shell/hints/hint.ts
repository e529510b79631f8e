import type { Compiler } from "../../compiler/compiler";
import { forEachTree } from "../../compiler/typer/traversal";
import type { Call, TypedStatement } from "../../compiler/typer/typed-trees";
import type { Throwable } from "../../runtime/exceptions";

/** An input that has just had its reply. Behind a real spark-shell, only the texts are known. */
export interface Situation {
  readonly input: string;
  readonly reply: string;
  /** The earlier inputs, oldest first. */
  readonly history: readonly string[];
  readonly throwable?: Throwable;
  /** The input, if it compiled. */
  readonly stats?: readonly TypedStatement[];
  readonly compiler?: Compiler;
}

/** One rule: what went wrong in the student's terms, and what to type. Nothing, where it does not apply. */
export type Hint = (situation: Situation) => string | undefined;

export function callsIn(trees: readonly TypedStatement[] = []): Call[] {
  const calls: Call[] = [];
  for (const tree of trees) forEachTree(tree, (part) => void (part.kind === "Call" && calls.push(part)));
  return calls;
}

/** The latest input that fits, cut to one line. */
export function latestInput({ history, input }: Situation, fits: (input: string) => boolean): string | undefined {
  return [...history, input].findLast(fits)?.trim().split("\n")[0];
}
