package org.apache.hadoop.mapreduce.lib.output

import org.apache.hadoop.mapreduce.OutputFormat

@java trait TextOutputFormat[K, V] extends OutputFormat[K, V]
@java trait SequenceFileOutputFormat[K, V] extends OutputFormat[K, V]
