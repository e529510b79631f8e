import type { BoxedByte } from "../../../runtime/boxes";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { ScalaObject } from "../../../runtime/scala-object";
import { byteArray, bytesOf } from "../lang/primitive-arrays";
import { StandardCharsets$ } from "../nio/charset";

const { ISO_8859_1 } = StandardCharsets$;

export class Base64$Encoder extends ScalaObject {
  static override readonly className = "java.util.Base64$Encoder";
  static readonly serializable = false;

  constructor(
    private readonly forUrls: boolean,
    private readonly padding: string = "=",
  ) {
    super();
  }

  encodeToString(bytes: BoxedByte[]): string {
    const text = btoa(ISO_8859_1.decode(bytesOf(bytes))).replaceAll("=", this.padding);
    return this.forUrls ? text.replaceAll("+", "-").replaceAll("/", "_") : text;
  }

  encode(bytes: BoxedByte[]): BoxedByte[] {
    return byteArray(ISO_8859_1.encode(this.encodeToString(bytes)));
  }

  withoutPadding(): Base64$Encoder {
    return new Base64$Encoder(this.forUrls, "");
  }
}

export class Base64$Decoder extends ScalaObject {
  static override readonly className = "java.util.Base64$Decoder";
  static readonly serializable = false;

  constructor(private readonly forUrls: boolean) {
    super();
  }

  decode(input: BoxedByte[] | string): BoxedByte[] {
    const text = typeof input === "string" ? input : ISO_8859_1.decode(bytesOf(input));
    if (text.length === 1) {
      throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
    }
    const illegal = (this.forUrls ? /[^\w=-]/ : /[^A-Za-z\d+/=]/).exec(text)?.[0];
    if (illegal) throw new IllegalArgumentException(`Illegal base64 character ${illegal.charCodeAt(0).toString(16)}`);
    const digits = text.replace(/=+$/, "");
    if (digits.length % 4 === 1) throw new IllegalArgumentException("Last unit does not have enough valid bits");
    if (digits.includes("=") || (digits !== text && text.length !== Math.ceil(digits.length / 4) * 4)) {
      throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
    }
    return byteArray(ISO_8859_1.encode(atob(digits.replaceAll("-", "+").replaceAll("_", "/"))));
  }
}

export const Base64$ = {
  getEncoder: (): Base64$Encoder => new Base64$Encoder(false),
  getUrlEncoder: (): Base64$Encoder => new Base64$Encoder(true),
  getDecoder: (): Base64$Decoder => new Base64$Decoder(false),
  getUrlDecoder: (): Base64$Decoder => new Base64$Decoder(true),
};
