import type { InputStream } from "../java/io/input-streams";
import type { OutputStream } from "../java/io/output-streams";

export const IOUtils$ = {
  copyBytes(input: InputStream, output: OutputStream, how: unknown, close: boolean = typeof how !== "number"): void {
    input.transferTo(output);
    if (!close) return;
    output.close();
    input.close();
  },
  closeStream: (stream: { close(): void } | null) => stream?.close(),
};
