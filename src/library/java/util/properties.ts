import { BoxedChar } from "../../../runtime/boxes";
import { stringOfChars } from "../../../runtime/collection/strings";
import { NullPointerException } from "../../../runtime/exceptions";
import type { InputStream } from "../io/input-streams";
import type { Reader } from "../io/readers";
import type { JavaIterator, JavaSet } from "./adapters/collection";
import { HashedContents } from "./adapters/hashed";
import { JavaMap } from "./adapters/map";
import { HashSet } from "./hashed";

const ESCAPES = new Map(Object.entries({ t: "\t", n: "\n", r: "\r", f: "\f" }));

/** A comment, or a line together with the lines that a backslash joins to it. */
const LOGICAL_LINE = /[ \t\f]*(?:[#!][^\r\n]*|((?:\\\r\n|\\[^]|[^\\\r\n])+))/g;
const KEY_AND_VALUE = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s;

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES.get(escape) ?? escape),
  );
}

export class Properties extends JavaMap {
  static override readonly className = "java.util.Properties";

  constructor(private readonly defaults?: Properties) {
    super(new HashedContents());
  }

  override put(key: unknown, value: unknown): unknown {
    if (key === null || value === null) throw new NullPointerException();
    return super.put(key, value);
  }

  getProperty(key: string, fallback: string | null = null): string | null {
    const value = this.get(key);
    return typeof value === "string" ? value : (this.defaults?.getProperty(key) ?? fallback);
  }

  stringPropertyNames(): JavaSet {
    const names = new HashSet(this.defaults?.stringPropertyNames());
    for (const { _1: key, _2: value } of this.contents.asArray()) {
      if (typeof key === "string" && typeof value === "string") names.add(key);
    }
    return names;
  }

  keys(): JavaIterator {
    return this.keySet().iterator();
  }

  load(reader: Reader): void {
    this.parse(reader.takeRest());
  }

  /** Bytes are ISO 8859-1. */
  loadBytes(stream: InputStream): void {
    this.parse(stringOfChars(stream.readAllBytes().map((byte) => new BoxedChar(byte.value & 0xff))));
  }

  private parse(text: string): void {
    for (const [, line] of text.matchAll(LOGICAL_LINE)) {
      if (!line?.trim()) continue;
      const [, key, value] = KEY_AND_VALUE.exec(line.replace(/\\(?:\r\n?|\n)[ \t\f]*/g, "")) as RegExpExecArray;
      this.put(unescaped(key), unescaped(value));
    }
  }
}
