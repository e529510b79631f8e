// Scala's semicolon inference. A line end is a token only between one that can end a statement and one that can begin
// one, and not directly inside parentheses, brackets, or the pattern of a case.
import { type Token, type TokenKind, kinds } from "./tokens";

const ENDS_STATEMENT = kinds(
  "identifier int long float double char string symbol this null true false return type _ ) ] }",
);
const CANNOT_BEGIN_STATEMENT = kinds(
  "catch else extends finally forSome match with yield , . ; : = => <- <: <% >: # [ ) ] } eof",
);
const CLOSERS = new Map<TokenKind, TokenKind>([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["case", "=>"],
]);

export function isCaseDefinition(token: Token, next: Token): boolean {
  return token.kind === "case" && (next.kind === "class" || next.kind === "object");
}

/** Drops comments and trailing commas, and adds the line ends that matter. */
export function withNewlines(scanned: readonly Token[], text: string): Token[] {
  const tokens = scanned.filter((token) => token.kind !== "comment");
  const result: Token[] = [];
  const regions: TokenKind[] = [];
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    const next = tokens[index + 1];
    const enabled = regions.length === 0 || regions.at(-1) === "}";
    if (previous && enabled && ENDS_STATEMENT.has(previous.kind) && !CANNOT_BEGIN_STATEMENT.has(token.kind)) {
      const gap = text.slice(previous.end, token.start);
      if (gap.includes("\n")) {
        const start = previous.end + gap.lastIndexOf("\n") + 1;
        result.push({ kind: /\n\s*\n/.test(gap) ? "blankLine" : "newline", start, end: start, text: "" });
      }
    }
    const trailing =
      token.kind === "," && next.kind === regions.at(-1) && text.slice(token.end, next.start).includes("\n");
    if (!trailing) result.push(token);
    track(regions, token, next);
  });
  return result;
}

function track(regions: TokenKind[], token: Token, next: Token): void {
  const closer = CLOSERS.get(token.kind);
  if (closer) {
    if (!isCaseDefinition(token, next)) regions.push(closer);
  } else if (token.kind === "}") {
    regions.length = Math.max(regions.lastIndexOf("}"), 0);
  } else if (token.kind === regions.at(-1)) {
    regions.pop();
  }
}
