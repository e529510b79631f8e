import { IllegalArgumentException, Unsupported } from "../../../../runtime/exceptions";
import { type Column, columnOf, literalColumn } from "../column";
import { members, overColumns, overLiterals } from "./calls";

const SHA2_LENGTHS = [0, 224, 256, 384, 512];

function sha2(input: Column, numBits: number): Column {
  if (SHA2_LENGTHS.includes(numBits)) return columnOf("sha2", input, literalColumn(numBits));
  throw new IllegalArgumentException(
    `requirement failed: numBits ${numBits} is not in the permitted values (${SHA2_LENGTHS.join(", ")})`,
  );
}

/** Partition transforms, which only a table of the second data source API takes, and user-defined types. */
function refused(name: string): () => never {
  return () => {
    throw new Unsupported(`functions.${name}`);
  };
}

export const functions$ = {
  ...members(
    overColumns,
    `coalesce input_file_name isnan isnull monotonically_increasing_id nanvl not spark_partition_id
     current_catalog current_database current_schema current_user md5 sha1 crc32 hash xxhash64 assert_true
     raise_error hll_sketch_estimate user uuid aes_encrypt aes_decrypt try_aes_decrypt sha
     input_file_block_length input_file_block_start reflect java_method version typeof xpath xpath_boolean
     xpath_double xpath_number xpath_float xpath_int xpath_long xpath_short xpath_string ifnull isnotnull
     equal_null nullif nvl nvl2`,
  ),
  ...members(refused, "years months days hours bucket unwrap_udt"),
  monotonicallyIncreasingId: overColumns("monotonically_increasing_id"),
  hll_union: overLiterals("hll_union"),
  sha2,
};
