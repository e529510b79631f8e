package org.apache.hadoop.mapreduce.lib.input

import org.apache.hadoop.io.{LongWritable, Text}
import org.apache.hadoop.mapreduce.InputFormat

@java trait TextInputFormat extends InputFormat[LongWritable, Text]
@java trait KeyValueTextInputFormat extends InputFormat[Text, Text]
@java trait SequenceFileInputFormat[K, V] extends InputFormat[K, V]

@java abstract class InvalidInputException extends java.io.IOException
