import { stringHashCode } from "../../../runtime/equality";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { compareStrings } from "../../../runtime/ordering";
import { ScalaObject } from "../../../runtime/scala-object";
import { URISyntaxException } from "../../../storage/exceptions";

export {
  ConnectException,
  SocketTimeoutException,
  URISyntaxException,
  UnknownHostException,
} from "../../../storage/exceptions";

const PARTS =
  /^(?:(?<scheme>[^:/?#]+):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/ds;
const ILLEGAL = /[\s"<>\\^`{|}]|%(?![\dA-Fa-f]{2})/;

function unescape(text: string | undefined): string | null {
  const decode = (escapes: string): string => Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
  return text?.replace(/(?:%[\dA-Fa-f]{2})+/g, decode) ?? null;
}

/** Escapes what may not stand in a URI's path. As in Java, letters of other alphabets may. */
export function escapePath(path: string): string {
  return path.replace(/[\s"<>\\^`{|}%?#[\]]/g, encodeURIComponent);
}

export class URI extends ScalaObject {
  static override readonly className = "java.net.URI";
  private readonly parts: Record<string, string | undefined>;

  constructor(private readonly text: string) {
    super();
    const { groups, indices } = PARTS.exec(text) as RegExpExecArray;
    this.parts = { ...groups };
    const at = text.search(ILLEGAL);
    if (at < 0) return;
    const [part] = Object.entries(indices?.groups ?? {}).find(([, span]) => span && at < span[1]) ?? [];
    const where = part === "scheme" ? "scheme name" : part === "path" && this.isOpaque() ? "opaque part" : part;
    const problem = text[at] === "%" ? "Malformed escape pair" : `Illegal character in ${where}`;
    throw new URISyntaxException(`${problem} at index ${at}: ${text}`);
  }

  getScheme(): string | null {
    return this.parts.scheme ?? null;
  }

  getAuthority(): string | null {
    return unescape(this.parts.authority) || null;
  }

  getHost(): string | null {
    return /^(?:.*@)?([A-Za-z\d.-]+|\[.*\])(?::\d*)?$/.exec(this.parts.authority ?? "")?.[1] ?? null;
  }

  getPort(): number {
    return Number((this.getHost() && /:(\d+)$/.exec(this.parts.authority ?? "")?.[1]) ?? -1);
  }

  getRawPath(): string | null {
    return this.isOpaque() ? null : (this.parts.path ?? "");
  }

  getPath(): string | null {
    return unescape(this.getRawPath() ?? undefined);
  }

  getQuery(): string | null {
    return unescape(this.parts.query);
  }

  getFragment(): string | null {
    return unescape(this.parts.fragment);
  }

  isAbsolute(): boolean {
    return this.parts.scheme !== undefined;
  }

  compareTo(that: URI): number {
    return Math.sign(compareStrings(this.text, that.text));
  }

  override equals(that: unknown): boolean {
    return that instanceof URI && that.canonical() === this.canonical();
  }

  override hashCode(): number {
    return stringHashCode(this.canonical());
  }

  override toString(): string {
    return this.text;
  }

  private canonical(): string {
    return this.text.replace(":///", ":/");
  }

  private isOpaque(): boolean {
    const { authority, path } = this.parts;
    return this.isAbsolute() && authority === undefined && !path?.startsWith("/");
  }
}

export const URI$ = {
  create(text: string): URI {
    try {
      return new URI(text);
    } catch (thrown) {
      throw thrown instanceof URISyntaxException ? new IllegalArgumentException(thrown.getMessage(), thrown) : thrown;
    }
  },
};
