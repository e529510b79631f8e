package org.apache.spark.sql.catalyst.parser

class ParseException private () extends org.apache.spark.sql.AnalysisException
