package org.apache.hadoop.mapreduce

@java trait InputFormat[K, V]
@java trait OutputFormat[K, V]
