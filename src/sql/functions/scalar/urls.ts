// URLs, as `java.net.URI`, `URLEncoder` and `URLDecoder` see them.
import { javaRegex } from "../../../runtime/text/java-regex";
import { bytesOfHex, hexOfBytes, utf8Bytes, utf8Text } from "../../types/bytes";
import { StringType } from "../../types/data-type";
import { SparkIllegalArgumentException } from "../../types/exceptions";
import type { Family } from "../entry";
import { type Parameter, exactly } from "../parameters";
import { NULLABLE, scalar } from "../signature";

const URI = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#[\]]*)(?:\?([^#]*))?(?:#([^#]*))?$/i;
const ILLEGAL = /[\s"<>\\^`{|}]|%(?![\da-f]{2})/i;
const SERVER = /^(?:([^@]*)@)?(\[[\da-f:.]+\]|[a-z\d][a-z\d.-]*)(?::\d*)?$/i;

function partsOf(url: string): Map<string, string | undefined> | undefined {
  const [, scheme, authority, path, query, fragment] = (ILLEGAL.test(url) ? null : URI.exec(url)) ?? [];
  if (path === undefined) return undefined;
  const named = { PROTOCOL: scheme, REF: fragment };
  const opaque = scheme !== undefined && authority === undefined && !path.startsWith("/");
  if (opaque) return new Map(Object.entries(named));
  const [, user, host] = SERVER.exec(authority ?? "") ?? [];
  const file = query === undefined ? path : `${path}?${query}`;
  return new Map(
    Object.entries({
      ...named,
      AUTHORITY: authority || undefined,
      USERINFO: user,
      HOST: host,
      PATH: path,
      QUERY: query,
      FILE: file,
    }),
  );
}

function parseUrl(url: string, part: string, key?: string): string | null {
  const text = partsOf(url)?.get(part) ?? null;
  if (key === undefined || text === null) return text;
  return part === "QUERY" ? (javaRegex(`(&|^)${key}=([^&]*)`).find(text)?.group(2) ?? null) : null;
}

function encode(text: string): string {
  return text.replace(/[^\w.* -]+/g, (run) => `%${hexOfBytes(utf8Bytes(run), "%")}`).replaceAll(" ", "+");
}

function decode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) {
    throw new SparkIllegalArgumentException(
      `[CANNOT_DECODE_URL] The provided URL cannot be decoded: ${text}. Please ensure that the URL is properly formatted and try again.`,
    );
  }
  return text
    .replaceAll("+", " ")
    .replace(/(?:%..)+/g, (run) => utf8Text(bytesOfHex(run.replaceAll("%", "")) as Uint8Array));
}

export const urls: Family = {
  parse_url: scalar(Array<Parameter>(3).fill(exactly(StringType)), StringType, parseUrl, {
    optional: 1,
    nullable: true,
  }),
  url_encode: scalar([StringType], StringType, encode, NULLABLE),
  url_decode: scalar([StringType], StringType, decode, NULLABLE),
};
