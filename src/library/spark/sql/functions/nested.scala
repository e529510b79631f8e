package org.apache.spark.sql

@partial object functions {
  def array(cols: Column*): Column
  def array(colName: String, colNames: String*): Column
  def map(cols: Column*): Column
  def named_struct(cols: Column*): Column
  def map_from_arrays(keys: Column, values: Column): Column
  def str_to_map(text: Column, pairDelim: Column, keyValueDelim: Column): Column
  def str_to_map(text: Column, pairDelim: Column): Column
  def str_to_map(text: Column): Column
  def struct(cols: Column*): Column
  def struct(colName: String, colNames: String*): Column
  def stack(cols: Column*): Column
  def array_contains(column: Column, value: Any): Column
  def array_append(column: Column, element: Any): Column
  def arrays_overlap(a1: Column, a2: Column): Column
  def slice(x: Column, start: Int, length: Int): Column
  def slice(x: Column, start: Column, length: Column): Column
  def array_join(column: Column, delimiter: String, nullReplacement: String): Column
  def array_join(column: Column, delimiter: String): Column
  def concat(exprs: Column*): Column
  def array_position(column: Column, value: Any): Column
  def element_at(column: Column, value: Any): Column
  def try_element_at(column: Column, value: Column): Column
  def get(column: Column, index: Column): Column
  def array_sort(e: Column): Column
  def array_sort(e: Column, comparator: (Column, Column) => Column): Column
  def array_remove(column: Column, element: Any): Column
  def array_compact(column: Column): Column
  def array_prepend(column: Column, element: Any): Column
  def array_distinct(e: Column): Column
  def array_intersect(col1: Column, col2: Column): Column
  def array_insert(arr: Column, pos: Column, value: Column): Column
  def array_union(col1: Column, col2: Column): Column
  def array_except(col1: Column, col2: Column): Column
  def transform(column: Column, f: Column => Column): Column
  @js("transformIndexed") def transform(column: Column, f: (Column, Column) => Column): Column
  def exists(column: Column, f: Column => Column): Column
  def forall(column: Column, f: Column => Column): Column
  def filter(column: Column, f: Column => Column): Column
  @js("filterIndexed") def filter(column: Column, f: (Column, Column) => Column): Column
  def aggregate(expr: Column, initialValue: Column, merge: (Column, Column) => Column, finish: Column => Column): Column
  def aggregate(expr: Column, initialValue: Column, merge: (Column, Column) => Column): Column
  def reduce(expr: Column, initialValue: Column, merge: (Column, Column) => Column, finish: Column => Column): Column
  def reduce(expr: Column, initialValue: Column, merge: (Column, Column) => Column): Column
  def zip_with(left: Column, right: Column, f: (Column, Column) => Column): Column
  def transform_keys(expr: Column, f: (Column, Column) => Column): Column
  def transform_values(expr: Column, f: (Column, Column) => Column): Column
  def map_filter(expr: Column, f: (Column, Column) => Column): Column
  def map_zip_with(left: Column, right: Column, f: (Column, Column, Column) => Column): Column
  def explode(e: Column): Column
  def explode_outer(e: Column): Column
  def posexplode(e: Column): Column
  def posexplode_outer(e: Column): Column
  def inline(e: Column): Column
  def inline_outer(e: Column): Column
  def size(e: Column): Column
  def cardinality(e: Column): Column
  def sort_array(e: Column): Column
  def sort_array(e: Column, asc: Boolean): Column
  def array_min(e: Column): Column
  def array_max(e: Column): Column
  def array_size(e: Column): Column
  def shuffle(e: Column): Column
  def reverse(e: Column): Column
  def flatten(e: Column): Column
  def sequence(start: Column, stop: Column, step: Column): Column
  def sequence(start: Column, stop: Column): Column
  def array_repeat(left: Column, right: Column): Column
  def array_repeat(e: Column, count: Int): Column
  def map_contains_key(column: Column, key: Any): Column
  def map_keys(e: Column): Column
  def map_values(e: Column): Column
  def map_entries(e: Column): Column
  def map_from_entries(e: Column): Column
  def arrays_zip(e: Column*): Column
  def map_concat(cols: Column*): Column
}
