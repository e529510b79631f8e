import type { Diagnostic } from "../diagnostic";
import { DefinitionParser, type Span } from "./definition-parser";
import { ParseAbandoned } from "./token-reader";
import type { Statement } from "./trees";

export interface Parse {
  readonly stats: readonly Statement[];
  readonly spans: ReadonlyMap<Statement, Span>;
  readonly errors: readonly Diagnostic[];
  /** What is missing, if the text has no error but stops short. */
  readonly unfinished?: Diagnostic;
}

export function parse(text: string): Parse {
  const parser = new DefinitionParser(text);
  let stats: Statement[] = [];
  try {
    stats = parser.topLevel();
  } catch (thrown) {
    if (!(thrown instanceof ParseAbandoned)) throw thrown;
  }
  const errors = parser.errors.sort((a, b) => a.pos - b.pos);
  return { stats, spans: parser.spans, errors, unfinished: errors.length === 0 ? parser.unfinished : undefined };
}
