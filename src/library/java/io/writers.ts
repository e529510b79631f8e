// Java's writers. A subclass supplies `put`, which takes text.
import type { BoxedChar } from "../../../runtime/boxes";
import { IOException } from "../../../runtime/exceptions";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { textOf } from "../lang/primitive-arrays";
import { type Text, formatText } from "../lang/string";
import { type Charset, charsetOf } from "../nio/charset";
import type { Locale } from "../util/locale";
import type { File } from "./file";
import { BUFFER_SIZE, FileOutputStream, OutputStream } from "./output-streams";

export abstract class Writer extends ScalaObject {
  static override readonly className: string = "java.io.Writer";
  static readonly serializable = false;

  abstract put(text: string): void;

  write(data: string | number | BoxedChar[], offset: number = 0, length: number = Infinity): void {
    if (typeof data === "number") this.put(String.fromCharCode(data));
    else this.put(typeof data === "string" ? data.slice(offset, offset + length) : textOf(data, offset, length));
  }

  append(data: Text | number | null): this {
    this.write(typeof data === "number" ? data : stringOf(data));
    return this;
  }

  newLine(): void {
    this.put("\n");
  }

  flush(): void {}

  close(): void {}
}

export class StringWriter extends Writer {
  static override readonly className = "java.io.StringWriter";
  private text = "";

  put(text: string): void {
    this.text += text;
  }

  override toString(): string {
    return this.text;
  }
}

/** Holds text back until there is a buffer's worth. */
abstract class HoldingWriter<Target extends Writer | OutputStream> extends Writer {
  private held = "";
  private closed = false;

  constructor(protected readonly target: Target) {
    super();
  }

  protected abstract passOn(text: string): void;

  put(text: string): void {
    if (this.closed) throw new IOException("Stream closed");
    this.held += text;
    if (this.held.length > BUFFER_SIZE && !/[\ud800-\udbff]/.test(text.slice(-1))) this.release();
  }

  override flush(): void {
    this.put("");
    this.release();
    this.target.flush();
  }

  override close(): void {
    if (this.closed) return;
    this.release();
    this.closed = true;
    this.target.close();
  }

  private release(): void {
    if (this.held !== "") this.passOn(this.held);
    this.held = "";
  }
}

export class OutputStreamWriter extends HoldingWriter<OutputStream> {
  static override readonly className: string = "java.io.OutputStreamWriter";
  private charset: Charset;

  constructor(target: OutputStream, charset?: Charset | string) {
    super(target);
    this.charset = charsetOf(charset);
  }

  protected passOn(text: string): void {
    this.target.put(this.charset.encode(text));
    // Only the first bytes carry a byte-order mark.
    if (this.charset.name() === "UTF-16") this.charset = charsetOf("UTF-16BE");
  }
}

export class FileWriter extends OutputStreamWriter {
  static override readonly className = "java.io.FileWriter";

  constructor(file: File | string, option?: Charset | string | boolean, append: boolean = option === true) {
    super(new FileOutputStream(file, append), typeof option === "boolean" ? undefined : option);
  }
}

export class BufferedWriter extends HoldingWriter<Writer> {
  static override readonly className = "java.io.BufferedWriter";

  protected passOn(text: string): void {
    this.target.put(text);
  }
}

/** It never throws: a failure shows only in `checkError`. */
export class PrintWriter extends Writer {
  static override readonly className = "java.io.PrintWriter";
  private readonly target: Writer;
  private readonly autoFlush: boolean;
  private failed = false;

  constructor(target: Writer | OutputStream | File | string, option?: Charset | string | boolean) {
    super();
    this.autoFlush = option === true;
    if (target instanceof Writer) this.target = target;
    else this.target = target instanceof OutputStream ? new OutputStreamWriter(target) : new FileWriter(target, option);
  }

  put(text: string): void {
    this.quietly(() => this.target.put(text));
  }

  print(value: unknown): void {
    this.put(stringOf(value));
  }

  println(value: unknown): void {
    this.print(value);
    this.newLine();
  }

  printf(format: string, args: unknown[]): this {
    return this.printLocally(null, format, args);
  }

  printLocally(locale: Locale | null, format: string, args: unknown[]): this {
    this.put(formatText(format, args, locale));
    if (this.autoFlush) this.flush();
    return this;
  }

  checkError(): boolean {
    return this.failed;
  }

  override newLine(): void {
    super.newLine();
    if (this.autoFlush) this.flush();
  }

  override flush(): void {
    this.quietly(() => this.target.flush());
  }

  override close(): void {
    this.quietly(() => this.target.close());
  }

  private quietly(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.failed = true;
    }
  }
}

export class PrintStream extends OutputStream {
  static override readonly className = "java.io.PrintStream";
  private readonly target: OutputStream;

  constructor(target: OutputStream | File | string) {
    super();
    this.target = target instanceof OutputStream ? target : new FileOutputStream(target);
  }

  put(bytes: Uint8Array): void {
    this.target.put(bytes);
  }

  print(value: unknown): void {
    this.put(charsetOf().encode(stringOf(value)));
  }

  println(value: unknown): void {
    this.print(`${stringOf(value)}\n`);
  }

  newLine(): void {
    this.print("\n");
  }

  printf(format: string, args: unknown[]): this {
    return this.printLocally(null, format, args);
  }

  printLocally(locale: Locale | null, format: string, args: unknown[]): this {
    this.print(formatText(format, args, locale));
    return this;
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.target.close();
  }
}
