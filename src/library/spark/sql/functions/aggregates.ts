import { BoxedDouble } from "../../../../runtime/boxes";
import { type Column, columnOf, literalColumn } from "../column";
import { type Member, asColumn, members, modifiedCall, overColumns } from "./calls";

type Input = Column | string;

function distinct(name: string): Member {
  return (first: Input, rest: Input[] = []) => modifiedCall(name, { distinct: true }, [first, ...rest].map(asColumn));
}

function approxCountDistinct(input: Input, rsd: number = 0.05): Column {
  return columnOf("approx_count_distinct", asColumn(input), literalColumn(new BoxedDouble(rsd)));
}

function picking(name: string): Member {
  return (input: Input, ignoreNulls: boolean = false) => columnOf(name, asColumn(input), literalColumn(ignoreNulls));
}

function offset(name: string): Member {
  return (input: Input, rows: number, fallback: unknown = null, ignoreNulls: boolean = false) =>
    modifiedCall(name, { ignoreNulls }, [asColumn(input), literalColumn(rows), literalColumn(fallback)]);
}

export const functions$ = {
  ...members(
    overColumns,
    `avg collect_list collect_set count_min_sketch corr covar_pop covar_samp first_value hll_sketch_agg kurtosis
     last_value mode max max_by median min min_by percentile percentile_approx approx_percentile product skewness
     std stddev stddev_samp stddev_pop sum var_samp var_pop regr_avgx regr_avgy regr_count regr_intercept regr_r2
     regr_slope regr_sxx regr_sxy regr_syy any_value count_if histogram_numeric every bool_and some any bool_or
     bit_and bit_or bit_xor cume_dist dense_rank percent_rank rank row_number try_avg try_sum
     bitmap_construct_agg bitmap_or_agg array_agg`,
  ),
  ...members(picking, "first last"),
  ...members(offset, "lag lead"),
  mean: overColumns("avg"),
  variance: overColumns("var_samp"),
  approxCountDistinct,
  approx_count_distinct: approxCountDistinct,
  countDistinct: distinct("count"),
  count_distinct: distinct("count"),
  sumDistinct: distinct("sum"),
  sum_distinct: distinct("sum"),
  hll_union_agg: picking("hll_union_agg"),
  ntile: (buckets: number): Column => columnOf("ntile", literalColumn(buckets)),
  nth_value: (input: Column, n: number, ignoreNulls: boolean = false): Column =>
    modifiedCall("nth_value", { ignoreNulls }, [input, literalColumn(n)]),
};
