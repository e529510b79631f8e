import { stringHashCode } from "../../../runtime/equality";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { compareStrings } from "../../../runtime/ordering";
import { ScalaObject } from "../../../runtime/scala-object";
import { SEPARATOR } from "../../../storage/local/files";
import { File, absoluteOf, namesOf, parentOf, rootOf, tidyPath } from "../io/file";

export function pathOf(first: Path | string, more: readonly string[] = []): Path {
  return new Path([first.toString(), ...more].filter(Boolean).join(SEPARATOR));
}

function optionalPath(text: string | null | undefined): Path | null {
  return text ? new Path(text) : null;
}

export class Path extends ScalaObject {
  static override readonly className = "java.nio.file.Path";
  static readonly serializable = false;
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = tidyPath(text);
  }

  private get names(): string[] {
    return namesOf(this.text);
  }

  getFileName(): Path | null {
    return this.text === "" ? this : optionalPath(this.names.at(-1));
  }

  getParent(): Path | null {
    return optionalPath(parentOf(this.text));
  }

  getRoot(): Path | null {
    return optionalPath(rootOf(this.text));
  }

  getNameCount(): number {
    return this.text === "" ? 1 : this.names.length;
  }

  getName(index: number): Path {
    return this.subpath(index, index + 1);
  }

  subpath(begin: number, end: number): Path {
    if (begin < 0 || begin >= end || end > this.getNameCount()) throw new IllegalArgumentException();
    return pathOf("", this.names.slice(begin, end));
  }

  isAbsolute(): boolean {
    return rootOf(this.text) !== "";
  }

  startsWith(other: Path | string): boolean {
    const prefix = pathOf(other);
    return prefix.equals(pathOf(rootOf(this.text), this.names.slice(0, prefix.getNameCount())));
  }

  endsWith(other: Path | string): boolean {
    const suffix = pathOf(other);
    return suffix.equals(suffix.isAbsolute() ? this : pathOf("", this.names.slice(-suffix.getNameCount())));
  }

  resolve(other: Path | string): Path {
    const path = pathOf(other);
    return path.isAbsolute() ? path : pathOf(this, [path.text]);
  }

  resolveSibling(other: Path | string): Path {
    return pathOf(this.getParent() ?? "").resolve(other);
  }

  relativize(other: Path): Path {
    if (this.isAbsolute() !== other.isAbsolute()) {
      throw new IllegalArgumentException("'other' is different type of Path");
    }
    const [from, to] = [this.normalize().names, other.normalize().names];
    let common = 0;
    while (common < from.length && from[common] === to[common]) common++;
    return pathOf("", [...from.slice(common).fill(".."), ...to.slice(common)]);
  }

  normalize(): Path {
    const kept: string[] = [];
    for (const name of this.names) {
      const goesUp = name === ".." && (kept.length > 0 ? kept.at(-1) !== ".." : this.isAbsolute());
      if (goesUp) kept.pop();
      else if (name !== ".") kept.push(name);
    }
    return pathOf(rootOf(this.text), kept);
  }

  toAbsolutePath(): Path {
    return new Path(absoluteOf(this.text));
  }

  toFile(): File {
    return new File(this.text);
  }

  compareTo(that: Path): number {
    return compareStrings(this.text, that.text);
  }

  override equals(that: unknown): boolean {
    return that instanceof Path && that.text === this.text;
  }

  override hashCode(): number {
    return stringHashCode(this.text);
  }

  override toString(): string {
    return this.text;
  }
}
