import { NoSuchElementException } from "../../../runtime/exceptions";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { javaRegex, quoteRegex } from "../../../runtime/text/java-regex";
import type { Text } from "../lang/string";

export class StringTokenizer extends ScalaObject {
  static override readonly className = "java.util.StringTokenizer";
  static readonly serializable = false;
  /** Those that are left, the next one last. */
  private readonly tokens: string[];

  constructor(text: string, delimiters: string = " \t\n\r\f", returnDelimiters: boolean = false) {
    super();
    const other = delimiters === "" ? "." : `[^${quoteRegex(delimiters)}]`;
    const matches = javaRegex(`(?s)${other}+${returnDelimiters ? "|." : ""}`).findAll(text);
    this.tokens = matches.map((match) => match.group() as string).reverse();
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementException();
    return this.tokens.pop() as string;
  }

  countTokens(): number {
    return this.tokens.length;
  }
}

export class StringJoiner extends ScalaObject {
  static override readonly className = "java.util.StringJoiner";
  private readonly elements: string[] = [];

  constructor(
    private readonly delimiter: Text,
    private readonly prefix: Text = "",
    private readonly suffix: Text = "",
  ) {
    super();
  }

  add(element: Text | null): this {
    this.elements.push(stringOf(element));
    return this;
  }

  length(): number {
    return this.toString().length;
  }

  override toString(): string {
    return this.prefix.toString() + this.elements.join(this.delimiter.toString()) + this.suffix.toString();
  }
}
