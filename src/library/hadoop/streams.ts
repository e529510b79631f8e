import type { Long } from "../../runtime/long";
import { EOFException } from "../../storage/exceptions";
import { type Location, type OutputStream as Sink, readRange } from "../../storage/file-system";
import { DataInputStream, InputStream } from "../java/io/input-streams";
import { DataOutputStream, OutputStream } from "../java/io/output-streams";

const HDFS = "org.apache.hadoop.hdfs";
const CHECKSUMS = "org.apache.hadoop.fs.ChecksumFileSystem";

class FileInput extends InputStream {
  static override readonly className = `${CHECKSUMS}$ChecksumFSInputChecker`;
  position = 0;
  private chunks: Iterator<Uint8Array, undefined>;

  constructor(
    private readonly file: Location,
    readonly length: number,
  ) {
    super();
    this.chunks = readRange(file, 0, length);
  }

  moveTo(position: number): void {
    this.position = position;
    this.chunks = readRange(this.file, position, this.length);
  }

  protected pull(): Uint8Array {
    const chunk = this.chunks.next().value ?? new Uint8Array();
    this.position += chunk.length;
    return chunk;
  }
}

export class FSDataInputStream extends DataInputStream {
  static override readonly className = "org.apache.hadoop.fs.FSDataInputStream";

  constructor(
    private readonly file: Location,
    length: number,
    private readonly input = new FileInput(file, length),
  ) {
    super(input);
  }

  seek(position: Long): void {
    if (position < 0) throw new EOFException("Cannot seek to a negative offset");
    if (position > this.input.length) throw new EOFException("Cannot seek after EOF");
    this.discardBuffer();
    this.input.moveTo(Number(position));
  }

  getPos(): number {
    const buffered = super.available();
    return this.input.position - buffered;
  }

  override available(): number {
    return Math.min(this.input.length - this.getPos(), 2 ** 31 - 1);
  }

  override toString(): string {
    const [outer, inner] = [this, this.input].map((stream) => stream.hashCode().toString(16));
    if (this.file.path.scheme !== "file") {
      return `${HDFS}.client.HdfsDataInputStream@${outer}: ${HDFS}.DFSInputStream@${inner}{}`;
    }
    const counters = ["exceptions", "seek_operations", "bytes", "skip_operations", "skip_bytes"];
    const statistics = [
      `counters=(${counters.map((name) => `(stream_read_${name}=0)`).join(" ")})`,
      ...["gauges", "minimums", "maximums", "means"].map((name) => `${name}=()`),
    ];
    const own = `${CHECKSUMS}$FSDataBoundedInputStream@${outer}`;
    return `${own}: ${this.input}{${statistics.join(";\n")};\n}`;
  }
}

class FileOutput extends OutputStream {
  static override readonly className = `${CHECKSUMS}$ChecksumFSOutputSummer`;

  constructor(private readonly sink: Sink) {
    super();
  }

  put(bytes: Uint8Array): void {
    this.sink.write(bytes);
  }

  override flush(): void {
    this.sink.flush();
  }

  override close(): void {
    this.sink.close();
  }
}

export class FSDataOutputStream extends DataOutputStream {
  static override readonly className = "org.apache.hadoop.fs.FSDataOutputStream";

  constructor(
    sink: Sink,
    private readonly lengthBefore: number,
    private readonly isLocal: boolean,
  ) {
    super(new FileOutput(sink));
  }

  getPos(): number {
    return this.lengthBefore + this.size();
  }

  override toString(): string {
    return `FSDataOutputStream{wrappedStream=${this.isLocal ? this.target : "DFSOutputStream:block==null"}}`;
  }
}
