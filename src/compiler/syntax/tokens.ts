export const KEYWORDS = [
  "abstract",
  "case",
  "catch",
  "class",
  "def",
  "do",
  "else",
  "extends",
  "false",
  "final",
  "finally",
  "for",
  "forSome",
  "if",
  "implicit",
  "import",
  "lazy",
  "match",
  "new",
  "null",
  "object",
  "override",
  "package",
  "private",
  "protected",
  "return",
  "sealed",
  "super",
  "this",
  "throw",
  "trait",
  "true",
  "try",
  "type",
  "val",
  "var",
  "while",
  "with",
  "yield",
  "_",
  ":",
  "=",
  "=>",
  "<-",
  "<:",
  "<%",
  ">:",
  "#",
  "@",
] as const;

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | "("
  | ")"
  | "["
  | "]"
  | "{"
  | "}"
  | ","
  | ";"
  | "."
  | "identifier"
  | "int"
  | "long"
  | "float"
  | "double"
  | "char"
  | "string"
  | "symbol"
  | "interpolator"
  | "stringPart"
  | "comment"
  | "newline"
  | "blankLine"
  | "eof"
  | "error";

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
  /** A name, the digits of a number, or the value of a string. */
  readonly text: string;
  readonly backquoted?: boolean;
}

export function kinds(list: string): ReadonlySet<TokenKind> {
  return new Set(list.split(" ") as TokenKind[]);
}

const DESCRIPTIONS: Partial<Record<TokenKind, string>> = {
  identifier: "identifier",
  int: "integer literal",
  long: "long literal",
  float: "float literal",
  double: "double literal",
  char: "character literal",
  string: "string literal",
  stringPart: "string literal",
  interpolator: "string literal",
  symbol: "symbol literal",
  newline: "';'",
  blankLine: "';'",
  eof: "eof",
  error: "something",
};

/** As scalac names a token in "')' expected but ']' found." */
export function describe(kind: TokenKind): string {
  return DESCRIPTIONS[kind] ?? `'${kind}'`;
}
