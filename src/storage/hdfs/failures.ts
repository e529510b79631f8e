// What an HTTP outcome other than success means: the exception to throw, and whether trying again could help.
import {
  FileNotFoundException,
  IOException,
  IllegalArgumentException,
  Throwable,
  throwable,
} from "../../runtime/exceptions";
import * as exceptions from "../exceptions";
import type { Outcome, Response } from "./transport";

const SafeModeException = throwable("org.apache.hadoop.hdfs.server.namenode.SafeModeException", IOException);

/** The server's refusals that are answers about a path. They keep Hadoop's class and words. */
const REFUSALS = new Map<string, typeof Throwable>([
  ["FileNotFoundException", FileNotFoundException],
  ["AccessControlException", exceptions.AccessControlException],
  ["FileAlreadyExistsException", exceptions.FileAlreadyExistsException],
  ["ParentNotDirectoryException", exceptions.ParentNotDirectoryException],
  ["PathIsNotEmptyDirectoryException", exceptions.PathIsNotEmptyDirectoryException],
  ["IllegalArgumentException", IllegalArgumentException],
  ["SafeModeException", SafeModeException],
]);

const BREAKDOWNS = new Map<string, [typeof Throwable, string]>([
  ["ECONNREFUSED", [exceptions.ConnectException, "Connection refused"]],
  ["EHOSTUNREACH", [exceptions.ConnectException, "No route to host"]],
  ["ENETUNREACH", [exceptions.ConnectException, "Network is unreachable"]],
  ["ENOTFOUND", [exceptions.UnknownHostException, "Unknown host"]],
  ["EAI_AGAIN", [exceptions.UnknownHostException, "Unknown host"]],
  ["ETIMEDOUT", [exceptions.SocketTimeoutException, "Timed out"]],
  ["ECONNRESET", [exceptions.EOFException, "The connection closed before the transfer was complete"]],
  ["EPIPE", [exceptions.EOFException, "The connection closed before the transfer was complete"]],
  ["HPE_INVALID_CONSTANT", [IOException, "The answer is not HTTP. Is this WebHDFS's port (usually 9870)?"]],
]);

const STATUSES = new Map([
  [401, "Unauthorized. The server wants a valid delegation token in HADOOP_DELEGATION_TOKEN"],
  [403, "Forbidden"],
  [404, "Not Found. Is this WebHDFS's port (usually 9870)?"],
  [503, "Service Unavailable"],
  [507, "Insufficient Storage"],
]);

function describeCode(code: string): string {
  if (!/CERT|SIGNATURE/.test(code)) return code;
  return `Its certificate is not trusted (${code}). NODE_EXTRA_CA_CERTS can name the authority that signed it`;
}

export function jsonOf({ body }: Response): Record<string, unknown> {
  try {
    return Object(JSON.parse(Buffer.from(body).toString())) as Record<string, unknown>;
  } catch {
    return {};
  }
}

function remoteException(response: Response): { exception?: string; message?: string } {
  return Object(jsonOf(response).RemoteException) as object;
}

export function isUnreachable(outcome: Outcome): boolean {
  return "code" in outcome && ["ENOTFOUND", "EAI_AGAIN", "EHOSTUNREACH", "ENETUNREACH"].includes(outcome.code);
}

/** A request that changes something is repeated only if it cannot have taken effect. */
export function isWorthRetrying(outcome: Outcome, idempotent: boolean): boolean {
  if ("code" in outcome) {
    return outcome.code === "ECONNREFUSED" || (idempotent && ["ECONNRESET", "ETIMEDOUT"].includes(outcome.code));
  }
  if (outcome.status === 502 || outcome.status === 504) return idempotent;
  if (outcome.status === 403) return remoteException(outcome).exception === "RetriableException";
  return outcome.status === 503;
}

/** `redact` takes secrets out of what the server wrote. */
export function failureOf(outcome: Outcome, address: string, redact: (text: string) => string): Throwable {
  if ("code" in outcome) {
    const [Failure, cause] = BREAKDOWNS.get(outcome.code) ?? [IOException, describeCode(outcome.code)];
    return new Failure(`WebHDFS at ${address}: ${cause}`);
  }
  const { exception = "", message } = remoteException(outcome);
  // A DataNode passes on the NameNode's stack trace, and safe mode adds lines of advice.
  const words = redact(String(message ?? exception).split("\n")[0]);
  const Refusal = outcome.status === 401 ? undefined : REFUSALS.get(exception);
  if (Refusal === SafeModeException) return new Refusal(words, new IOException(`WebHDFS at ${address} is read-only`));
  if (Refusal) return new Refusal(words);
  const status = `HTTP ${outcome.status} ${STATUSES.get(outcome.status) ?? ""}`.trim();
  if (outcome.status !== 401) return new IOException(`WebHDFS at ${address}: ${words || status}`);
  return new exceptions.AccessControlException(`WebHDFS at ${address}: ${status}${words && ` (${words})`}`);
}
