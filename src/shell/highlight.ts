import { scan } from "../compiler/syntax/scanner";
import { KEYWORDS, type Token } from "../compiler/syntax/tokens";

export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly kind: "keyword" | "string" | "number" | "literal" | "comment" | "type";
}

function kindOf({ kind, text }: Token): Highlight["kind"] | undefined {
  if (kind === "comment") return kind;
  if (["string", "stringPart", "interpolator", "char", "symbol"].includes(kind)) return "string";
  if (["int", "long", "float", "double"].includes(kind)) return "number";
  if (["true", "false", "null"].includes(kind)) return "literal";
  if (kind === "identifier") return /^\p{Lu}/u.test(text) ? "type" : undefined;
  return /^[a-z]/.test(kind) && KEYWORDS.some((keyword) => keyword === kind) ? "keyword" : undefined;
}

/** The parts of a text that get a colour, in order. The text may be unfinished or wrong. */
export function highlight(text: string): Highlight[] {
  return scan(text).tokens.flatMap((token) => {
    const kind = kindOf(token);
    return kind ? [{ start: token.start, end: token.end, kind }] : [];
  });
}
