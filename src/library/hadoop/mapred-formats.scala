package org.apache.hadoop.mapred

import org.apache.hadoop.io.{LongWritable, Text}

@java trait InputFormat[K, V]
@java trait OutputFormat[K, V]
@java trait TextInputFormat extends InputFormat[LongWritable, Text]
@java trait KeyValueTextInputFormat extends InputFormat[Text, Text]
@java trait SequenceFileInputFormat[K, V] extends InputFormat[K, V]
@java trait TextOutputFormat[K, V] extends OutputFormat[K, V]
@java trait SequenceFileOutputFormat[K, V] extends OutputFormat[K, V]
