// SQL text to tokens. The lexer never fails: a character that begins no token is a token that no rule accepts.

export type TokenKind = "word" | "quotedName" | "string" | "number" | "symbol" | "unclosedComment" | "end";

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** What the grammar matches: a word in upper case, or a symbol. Empty for other tokens. */
  readonly key: string;
  readonly start: number;
  readonly line: number;
  readonly position: number;
}

const BLANK = /\s+|--(?:\\\n|[^\r\n])*/y;
const EXPONENT = "(?:E[+-]?\\d+)";
const FRACTION = `(?:\\d+\\.\\d*|\\.\\d+)${EXPONENT}?(?:BD|[DF])?`;
const WHOLE = `\\d+(?:[LSY]|${EXPONENT}?(?:BD|[DF])?)`;

/** The first pattern that matches wins. A name may begin with digits, so a number must not run into a letter. */
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ["string", /R'[^']*'|R"[^"]*"/iy],
  ["number", new RegExp(`(?:${FRACTION}|${WHOLE})(?!\\w)`, "iy")],
  ["word", /\w+/y],
  ["symbol", /<=>|==|<>|!=|<=|!>|>=|!<|\|\||->|=>|\/\*\+|\*\/|./suy],
];

const QUOTES = new Map<string, TokenKind>([
  ["'", "string"],
  ['"', "string"],
  ["`", "quotedName"],
]);

const SYNONYMS = new Map([
  ["==", "="],
  ["<>", "!="],
  ["!>", "<="],
  ["!<", ">="],
  ["!", "NOT"],
  ["REGEXP", "RLIKE"],
  ["TEMP", "TEMPORARY"],
]);

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function quotedEnd(text: string, start: number): number | undefined {
  const quote = text[start];
  const escape = quote === "`" ? "``" : "\\";
  for (let at = start + 1; at < text.length; at++) {
    if (text.startsWith(escape, at)) at++;
    else if (text[at] === quote) return at + 1;
  }
  return undefined;
}

/** Bracketed comments nest. */
function commentEnd(text: string, start: number): number | undefined {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text.startsWith("/*", at) && text[at + 2] !== "+") depth++;
    else if (text.startsWith("*/", at)) depth--;
    else continue;
    at++;
    if (depth === 0) return at + 1;
  }
  return undefined;
}

/** The kind of what begins at `start`, or undefined for white space and comments, and where it ends. */
function scan(text: string, start: number): [kind: TokenKind | undefined, end: number] {
  if (text.startsWith("/*", start) && text[start + 2] !== "+") {
    const end = commentEnd(text, start);
    return end === undefined ? ["unclosedComment", text.length] : [undefined, end];
  }
  const blankEnd = matchEnd(BLANK, text, start);
  if (blankEnd !== undefined) return [undefined, blankEnd];
  const quoted = QUOTES.get(text[start]);
  const closed = quoted && quotedEnd(text, start);
  if (closed) return [quoted, closed];
  for (const [kind, pattern] of PATTERNS) {
    const end = matchEnd(pattern, text, start);
    if (end !== undefined) return [kind, end];
  }
  return ["symbol", start + 1];
}

/** The last token is always the end. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let [start, line, lineStart] = [0, 1, 0];
  while (start < source.length) {
    const [kind, end] = scan(source, start);
    const text = source.slice(start, end);
    if (kind) {
      const key = kind === "word" || kind === "symbol" ? text.toUpperCase() : "";
      tokens.push({ kind, text, key: SYNONYMS.get(key) ?? key, start, line, position: start - lineStart });
    }
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      line++;
      lineStart = start + at + 1;
    }
    start = end;
  }
  tokens.push({ kind: "end", text: "", key: "", start, line, position: start - lineStart });
  return tokens;
}

const ESCAPE = /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|([01][0-7]{2})|(.))/gs;
const ESCAPED = new Map(
  Object.entries({ "0": "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a", "%": "\\%", _: "\\_" }),
);

function unescape(escape: string, short?: string, long?: string, octal?: string, single: string = ""): string {
  if (octal) return String.fromCharCode(parseInt(octal, 8));
  const hex = short ?? long;
  if (hex === undefined) return ESCAPED.get(single) ?? single;
  return parseInt(hex, 16) > 0x10ffff ? escape : String.fromCodePoint(parseInt(hex, 16));
}

/** What a name or a string stands for. */
export function valueOf({ kind, text }: Token): string {
  if (kind === "quotedName") return text.slice(1, -1).replaceAll("``", "`");
  if (kind !== "string") return text;
  return QUOTES.has(text[0]) ? text.slice(1, -1).replace(ESCAPE, unescape) : text.slice(2, -1);
}
