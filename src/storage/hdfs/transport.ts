// The asynchronous half of the WebHDFS client, which runs on a worker thread. It makes single HTTP exchanges and reports
// exactly what came of them; redirects, retries and the meaning of an answer are the other half's (`client.ts`).
//
// Operations on names go through the `webhdfs` package. Its callbacks drop the status and take `{"boolean":false}` for
// success, so the outcome is read from the request that it returns. Its streams can hang and can pass an error page off
// as data, so bytes move through `node:http`.
import type { EventEmitter } from "node:events";
import * as http from "node:http";
import * as https from "node:https";

export interface Server {
  /** `http://host:port` */
  readonly origin: string;
  /** The query parameters that say who is asking. */
  readonly credentials: Readonly<Record<string, string>>;
  readonly timeout: number;
}

export interface Response {
  readonly status: number;
  readonly location?: string;
  readonly body: Uint8Array;
}

/** No whole response came. The code is Node's: `ECONNREFUSED`, `ETIMEDOUT`... */
export interface Breakdown {
  readonly code: string;
}

export type Outcome = Response | Breakdown;
export type NameOperation = "stat" | "readdir" | "mkdir" | "rename" | "unlink" | "chmod" | "chown";

interface WebHdfsPackage {
  createClient(address: object, request: object): Record<NameOperation, (...args: unknown[]) => EventEmitter>;
}

const API_ROOT = "/webhdfs/v1";

function breakdown(error: NodeJS.ErrnoException): Breakdown {
  return { code: error.code === "ESOCKETTIMEDOUT" ? "ETIMEDOUT" : (error.code ?? "ECONNRESET") };
}

/** One request, whose body may be sent in any number of pieces. Only silence while we wait for the server times out. */
class Exchange {
  private readonly request: http.ClientRequest;
  private readonly outcome: Promise<Outcome>;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    method: string,
    url: string,
    private readonly timeout: number,
  ) {
    const headers = { "content-type": "application/octet-stream", "x-xsrf-header": "sparklab" };
    // A connection of its own: a kept one may have been closed by the server, and a write cannot be repeated.
    this.request = (url.startsWith("https:") ? https : http).request(url, { method, headers, agent: false });
    this.outcome = new Promise((settle) => {
      this.request.on("error", (error) => settle(breakdown(error)));
      this.request.on("timeout", () => {
        settle({ code: "ETIMEDOUT" });
        this.abort();
      });
      this.request.on("response", (response) => {
        const chunks: Buffer[] = [];
        const { statusCode: status = 0, headers } = response;
        response.on("data", (chunk: Buffer) => {
          chunks.push(chunk);
          this.timer?.refresh();
        });
        response.on("error", (error) => settle(breakdown(error)));
        response.on("end", () => settle({ status, location: headers.location, body: Buffer.concat(chunks) }));
      });
    });
  }

  /** Undefined once the bytes are on their way; an outcome if the exchange is over before its time. */
  send(bytes: Uint8Array): Promise<Outcome | undefined> {
    const sent = new Promise<Outcome | undefined>((settle) => {
      this.request.write(bytes, (error) => settle(error ? this.outcome : undefined));
    });
    return this.watch(Promise.race([this.outcome, sent]));
  }

  finish(): Promise<Outcome> {
    this.request.end();
    return this.watch(this.outcome);
  }

  abort(): void {
    this.request.destroy();
  }

  private watch<T>(awaited: Promise<T>): Promise<T> {
    this.timer = setTimeout(() => this.request.emit("timeout"), this.timeout);
    return awaited.finally(() => clearTimeout(this.timer));
  }
}

export class Transport {
  private readonly uploads = new Map<number, Exchange>();
  private uploadsBegun = 0;

  /** `path` is already escaped. */
  operate(server: Server, operation: NameOperation, path: string, args: readonly unknown[]): Promise<Outcome> {
    const { protocol, hostname, port } = new URL(server.origin);
    const host = hostname.replace(/^\[|\]$/g, "");
    const client = (require("webhdfs") as WebHdfsPackage).createClient(
      { protocol, host, port: port || (protocol === "https:" ? 443 : 80), path: API_ROOT },
      {
        qs: server.credentials,
        useQuerystring: true,
        timeout: server.timeout,
        headers: { "x-xsrf-header": "sparklab" },
        json: false,
        encoding: null,
        followRedirect: false,
        proxy: false,
      },
    );
    return new Promise((settle) => {
      client[operation](path, ...args, () => {})
        .on("error", (error: Error) => settle(breakdown(error)))
        .on("abort", () => setImmediate(settle, { code: "ECONNRESET" }))
        .on("complete", ({ statusCode: status = 0, complete }: http.IncomingMessage, body: Buffer) => {
          settle(complete ? { status, body } : { code: "ECONNRESET" });
        });
    });
  }

  request(method: string, url: string, timeout: number): Promise<Outcome> {
    return new Exchange(method, url, timeout).finish();
  }

  beginUpload(url: string, timeout: number): number {
    this.uploads.set(++this.uploadsBegun, new Exchange("POST", url, timeout));
    return this.uploadsBegun;
  }

  /** Without `bytes`, ends the upload. An outcome means that it is over. */
  async upload(id: number, bytes?: Uint8Array): Promise<Outcome | undefined> {
    const exchange = this.uploads.get(id);
    if (!exchange) return { code: "ECONNRESET" };
    const outcome = await (bytes ? exchange.send(bytes) : exchange.finish());
    if (outcome) {
      exchange.abort();
      this.uploads.delete(id);
    }
    return outcome;
  }
}
