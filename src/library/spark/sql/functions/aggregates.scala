package org.apache.spark.sql

@partial object functions {
  def approxCountDistinct(e: Column): Column
  def approxCountDistinct(columnName: String): Column
  def approxCountDistinct(e: Column, rsd: Double): Column
  def approxCountDistinct(columnName: String, rsd: Double): Column
  def approx_count_distinct(e: Column): Column
  def approx_count_distinct(columnName: String): Column
  def approx_count_distinct(e: Column, rsd: Double): Column
  def approx_count_distinct(columnName: String, rsd: Double): Column
  def avg(e: Column): Column
  def avg(columnName: String): Column
  def collect_list(e: Column): Column
  def collect_list(columnName: String): Column
  def collect_set(e: Column): Column
  def collect_set(columnName: String): Column
  def count_min_sketch(e: Column, eps: Column, confidence: Column, seed: Column): Column
  def corr(column1: Column, column2: Column): Column
  def corr(columnName1: String, columnName2: String): Column
  def countDistinct(expr: Column, exprs: Column*): Column
  def countDistinct(columnName: String, columnNames: String*): Column
  def count_distinct(expr: Column, exprs: Column*): Column
  def covar_pop(column1: Column, column2: Column): Column
  def covar_pop(columnName1: String, columnName2: String): Column
  def covar_samp(column1: Column, column2: Column): Column
  def covar_samp(columnName1: String, columnName2: String): Column
  def first(e: Column, ignoreNulls: Boolean): Column
  def first(columnName: String, ignoreNulls: Boolean): Column
  def first(e: Column): Column
  def first(columnName: String): Column
  def first_value(e: Column): Column
  def first_value(e: Column, ignoreNulls: Column): Column
  def hll_sketch_agg(e: Column, lgConfigK: Column): Column
  def hll_sketch_agg(e: Column, lgConfigK: Int): Column
  def hll_sketch_agg(columnName: String, lgConfigK: Int): Column
  def hll_sketch_agg(e: Column): Column
  def hll_sketch_agg(columnName: String): Column
  def hll_union_agg(e: Column, allowDifferentLgConfigK: Column): Column
  def hll_union_agg(e: Column, allowDifferentLgConfigK: Boolean): Column
  def hll_union_agg(columnName: String, allowDifferentLgConfigK: Boolean): Column
  def hll_union_agg(e: Column): Column
  def hll_union_agg(columnName: String): Column
  def kurtosis(e: Column): Column
  def kurtosis(columnName: String): Column
  def last(e: Column, ignoreNulls: Boolean): Column
  def last(columnName: String, ignoreNulls: Boolean): Column
  def last(e: Column): Column
  def last(columnName: String): Column
  def last_value(e: Column): Column
  def last_value(e: Column, ignoreNulls: Column): Column
  def mode(e: Column): Column
  def max(e: Column): Column
  def max(columnName: String): Column
  def max_by(e: Column, ord: Column): Column
  def mean(e: Column): Column
  def mean(columnName: String): Column
  def median(e: Column): Column
  def min(e: Column): Column
  def min(columnName: String): Column
  def min_by(e: Column, ord: Column): Column
  def percentile(e: Column, percentage: Column): Column
  def percentile(e: Column, percentage: Column, frequency: Column): Column
  def percentile_approx(e: Column, percentage: Column, accuracy: Column): Column
  def approx_percentile(e: Column, percentage: Column, accuracy: Column): Column
  def product(e: Column): Column
  def skewness(e: Column): Column
  def skewness(columnName: String): Column
  def std(e: Column): Column
  def stddev(e: Column): Column
  def stddev(columnName: String): Column
  def stddev_samp(e: Column): Column
  def stddev_samp(columnName: String): Column
  def stddev_pop(e: Column): Column
  def stddev_pop(columnName: String): Column
  def sum(e: Column): Column
  def sum(columnName: String): Column
  def sumDistinct(e: Column): Column
  def sumDistinct(columnName: String): Column
  def sum_distinct(e: Column): Column
  def variance(e: Column): Column
  def variance(columnName: String): Column
  def var_samp(e: Column): Column
  def var_samp(columnName: String): Column
  def var_pop(e: Column): Column
  def var_pop(columnName: String): Column
  def regr_avgx(y: Column, x: Column): Column
  def regr_avgy(y: Column, x: Column): Column
  def regr_count(y: Column, x: Column): Column
  def regr_intercept(y: Column, x: Column): Column
  def regr_r2(y: Column, x: Column): Column
  def regr_slope(y: Column, x: Column): Column
  def regr_sxx(y: Column, x: Column): Column
  def regr_sxy(y: Column, x: Column): Column
  def regr_syy(y: Column, x: Column): Column
  def any_value(e: Column): Column
  def any_value(e: Column, ignoreNulls: Column): Column
  def count_if(e: Column): Column
  def histogram_numeric(e: Column, nBins: Column): Column
  def every(e: Column): Column
  def bool_and(e: Column): Column
  def some(e: Column): Column
  def any(e: Column): Column
  def bool_or(e: Column): Column
  def bit_and(e: Column): Column
  def bit_or(e: Column): Column
  def bit_xor(e: Column): Column
  def cume_dist(): Column
  def dense_rank(): Column
  def lag(e: Column, offset: Int): Column
  def lag(columnName: String, offset: Int): Column
  def lag(columnName: String, offset: Int, defaultValue: Any): Column
  def lag(e: Column, offset: Int, defaultValue: Any): Column
  def lag(e: Column, offset: Int, defaultValue: Any, ignoreNulls: Boolean): Column
  def lead(columnName: String, offset: Int): Column
  def lead(e: Column, offset: Int): Column
  def lead(columnName: String, offset: Int, defaultValue: Any): Column
  def lead(e: Column, offset: Int, defaultValue: Any): Column
  def lead(e: Column, offset: Int, defaultValue: Any, ignoreNulls: Boolean): Column
  def nth_value(e: Column, offset: Int, ignoreNulls: Boolean): Column
  def nth_value(e: Column, offset: Int): Column
  def ntile(n: Int): Column
  def percent_rank(): Column
  def rank(): Column
  def row_number(): Column
  def try_avg(e: Column): Column
  def try_sum(e: Column): Column
  def bitmap_construct_agg(col: Column): Column
  def bitmap_or_agg(col: Column): Column
  def array_agg(e: Column): Column
}
