// JSON text to a tree and back. Unlike `JSON.parse`, this keeps a number's digits and the order of keys, and has
// Jackson's switches for what is not quite JSON.
import { Unsupported } from "../../../runtime/exceptions";
import { doubleToString } from "../../../runtime/number-text";

export type JsonValue = null | boolean | string | JsonNumber | JsonValue[] | JsonObject;

export class JsonNumber {
  constructor(readonly text: string) {}

  get isWhole(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  get value(): number {
    return Number(this.text.replace("INF", "Infinity"));
  }
}

/** A key may occur twice. */
export class JsonObject {
  readonly keys: string[] = [];
  readonly values: JsonValue[] = [];
}

export class MalformedJson {
  /** Where the fault is in a value of an object that is a field of the record: the record so far, with its key. */
  cutShort: JsonObject | undefined;
}

export interface JsonSyntax {
  readonly comments?: boolean;
  readonly unquotedNames?: boolean;
  readonly singleQuotes?: boolean;
  readonly leadingZeros?: boolean;
  readonly nonNumericNumbers?: boolean;
  readonly anyEscape?: boolean;
  readonly controlCharacters?: boolean;
}

export const MAX_JSON_LENGTH = 2 ** 27;
const MAX_DEPTH = 1000;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const PADDED_NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const NON_NUMBER = /(?:NaN|[+-]?Infinity|[+-]INF)\b/y;
const WORD = /[\p{L}\p{N}_$@#*+-]+/uy;
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy;
const ESCAPED = new Map(
  Object.entries({ '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);
const KEYWORDS = new Map(Object.entries({ true: true, false: false, null: null }));
const [SPACE, BACKSLASH] = [" ".charCodeAt(0), "\\".charCodeAt(0)];

function malformed(): never {
  throw new MalformedJson();
}

class JsonReader {
  private at = 0;
  /** The outermost object, while one of its fields that is itself an object is being read. */
  enclosing: JsonObject | undefined;

  constructor(
    private readonly text: string,
    private readonly syntax: JsonSyntax,
  ) {}

  /** The next character that is not blank, or the empty string at the end. */
  peek(): string {
    const { text } = this;
    do {
      while (text.charCodeAt(this.at) <= SPACE) this.at++;
    } while (this.syntax.comments && this.take(COMMENT) !== undefined);
    return text.charAt(this.at);
  }

  rest(): string {
    return this.text.slice(this.at);
  }

  value(depth: number): JsonValue {
    if (depth > MAX_DEPTH) malformed();
    const first = this.peek();
    if (this.isQuote(first)) return this.string();
    if (first === "{") return this.object(depth);
    if (first === "[") return this.array(depth);
    const { leadingZeros, nonNumericNumbers } = this.syntax;
    const number = this.take(leadingZeros ? PADDED_NUMBER : NUMBER) ?? (nonNumericNumbers && this.take(NON_NUMBER));
    if (number) return new JsonNumber(number);
    const keyword = KEYWORDS.get(this.take(WORD) ?? "");
    return keyword === undefined ? malformed() : keyword;
  }

  private isQuote(character: string): boolean {
    return character === '"' || (character === "'" && this.syntax.singleQuotes === true);
  }

  private take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private array(depth: number): JsonValue[] {
    const items: JsonValue[] = [];
    this.at++;
    if (this.accept("]")) return items;
    do items.push(this.value(depth + 1));
    while (this.accept(","));
    return this.accept("]") ? items : malformed();
  }

  private object(depth: number): JsonObject {
    const object = new JsonObject();
    this.at++;
    if (this.accept("}")) return object;
    do {
      const bare = !this.isQuote(this.peek());
      object.keys.push(bare ? (this.syntax.unquotedNames && this.take(WORD)) || malformed() : this.string());
      if (!this.accept(":")) malformed();
      if (depth === 0 && this.peek() === "{") this.enclosing = object;
      object.values.push(this.value(depth + 1));
      if (depth === 0) this.enclosing = undefined;
    } while (this.accept(","));
    return this.accept("}") ? object : malformed();
  }

  private string(): string {
    const { text } = this;
    const quote = text.charCodeAt(this.at++);
    let value = "";
    for (let copied = this.at; this.at < text.length;) {
      const code = text.charCodeAt(this.at++);
      if (code === quote) return value + text.slice(copied, this.at - 1);
      if (code < SPACE && !this.syntax.controlCharacters) break;
      if (code !== BACKSLASH) continue;
      value += text.slice(copied, this.at - 1) + this.escape();
      copied = this.at;
    }
    return malformed();
  }

  private escape(): string {
    const name = this.text.charAt(this.at++);
    if (name === "u") return String.fromCharCode(parseInt(this.take(/[\da-fA-F]{4}/y) ?? malformed(), 16));
    return ESCAPED.get(name) ?? (this.syntax.anyEscape || this.isQuote(name) ? name : malformed());
  }
}

/**
 * The first value in the text, or undefined if it is blank. As in Spark the text may go on after the value, and
 * `onRest` is then given the rest.
 */
export function parseJson(
  text: string,
  syntax: JsonSyntax = { singleQuotes: true, nonNumericNumbers: true },
  onRest?: (rest: string) => void,
): JsonValue | undefined {
  if (text.length > MAX_JSON_LENGTH) throw new Unsupported(`a JSON value of more than ${MAX_JSON_LENGTH} characters`);
  const reader = new JsonReader(text, syntax);
  try {
    const value = reader.peek() === "" ? undefined : reader.value(0);
    if (onRest && reader.peek() !== "") onRest(reader.rest());
    return value;
  } catch (thrown) {
    if (thrown instanceof MalformedJson && (reader.peek() !== "" || /:\s*$/.test(text))) {
      thrown.cutShort = reader.enclosing;
    }
    throw thrown;
  }
}

/** Gives the failure that `parseJson` throws. */
export function tryParseJson(...args: Parameters<typeof parseJson>): JsonValue | MalformedJson | undefined {
  try {
    return parseJson(...args);
  } catch (thrown) {
    if (thrown instanceof MalformedJson) return thrown;
    throw thrown;
  }
}

export function jsonString(text: string): string {
  return JSON.stringify(text).replace(/\\(?:u00[\da-f]{2}|.)/g, (escape) =>
    escape.replace(/(?<=u00)../, (hex) => hex.toUpperCase()),
  );
}

export function jsonDouble(value: number, text = doubleToString(value)): string {
  return Number.isFinite(value) ? text : `"${text}"`;
}

/** Without white space, and with numbers as Java prints them. */
export function jsonText(value: JsonValue): string {
  if (typeof value === "string") return jsonString(value);
  if (value instanceof JsonNumber) return value.isWhole ? String(BigInt(value.text)) : jsonDouble(value.value);
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (!(value instanceof JsonObject)) return String(value);
  return `{${value.keys.map((key, index) => `${jsonString(key)}:${jsonText(value.values[index])}`).join(",")}}`;
}
