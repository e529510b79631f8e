// Which file defines which function, so that a query loads only the families that it calls.
import type { Family } from "./entry";

const FAMILIES: readonly { readonly names: string; load(): Family }[] = [
  {
    names: "+ - * / % mod pmod div try_add try_subtract try_multiply try_divide negative positive abs",
    load: () => (require("./operators/arithmetic") as typeof import("./operators/arithmetic")).arithmetic,
  },
  {
    names: `& | ^ ~ shiftleft shiftright shiftrightunsigned bit_count bit_get getbit bitmap_bit_position
      bitmap_bucket_number bitmap_count`,
    load: () => (require("./operators/bitwise") as typeof import("./operators/bitwise")).bitwise,
  },
  {
    names: "coalesce nvl ifnull nvl2 nullif nanvl when if greatest least",
    load: () => (require("./operators/conditionals") as typeof import("./operators/conditionals")).conditionals,
  },
  {
    names: "= == < <= > >= <=> equal_null in and or not ! isnull isnotnull isnan",
    load: () => (require("./operators/predicates") as typeof import("./operators/predicates")).predicates,
  },
  {
    names: `year quarter month weekofyear day dayofmonth dayofyear dayofweek weekday hour minute second extract
      date_part datepart`,
    load: () => (require("./scalar/calendar-fields") as typeof import("./scalar/calendar-fields")).calendarFields,
  },
  {
    names: `date_add dateadd date_sub datediff date_diff add_months last_day next_day months_between trunc date_trunc
      timestampadd timestampdiff window_time from_utc_timestamp to_utc_timestamp convert_timezone`,
    load: () => (require("./scalar/calendar") as typeof import("./scalar/calendar")).calendarArithmetic,
  },
  {
    names: "aes_encrypt aes_decrypt try_aes_decrypt",
    load: () => (require("./scalar/ciphers") as typeof import("./scalar/ciphers")).ciphers,
  },
  {
    names: `current_date curdate current_timestamp now localtimestamp current_timezone to_date to_timestamp
      to_timestamp_ltz try_to_timestamp to_timestamp_ntz to_unix_timestamp unix_timestamp date_format
      from_unixtime unix_date date_from_unix_date unix_seconds unix_millis unix_micros timestamp_seconds
      timestamp_millis timestamp_micros make_date make_timestamp make_timestamp_ltz make_timestamp_ntz
      make_interval make_dt_interval make_ym_interval`,
    load: () =>
      (require("./scalar/datetime-conversions") as typeof import("./scalar/datetime-conversions")).datetimeConversions,
  },
  {
    names: "encode decode base64 unbase64 to_binary try_to_binary",
    load: () => (require("./scalar/encodings") as typeof import("./scalar/encodings")).encodings,
  },
  {
    names: `rand random randn uuid shuffle monotonically_increasing_id spark_partition_id input_file_name
      input_file_block_start input_file_block_length current_catalog current_database current_schema
      current_user user typeof raise_error assert_true`,
    load: () => (require("./scalar/environment") as typeof import("./scalar/environment")).environment,
  },
  {
    names: "format_string printf format_number",
    load: () => (require("./scalar/formatting") as typeof import("./scalar/formatting")).formatting,
  },
  {
    names: "hash xxhash64 md5 sha sha1 sha2 crc32",
    load: () => (require("./scalar/hashes") as typeof import("./scalar/hashes")).hashes,
  },
  {
    names: `e pi sqrt cbrt exp expm1 pow power hypot ln log10 log2 log1p log sin cos tan cot sec csc asin acos atan
      atan2 sinh cosh tanh asinh acosh atanh degrees radians sign signum rint factorial width_bucket bin hex
      unhex conv`,
    load: () => (require("./scalar/math") as typeof import("./scalar/math")).math,
  },
  {
    names: "to_number try_to_number to_char to_varchar",
    load: () => (require("./scalar/number-formats") as typeof import("./scalar/number-formats")).numberFormats,
  },
  {
    names: `like ilike likeany likeall notlikeany notlikeall rlike regexp regexp_like regexp_extract
      regexp_extract_all regexp_count regexp_substr regexp_instr regexp_replace split`,
    load: () => (require("./scalar/patterns") as typeof import("./scalar/patterns")).patterns,
  },
  {
    names: "round bround ceil ceiling floor",
    load: () => (require("./scalar/rounding") as typeof import("./scalar/rounding")).rounding,
  },
  {
    names: `upper ucase lower lcase initcap length len char_length character_length octet_length bit_length ascii
      char chr substr substring left right substring_index split_part trim ltrim rtrim btrim instr locate
      position contains startswith endswith find_in_set lpad rpad repeat space replace translate overlay
      concat_ws elt`,
    load: () => (require("./scalar/strings") as typeof import("./scalar/strings")).strings,
  },
  {
    names: "parse_url url_encode url_decode",
    load: () => (require("./scalar/urls") as typeof import("./scalar/urls")).urls,
  },
  {
    names: "levenshtein soundex luhn_check mask sentences",
    load: () => (require("./scalar/words") as typeof import("./scalar/words")).words,
  },
  {
    names: "array_distinct array_union array_intersect array_except arrays_overlap",
    load: () => (require("./nested/array-sets") as typeof import("./nested/array-sets")).arraySets,
  },
  {
    names: `array array_repeat concat array_append array_prepend array_insert arrays_zip flatten size cardinality
      array_size array_contains array_position array_min array_max array_join slice array_remove array_compact
      sort_array reverse`,
    load: () => (require("./nested/arrays") as typeof import("./nested/arrays")).arrays,
  },
  {
    names: `transform filter exists forall aggregate reduce array_sort zip_with map_filter transform_keys
      transform_values map_zip_with`,
    load: () => (require("./nested/higher-order") as typeof import("./nested/higher-order")).higherOrderFunctions,
  },
  {
    names: "[] get element_at try_element_at map_contains_key",
    load: () => (require("./nested/lookups") as typeof import("./nested/lookups")).lookups,
  },
  {
    names: "struct () named_struct",
    load: () => (require("./nested/structs") as typeof import("./nested/structs")).structs,
  },
  {
    names: "map map_from_arrays map_from_entries map_concat str_to_map map_keys map_values map_entries",
    load: () => (require("./nested/maps") as typeof import("./nested/maps")).maps,
  },
  {
    names: "sequence",
    load: () => (require("./nested/sequence") as typeof import("./nested/sequence")).sequences,
  },
  {
    names: "from_json to_json schema_of_json from_csv to_csv schema_of_csv",
    load: () => (require("./records/conversions") as typeof import("./records/conversions")).recordConversions,
  },
  {
    names: "get_json_object json_tuple json_array_length json_object_keys",
    load: () => (require("./records/json-paths") as typeof import("./records/json-paths")).jsonPaths,
  },
  {
    names: `count count_if regr_count sum try_sum product avg mean try_avg regr_avgy regr_avgx min max min_by max_by
      first first_value any_value last last_value every bool_and some any bool_or bit_and bit_or bit_xor`,
    load: () => (require("./aggregate/basic") as typeof import("./aggregate/basic")).basicAggregates,
  },
  {
    names: "collect_list array_agg collect_set mode",
    load: () => (require("./aggregate/collections") as typeof import("./aggregate/collections")).collections,
  },
  {
    names: "bitmap_construct_agg bitmap_or_agg",
    load: () => (require("./aggregate/bitmaps") as typeof import("./aggregate/bitmaps")).bitmaps,
  },
  {
    names: "histogram_numeric",
    load: () => (require("./aggregate/histogram") as typeof import("./aggregate/histogram")).histograms,
  },
  {
    names: "approx_count_distinct",
    load: () => (require("./aggregate/hyper-log-log") as typeof import("./aggregate/hyper-log-log")).hyperLogLog,
  },
  {
    names: "percentile percentile_cont percentile_disc median percentile_approx approx_percentile",
    load: () => (require("./aggregate/percentiles") as typeof import("./aggregate/percentiles")).percentiles,
  },
  {
    names: `variance var_samp var_pop std stddev stddev_samp stddev_pop skewness kurtosis corr covar_pop covar_samp
      regr_r2 regr_sxy regr_syy regr_sxx regr_slope regr_intercept`,
    load: () => (require("./aggregate/statistics") as typeof import("./aggregate/statistics")).statistics,
  },
  {
    names: "row_number rank dense_rank percent_rank cume_dist ntile lag lead nth_value",
    load: () => (require("./windows") as typeof import("./windows")).windows,
  },
  {
    names: "explode explode_outer posexplode posexplode_outer inline inline_outer stack",
    load: () => (require("./generators") as typeof import("./generators")).generators,
  },
];

/** Spark's own functions that no family has. */
const LEFT_OUT = `count_min_sketch hll_sketch_agg hll_sketch_estimate hll_union hll_union_agg java_method reflect
  session_window version xpath xpath_boolean xpath_double xpath_float xpath_int xpath_long
  xpath_number xpath_short xpath_string`.split(/\s+/);

const loaders = new Map(FAMILIES.flatMap(({ names, load }) => names.split(/\s+/).map((name) => [name, load] as const)));

export function familyOf(name: string): Family | undefined {
  return loaders.get(name)?.();
}

export function isLeftOut(name: string): boolean {
  return LEFT_OUT.includes(name);
}

/** Those that are left out included. */
export function familyNames(): string[] {
  return [...loaders.keys(), ...LEFT_OUT];
}
