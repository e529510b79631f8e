// The library as the compiler sees it. The build cuts the signature files into one snippet for each member, so that a
// line costs only the parsing of the members that it names.

/** Enough about an implicit to rule it out of most searches unread. Classes go by their full names. */
export interface ImplicitShape {
  /** For a conversion, the class of its parameter, or `*` if that may be any. */
  readonly from?: string;
  /**
   * The class of its result and all that this extends, unless that may be any. Each maps to the class of its first type
   * argument, where only that class will do: an `Ordering[Int]` is never an `Ordering[String]`. Otherwise it maps to `*`.
   */
  readonly to?: Readonly<Record<string, string>>;
}

export interface Outline {
  readonly kind: "class" | "object" | "package object" | "term" | "type" | "import";
  readonly name: string;
  /** A whole member, or a class or object up to its opening brace. */
  readonly text: string;
  readonly implicit?: ImplicitShape;
  readonly partial?: true;
  /** Of a class or object: the number of its body. */
  readonly body?: number;
  /** Of a top-level definition: the path of its file without the ending, and the number of that file's imports. */
  readonly file?: string;
  readonly imports?: number;
}

export interface Library {
  /** The number of each package's body, by the package's full name. Enclosing packages are listed too. */
  readonly packages: ReadonlyMap<string, number>;
  body(number: number): readonly Outline[];
  /** An export of the implementation beside a signature file. */
  link(file: string, name: string): unknown;
  /** Whether real Scala or Spark has this member, of a package or of a class by its JVM name. */
  hasRealMember(owner: string, name: string): boolean;
}
