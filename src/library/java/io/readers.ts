// Java's character streams. A subclass supplies `pull`, which gives text a chunk at a time.
import { BoxedChar } from "../../../runtime/boxes";
import { IOException } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import type { Decoder } from "../../../storage/text/decoding";
import { type Charset, type MalformedAction, charsetOf } from "../nio/charset";
import type { File } from "./file";
import { FileInputStream, type InputStream } from "./input-streams";

const LINE_END = /[\n\r]/g;

export abstract class Reader extends ScalaObject {
  static override readonly className: string = "java.io.Reader";
  static readonly serializable = false;
  private buffer = "";
  private at = 0;
  private closed = false;

  /** The next text, which is empty only at the end. */
  protected abstract pull(): string;

  ready(): boolean {
    if (this.closed) throw new IOException("Stream closed");
    if (this.at === this.buffer.length) [this.buffer, this.at] = [this.pull(), 0];
    return this.buffer !== "";
  }

  /** Up to `limit` of the next characters, and none only at the end. */
  takeChunk(limit: number = Infinity): string {
    const chunk = this.ready() ? this.buffer.slice(this.at, this.at + limit) : "";
    this.at += chunk.length;
    return chunk;
  }

  takeRest(): string {
    let text = "";
    while (this.ready()) text += this.takeChunk();
    return text;
  }

  read(target?: BoxedChar[], offset: number = 0, length?: number): number {
    if (!this.ready()) return -1;
    if (!target) return this.buffer.charCodeAt(this.at++);
    const text = this.takeChunk(length ?? target.length);
    for (let i = 0; i < text.length; i++) target[offset + i] = new BoxedChar(text.charCodeAt(i));
    return text.length;
  }

  /** Null at the end. */
  readLine(): string | null {
    if (!this.ready()) return null;
    let line = "";
    do {
      LINE_END.lastIndex = this.at;
      if (LINE_END.test(this.buffer)) {
        line += this.takeChunk(LINE_END.lastIndex - 1 - this.at);
        if (this.buffer[this.at++] === "\r" && this.ready() && this.buffer[this.at] === "\n") this.at++;
        return line;
      }
      line += this.takeChunk();
    } while (this.ready());
    return line;
  }

  close(): void {
    this.closed = true;
  }
}

export const Console$ = {};

export class StringReader extends Reader {
  static override readonly className = "java.io.StringReader";

  constructor(private unread: string) {
    super();
  }

  protected pull(): string {
    const text = this.unread;
    this.unread = "";
    return text;
  }
}

export class InputStreamReader extends Reader {
  static override readonly className: string = "java.io.InputStreamReader";
  private decoder: Decoder | undefined;

  constructor(
    private readonly source: InputStream,
    charset?: Charset | string,
    onMalformed: MalformedAction = "REPLACE",
  ) {
    super();
    this.decoder = charsetOf(charset).decoder(onMalformed);
  }

  protected pull(): string {
    let text = "";
    while (text === "" && this.decoder) {
      const bytes = this.source.takeChunk();
      text = bytes.length > 0 ? this.decoder.decode(bytes) : this.decoder.finish();
      if (bytes.length === 0) this.decoder = undefined;
    }
    return text;
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}

export class FileReader extends InputStreamReader {
  static override readonly className = "java.io.FileReader";

  constructor(file: File | string, charset?: Charset) {
    super(new FileInputStream(file), charset);
  }
}

export class BufferedReader extends Reader {
  static override readonly className = "java.io.BufferedReader";

  constructor(private readonly source: Reader) {
    super();
  }

  protected pull(): string {
    return this.source.takeChunk();
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}
