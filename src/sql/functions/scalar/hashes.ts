import { md5, sha1 } from "@noble/hashes/legacy";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2";
import { longOf } from "../../../runtime/long";
import { crc32 } from "../../../storage/local/checksums";
import { hexOfBytes } from "../../types/bytes";
import { BinaryType, type DataType, IntegerType, LongType, StringType } from "../../types/data-type";
import { HASH_SEED, hashRow, rowHasherWith } from "../../types/hash";
import { containsType } from "../../types/nested-types";
import type { Value } from "../../types/value";
import { xxhash64 } from "../../types/xxhash64";
import { type Family, type ScalarEntry, TypeMismatch } from "../entry";
import { ANY } from "../parameters";
import { type Binding, NULLABLE, prepared, scalar } from "../signature";

type Digest = (bytes: Uint8Array) => Uint8Array;

const SHA2 = new Map<number, Digest>([
  [0, sha256],
  [224, sha224],
  [256, sha256],
  [384, sha384],
  [512, sha512],
]);

function hexDigest(digest: Digest, bytes: Uint8Array): string {
  return hexOfBytes(digest(bytes)).toLowerCase();
}

function digestOf(digest: Digest): ScalarEntry {
  return scalar([BinaryType], StringType, (bytes: Uint8Array) => hexDigest(digest, bytes));
}

function sha2(bytes: Uint8Array, bits: number): string | null {
  const digest = SHA2.get(bits);
  return digest ? hexDigest(digest, bytes) : null;
}

function rowHash(type: DataType, hasherFor: (types: readonly DataType[]) => (row: Value[]) => Value): ScalarEntry {
  const prepare = ({ name, types }: Binding): ((...values: Value[]) => Value) => {
    if (types.some((each) => containsType(each, ({ kind }) => kind === "map"))) {
      throw new TypeMismatch(
        "HASH_MAP_TYPE",
        `Input to the function \`${name}\` cannot contain elements of the "MAP" type. In Spark, same maps may have ` +
          'different hashcode, thus hash expressions are prohibited on "MAP" elements. To restore previous behavior set ' +
          '"spark.sql.legacy.allowHashOnMapType" to "true".',
      );
    }
    const hash = hasherFor(types);
    return (...values) => hash(values);
  };
  return prepared([ANY], type, prepare, { atLeast: 1, nullable: false, passing: "nullable" });
}

export const hashes: Family = {
  hash: rowHash(IntegerType, hashRow),
  xxhash64: rowHash(LongType, (types) => {
    const hash = rowHasherWith(types, xxhash64);
    return (row) => longOf(hash(row, BigInt(HASH_SEED)));
  }),
  md5: digestOf(md5),
  sha: digestOf(sha1),
  sha1: digestOf(sha1),
  sha2: scalar([BinaryType, IntegerType], StringType, sha2, NULLABLE),
  crc32: scalar([BinaryType], LongType, (bytes: Uint8Array) => crc32(bytes, 0)),
};
