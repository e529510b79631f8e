import type { OutputStream } from "../file-system";

const PIECE_LENGTH = 32 * 1024;

/** Writes text as UTF-8, encoding many short writes at once. */
export class TextWriter {
  private held = "";

  constructor(private readonly output: OutputStream) {}

  write(text: string): void {
    this.held += text;
    if (this.held.length >= PIECE_LENGTH) this.encode();
  }

  close(): void {
    this.encode();
    this.output.close();
  }

  private encode(): void {
    this.output.write(Buffer.from(this.held));
    this.held = "";
  }
}
