package org.apache.spark.sql

object functions {
  def coalesce(e: Column*): Column
  def input_file_name(): Column
  def isnan(e: Column): Column
  def isnull(e: Column): Column
  def monotonicallyIncreasingId(): Column
  def monotonically_increasing_id(): Column
  def nanvl(col1: Column, col2: Column): Column
  def not(e: Column): Column
  def spark_partition_id(): Column
  def current_catalog(): Column
  def current_database(): Column
  def current_schema(): Column
  def current_user(): Column
  def md5(e: Column): Column
  def sha1(e: Column): Column
  def sha2(e: Column, numBits: Int): Column
  def crc32(e: Column): Column
  def hash(cols: Column*): Column
  def xxhash64(cols: Column*): Column
  def assert_true(c: Column): Column
  def assert_true(c: Column, e: Column): Column
  def raise_error(c: Column): Column
  def hll_sketch_estimate(c: Column): Column
  def hll_sketch_estimate(columnName: String): Column
  def hll_union(c1: Column, c2: Column): Column
  def hll_union(columnName1: String, columnName2: String): Column
  def hll_union(c1: Column, c2: Column, allowDifferentLgConfigK: Boolean): Column
  def hll_union(columnName1: String, columnName2: String, allowDifferentLgConfigK: Boolean): Column
  def user(): Column
  def uuid(): Column
  def aes_encrypt(input: Column, key: Column, mode: Column, padding: Column, iv: Column, aad: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column, padding: Column, iv: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column, padding: Column): Column
  def aes_encrypt(input: Column, key: Column, mode: Column): Column
  def aes_encrypt(input: Column, key: Column): Column
  def aes_decrypt(input: Column, key: Column, mode: Column, padding: Column, aad: Column): Column
  def aes_decrypt(input: Column, key: Column, mode: Column, padding: Column): Column
  def aes_decrypt(input: Column, key: Column, mode: Column): Column
  def aes_decrypt(input: Column, key: Column): Column
  def try_aes_decrypt(input: Column, key: Column, mode: Column, padding: Column, aad: Column): Column
  def try_aes_decrypt(input: Column, key: Column, mode: Column, padding: Column): Column
  def try_aes_decrypt(input: Column, key: Column, mode: Column): Column
  def try_aes_decrypt(input: Column, key: Column): Column
  def sha(col: Column): Column
  def input_file_block_length(): Column
  def input_file_block_start(): Column
  def reflect(cols: Column*): Column
  def java_method(cols: Column*): Column
  def version(): Column
  def typeof(col: Column): Column
  def years(e: Column): Column
  def months(e: Column): Column
  def days(e: Column): Column
  def xpath(x: Column, p: Column): Column
  def xpath_boolean(x: Column, p: Column): Column
  def xpath_double(x: Column, p: Column): Column
  def xpath_number(x: Column, p: Column): Column
  def xpath_float(x: Column, p: Column): Column
  def xpath_int(x: Column, p: Column): Column
  def xpath_long(x: Column, p: Column): Column
  def xpath_short(x: Column, p: Column): Column
  def xpath_string(x: Column, p: Column): Column
  def hours(e: Column): Column
  def bucket(numBuckets: Column, e: Column): Column
  def bucket(numBuckets: Int, e: Column): Column
  def ifnull(col1: Column, col2: Column): Column
  def isnotnull(col: Column): Column
  def equal_null(col1: Column, col2: Column): Column
  def nullif(col1: Column, col2: Column): Column
  def nvl(col1: Column, col2: Column): Column
  def nvl2(col1: Column, col2: Column, col3: Column): Column
  def unwrap_udt(column: Column): Column
}
