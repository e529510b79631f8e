// AES. A ciphertext begins with its initialisation vector.
import { concatBytes } from "../../../runtime/concat-bytes";
import { cbc, ecb, gcm } from "@noble/ciphers/aes";
import { Throwable, Unsupported } from "../../../runtime/exceptions";
import { BinaryType, StringType } from "../../types/data-type";
import { SparkRuntimeException } from "../../types/exceptions";
import type { Family } from "../entry";
import { scalar } from "../signature";

interface Mode {
  readonly padding: string;
  readonly vectorLength: number;
  /** What Java says when decryption fails. */
  readonly failure: string;
  cipher(
    key: Uint8Array,
    vector: Uint8Array,
    associated: Uint8Array,
  ): Record<"encrypt" | "decrypt", (bytes: Uint8Array) => Uint8Array>;
}

const BAD_PADDING =
  "Given final block not properly padded. Such issues can arise if a bad key is used during decryption.";
const MODES = new Map<string, Mode>([
  ["ECB", { padding: "PKCS", vectorLength: 0, failure: BAD_PADDING, cipher: (key) => ecb(key) }],
  ["CBC", { padding: "PKCS", vectorLength: 16, failure: BAD_PADDING, cipher: (key, vector) => cbc(key, vector) }],
  ["GCM", { padding: "NONE", vectorLength: 12, failure: "Tag mismatch!", cipher: gcm }],
]);
const NOTHING = new Uint8Array();

function invalid(subClass: string, parameters: string, reason: string): Throwable {
  return new SparkRuntimeException(
    `[INVALID_PARAMETER_VALUE.${subClass}] The value of parameter(s) ${parameters} in \`aes_encrypt\`/\`aes_decrypt\` is invalid: ${reason}`,
  );
}

function modeOf(key: Uint8Array, name: string, padding: string, associated: Uint8Array): Mode {
  if (![16, 24, 32].includes(key.length)) {
    throw invalid(
      "AES_KEY_LENGTH",
      "`key`",
      `expects a binary value with 16, 24 or 32 bytes, but got ${key.length} bytes.`,
    );
  }
  const mode = MODES.get(name.toUpperCase());
  if (!mode || !["DEFAULT", mode.padding].includes(padding.toUpperCase())) {
    throw new SparkRuntimeException(
      `[UNSUPPORTED_FEATURE.AES_MODE] The feature is not supported: AES-${name} with the padding ${padding} by the ` +
        "`aes_encrypt`/`aes_decrypt` function.",
    );
  }
  if (associated.length > 0 && mode.cipher !== gcm) {
    throw new Unsupported(`additional authenticated data with AES-${name}`);
  }
  return mode;
}

function encrypt(
  input: Uint8Array,
  key: Uint8Array,
  name: string,
  padding: string,
  given: Uint8Array,
  associated: Uint8Array,
): Uint8Array {
  const { vectorLength, cipher } = modeOf(key, name, padding, associated);
  const vector = given.length > 0 ? given : crypto.getRandomValues(new Uint8Array(vectorLength));
  if (vector.length !== vectorLength) {
    const reason = `supports 16-byte CBC IVs and 12-byte GCM IVs, but got ${vector.length} bytes for ${name}.`;
    throw invalid("AES_IV_LENGTH", "`iv`", reason);
  }
  return concatBytes([vector, cipher(key, vector, associated).encrypt(input)]);
}

function decrypt(
  input: Uint8Array,
  key: Uint8Array,
  name: string,
  padding: string,
  associated: Uint8Array,
): Uint8Array {
  const { vectorLength, cipher, failure } = modeOf(key, name, padding, associated);
  try {
    return cipher(key, input.slice(0, vectorLength), associated).decrypt(input.slice(vectorLength));
  } catch {
    throw invalid("AES_CRYPTO_ERROR", "`expr`, `key`", `detail message: ${failure}`);
  }
}

function tryDecrypt(...args: Parameters<typeof decrypt>): Uint8Array | null {
  try {
    return decrypt(...args);
  } catch (thrown) {
    if (thrown instanceof Throwable) return null;
    throw thrown;
  }
}

const PARAMETERS = [BinaryType, BinaryType, StringType, StringType, BinaryType];

/** Spark's default for bytes is an empty string, and a column's name shows it so. */
function options(defaults: number): Parameters<typeof scalar>[3] {
  const texts = ["GCM", "DEFAULT", "", ""].slice(0, defaults);
  return {
    nullable: true,
    defaults: texts.map((text) => text || NOTHING),
    text: ({ name, args }) =>
      `${name}(${[...args.map(({ text }) => text), ...texts.slice(args.length - 2)].join(", ")})`,
  };
}

export const ciphers: Family = {
  aes_encrypt: scalar([...PARAMETERS, BinaryType], BinaryType, encrypt, options(4)),
  aes_decrypt: scalar(PARAMETERS, BinaryType, decrypt, options(3)),
  try_aes_decrypt: scalar(PARAMETERS, BinaryType, tryDecrypt, options(3)),
};
