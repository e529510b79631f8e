import { IOException } from "../runtime/exceptions";
import type { OutputStream } from "./file-system";

/** Gathers small writes, and hands them to `send` in pieces of about `size` bytes. */
export class BufferedOutput implements OutputStream {
  private pieces: Uint8Array[] = [];
  private held = 0;
  private closed = false;

  constructor(
    private readonly size: number,
    private readonly send: (bytes: Uint8Array) => void,
    private readonly finish?: () => void,
  ) {}

  write(bytes: Uint8Array): void {
    if (this.closed) throw new IOException("Stream closed");
    if (this.held === 0 && bytes.length >= this.size) return this.send(bytes);
    this.pieces.push(Buffer.from(bytes));
    this.held += bytes.length;
    if (this.held >= this.size) this.flush();
  }

  flush(): void {
    if (this.held === 0) return;
    this.send(Buffer.concat(this.pieces));
    this.pieces = [];
    this.held = 0;
  }

  close(): void {
    if (this.closed) return;
    this.flush();
    this.finish?.();
    this.closed = true;
  }
}
