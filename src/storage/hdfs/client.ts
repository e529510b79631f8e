// The synchronous half of the WebHDFS client: it follows redirects, retries a bounded number of times, and lets nothing
// but a whole, successful response through.
import { systemClock } from "../../runtime/clock";
import { environment, note, perShell } from "../../runtime/environment";
import { IOException, type Throwable } from "../../runtime/exceptions";
import { Bridge } from "../bridge/bridge";
import { permitNetwork } from "../confinement";
import { hadoopUserName } from "../user";
import { failureOf, isUnreachable, isWorthRetrying, jsonOf } from "./failures";
import type { NameOperation, Outcome, Response, Server, Transport } from "./transport";

const DEFAULT_TIMEOUT_SECONDS = 20;
const RETRY_DELAYS_MS = [100, 400];
const NOT_IDEMPOTENT: readonly NameOperation[] = ["rename", "unlink"];

const bridge = perShell(() => new Bridge<Transport>("webhdfs"), { closed: (opened) => opened.close() });

export type Parameters = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Upload {
  send(bytes: Uint8Array): void;
  finish(): void;
}

function escapePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

function succeeded(outcome: Outcome): outcome is Response {
  return "status" in outcome && (outcome.status === 200 || outcome.status === 201);
}

export class WebHdfsClient {
  private readonly server: Server;
  /** DataNodes' host names that lead nowhere from this machine. */
  private readonly unreachable = new Set<string>();

  /** `origin` is `http://host:port`. */
  constructor(
    readonly origin: string,
    private readonly token: string | undefined,
  ) {
    permitNetwork(origin);
    const seconds = Number(environment().conf.get("sparklab.hdfs.timeout")) || DEFAULT_TIMEOUT_SECONDS;
    const credentials: Server["credentials"] = token ? { delegation: token } : { "user.name": hadoopUserName() };
    this.server = { origin, credentials, timeout: seconds * 1000 };
  }

  /** The `field` of the NameNode's answer, or nothing if the operation has no answer. */
  operate<T = void>(operation: NameOperation, path: string, args: readonly unknown[], field?: string): T {
    const response = this.retrying(!NOT_IDEMPOTENT.includes(operation), () => [
      bridge().call("operate", this.server, operation, escapePath(path), args),
      this.origin,
    ]);
    const answer = field === undefined ? undefined : jsonOf(response)[field];
    if (field !== undefined && answer === undefined) throw this.confusion("The answer is not WebHDFS's");
    return answer as T;
  }

  /** An operation that the NameNode may hand on to a DataNode. `isWhole` can find fault with a response's body. */
  request(method: string, path: string, parameters: Parameters, isWhole?: (body: Uint8Array) => boolean): Uint8Array {
    const attempt = (): [Outcome, string] => {
      const first = this.send(method, this.url(path, parameters));
      const target = this.redirectOf(first);
      const [outcome, url] = target ? this.atDataNode(target, (at) => this.send(method, at)) : [first, undefined];
      const cutShort = succeeded(outcome) && isWhole?.(outcome.body) === false;
      return [cutShort ? { code: "ECONNRESET" } : outcome, url?.origin ?? this.origin];
    };
    return this.retrying(method === "GET", attempt).body;
  }

  /** Where the NameNode sends a request, which is not made. */
  redirect(method: string, path: string, parameters: Parameters): URL {
    let target: URL | undefined;
    this.retrying(true, () => {
      const outcome = this.send(method, this.url(path, parameters));
      target = this.redirectOf(outcome);
      return [target ? { status: 200, body: new Uint8Array() } : outcome, this.origin];
    });
    if (!target) throw this.confusion("The server named no DataNode");
    return target;
  }

  /** All goes in one request, because many clusters cannot append twice to one block. */
  append(path: string, first: Uint8Array): Upload {
    let id = 0;
    const [early, url] = this.atDataNode(this.redirect("POST", path, { op: "APPEND" }), (at) => {
      id = bridge().call("beginUpload", at.href, this.server.timeout);
      return bridge().call("upload", id, first);
    });
    const check = (outcome: Outcome | undefined, last: boolean): void => {
      if (!outcome || (last && succeeded(outcome))) return;
      throw this.failure(succeeded(outcome) ? { code: "EPIPE" } : outcome, url.origin);
    };
    check(early, false);
    return {
      send: (bytes) => check(bridge().call("upload", id, bytes), false),
      finish: () => check(bridge().call("upload", id), true),
    };
  }

  confusion(cause: string): Throwable {
    return new IOException(`WebHDFS at ${this.origin}: ${cause}`);
  }

  private url(path: string, parameters: Parameters): URL {
    const url = new URL(`/webhdfs/v1${escapePath(path)}`, this.origin);
    for (const [name, value] of Object.entries({ ...parameters, ...this.server.credentials })) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    return url;
  }

  private send(method: string, url: URL): Outcome {
    return bridge().call("request", method, url.href, this.server.timeout);
  }

  private redirectOf(outcome: Outcome): URL | undefined {
    if (!("status" in outcome) || outcome.status !== 307 || outcome.location === undefined) return undefined;
    const target = URL.canParse(outcome.location, this.origin) ? new URL(outcome.location, this.origin) : undefined;
    const allowed = this.origin.startsWith("https:") ? ["https:"] : ["http:", "https:"];
    if (!target || !allowed.includes(target.protocol)) throw this.confusion("Refused a redirect to an unsafe address");
    return target;
  }

  /** A DataNode in a container goes by a name that only the container knows, and is published on the NameNode's host. */
  private atDataNode<T extends Outcome | undefined>(target: URL, exchange: (at: URL) => T): [T, URL] {
    const known = this.unreachable.has(target.hostname);
    const direct = known ? undefined : exchange(target);
    if (!known && !(direct && isUnreachable(direct))) return [direct as T, target];
    const beside = new URL(target);
    beside.hostname = new URL(this.origin).hostname;
    this.unreachable.add(target.hostname);
    note(`the DataNode ${target.host} cannot be reached by that name, so sparklab tries ${beside.host}.`);
    return [exchange(beside), beside];
  }

  private retrying(idempotent: boolean, attempt: () => [outcome: Outcome, address: string]): Response {
    for (let tries = 0; ; tries++) {
      const [outcome, address] = attempt();
      if (succeeded(outcome)) return outcome;
      if (tries === RETRY_DELAYS_MS.length || !isWorthRetrying(outcome, idempotent)) {
        throw this.failure(outcome, address);
      }
      systemClock.wait(RETRY_DELAYS_MS[tries]);
    }
  }

  private failure(outcome: Outcome, address: string): Throwable {
    const secrets = this.token ? [this.token, encodeURIComponent(this.token)] : [];
    const redact = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
    return failureOf(outcome, address, redact);
  }
}
