// To say why a paste is incomplete, spark-shell compiles it inside an object, and that wrapper shows in the errors.
import type { Diagnostic } from "../compiler/diagnostic";
import { parse } from "../compiler/syntax/parser";
import type { Failure } from "./failure";
import { compileFailure } from "./interpreter";
import type { Source } from "./source";

export const INCOMPLETE = "The pasted code is incomplete!";
const OPENING = "object pasted {\n";
const OUTSIDE_ANY_CLASS = /\n(?=[\w"])(?!(?:abstract|case|class|final|import|object|sealed|trait)\b)/g;

/** scalac supplies a missing brace by indentation. It closes the wrapper at once, which leaves the paste outside it. */
function missingBrace(text: string): Diagnostic[] {
  const strays = [...text.matchAll(OUTSIDE_ANY_CLASS)]
    .map(({ index }) => index + 1)
    .filter((pos) => pos > OPENING.length);
  return [
    { pos: OPENING.length, message: "Missing closing brace `}' assumed here" },
    ...strays.map((pos) => ({ pos, message: "expected class or object definition" })),
  ];
}

export function incompletePaste(pasted: Source): Failure {
  const source = { ...pasted, text: `${OPENING}${pasted.text}\n}` };
  const { errors, unfinished } = parse(source.text);
  const lacksBrace = unfinished?.message.startsWith("'}' expected");
  const problems = lacksBrace ? missingBrace(source.text) : unfinished ? [unfinished] : errors.slice(0, 1);
  const failure = compileFailure(source, problems, 0, "syntax-error");
  return { ...failure, text: `${INCOMPLETE}\n\n${failure.text}` };
}
