import { type BoxedByte, BoxedChar } from "../../../runtime/boxes";
import { END, Iterator, nextOnEmpty, pullIterator } from "../../../runtime/collection/iterator";
import { UnsupportedOperationException } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { File } from "../../java/io/file";
import { FileInputStream, type InputStream } from "../../java/io/input-streams";
import { BufferedReader, InputStreamReader, type Reader, StringReader } from "../../java/io/readers";
import { standardInput } from "../../java/io/standard-streams";
import { bytesOf, textOf } from "../../java/lang/primitive-arrays";
import {
  type Charset,
  Charset$,
  type CodingErrorAction,
  type MalformedAction,
  StandardCharsets$,
} from "../../java/nio/charset";

export class Codec extends ScalaObject {
  static override readonly className = "scala.io.Codec";
  static readonly serializable = false;
  onMalformed: MalformedAction = "REPORT";

  constructor(readonly charSet: Charset) {
    super();
  }

  name(): string {
    return this.charSet.name();
  }

  onMalformedInput(action: CodingErrorAction): this {
    this.onMalformed = action.name();
    return this;
  }

  /** Every character that the supported charsets decode can be mapped. */
  onUnmappableCharacter(): this {
    return this;
  }

  override toString(): string {
    return this.name();
  }
}

export const Codec$ = {
  get ISO8859(): Codec {
    return new Codec(StandardCharsets$.ISO_8859_1);
  },
  get UTF8(): Codec {
    return Codec$.default();
  },
  get fallbackSystemCodec(): Codec {
    return Codec$.default();
  },
  default: (): Codec => new Codec(StandardCharsets$.UTF_8),
  apply: (charset: Charset | string): Codec =>
    new Codec(typeof charset === "string" ? Charset$.forName(charset) : charset),
};

export class Source extends Iterator<BoxedChar> {
  static override readonly className: string = "scala.io.Source";

  constructor(
    protected readonly reader: Reader,
    private readonly reopen?: () => Source,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.reader.ready();
  }

  next(): BoxedChar {
    return this.hasNext() ? new BoxedChar(this.reader.read()) : nextOnEmpty();
  }

  getLines(): Iterator<string> {
    return pullIterator(() => this.reader.readLine() ?? END);
  }

  reset(): Source {
    if (!this.reopen) throw new UnsupportedOperationException("Source's reset() method was not set.");
    return this.reopen();
  }

  close(): void {}
}

export class BufferedSource extends Source {
  static override readonly className = "scala.io.BufferedSource";

  constructor(
    private readonly stream: InputStream,
    readonly codec: Codec,
    reopen?: () => Source,
  ) {
    super(new InputStreamReader(stream, codec.charSet, codec.onMalformed), reopen);
  }

  bufferedReader(): BufferedReader {
    return new BufferedReader(this.reader);
  }

  override close(): void {
    this.stream.close();
  }
}

function codecOf(codec: Codec | string): Codec {
  return typeof codec === "string" ? Codec$.apply(codec) : codec;
}

export const Source$ = {
  stdin: (): BufferedSource => new BufferedSource(standardInput(), Codec$.default()),
  fromFile: (file: File | string, codec: Codec | string): BufferedSource =>
    new BufferedSource(new FileInputStream(new File(file.toString())), codecOf(codec), () =>
      Source$.fromFile(file, codec),
    ),
  fromInputStream: (stream: InputStream, codec: Codec | string): BufferedSource =>
    new BufferedSource(stream, codecOf(codec)),
  fromBytes: (bytes: BoxedByte[], codec: Codec | string): Source =>
    Source$.fromString(codecOf(codec).charSet.decode(bytesOf(bytes))),
  fromString: (text: string): Source => new Source(new StringReader(text), () => Source$.fromString(text)),
  fromChars: (chars: BoxedChar[]): Source => Source$.fromString(textOf(chars)),
};
