import { md5, sha1 } from "@noble/hashes/legacy";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2";
import type { BoxedByte } from "../../../runtime/boxes";
import { Exception, Unsupported, throwable } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { byteArray, bytesOf } from "../lang/primitive-arrays";

export const NoSuchAlgorithmException = throwable("java.security.NoSuchAlgorithmException", Exception);

const ALGORITHMS = new Map<string, (bytes: Uint8Array) => Uint8Array>(
  Object.entries({ MD5: md5, SHA: sha1, SHA1: sha1, SHA224: sha224, SHA256: sha256, SHA384: sha384, SHA512: sha512 }),
);

export class MessageDigest extends ScalaObject {
  static override readonly className = "java.security.MessageDigest";
  static readonly serializable = false;
  private readonly hash: (bytes: Uint8Array) => Uint8Array;
  private input: BoxedByte[][] = [];

  constructor(private readonly algorithm: string) {
    super();
    const hash = ALGORITHMS.get(algorithm.toUpperCase().replace("SHA-", "SHA"));
    if (/^(?:MD2|SHA3-|SHA-512\/)/i.test(algorithm)) throw new Unsupported(`the digest ${algorithm}`);
    if (!hash) throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    this.hash = hash;
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  update(bytes: BoxedByte[], offset: number = 0, length: number = bytes.length): void {
    this.input.push(bytes.slice(offset, offset + length));
  }

  digest(bytes: BoxedByte[] = []): BoxedByte[] {
    this.update(bytes);
    return byteArray(this.hash(bytesOf(this.input.splice(0).flat())));
  }

  reset(): void {
    this.input = [];
  }

  override toString(): string {
    return `${this.algorithm} Message Digest from SUN, <${this.input.length > 0 ? "in progress" : "initialized"}>\n`;
  }
}

export const MessageDigest$ = { getInstance: (algorithm: string): MessageDigest => new MessageDigest(algorithm) };
