// gzip and deflate, a chunk at a time. Node's public interface is either asynchronous or all in memory, so this drives
// the native handle of a zlib stream directly, as Node's own `gunzipSync` does.
import * as zlib from "node:zlib";
import { EOFException, ZipException } from "../exceptions";
import type { OutputStream } from "../file-system";

const CHUNK_SIZE = 64 * 1024;
const { Z_NO_FLUSH, Z_FINISH, Z_BUF_ERROR } = zlib.constants;

interface NativeStream {
  readonly _handle: {
    onerror(message: string, errno: number): void;
    writeSync(flush: number, ...inputThenOutput: [Uint8Array, number, number, Uint8Array, number, number]): void;
  };
  /** After each write: the room left in the output, and the input left unread. */
  readonly _writeState: Uint32Array;
}

function* pump(stream: zlib.Zlib, input: Uint8Array, flush: number): Generator<Uint8Array> {
  const { _handle: handle, _writeState: state } = stream as unknown as NativeStream;
  let failure: unknown;
  handle.onerror = (message, errno) => {
    failure = errno === Z_BUF_ERROR ? new EOFException("Unexpected end of input stream") : new ZipException(message);
  };
  for (let unread = input.length, room = 0; room === 0;) {
    const output = Buffer.allocUnsafe(CHUNK_SIZE);
    handle.writeSync(flush, input, input.length - unread, unread, output, 0, CHUNK_SIZE);
    if (failure) throw failure;
    [room, unread] = state;
    if (room < CHUNK_SIZE) yield output.subarray(0, CHUNK_SIZE - room);
  }
}

export function* inflate(chunks: Iterable<Uint8Array>, format: "gzip" | "deflate"): Generator<Uint8Array> {
  const stream = format === "gzip" ? zlib.createGunzip() : zlib.createInflate();
  for (const chunk of chunks) yield* pump(stream, chunk, Z_NO_FLUSH);
  yield* pump(stream, new Uint8Array(), Z_FINISH);
  stream.close();
}

export function deflating(output: OutputStream, format: "gzip" | "deflate"): OutputStream {
  const stream = format === "gzip" ? zlib.createGzip() : zlib.createDeflate();
  const send = (bytes: Uint8Array, flush: number): void => {
    for (const chunk of pump(stream, bytes, flush)) output.write(chunk);
  };
  return {
    write: (bytes) => send(bytes, Z_NO_FLUSH),
    flush: () => output.flush(),
    close() {
      send(new Uint8Array(), Z_FINISH);
      stream.close();
      output.close();
    },
  };
}
