// What the spelling of a name decides: precedence, associativity, and whether a pattern binds it.

const OPERATOR_CODES = new Map(
  Object.entries({
    "~": "tilde",
    "=": "eq",
    "<": "less",
    ">": "greater",
    "!": "bang",
    "#": "hash",
    "%": "percent",
    "^": "up",
    "&": "amp",
    "|": "bar",
    "*": "times",
    "/": "div",
    "+": "plus",
    "-": "minus",
    ":": "colon",
    "\\": "bslash",
    "?": "qmark",
    "@": "at",
  }),
);
const BY_PRECEDENCE = ["|", "^", "&", "=!", "<>", ":", "+-", "*/%"];

export function isLetter(char: string): boolean {
  if (char < "\x80") {
    return (char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || char === "_" || char === "$";
  }
  return /[\p{L}\p{Nl}]/u.test(char);
}

export function isDigit(char: string): boolean {
  return char >= "0" && char <= "9";
}

export function isOperatorChar(char: string): boolean {
  return char < "\x80" ? OPERATOR_CODES.has(char) : /[\p{Sm}\p{So}]/u.test(char);
}

/** `+=` and its kin, but not `<=`, `>=`, `!=` or `==`. */
export function isAssignmentOperator(name: string): boolean {
  return name.endsWith("=") && isOperatorChar(name[0]) && name[0] !== "=" && !["<=", ">=", "!="].includes(name);
}

export function precedence(name: string): number {
  if (isAssignmentOperator(name)) return 0;
  if (isLetter(name[0])) return 1;
  const level = BY_PRECEDENCE.findIndex((chars) => chars.includes(name[0]));
  return 2 + (level < 0 ? BY_PRECEDENCE.length : level);
}

export function isRightAssociative(name: string): boolean {
  return name.endsWith(":");
}

export function isVariableName(name: string): boolean {
  return name[0] === "_" || name[0] !== name[0].toUpperCase();
}

/** The JVM's spelling: `+` is `$plus`. */
export function encodeName(name: string): string {
  return name.replace(/[^\w$]/g, (char) => {
    const code = OPERATOR_CODES.get(char);
    if (code) return `$${code}`;
    return isLetter(char) ? char : `$u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  });
}
