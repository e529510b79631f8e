// URLs as text to take apart. Nothing here opens a connection.
import { stringHashCode } from "../../../runtime/equality";
import { IOException, IllegalArgumentException, throwable } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { type Charset, charsetOf } from "../nio/charset";

export const MalformedURLException = throwable("java.net.MalformedURLException", IOException);

const PROTOCOLS = ["http", "https", "ftp", "file", "jar", "mailto"];
const PARTS =
  /^(?<protocol>[a-z][a-z\d+.-]*):(?:\/\/(?<authority>(?:[^/?#@]*@)?(?<host>\[.*?\]|[^/?#:]*)(?::(?<port>[^/?#]*))?))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<ref>.*))?$/is;

export class URL extends ScalaObject {
  static override readonly className = "java.net.URL";
  static readonly shared = true;
  private readonly parts: Readonly<Record<string, string | undefined>>;

  constructor(private readonly spec: string) {
    super();
    this.parts = { ...PARTS.exec(spec.trim())?.groups };
    const { protocol, port = "" } = this.parts;
    if (!protocol) throw new MalformedURLException(`no protocol: ${spec}`);
    if (!PROTOCOLS.includes(this.getProtocol())) {
      throw new MalformedURLException(`unknown protocol: ${this.getProtocol()}`);
    }
    if (/\D/.test(port)) throw new MalformedURLException(`Error at index ${port.search(/\D/)} in: "${port}"`);
  }

  getProtocol(): string {
    return (this.parts.protocol as string).toLowerCase();
  }

  getAuthority(): string | null {
    return this.parts.authority ?? null;
  }

  getHost(): string {
    return this.parts.host ?? "";
  }

  getPort(): number {
    return Number(this.parts.port || -1);
  }

  getPath(): string {
    return this.parts.path ?? "";
  }

  getQuery(): string | null {
    return this.parts.query ?? null;
  }

  getFile(): string {
    return this.parts.query === undefined ? this.getPath() : `${this.getPath()}?${this.parts.query}`;
  }

  getRef(): string | null {
    return this.parts.ref ?? null;
  }

  override equals(that: unknown): boolean {
    return that instanceof URL && that.toString() === this.toString();
  }

  override hashCode(): number {
    return stringHashCode(this.toString());
  }

  override toString(): string {
    const rest = this.spec.trim().slice(this.getProtocol().length + 1);
    return `${this.getProtocol()}:${this.parts.authority === "" ? rest.slice(2) : rest}`;
  }
}

export const URLEncoder$ = {
  encode(text: string, charset?: Charset | string): string {
    const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
    const encoding = charsetOf(charset);
    return text.replace(/[^\w.* -]+/g, (run) => Array.from(encoding.encode(run), escape).join("")).replaceAll(" ", "+");
  },
};

export const URLDecoder$ = {
  decode(text: string, charset?: Charset | string): string {
    const bad = /%(?![\da-f]{2})(.{0,2})/is.exec(text)?.[1];
    if (bad !== undefined) {
      const illegal = `Illegal hex characters in escape (%) pattern - Error at index ${bad.search(/[^\da-f]/i)} in: "${bad}"`;
      throw new IllegalArgumentException(
        `URLDecoder: ${bad.length < 2 ? "Incomplete trailing escape (%) pattern" : illegal}`,
      );
    }
    const bytesOf = (run: string): Uint8Array =>
      Uint8Array.from(run.split("%").slice(1), (digits) => parseInt(digits, 16));
    return text.replaceAll("+", " ").replace(/(?:%..)+/g, (run) => charsetOf(charset).decode(bytesOf(run)));
  },
};
