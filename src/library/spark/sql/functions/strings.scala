package org.apache.spark.sql

@partial object functions {
  def ascii(e: Column): Column
  def base64(e: Column): Column
  def bit_length(e: Column): Column
  def concat_ws(sep: String, exprs: Column*): Column
  def decode(value: Column, charset: String): Column
  def encode(value: Column, charset: String): Column
  def format_number(x: Column, d: Int): Column
  def format_string(format: String, arguments: Column*): Column
  def initcap(e: Column): Column
  def instr(str: Column, substring: String): Column
  def length(e: Column): Column
  def len(e: Column): Column
  def lower(e: Column): Column
  def levenshtein(l: Column, r: Column, threshold: Int): Column
  def levenshtein(l: Column, r: Column): Column
  def locate(substr: String, str: Column): Column
  def locate(substr: String, str: Column, pos: Int): Column
  def lpad(str: Column, len: Int, pad: String): Column
  def lpad(str: Column, len: Int, pad: Array[Byte]): Column
  def ltrim(e: Column): Column
  def ltrim(e: Column, trimString: String): Column
  def octet_length(e: Column): Column
  def rlike(str: Column, regexp: Column): Column
  def regexp(str: Column, regexp: Column): Column
  def regexp_like(str: Column, regexp: Column): Column
  def regexp_count(str: Column, regexp: Column): Column
  def regexp_extract(e: Column, exp: String, groupIdx: Int): Column
  def regexp_extract_all(str: Column, regexp: Column): Column
  def regexp_extract_all(str: Column, regexp: Column, idx: Column): Column
  def regexp_replace(e: Column, pattern: String, replacement: String): Column
  def regexp_replace(e: Column, pattern: Column, replacement: Column): Column
  def regexp_substr(str: Column, regexp: Column): Column
  def regexp_instr(str: Column, regexp: Column): Column
  def regexp_instr(str: Column, regexp: Column, idx: Column): Column
  def unbase64(e: Column): Column
  def rpad(str: Column, len: Int, pad: String): Column
  def rpad(str: Column, len: Int, pad: Array[Byte]): Column
  def repeat(str: Column, n: Int): Column
  def rtrim(e: Column): Column
  def rtrim(e: Column, trimString: String): Column
  def soundex(e: Column): Column
  def split(str: Column, pattern: String): Column
  def split(str: Column, pattern: String, limit: Int): Column
  def substring(str: Column, pos: Int, len: Int): Column
  def substring_index(str: Column, delim: String, count: Int): Column
  def overlay(src: Column, replace: Column, pos: Column, len: Column): Column
  def overlay(src: Column, replace: Column, pos: Column): Column
  def sentences(string: Column, language: Column, country: Column): Column
  def sentences(string: Column): Column
  def translate(src: Column, matchingString: String, replaceString: String): Column
  def trim(e: Column): Column
  def trim(e: Column, trimString: String): Column
  def upper(e: Column): Column
  def to_binary(e: Column, format: Column): Column
  def to_binary(e: Column): Column
  def to_char(e: Column, format: Column): Column
  def to_varchar(e: Column, format: Column): Column
  def to_number(e: Column, format: Column): Column
  def replace(src: Column, search: Column, replace: Column): Column
  def replace(src: Column, search: Column): Column
  def split_part(str: Column, delimiter: Column, partNum: Column): Column
  def substr(str: Column, pos: Column, len: Column): Column
  def substr(str: Column, pos: Column): Column
  def parse_url(url: Column, partToExtract: Column, key: Column): Column
  def parse_url(url: Column, partToExtract: Column): Column
  def printf(format: Column, arguments: Column*): Column
  def url_decode(str: Column): Column
  def url_encode(str: Column): Column
  def position(substr: Column, str: Column, start: Column): Column
  def position(substr: Column, str: Column): Column
  def endswith(str: Column, suffix: Column): Column
  def startswith(str: Column, prefix: Column): Column
  def char(n: Column): Column
  def btrim(str: Column): Column
  def btrim(str: Column, trim: Column): Column
  def try_to_binary(e: Column, format: Column): Column
  def try_to_binary(e: Column): Column
  def try_to_number(e: Column, format: Column): Column
  def char_length(str: Column): Column
  def character_length(str: Column): Column
  def chr(n: Column): Column
  def contains(left: Column, right: Column): Column
  def elt(inputs: Column*): Column
  def find_in_set(str: Column, strArray: Column): Column
  def like(str: Column, pattern: Column, escapeChar: Column): Column
  def like(str: Column, pattern: Column): Column
  def ilike(str: Column, pattern: Column, escapeChar: Column): Column
  def ilike(str: Column, pattern: Column): Column
  def lcase(str: Column): Column
  def ucase(str: Column): Column
  def left(str: Column, len: Column): Column
  def right(str: Column, len: Column): Column
  def mask(input: Column): Column
  def mask(input: Column, upperChar: Column): Column
  def mask(input: Column, upperChar: Column, lowerChar: Column): Column
  def mask(input: Column, upperChar: Column, lowerChar: Column, digitChar: Column): Column
  def mask(input: Column, upperChar: Column, lowerChar: Column, digitChar: Column, otherChar: Column): Column
}
