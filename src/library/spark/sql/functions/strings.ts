import { type Column, columnOf, literalColumn } from "../column";
import { type Member, members, overLiterals, overRepeatedLiterals } from "./calls";

/** SQL takes the characters to trim first. */
function trimming(name: string): Member {
  return (text: Column, characters?: string) =>
    characters === undefined ? columnOf(name, text) : columnOf(name, literalColumn(characters), text);
}

export const functions$ = {
  ...members(
    overLiterals,
    `ascii base64 bit_length decode encode format_number initcap instr length lower levenshtein locate lpad
     octet_length rlike regexp regexp_like regexp_count regexp_extract regexp_extract_all regexp_replace
     regexp_substr regexp_instr unbase64 rpad repeat soundex split substring substring_index overlay sentences
     translate upper to_binary to_char to_varchar to_number replace split_part substr parse_url url_decode
     url_encode position endswith startswith char btrim try_to_binary try_to_number char_length character_length
     chr contains find_in_set like ilike lcase ucase left right mask`,
  ),
  ...members(overRepeatedLiterals, "concat_ws format_string printf elt"),
  ...members(trimming, "trim ltrim rtrim"),
  len: overLiterals("length"),
};
