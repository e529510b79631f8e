import { stringHashCode } from "../runtime/equality";
import { IllegalArgumentException } from "../runtime/exceptions";
import { ScalaObject } from "../runtime/scala-object";
import { URISyntaxException } from "./exceptions";

const DRIVE = /^\/?[A-Za-z]:(?=\/|$)/;

/** Drops empty and `.` segments, and lets `..` cancel the name before it. A `..` with nothing to cancel stays. */
function normalize(path: string): string {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return (path.startsWith("/") ? "/" : "") + names.join("/");
}

function badSyntax(message: string): never {
  throw new IllegalArgumentException(new URISyntaxException(message));
}

/** Hadoop's `Path`: like a URI, but nothing in it is escaped, so a space or a `%` stands for itself. */
export class Path extends ScalaObject {
  static override readonly className = "org.apache.hadoop.fs.Path";
  static readonly shared = true;
  readonly path: string;

  /** An absent scheme or authority is the empty string. */
  constructor(
    readonly scheme: string,
    readonly authority: string,
    path: string,
  ) {
    super();
    this.path = normalize(path);
  }

  /** Backslashes and drive letters mean something only on Windows. */
  static parse(typed: string, windows: boolean = process.platform === "win32"): Path {
    if (typed === "") throw new IllegalArgumentException("Can not create a Path from an empty string");
    let text = windows && !/^(?!file:)[\w+.-]{2,}:/.test(typed) ? typed.replaceAll("\\", "/") : typed;
    if (windows && !text.startsWith("/") && DRIVE.test(text)) text = `/${text}`;
    const [, scheme, authority = "", path] = /^(?:([^/:]*):)?(?:\/\/([^/]*))?(.*)$/s.exec(text) as RegExpExecArray;
    if (scheme === undefined) return new Path("", authority, path);
    if (path !== "" && !path.startsWith("/")) badSyntax(`Relative path in absolute URI: ${text}`);
    if (path === "" && authority === "") badSyntax(`Expected scheme-specific part at index ${text.length}: ${text}`);
    if (scheme === "") badSyntax(`Expected scheme name at index 0: ${text}`);
    return new Path(scheme, authority, path);
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf("/") + 1);
  }

  get names(): string[] {
    return this.path.split("/").filter((name) => name !== "");
  }

  /** Undefined at the root. */
  get parent(): Path | undefined {
    if (this.path === "/" || this.path === "") return undefined;
    return this.withPath(this.path.slice(0, this.path.lastIndexOf("/") + 1));
  }

  isAbsolute(): boolean {
    return this.path.startsWith("/");
  }

  withPath(path: string): Path {
    return new Path(this.scheme, this.authority, path);
  }

  /** `relative` is taken as names alone, so it may hold a colon. */
  child(relative: string): Path {
    const bare = this.path === "" && this.authority === "";
    return this.withPath(bare ? relative : `${this.path}/${relative}`);
  }

  resolve(other: Path): Path {
    if (other.scheme !== "") return other;
    if (other.authority !== "") return new Path(this.scheme, other.authority, other.path);
    return other.isAbsolute() ? this.withPath(other.path) : this.child(other.path);
  }

  /** Whether `other` is this path or lies under it. */
  contains(other: Path): boolean {
    const folder = this.path.endsWith("/") ? this.path : `${this.path}/`;
    return this.scheme === other.scheme && this.authority === other.authority && `${other.path}/`.startsWith(folder);
  }

  /** The URI of the file system: `hdfs://namenode:8020`, `file:///`. */
  root(): string {
    return `${this.scheme}://${this.authority || "/"}`;
  }

  compareTo(that: Path): number {
    return Number(this.toString() > that.toString()) - Number(this.toString() < that.toString());
  }

  override equals(that: unknown): boolean {
    return that instanceof Path && that.toString() === this.toString();
  }

  override hashCode(): number {
    return stringHashCode(this.toString());
  }

  override toString(): string {
    return (this.scheme && `${this.scheme}:`) + (this.authority && `//${this.authority}`) + this.path;
  }
}
